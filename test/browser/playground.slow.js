import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { startApp } from '../support/app.js';
import { screenshot } from './browser.js';
import { choose, drawn, press, settled, solve, upload, usePlayground } from './playground-support.js';

const openPlayground = usePlayground();
const COSTS = readFileSync('examples/costs.csv', 'utf8');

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
  return settled(page);
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return readFileSync(await file.path(), 'utf8');
}

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'matchproof-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs the page's curl command as a script, as a paste into a shell would. */
async function runCurl(page, cwd) {
  writeFileSync(join(cwd, 'call.sh'), await page.textContent('#curl'));
  return JSON.parse((await promisify(execFile)('sh', ['call.sh'], { cwd, maxBuffer: 2 ** 26 })).stdout);
}

test('a dropped file leaves the example behind, is asked its objective, and gives its pairs as CSV', async () => {
  const page = await openPlayground({ refusals: [400] });
  await screenshot(page, 'first-view', { fullPage: false });
  await choose(page, 'Three triangles around one hub');
  expect(await drop(page, 'costs.csv', COSTS)).toBe('Are the numbers costs or scores?');
  expect(await press(page, /^Costs/)).toBe('All 3 are placed');
  expect(await page.textContent('#read')).toBe('Read as: A 3 × 3 matrix with a header and row names.');
  expect(await download(page, 'Download as CSV')).toBe(
    'left,right,weight\r\nana,night,3\r\nbo,evening,0\r\ncy,day,3\r\n',
  );
});

test('a suggestion is one click, and does not stay for the next file', async () => {
  const page = await openPlayground({ refusals: [400] });
  await drop(page, 'three.csv', '1,2,3\n2,1,5\n3,3,1\n');
  expect(await page.locator('#doubts button').count()).toBe(2);
  await screenshot(page, 'suggestions');
  await press(page, /^A list of 3 edges/);
  await press(page, /^Costs/);
  expect(await page.textContent('#status')).toContain('The total, 9,');
  await drop(page, 'costs.csv', COSTS);
  expect(await page.inputValue('#query')).toBe('');
});

test('an alternative has its own headline, and no labels', async () => {
  const page = await openPlayground();
  await choose(page, 'The best, and three alternatives');
  await page.selectOption('#rank', '1');
  expect(await settled(page)).toBe('Alternative 1: 3 pairs, total 23');
  expect(await page.locator('#answer .cell.chosen').allTextContents()).toEqual(['9', '7', '7']);
  expect(await page.textContent('#pairs')).toContain('botenor7');
  expect(await page.locator('#proof, #answer .label').count()).toBe(0);
});

test('a number is shown as it is, or says that it is rounded', async () => {
  const page = await openPlayground();
  for (const [weight, text] of [
    [1234567.89, '1234567.89'],
    [0.1 + 0.2, '0.3'],
    [1.0000001, '1.0000001'],
    [1e7 / 3, '≈3333333.33'],
    [2 ** 63, '9.223372036854776e+18'],
  ])
    expect(await solve(page, '/general/weighted', `{"edges": [[1, 2, ${weight.toExponential()}]]}`)).toBe(
      `1 pair, total ${text}`,
    );
});

test('an edit withdraws the answer at once, and the objective outlives a change of problem', async () => {
  const page = await openPlayground();
  await solve(page, '/assignment', 'a,b,1\nb,c,5', 'layout=edges&objective=min&capacity.right=2');
  const remains = await page.evaluate(() => {
    Object.assign(document.querySelector('#text'), { value: 'a,b,2\nb,c,5' }).dispatchEvent(new Event('input'));
    return document.querySelector('#result').textContent.trim();
  });
  expect(remains).toBe('Solving…');
  for (const route of ['/general/max', '/general/weighted']) await page.selectOption('#route', route);
  await settled(page);
  expect(await page.textContent('#status')).toContain('The total, 2, is the lowest');
});

test('Back returns the work, from an example and from another page', async () => {
  const page = await openPlayground();
  await solve(page, '/general/max', { edges: [['my', 'own']] });
  await choose(page, 'A grid of costs');
  await page.goto(new URL('healthz', page.url()).href);
  await page.goBack();
  expect(await settled(page)).toBe('All 3 are placed');
  await page.goBack();
  await page.locator('#pairs', { hasText: 'myown' }).waitFor();
});

test('what goes wrong outside the service gets a sentence', async () => {
  const page = await openPlayground({ refusals: [400, 502, 'ERR_CONNECTION_RESET'] });
  expect(await upload(page, '#file', 'none.csv', '')).toBe('none.csv is empty');
  expect(await upload(page, '#file', 'photo.png', '\x89PNG', 'image/png')).toBe('photo.png is not a table');

  const path = join(scratchFolder(), 'costs.csv');
  writeFileSync(path, COSTS);
  utimesSync(path, 1e9, 1e9);
  await page.setInputFiles('#file', path);
  await press(page, /^Costs/);
  writeFileSync(path, `${COSTS}di,9,9,1\n`);
  expect(await press(page, 'Solve')).toBe('costs.csv has changed');
  await page.setInputFiles('#file', path);
  expect(await settled(page)).toBe('3 of 4 placed');

  await page.route('**/assignment?*', (route) => route.abort('connectionreset'), { times: 1 });
  expect(await press(page, 'Solve')).toBe('The connection was cut');
  const gateway = { status: 502, contentType: 'text/html', body: '<h1>Bad Gateway</h1>' };
  await page.route('**/assignment?*', (route) => route.fulfill(gateway), { times: 1 });
  expect(await press(page, 'Solve')).toBe('The service did not answer');
  expect(await press(page, 'Solve')).toBe('3 of 4 placed');
});

test('ids stay text, on the page, in the steps and in the curl command', async () => {
  const id = `<img src=x onerror=alert(1)>'$(exit 9)`;
  const page = await openPlayground();
  await solve(page, '/assignment', `,x,y\n${id},1,2\nb,2,4\n`, 'objective=min');
  expect(await page.locator('#pairs td').first().textContent()).toBe(id);
  expect((await runCurl(page, scratchFolder())).matching[0].left).toBe(id);
  await press(page, 'Step by step');
  await press(page, 'Next');
  expect(await page.textContent('#sentence')).toContain(id);
  expect(await page.locator('main img').count()).toBe(0);
});

test('the curl command takes long text beside a file, and can be copied', async () => {
  const page = await openPlayground({ permissions: ['clipboard-read'] });
  const rows = Array.from({ length: 300 }, (_, at) => `${'long '.repeat(100)}${at},desk,1`);
  await solve(page, '/assignment', `from,to,cost\n${rows.join('\n')}`, 'objective=min');
  const folder = scratchFolder();
  expect((await runCurl(page, folder)).size).toBe(1);
  const path = join(folder, `Ann's "places", v2;.csv`);
  writeFileSync(path, 'place,capacity\ndesk,7\n');
  await page.setInputFiles('#right', path);
  expect(await settled(page)).toBe('7 of 300 placed');
  expect((await runCurl(page, folder)).size).toBe(7);
  await page.getByText('The same from a shell').click();
  await press(page, 'Copy');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await page.textContent('#curl'));
});

test('an infeasible graph is drawn with its Hall violator', async () => {
  const page = await openPlayground({ refusals: [422] });
  expect(await solve(page, '/assignment', 'a,x,1\nb,x,1\nc,y,1\nc,z,1', 'objective=min&cardinality=full')).toBe(
    'This cannot be done',
  );
  expect(await drawn(page, '.violator')).toBe(2);
  expect(await press(page, 'Pair as many as possible')).toBe('2 of 3 placed');
});

test('a large answer, a compact one and an empty one get their totals', async () => {
  const page = await openPlayground();
  await page.selectOption('#route', '/general/max');
  const buffer = Buffer.from(JSON.stringify({ edges: Array.from({ length: 30_000 }, (_, at) => [at, at + 1]) }));
  await page.setInputFiles('#file', { name: 'path.json', mimeType: 'application/json', buffer });
  expect(await press(page, 'Solve')).toBe('15000 pairs');
  expect(await page.locator('.drawing').count()).toBe(0);
  await page.getByText('The same from a shell').click();
  expect(JSON.parse(await download(page, 'Download the whole reply')).matching).toHaveLength(15_000);
  expect(await solve(page, '/general/max', { edges: [[1, 2]] }, 'compact=true')).toBe('1 pair');
  for (const empty of [{ edges: [] }, { matrix: [] }, { points: [] }])
    expect(await solve(page, '/general/weighted', empty)).toBe('0 pairs, total 0');
});

test('the keyboard alone solves, with an API key that is never shown', async () => {
  const guarded = await startApp({ API_KEYS: 'a-key-for-the-playground-test' });
  onTestFinished(guarded.close);
  const page = await openPlayground({ url: guarded.url, refusals: [401] });
  expect(await settled(page)).toBe('This service needs an API key');
  for (let presses = 0; presses < 30 && !(await page.locator('#key:focus').count()); presses++)
    await page.keyboard.press('Tab');
  await page.keyboard.type('a-key-for-the-playground-test');
  await page.keyboard.press('Enter');
  expect(await settled(page)).toBe('All 12 are placed');
  expect(await page.textContent('#result')).not.toContain('a-key-for');
});
