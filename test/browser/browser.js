import { existsSync, mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

const SCREENSHOTS = 'dist/screenshots';
export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error('These tests need Chromium on the PATH, or its path in CHROMIUM.');
  return found;
}

/** Gives a suite `open(url)`. A console error, an exception, a dialog or a request to another origin fails the test. */
export function useBrowser() {
  let browser;
  const complaints = [];
  beforeAll(async () => {
    const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
    browser = await chromium.launch({ executablePath: findChromium(), args });
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(complaints.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());

  /** Chromium itself logs every 4xx reply as an error: `refusals` lists the statuses and network errors that the test asks for. */
  return async function open(url, { refusals = [], waitUntil = 'networkidle', ...options } = {}) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 860 }, ...options });
    page.setDefaultTimeout(30_000);
    page.on('console', (message) => {
      const isAskedFor = refusals.some((status) => new RegExp(`(status of |net::)${status}`).test(message.text()));
      if (message.type() === 'error' && !isAskedFor) complaints.push(message.text());
    });
    page.on('pageerror', (error) => complaints.push(String(error)));
    page.on('dialog', (dialog) => complaints.push(dialog.message()) && dialog.dismiss());
    await page.route(
      (target) => target.origin !== new URL(url).origin,
      (route) => complaints.push(route.request().url()) && route.abort(),
    );
    await page.goto(url, { waitUntil });
    return page;
  };
}

export async function screenshot(page, name, { of, fullPage = true } = {}) {
  mkdirSync(SCREENSHOTS, { recursive: true });
  await (of ? page.locator(of) : page).screenshot({ path: `${SCREENSHOTS}/${name}.png`, fullPage });
}
