import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { startApp } from '../support/app.js';
import { screenshot } from './browser.js';
import { choose, DEVICES, drawn, press, settled, solve, usePlayground } from './playground-support.js';

const openPlayground = usePlayground();
const QUESTION = 'Are the numbers costs or scores?';

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return readFileSync(await file.path(), 'utf8');
}

test.each(Object.entries(DEVICES))(
  'on a %s, the first view has a solved example, pairs first',
  async (device, options) => {
    const page = await openPlayground(options);
    expect(await settled(page)).toBe('3 pairs, weight 6');
    const [pairs, figure] = await Promise.all(
      ['#pairs', '#answer .drawing'].map((part) => page.locator(part).boundingBox()),
    );
    expect(pairs.y).toBeLessThan(figure.y);
    expect(figure.y + figure.height).toBeLessThan(page.viewportSize().height);
    await screenshot(page, `${device}-first-view`, { fullPage: false });
  },
);

test('a dropped file is asked its objective, says how it was read, and gives its pairs as CSV', async () => {
  const page = await openPlayground();
  await drop(page, 'costs.csv', readFileSync('examples/costs.csv', 'utf8'));
  expect(await press(page, 'Solve')).toBe(QUESTION);
  await screenshot(page, 'objective');
  expect(await press(page, /^Costs/)).toBe('3 pairs, weight 6');
  expect(await page.textContent('#read')).toBe('Read as: A 3 × 3 matrix with a header and row names.');
  expect(await download(page, 'Download as CSV')).toBe(
    'left,right,weight\r\nana,night,3\r\nbo,evening,0\r\ncy,day,3\r\n',
  );

  await page.setInputFiles('#file', 'examples/vans.xlsx');
  expect(await press(page, 'Solve')).toBe(QUESTION);
  expect(await press(page, /^Scores/)).toBe('4 pairs, weight 79');
  expect(await page.textContent('#curl')).toContain('vans.xlsx');
});

test("a rival reading is one click, and neither it nor an example's options stay for the next file", async () => {
  const page = await openPlayground({ refusals: [400] });
  await choose(page, 'Ranked choices, with two places a project');
  await drop(page, 'numbers.csv', '0,1,2,3\n4,1,3,9\n2,0,5,8\n3,2,2,7\n');
  await page.selectOption('#objective', 'min');
  await press(page, 'Solve');
  expect(await page.inputValue('#query')).toBe('');
  const first = await page.textContent('#read');
  await screenshot(page, 'rival');
  await press(page, /^header=/);
  expect([first, await page.textContent('#read')].map((read) => /\d × \d/.exec(read)[0]).sort()).toEqual([
    '3 × 4',
    '4 × 4',
  ]);

  await drop(page, 'three.csv', '1,2,3\n2,1,5\n3,3,1\n');
  expect(await press(page, 'Solve')).toBe('Invalid request');
  expect(await page.locator('#status button').allTextContents()).toEqual(['layout=edges', 'layout=matrix']);
  expect(await press(page, 'layout=edges')).toBe('3 pairs, weight 9');

  await drop(page, 'two.csv', 'from,to,winter & ice,summer\na,x,5,1\nb,y,6,2\nb,x,7,3\n');
  expect(await press(page, 'Solve')).toBe('Invalid request');
  expect(await press(page, '"winter & ice"')).toBe('2 pairs, weight 11');
});

test('an alternative can be shown', async () => {
  const page = await openPlayground();
  await choose(page, 'The best, and three alternatives');
  await page.selectOption('#rank', { label: 'Alternative 1: 3 pairs, weight 23' });
  expect(await page.locator('#answer .cell.chosen').allTextContents()).toEqual(['9', '7', '7']);
  expect(await page.textContent('#pairs')).toContain('botenor7');
});

test('ids stay text, on the page, in the steps and in the curl command', async () => {
  const id = `<img src=x onerror=alert(1)>'$(exit 9)`;
  const page = await openPlayground();
  expect(await solve(page, '/assignment', `,x,y\n${id},1,2\nb,2,4\n`, 'objective=min')).toBe('2 pairs, weight 4');
  expect(await page.locator('#pairs td').first().textContent()).toBe(id);
  const { stdout } = await promisify(execFile)('sh', ['-c', await page.textContent('#curl')]);
  expect(JSON.parse(stdout).matching[0].left).toBe(id);
  await press(page, 'Step by step');
  await press(page, 'Next');
  expect(await page.textContent('#sentence')).toContain(id);
  expect(await page.locator('#result img').count()).toBe(0);
});

test('an infeasible graph is drawn with its Hall violator', async () => {
  const page = await openPlayground({ refusals: [422] });
  expect(await solve(page, '/assignment', 'a,x,1\nb,x,1\nc,y,1\nc,z,1', 'objective=min&cardinality=full')).toBe(
    'No such matching',
  );
  expect(await drawn(page, '.violator')).toBe(2);
  await screenshot(page, 'infeasible');
});

test('a large answer, a compact one and an empty one get their totals', async () => {
  const page = await openPlayground();
  await page.selectOption('#route', '/general/max');
  const buffer = Buffer.from(JSON.stringify({ edges: Array.from({ length: 30_000 }, (_, at) => [at, at + 1]) }));
  await page.setInputFiles('#file', { name: 'path.json', mimeType: 'application/json', buffer });
  expect(await press(page, 'Solve')).toBe('15000 pairs, weight 15000');
  expect(await page.locator('.drawing').count()).toBe(0);
  expect(JSON.parse(await download(page, 'Download the whole reply')).matching).toHaveLength(15_000);
  expect(await solve(page, '/general/max', { edges: [[1, 2]] }, 'compact=true')).toBe('1 pair, weight 1');
  for (const empty of [{ edges: [] }, { matrix: [] }, { points: [] }])
    expect(await solve(page, '/general/weighted', empty)).toBe('0 pairs, weight 0');
});

test('the keyboard alone solves, with an API key that is never shown', async () => {
  const guarded = await startApp({ API_KEYS: 'a-key-for-the-playground-test' });
  onTestFinished(guarded.close);
  const page = await openPlayground({ url: guarded.url, refusals: [401] });
  expect(await settled(page)).toBe('This service needs an API key');
  for (let presses = 0; presses < 15 && !(await page.locator('#key:focus').count()); presses++)
    await page.keyboard.press('Tab');
  await page.keyboard.type('a-key-for-the-playground-test');
  await page.keyboard.press('Enter');
  expect(await settled(page)).toBe('3 pairs, weight 6');
  expect(await page.textContent('#result')).not.toContain('a-key-for');
});

test('an option that was typed stays where it was typed', async () => {
  const page = await openPlayground();
  await solve(page, '/assignment', { matrix: [[1, 5]] }, 'objective=min');
  expect(
    await solve(page, '/general/weighted', {
      edges: [
        ['a', 'b', 1],
        ['b', 'c', 5],
      ],
    }),
  ).toBe('1 pair, weight 5');
});
