// Lists long enough for the kernel that reads integer tuples, which must be indistinguishable from JSON.parse.

import { expect, test } from 'vitest';
import { EdgeBuffer } from '../../src/formats/edge-buffer.ts';
import { readIntegerTuples, WINDOW_BYTES } from '../../src/formats/json/integer-tuples.ts';
import { Scanner } from '../../src/formats/json/scanner.ts';
import { Budget, DEFAULT_LIMITS } from '../../src/runtime/budget.ts';
import { call } from '../support/call.js';
import { pick } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';
import { memory } from '../support/solver-checks.js';

function tuples(random, isWeighted, count) {
  const integer = () => random.below(10 ** random.below(9));
  return Array.from({ length: count }, () => [integer(), integer(), ...(isWeighted ? [integer()] : [])]);
}

test('integers of one to eight digits are read right, across windows, with or without blanks', () => {
  forRandom(20, (random) => {
    const isWeighted = random.below(2) === 1;
    const list = tuples(random, isWeighted, 12_000);
    const bytes = Buffer.from(JSON.stringify(list).replaceAll(',', pick(random, [',', ', '])));
    const scanner = new Scanner(bytes, 1);
    const edges = new EdgeBuffer(list.length, isWeighted, new Budget(DEFAULT_LIMITS));
    readIntegerTuples(scanner, edges, memory);

    expect(bytes.length - scanner.at).toBeLessThan(WINDOW_BYTES);
    const columns = [edges.source, edges.target, edges.weight].filter(Boolean);
    const read = Array.from({ length: edges.count }, (_, edge) => columns.map((column) => column[edge]));
    const rest = JSON.parse(`[${bytes.toString('latin1', scanner.at)}`);
    expect(JSON.stringify([...read, ...rest])).toBe(JSON.stringify(list));
  });
});

const OTHER_EDGES = [
  ...['[123456789,1,2]', '[-1,2,3]', '[1,2,-3]', '[1,2,3.5]', '[1,2,3e2]', '[1.0,2,3]', '["é",2,3]', '[1,  2,3]'],
  ...[
    '[01,2,3]',
    '[1,2,00]',
    '[1,,3]',
    '[1,2,]',
    '[1,2,3,4]',
    '[1,2]',
    '[1:2,3]',
    '[1/,2,3]',
    '[1,2,3]]',
    '[1,2,3',
    '',
  ],
];

test.each(OTHER_EDGES)('the edge %j gets the same reply in such a list as in one that the kernel leaves', (other) => {
  forRandom(2, (random) => {
    for (const route of ['/assignment?objective=max', '/general/max']) {
      const list = tuples(random, route !== '/general/max', 8000).map((edge) => JSON.stringify(edge));
      list[1 + random.below(4000)] = other;
      const reply = call(route, `{"edges":[ ${list}]}`);
      expect(reply.status).not.toBe(500);
      // A tab in the first edge stops the kernel at once.
      expect(reply.text === call(route, `{"edges":[[\t${list.join().slice(1)}]}`).text).toBe(true);
    }
  });
});

test('the limit on edges holds to the edge', () => {
  const body = { edges: Array.from({ length: 20_000 }, (_, id) => [id, id]) };
  const statusAt = (maxEdges) => call('/bipartite/max', body, { limits: { maxEdges } }).status;
  expect([10, 7000, 19_999, 20_000].map(statusAt)).toEqual([413, 413, 413, 200]);
});
