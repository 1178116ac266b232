// What a user gets from the last commit: by npm pack, by a git URL, and by a clone.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findFreePort, waitUntilReady } from '../../bench/load/processes.ts';

const scratch = mkdtempSync(join(tmpdir(), 'matchproof-'));
const clone = join(scratch, 'clone');
// npm tells its scripts of its own settings, which a user's shell would not have.
const environment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_[a-z]|NODE_ENV|VITEST)/.test(name)),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env: environment, encoding: 'utf8', stdio: 'pipe' });

beforeAll(() => run('.', 'git', 'clone', '--quiet', '.', clone));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Starts a service by a command, and hands `use` its URL. It must end with 0 on SIGTERM. */
async function serving(cwd, command, args, use) {
  const port = await findFreePort();
  const child = spawn(command, args, {
    cwd,
    env: { ...environment, PORT: port },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const url = `http://127.0.0.1:${port}`;
  try {
    // The first start of a clone installs and builds.
    await expect.poll(() => waitUntilReady(url, child).then(() => true), { timeout: 400_000 }).toBe(true);
    const matrix = Array.from({ length: 200 }, (_, row) =>
      Array.from({ length: 200 }, (_, column) => Math.abs(row - column) + 1),
    );
    const reply = await fetch(`${url}/assignment?objective=min`, { method: 'POST', body: JSON.stringify({ matrix }) });
    expect((await reply.json()).weight).toBe(200);
    for (const path of ['/', '/playground/vans.xlsx', '/docs', '/openapi.json'])
      expect((await fetch(url + path)).status).toBe(200);
    await use?.(url);
  } finally {
    child.kill('SIGTERM');
  }
  expect(await once(child, 'exit')).toEqual([0, null]);
}

test('npm start installs, builds and serves a fresh clone', () => serving(clone, 'npm', ['start']));

const PROGRAM = `
import { createRequire } from 'node:module';
import { assignment, generalMax, MatchproofError, verify } from 'matchproof';
import { createClient } from 'matchproof/client';

const request = { objective: 'min', matrix: [[4, 1], [2, null]] } as const;
const answer = assignment(request);
const left: string | number = answer.matching[0].left;
let code = '';
try {
  // @ts-expect-error: the objective is required
  assignment({ matrix: [[1]] });
} catch (error) {
  if (error instanceof MatchproofError) code = error.code;
}
const client = createClient({ baseUrl: process.argv[2] });
const { data } = await client.POST('/general/max', { body: { edges: [['a', 'b'], ['b', 'c']] } });
const loaded = Object.keys(createRequire(import.meta.url).cache).filter((path) => /fastify|redis|bullmq|piscina/.test(path));
const { optimal } = verify({ route: '/assignment', request, answer });
const remote: number | undefined = data?.size;
console.log(JSON.stringify({ weight: answer.weight, left, code, optimal, size: generalMax({ edges: [[1, 2]] }).size, remote, loaded }));
`;

/** Compiled only, and without Node's types, as in a browser project. */
const TYPES = `
import { assignment, generalWeighted, type Id, MatchproofError, type Problem, type RequestOf } from 'matchproof';

const cost = [[4, 1], [2, 3]];
for (const pair of assignment({ objective: 'min', matrix: cost }).matching) cost[pair.left][pair.right].toFixed();
const named = assignment({ objective: 'min', matrix: cost, left: ['a', 'b'] }).matching[0];
const id: Id = named.left;
// @ts-expect-error: a name is no position
cost[named.left];
assignment({ objective: 'min', matrix: [new Float32Array(2), [1n, null]], capacity: { left: new Map([[id, 2]]) } });
generalWeighted({ edges: [['a', 'b', 1n]] });
// @ts-expect-error: a weight is no text
assignment({ objective: 'min', matrix: [['1']] });
export const solve = (request: RequestOf<'/assignment'> & { objective: 'max' }) => assignment(request).weight;
export function explain(error: unknown): number | string | undefined {
  if (!(error instanceof MatchproofError)) return undefined;
  const problem: Problem = error.problem;
  if (error.code === 'infeasible') return error.problem.maximumSize;
  if (error.code === 'invalid-request') return error.problem.pointer;
  return problem.detail;
}
`;

const SOURCES = {
  'npm pack': () => {
    run(clone, 'npm', 'pack', '--pack-destination', scratch);
    return join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
  },
  'a git URL': () => `git+${pathToFileURL(clone)}`,
};

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  const project = join(scratch, source.replaceAll(' ', '-'));
  const command = join(project, 'node_modules/.bin/matchproof');
  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{"type": "module"}');
    run(project, 'npm', 'install', '--no-audit', '--prefer-offline', SOURCES[source]());
  });

  test('the command solves a file', () => {
    const output = run(
      project,
      command,
      'solve',
      'assignment',
      'node_modules/matchproof/examples/costs.csv',
      '--objective',
      'min',
    );
    expect(JSON.parse(output).weight).toBe(6);
  });

  test('its types help', () => {
    writeFileSync(join(project, 'types.ts'), TYPES);
    const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
    expect(run(project, resolve('node_modules/.bin/tsc'), ...flags, 'types.ts')).toBe('');
  });

  test('it serves, and its library and client are typed and load no server code', async () => {
    writeFileSync(join(project, 'program.ts'), PROGRAM);
    const types = ['--typeRoots', resolve('node_modules/@types'), '--types', 'node', '--skipLibCheck'];
    run(project, resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', ...types, 'program.ts');
    await serving(project, command, ['serve'], (url) => {
      const printed = JSON.parse(run(project, process.execPath, 'program.js', url));
      expect(printed).toEqual({
        weight: 3,
        left: 0,
        code: 'invalid-request',
        optimal: true,
        size: 1,
        remote: 1,
        loaded: [],
      });
    });
  });
});
