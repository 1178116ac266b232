// A thread stops a call at a checkpoint. The longer a body is, the more of them its reading must pass.
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { MatchproofError } from '../../src/errors.ts';
import { runStoppable } from '../../src/runtime/checkpoint.ts';
import { call } from '../support/call.js';
import { FORM_TYPE, form, npy, workbook, zip } from '../support/files.js';

const MIN = '/assignment?objective=min';
const MAX = '/general/max';
const square = (side, cell) => Array(side).fill(Array(side).fill(cell));
const lines = (rows, delimiter) => rows.map((row) => row.join(delimiter)).join('\n');
const array = (descriptor, rows, columns) =>
  npy(descriptor, [rows, columns], new Uint8Array(rows * columns * descriptor[2]));

/** A route, a body that grows with `size`, and any Content-Type. */
const BODIES = {
  'a JSON matrix': [MIN, (size) => ({ matrix: square(100 * size, 7) })],
  'JSON that is skipped': [MAX, (size) => ({ edges: [{ source: 1, target: 2, note: Array(9000 * size).fill('a') }] })],
  'a CSV matrix': [MIN, (size) => lines(square(100 * size, 7), ',')],
  'CSV comments': [MAX, (size) => `a,b\n${'# note\n'.repeat(9000 * size)}c,d\n`],
  'a NetworkX list': [MAX, (size) => `a b {}\n${'# note\n'.repeat(9000 * size)}`],
  'DIMACS comments': [MAX, (size) => `p edge 2 1\n${'c\n'.repeat(9000 * size)}e 1 2\n`],
  'OR-Library on one line': [`${MIN}&format=orlib`, (size) => `${100 * size}\n${'7 '.repeat((100 * size) ** 2)}`],
  'a NumPy matrix': [MAX, (size) => array('<u1', 100 * size, 100 * size)],
  'NumPy halves': [MIN, (size) => array('<f2', 2, 2 ** 17 * size)],
  'a workbook': [
    MAX,
    (size) =>
      workbook(
        {
          links: [
            ['a', 'b'],
            ['c', 'd'],
          ],
        },
        { styles: `<a>${'<b/>'.repeat(2 ** 16 * size)}</a>` },
      ),
  ],
  'a form': [MAX, (size) => form(['file', `{"edges": []}${' '.repeat(2 ** 20 * size)}`, 'a.json']), FORM_TYPE],
  gzip: [MAX, (size) => gzipSync(`{"edges": []}${' '.repeat(2 ** 21 * size)}`)],
  'a zip member': [MIN, (size) => zip({ 'a.npy': array('<f8', 2, 2 ** 15 * size) })],
};

/** The reply, how many checks were made before the solve, and the progress that was reported meanwhile. */
function read([target, make, contentType], size, stoppingCheck = Number.POSITIVE_INFINITY) {
  let checkCount = 0;
  const reports = [];
  const stop = () => {
    throw new MatchproofError('overloaded', 'Stopped.');
  };
  const check = () => reports.at(-1)?.phase === 'decode' && ++checkCount >= stoppingCheck && stop();
  const onProgress = (phase, fraction) => reports.push({ phase, fraction }) && phase !== 'decode' && stop();
  const { status } = runStoppable(check, () => call(target, make(size), { contentType, context: { onProgress } }));
  return { status, checkCount, reports };
}

test.each(Object.entries(BODIES))('%s can be stopped while it is read', (_, sample) => {
  const [short, long] = [read(sample, 1), read(sample, 3)];
  expect(long.checkCount - short.checkCount).toBeGreaterThanOrEqual(4);
  expect(long.reports.map(({ phase }) => phase)).toEqual(['decode', 'solve']);
  const stopped = read(sample, 3, long.checkCount / 2);
  expect(stopped).toMatchObject({ status: 503, reports: [{ phase: 'decode', fraction: 0 }] });
});
