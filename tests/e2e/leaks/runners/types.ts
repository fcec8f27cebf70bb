// Only compiled.
import * as jest from '@jest/globals';
import type { Page } from '@playwright/test';
import { failOnLeaks, findGrowth, locate, type Finding } from 'eventador/inspect';
import { attach } from 'eventador/playwright';
import * as vitest from 'vitest';

failOnLeaks({ beforeEach: jest.beforeEach, afterEach: jest.afterEach, ignore: ['resize', /vendor/] });
failOnLeaks({
  beforeEach: vitest.beforeEach,
  afterEach: vitest.afterEach,
  ignore: ({ perRun }) => perRun < 2,
});
// @ts-expect-error -- a hook is missing
failOnLeaks({ beforeEach: vitest.beforeEach });

export const lines = async (id: string): Promise<(number | undefined)[]> => [
  (await findGrowth(() => {}, { runs: 3 }))[0]?.site?.line,
  (await locate(id))?.site?.line,
];

void locate(window.addEventListener('resize', () => {}));
// @ts-expect-error -- the id is required
void locate();
// @ts-expect-error -- a target is no id
void locate(window);

export async function check(page: Page): Promise<Finding[]> {
  const listeners = await attach(page, { trace: 'calls' });
  const recording = await listeners.record({ type: 'click', within: page.locator('main') });
  await recording.stop();
  return listeners.findGrowth(() => page.getByRole('button').click());
}
