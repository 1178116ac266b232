import { afterAll, beforeAll, expect } from 'vitest';
import { startApp } from '../support/app.js';
import { PHONE, useBrowser } from './browser.js';

export const DEVICES = { desktop: {}, phone: PHONE };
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

export async function upload(page, input, name, text, mimeType = 'text/csv') {
  await page.setInputFiles(input, { name, mimeType, buffer: Buffer.from(text) });
  return settled(page);
}

/** Starts afresh, with text. */
export async function solve(page, route, body, query = '') {
  const values = { example: '', route, text: typeof body === 'string' ? body : JSON.stringify(body), query };
  // In one step, which is several times faster than typing.
  await page.evaluate((all) => {
    for (const [id, value] of Object.entries(all)) {
      const field = Object.assign(document.getElementById(id), { value });
      for (const type of ['input', 'change']) field.dispatchEvent(new Event(type));
    }
    document.forms[0].requestSubmit();
  }, values);
  return settled(page);
}

/** The proof's sum as a reader would make it, from the numbers in the drawing and the rows that say they are not there. */
export async function drawnSum(page) {
  const terms = await page.evaluate(() => [
    ...[...document.querySelectorAll('#answer .drawing .label')].map((label) => label.textContent),
    ...[...document.querySelectorAll('#answer figcaption span')].flatMap(
      ({ textContent }) => /^odd set .*, label (.+)/.exec(textContent)?.[1] ?? [],
    ),
    ...[...document.querySelectorAll('#proof tr')]
      .filter(({ cells }) =>
        /^(A label|Pairs beyond|Required|Group labels|Every edge|Penalties)/.test(cells[0].textContent),
      )
      .map(({ cells }) => cells[2].textContent),
  ]);
  const productOf = (term) => term.split(' × ').reduce((product, factor) => product * factor.replace('≈', ''), 1);
  return terms.reduce((sum, term) => sum + productOf(term), 0);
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
