import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { startApp } from '../support/app.js';
import { PHONE, screenshot, useBrowser } from './browser.js';

const open = useBrowser();
let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app.close());

const operations = Object.entries(parse(readFileSync('openapi.yaml', 'utf8')).paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, { operationId }]) => ({ path, method, operationId })),
);

const DEVICES = [
  ['desktop', { viewport: { width: 1280, height: 720 } }],
  ['phone', PHONE],
];

async function opened(operationId, options) {
  const page = await open(`${app.url}/docs`, options);
  const block = page.locator(`.opblock[id$="-${operationId}"]`);
  await block.locator('.opblock-summary-control').click();
  await block.getByRole('button', { name: 'Execute' }).waitFor();
  return block;
}

/** Opens an operation, lets `fill` change its form, executes it, and returns what the page then shows. */
async function tryOut(operationId, fill) {
  const block = await opened(operationId);
  await fill?.(block);
  return execute(block);
}

const chooseType = (block, type) => block.locator('.body-param-content-type select').selectOption(type);
const parameter = (block, name) => block.locator(`[data-param-name="${name}"] select`);

async function execute(block) {
  await block.getByRole('button', { name: 'Execute' }).click();
  const response = block.locator('.live-responses-table .response');
  return {
    status: await response.locator('.response-col_status').textContent(),
    text: await response.textContent(),
  };
}

async function finishedJob() {
  const request = { method: 'POST', headers: { prefer: 'respond-async' }, body: '{"edges":[[1,2]]}' };
  const { id } = await (await fetch(`${app.url}/general/max`, request)).json();
  await expect.poll(async () => (await fetch(`${app.url}/jobs/${id}/result`)).status, { timeout: 30_000 }).toBe(200);
  return id;
}

test.each(operations)('"Try it out" works on $method $path', async ({ path, method, operationId }) => {
  const id = path.includes('{id}') && (await finishedJob());
  const { status } = await tryOut(operationId, (block) => id && block.locator('[data-param-name=id] input').fill(id));
  expect(status).toMatch(method === 'delete' ? /^20[04]$/ : /^200$/);
});

test('a file can be uploaded', async () => {
  const { text } = await tryOut('assignment', async (block) => {
    await chooseType(block, 'application/octet-stream');
    await parameter(block, 'objective').selectOption('min');
    await parameter(block, 'layout').selectOption('matrix');
    await block.locator('input[type=file]').setInputFiles('examples/costs.npy');
  });
  expect(text).toContain('"weight": 6');
});

test('several files can be uploaded', async () => {
  const { text } = await tryOut('assignment', async (block) => {
    await chooseType(block, 'multipart/form-data');
    await parameter(block, 'objective').selectOption('min');
    await block.locator('[data-property-name=file] input[type=file]').setInputFiles('examples/choices.csv');
    await block.locator('[data-property-name=right] input[type=file]').setInputFiles('examples/places.csv');
  });
  expect(text).toContain('"weight": 4,');
});

test.each([
  ['an edited text', '{"objective": "max", "matrix": [[77]]}', 77],
  ['the example', undefined, 6],
])('after a file, %s comes back, and is sent without the file or its parameters', async (_, edited, weight) => {
  const block = await opened('assignment');
  if (edited) await block.locator('textarea').fill(edited);
  const text = await block.locator('textarea').inputValue();
  expect(await parameter(block, 'layout').isVisible()).toBe(false);
  for (const type of ['application/octet-stream', 'multipart/form-data']) {
    await chooseType(block, type);
    await parameter(block, 'objective').selectOption('min');
    await parameter(block, 'layout').selectOption('matrix');
    const file = { name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from(',x\na,55\n') };
    await block.locator('input[type=file]').first().setInputFiles(file);
    expect((await execute(block)).text).toContain('"weight": 55,');
    await chooseType(block, 'application/json');
    await expect.poll(() => block.locator('textarea').inputValue()).toBe(text);
    expect((await execute(block)).text).toContain(`"weight": ${weight},`);
  }
});

test.each(DEVICES)(
  'on a %s, a job is started and its result fetched, and each reply comes into view',
  async (_, options) => {
    const block = await opened('assignment', options);
    const expectInView = (part) =>
      expect
        .poll(async () => (await part.locator('.live-responses-table').boundingBox()).y)
        .toSatisfy((top) => top >= 0 && top < 0.6 * options.viewport.height);
    await parameter(block, 'Prefer').selectOption('respond-async');
    const accepted = await execute(block);
    expect(accepted.status).toBe('202');
    await expectInView(block);
    const [id] = /[\da-f]{32}/.exec(accepted.text);
    await expect.poll(async () => (await fetch(`${app.url}/jobs/${id}/result`)).status, { timeout: 30_000 }).toBe(200);
    await block.getByRole('button', { name: "Get the job's result" }).click();
    const result = block.page().locator('.opblock[id$="-getJobResult"]');
    expect((await execute(result)).text).toContain('"weight": 6,');
    await expectInView(result);
  },
);

test('a long answer is plain text, with a pair a line', async () => {
  const edges = Array.from({ length: 5000 }, (_, id) => [id, id]);
  const block = await opened('bipartiteMax');
  await block.locator('textarea').fill(JSON.stringify({ edges }));
  expect((await execute(block)).text).toContain('\n    {"left": 4999, "right": 4999, "weight": 1, "edge": 4999}\n');
  expect(await block.locator('.live-response *').count()).toBeLessThan(200);
});

test.each(DEVICES)('on a %s, the whole example and Execute are within one screen', async (device, options) => {
  const page = await open(`${app.url}/docs`, options);
  for (const { operationId } of operations.filter(({ method }) => method === 'post')) {
    const block = page.locator(`.opblock[id$="-${operationId}"]`);
    await block.locator('.opblock-summary-control').click();
    await block.locator('textarea').waitFor();
    const [top, execute] = await Promise.all([block, block.locator('.execute')].map((part) => part.boundingBox()));
    expect(execute.y + execute.height - top.y, operationId).toBeLessThan(options.viewport.height);
    if (operationId === 'assignment') {
      expect(await block.locator('textarea').evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
      await block.evaluate((part) => part.scrollIntoView());
      await screenshot(page, `swagger-ui-${device}`, { fullPage: false });
    }
    await block.locator('.opblock-summary-control').click();
  }
});

test('another example is answered as CSV', async () => {
  const { text } = await tryOut('assignment', async (block) => {
    await block.locator('.opblock-section-request-body .examples-select select').selectOption('reviewers');
    await block.locator('.response[data-code="200"] select.content-type').selectOption('text/csv');
  });
  expect(text).toContain('p2,cy,7');
});
