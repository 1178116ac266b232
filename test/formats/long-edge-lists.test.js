// Lists long enough for the kernel that reads numbers, which must be indistinguishable from JSON.parse.

import { expect, test } from 'vitest';
import { EdgeBuffer } from '../../src/formats/edge-buffer.ts';
import { NumberWindow } from '../../src/formats/json/number-window.ts';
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
    NumberWindow.over(scanner, memory).readTuples(edges);

    expect(edges.count).toBe(list.length - 1);
    const columns = [edges.source, edges.target, edges.weight].filter(Boolean);
    const read = Array.from({ length: edges.count }, (_, edge) => columns.map((column) => column[edge]));
    const rest = JSON.parse(`[${bytes.toString('latin1', scanner.at)}`);
    expect(JSON.stringify([...read, ...rest])).toBe(JSON.stringify(list));
  });
});

const NUMBER_TEXTS = [
  (random) => String(random.fraction()),
  (random) => String(-random.fraction() * 10 ** (random.below(75) - 60)),
  (random) => (1000 * random.fraction()).toFixed(random.below(17)),
  (random) =>
    random
      .fraction()
      .toExponential(18)
      .replace('e', pick(random, ['e', 'E'])),
  (random) => `0.${'0'.repeat(random.below(20))}${random.below(2 ** 50)}`,
  (random) => `${pick(random, ['', '-'])}${random.below(10 ** random.below(16))}${pick(random, ['', '.0', '.25e-3'])}`,
  (random) => (random.fraction() * 10 ** (16 + random.below(20))).toExponential(random.below(18)),
  (random) => String(BigInt(random.below(2 ** 50)) << BigInt(random.below(14))),
  // Halfway between two doubles, and one digit to either side.
  (random) => `${2 ** 52 + random.below(2 ** 51)}.${pick(random, ['5', '499', '501', '50'])}`,
  (random) => pick(random, ['-0', '0.0', '0e5', '1e+2', '1e-400', '4.9e-324', '123456789012345678901234567890e-20']),
];

test('a cell is the double that Number gives, however it is written', () => {
  forRandom(8, (random) => {
    const texts = Array.from({ length: 10_000 }, () => pick(random, NUMBER_TEXTS)(random));
    const scanner = new Scanner(Buffer.from(`${texts.join(pick(random, [',', ', ']))},`));
    const window = NumberWindow.over(scanner, memory);
    const cells = new Float64Array(texts.length);
    let declined = 0;
    for (let at = window.readCells(cells, 0, cells.length); at < cells.length; declined++) {
      cells[at] = Number(texts[at++]);
      scanner.at = scanner.bytes.indexOf(',', scanner.at) + 1;
      at += window.readCells(cells, at, cells.length);
    }
    expect(texts.filter((text, at) => !Object.is(cells[at], Number(text)))).toEqual([]);
    expect(declined).toBeLessThan(texts.length / 4);
  });
});

test.each([
  ['1000000000000000001', true],
  ['-9223372036854775807', true],
  ['9007199254740993.0', true],
  ['1000000000000000000', false],
  ['1e+18', false],
])('whether %s in a long row is rounded: %s', (cell, isRounded) => {
  const { json } = call('/assignment', `{"objective":"min","matrix":[[${'7,'.repeat(20_000)}${cell},7]]}`);
  expect(json.warnings.some(({ code }) => code === 'weights-rounded')).toBe(isRounded);
});

test.each(['01', '-01', '-.5', '--1', '1.e3', '1.', '.5', '1e', '1e+', '-', '+1', '1.5.2', 'nul', '1 2'])(
  'the cell %j of a long row is refused',
  (cell) => {
    const row = Array(20_000).fill('0.25').with(5000, cell);
    expect(call('/assignment?objective=min', `{"matrix":[[${row}]]}`).status).toBe(400);
  },
);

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
