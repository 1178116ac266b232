// A thread stops a call at a checkpoint. Each body here is long in a way that admits nothing to the budget.
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { MatchproofError } from '../../src/errors.ts';
import { runStoppable } from '../../src/runtime/checkpoint.ts';
import { call } from '../support/call.js';
import { npy, zip } from '../support/files.js';

const MIN = '/assignment?objective=min';
const MAX = '/general/max';
const square = (side, cell) => Array(side).fill(Array(side).fill(cell));
const lines = (rows, delimiter) => rows.map((row) => row.join(delimiter)).join('\n');
const array = (descriptor, rows, columns) =>
  npy(descriptor, [rows, columns], new Uint8Array(rows * columns * descriptor[2]));

/** A route, and a body that grows with `size`. */
const BODIES = {
  'a JSON matrix': [MIN, (size) => ({ matrix: square(100 * size, 7) })],
  'JSON that is skipped': [MAX, (size) => ({ edges: [{ source: 1, target: 2, note: Array(9000 * size).fill('a') }] })],
  'a CSV matrix': [MIN, (size) => lines(square(100 * size, 7), ',')],
  'CSV comments': [MAX, (size) => `a,b\n${'# note\n'.repeat(9000 * size)}c,d\n`],
  'a NetworkX list': [MAX, (size) => `a b {}\n${'# note\n'.repeat(9000 * size)}`],
  'DIMACS comments': [MAX, (size) => `p edge 2 1\n${'c\n'.repeat(9000 * size)}e 1 2\n`],
  'OR-Library on one line': [`${MIN}&format=orlib`, (size) => `${100 * size}\n${'7 '.repeat((100 * size) ** 2)}`],
  'a NumPy matrix': [MAX, (size) => array('<u1', 100 * size, 100 * size)],
  gzip: [MAX, (size) => gzipSync(`{"edges": []}${' '.repeat(2 ** 21 * size)}`)],
  'a zip member': [MIN, (size) => zip({ 'a.npy': array('<f8', 2, 2 ** 15 * size) })],
};

/** The reply, how many checks were made before the solve, and the progress that was reported meanwhile. */
function read(target, body, stoppingCheck = Number.POSITIVE_INFINITY) {
  let checkCount = 0;
  const reports = [];
  const stop = () => {
    throw new MatchproofError('overloaded', 'Stopped.');
  };
  const check = () => reports.at(-1)?.phase === 'decode' && ++checkCount >= stoppingCheck && stop();
  const onProgress = (phase, fraction) => reports.push({ phase, fraction }) && phase !== 'decode' && stop();
  const { status } = runStoppable(check, () => call(target, body, { context: { onProgress } }));
  return { status, checkCount, reports };
}

test.each(Object.entries(BODIES))('%s can be stopped while it is read', (_, [target, make]) => {
  const body = make(3);
  const [short, long] = [read(target, make(1)), read(target, body)];
  expect(long.checkCount - short.checkCount).toBeGreaterThanOrEqual(4);
  expect(long.reports.map(({ phase }) => phase)).toEqual(['decode', 'solve']);

  for (const share of [0.1, 0.5, 0.9]) {
    const stopped = read(target, body, Math.ceil(share * long.checkCount) - 1);
    expect(stopped).toMatchObject({ status: 503, reports: [{ phase: 'decode', fraction: 0 }] });
  }
});
