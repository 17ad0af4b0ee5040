import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';

const candidates = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);

/** A new tab, or the test is skipped with a note. */
export async function openTab({ skip }, options = {}) {
  if (!executablePath) {
    console.warn('A browser test is skipped: there is no Chromium on PATH, and CHROMIUM names none.');
    skip();
  }
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  onTestFinished(() => browser.close());
  return browser.newPage(options);
}
