// The kind 'held' beside fuite. Each tool starts a browser of its own for each scenario, with its default settings.
import { chromium } from 'playwright-core';
import { attach } from '../../../dist/esm/playwright/index.js';
import { findChromium } from '../../../scripts/browsers.mjs';
import { appAddress, compare } from '../held-scenarios.js';

async function withEventador(url, code) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    const listeners = await attach(page, { kinds: 'all' });
    await page.goto(url);
    const findings = await listeners.findGrowth(() => page.evaluate(code));
    return {
      hasFound: findings.length > 0,
      text: findings.map(({ site }) => `${site?.file}:${site?.line}:`).join(),
    };
  } finally {
    await browser.close();
  }
}

async function withFuite(url, code) {
  process.env.PUPPETEER_EXECUTABLE_PATH = findChromium();
  const { findLeaks } = await import('fuite');
  const scenario = { iteration: (page) => page.evaluate(code) };
  const results = [];
  for await (const { result } of findLeaks(url, { scenario, progress: false, browserArgs: ['--no-sandbox'] }))
    results.push(result);
  const [{ leaks, error }] = results;
  if (error) throw error;
  return { hasFound: leaks.detected, text: JSON.stringify(leaks) };
}

export default async function measure() {
  const url = await appAddress();
  await compare('Stores and caches, minified', {
    Eventador: (code) => withEventador(url, code),
    fuite: (code) => withFuite(url, code),
  });
}
