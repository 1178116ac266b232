import { afterAll, beforeAll, expect } from 'vitest';
import { MENU } from '../../playground/examples.ts';
import { startApp } from '../support/app.js';
import { PHONE, useBrowser } from './browser.js';

export const DEVICES = { desktop: {}, phone: PHONE };
export const EXAMPLES = Object.values(MENU).flat();
export const fileName = (...words) => words.join(' ').toLowerCase().replace(/\W+/g, '-');

/** Gives a suite `openPlayground(options)`, which waits for the first example's answer. */
export function usePlayground() {
  const open = useBrowser();
  let app;
  beforeAll(async () => {
    app = await startApp();
  });
  afterAll(() => app.close());
  return async ({ url = app.url, ...options } = {}) => {
    const page = await open(url, { waitUntil: 'load', ...options });
    await settled(page);
    return page;
  };
}

/** The headline, once the page has its answer and has drawn it. */
export async function settled(page) {
  await page.locator('#status h2', { hasNotText: 'Solving' }).waitFor();
  await page.waitForFunction(() =>
    [...document.querySelectorAll('.drawing')].every((pane) => !pane.checkVisibility() || pane.firstChild),
  );
  return page.textContent('#status h2');
}

export async function press(page, name) {
  await page.getByRole('button', { name, exact: typeof name === 'string' }).click();
  return settled(page);
}

export async function choose(page, label) {
  await page.selectOption('#example', { label });
  return settled(page);
}

export async function solve(page, route, body, query = '') {
  await page.selectOption('#route', route);
  await page.fill('#text', typeof body === 'string' ? body : JSON.stringify(body));
  await page.fill('#query', query);
  return press(page, 'Solve');
}

export const drawn = (page, selector) => page.locator(`.drawing:visible ${selector}`).count();

/** No two vertices overlap, nothing that is drawn is cut off, and the page does not scroll sideways. */
export async function expectLegible(page) {
  const faults = await page.evaluate(() => {
    const found = document.documentElement.scrollWidth > screen.width ? ['the page is too wide'] : [];
    for (const pane of [...document.querySelectorAll('.drawing')].filter((part) => part.checkVisibility())) {
      const boxesOf = (selector) =>
        [...pane.querySelectorAll(selector)].map((part) => [part.textContent, part.getBoundingClientRect()]);
      const frame = pane.getBoundingClientRect();
      const vertices = boxesOf('.vertex');
      for (const [at, [name, a]] of vertices.entries()) {
        for (const [other, b] of vertices.slice(0, at))
          if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
            found.push(`${name} is on ${other}`);
      }
      for (const [name, box] of boxesOf('.vertex, text, td')) {
        const beyond = [frame.left - box.left, box.right - frame.right, frame.top - box.top, box.bottom - frame.bottom];
        if (Math.max(...beyond) > 1) found.push(`${name} is outside`);
      }
      for (const cell of pane.querySelectorAll('td'))
        if (cell.scrollWidth > cell.clientWidth) found.push(`${cell.textContent} is cut`);
    }
    return found;
  });
  expect(faults).toEqual([]);
}
