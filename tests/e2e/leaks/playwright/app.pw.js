import { expect, test } from '@playwright/test';
import { attach } from 'eventador/playwright';

async function openAndClose(page, name) {
  await page.getByRole('button', { name, exact: true }).click();
  await page.getByRole('button', { name: 'Close' }).click();
}

for (const name of ['Tidy', 'Leaky']) {
  test(name, async ({ page }) => {
    const listeners = await attach(page);
    await page.goto(process.env.APP);
    await listeners.expectNoGrowth(() => openAndClose(page, name));
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });
}
