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

/** Opens an operation, lets `fill` change its form, executes it, and returns what the page then shows. */
async function tryOut(operationId, fill) {
  const page = await open(`${app.url}/docs`);
  const block = page.locator(`.opblock[id$="-${operationId}"]`);
  await block.locator('.opblock-summary-control').click();
  await block.getByRole('button', { name: 'Execute' }).waitFor();
  await fill?.(block);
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
    await block.locator('[data-param-name=objective] select').selectOption('min');
    await block.locator('[data-param-name=layout] select').selectOption('matrix');
    await block.locator('.opblock-section-request-body select.content-type').selectOption('application/octet-stream');
    await block.locator('input[type=file]').setInputFiles('examples/costs.npy');
  });
  expect(text).toContain('"weight": 6');
});

test.each([
  ['desktop', { viewport: { width: 1280, height: 720 } }],
  ['phone', PHONE],
])('on a %s, the whole example and Execute are within one screen', async (device, options) => {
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
