// The library as a user's bundler takes it, with no configuration: only the entry, the output and the platform.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from './browser.js';

const PROGRAM = `
import { assignment, bipartiteMax, generalMax, generalWeighted, MatchproofError, postman, verify } from 'matchproof';

const matrix = Array.from({ length: 300 }, (_, row) => Float64Array.from({ length: 300 }, (_, at) => Math.abs(row - at) + 1));
const request = { objective: 'min', matrix };
const answer = assignment(request);
const edges = [['a', 'b', 2], ['b', 'c', 3], ['c', 'a', 4], ['c', 'd', 5]];
const ends = edges.map((edge) => edge.slice(0, 2));
let refusal;
try {
  assignment({ matrix: [[1]] });
} catch (error) {
  refusal = error instanceof MatchproofError && error.code;
}
const found = JSON.stringify([
  answer.weight, verify({ route: '/assignment', request, answer }).optimal, bipartiteMax({ edges: ends }).size,
  generalMax({ edges: ends }).size, generalWeighted({ edges }).weight, postman({ edges }).weight, refusal,
]);
if (globalThis.document) document.body.textContent = found;
else console.log(found);
`;
const EXPECTED = [300, true, 3, 2, 7, 19, 'invalid-request'];
const pageOf = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="${script}"></script>`;

const open = useBrowser();
const scratch = mkdtempSync(join(tmpdir(), 'matchproof-'));
const project = join(scratch, 'project');
const run = (tool, ...args) => execFileSync(resolve('node_modules/.bin', tool), args, { cwd: project, stdio: 'pipe' });

beforeAll(() => {
  mkdirSync(join(project, 'node_modules'), { recursive: true });
  symlinkSync(resolve('.'), join(project, 'node_modules/matchproof'));
  writeFileSync(join(scratch, 'package.json'), '{"type": "module"}');
  writeFileSync(join(project, 'main.js'), PROGRAM);
  writeFileSync(join(project, 'index.html'), pageOf('./main.js'));
});
afterAll(() => rmSync(scratch, { recursive: true }));

test.each([
  ['esbuild', '../cjs/main.cjs', ['main.js', '--bundle', '--platform=node', '--outfile=../cjs/main.cjs']],
  ['esbuild', '../esm/main.js', ['main.js', '--bundle', '--platform=node', '--format=esm', '--outdir=../esm']],
  ['vite', 'server/main.js', ['build', '--ssr', 'main.js', '--outDir', 'server']],
])('%s makes %s for Node', (tool, output, args) => {
  run(tool, ...args);
  expect(JSON.parse(execFileSync(process.execPath, [join(project, output)]))).toEqual(EXPECTED);
});

test.each([
  ['esbuild', ['main.js', '--bundle', '--outdir=esbuild']],
  ['vite', ['build', '--outDir', 'vite']],
])('%s makes a page that runs in Chromium', async (tool, args) => {
  run(tool, ...args);
  if (tool === 'esbuild') writeFileSync(join(project, 'esbuild/index.html'), pageOf('./main.js'));
  const server = await preview({ root: project, build: { outDir: tool }, preview: { host: '127.0.0.1', port: 0 } });
  try {
    const page = await open(server.resolvedUrls.local[0]);
    expect(JSON.parse(await page.textContent('body'))).toEqual(EXPECTED);
  } finally {
    await server.close();
  }
});
