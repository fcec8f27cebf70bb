// What a reader does in the panel, by its roles and names.
export const show = (page) => page.evaluate(() => void Eventador.inspect.showPanel()).then(() => page);
export const buttonIn = (scope, name) => scope.getByRole('button', { name }).first();
export const goTo = (page, name) => page.getByRole('tab', { name }).click();

export async function pick(page, selector) {
  await goTo(page, 'Element');
  await buttonIn(page, 'Pick an element').click();
  await page.click(selector);
}

export async function recordClicks(page, ...selectors) {
  await goTo(page, 'Events');
  await buttonIn(page, 'Record').click();
  for (const selector of selectors) await page.click(selector);
  await buttonIn(page, 'Stop').click();
  await page.locator('.event').first().waitFor();
}
