import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe', 'msedge.exe'];
const folders = (process.env.PATH ?? '').split(delimiter);
const executablePath =
  process.env.WCF_CHROMIUM ?? NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);

/** For `describe.skipIf(lacksChromium())`. When CI is set nothing may be skipped, so a missing browser is an error. */
export function lacksChromium(): boolean {
  if (!executablePath && process.env.CI) throw new Error('Put Chromium on the PATH, or name it in WCF_CHROMIUM.');
  return !executablePath;
}

/** A page in a browser of its own, which closes with the test. An uncaught error in the page fails the test. */
export async function openPage(url: string, viewport = { width: 1280, height: 900 }): Promise<Page> {
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  const browser = await chromium.launch({ executablePath, args });
  const errors: Error[] = [];
  onTestFinished(async () => {
    await browser.close();
    expect(errors).toEqual([]);
  });
  const page = await browser.newPage({ viewport });
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(url);
  return page;
}

/** Saves a picture of the page, to look at, when WCF_SCREENSHOTS names a folder. */
export async function screenshot(page: Page, name: string): Promise<void> {
  const folder = process.env.WCF_SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`) });
}
