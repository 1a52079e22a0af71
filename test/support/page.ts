import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { chromiumPath, launchChromium, serveFolder } from './browser.mjs';

if (!chromiumPath) console.warn('Skipping the browser tests: install Chromium, or set CHROMIUM to its path.');

/** `test`, skipped where there is no Chromium. */
export const browserTest = test.skipIf(!chromiumPath);

/** Serves `folder`, opens its index.html in Chromium, and runs `use`. An uncaught error in the page fails the test. */
export async function withPage<T>(folder: string, use: (page: Page) => Promise<T>): Promise<T> {
  const [server, browser] = await Promise.all([serveFolder(folder), launchChromium()]);
  const uncaught: string[] = [];
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => uncaught.push(error.message));
    await page.goto(server.url);
    return await use(page);
  } finally {
    await Promise.all([browser.close(), server.close()]);
    expect(uncaught).toEqual([]);
  }
}
