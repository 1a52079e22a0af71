import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { chromiumPath, launchChromium, serveFolder } from './browser.mjs';

if (!chromiumPath) console.warn('Skipping the browser tests: install Chromium, or set CHROMIUM to its path.');

/** `test`, skipped where there is no Chromium. */
export const browserTest = test.skipIf(!chromiumPath);

/** Opens an address in Chromium, and runs `use`. An uncaught error in the page fails the test. */
export async function withAddress<T>(url: string, use: (page: Page) => Promise<T>): Promise<T> {
  const browser = await launchChromium();
  const uncaught: string[] = [];
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => uncaught.push(error.message));
    await page.goto(url);
    return await use(page);
  } finally {
    await browser.close();
    expect(uncaught).toEqual([]);
  }
}

/** The same for the index.html of `folder`, which it serves. */
export async function withPage<T>(folder: string, use: (page: Page) => Promise<T>): Promise<T> {
  const server = await serveFolder(folder);
  return withAddress(server.url, use).finally(server.close);
}
