import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import puppeteer from 'puppeteer-core';
import { debianChromium, isDebian } from './debian-chromium.mjs';

const CHROME_NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const CHROME_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map((name) =>
    join(process.env[name] ?? '/', 'Google/Chrome/Application/chrome.exe'),
  ),
];

function findInstalled(names, places) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return [...names.flatMap((name) => folders.map((folder) => join(folder, name))), ...places].find(existsSync);
}

/** `CHROME_BIN`, else an installed Chrome or Chromium, else on Debian a copy of its own. */
export async function launchChromium() {
  const installed = process.env.CHROME_BIN || findInstalled(CHROME_NAMES, CHROME_PLACES);
  if (!installed && !isDebian()) throw new Error('No Chrome found. Install it, or set CHROME_BIN.');
  const options = {
    ...(installed ? { executablePath: installed } : debianChromium()),
    args: ['--js-flags=--expose-gc', '--disable-gpu'],
  };
  // Chromium will not start as root with its sandbox. Everyone else keeps it.
  return chromium.launch({ ...options, chromiumSandbox: process.getuid?.() !== 0 });
}

/** `FIREFOX_BIN`, else an installed Firefox. Playwright needs a patched build of its own; Puppeteer does not. */
export function launchFirefox() {
  const executablePath =
    process.env.FIREFOX_BIN ||
    findInstalled(['firefox', 'firefox-esr'], ['/Applications/Firefox.app/Contents/MacOS/firefox']);
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_BIN.');
  return puppeteer.launch({ browser: 'firefox', executablePath });
}
