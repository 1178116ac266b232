import { expect, test } from 'vitest';
import { WINDOW_ROWS } from '../../kernels/constants.ts';
import { JsonWriter } from '../../src/formats/output/json-writer.ts';
import { NumberRows } from '../../src/formats/output/number-rows.ts';
import { StreamedLists } from '../../src/formats/output/streamed-lists.ts';
import { NONE } from '../../src/model/graph.ts';
import { VertexNames } from '../../src/model/names.ts';
import { pick } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';
import { memory } from '../support/solver-checks.js';

test('the kernel spells every group of four digits, in both halves of a number', () => {
  const values = Int32Array.from({ length: 30_000 }, (_, at) => (at % 10_000) * [1, 10_000, 10_001][(at / 10_000) | 0]);
  values.set([9_999, 19_999, 99_989_999], 20_000);
  const textOf = new NumberRows(memory).begin([{ before: '', values }], '');
  for (let start = 0; start < values.length; start += WINDOW_ROWS) {
    const end = Math.min(values.length, start + WINDOW_ROWS);
    expect(Buffer.from(textOf(start, end)).toString()).toBe(`,${values.subarray(start, end).join()}`);
  }
});

test('a long list has the same bytes with the kernel as without, wherever a value is not for the kernel', () => {
  forRandom(40, (random) => {
    const length = pick(random, [128, WINDOW_ROWS + 1, 2 * WINDOW_ROWS + 3]);
    const names = VertexNames.counting(pick(random, [0, 1e8 - length + 5]), length, length);
    const listOf = (kind, value, odd) => {
      const values = kind.from({ length }, value);
      if (random.below(2)) values[random.below(length)] = pick(random, odd);
      return values;
    };
    const short = () => random.below(10 ** random.below(9));
    const weight = listOf(Float64Array, short, [-1, -0, 0.5, 1e8, 2 ** 32, 1e300]);
    const source = listOf(Int32Array, () => random.below(length), [length]);
    const target = listOf(Int32Array, () => length + random.below(length), [0]);
    const edge = random.below(3) ? listOf(Int32Array, short, [NONE, 1e8]) : null;
    const lists = new StreamedLists(names);
    const document = [
      lists.edges({ source, target, weight, edge }),
      lists.ids(source),
      lists.labels(weight, 0, length, pick(random, [1, -1])),
      (out) => out.indexes(edge ?? source),
    ];
    const [plain, fast] = [undefined, memory].map((lent) => {
      const out = new JsonWriter(Buffer.alloc(0), undefined, 0, lent);
      out.value(document);
      return out.finish().toString();
    });
    expect(fast).toBe(plain);
    expect(JSON.parse(fast)[0].map((row) => row.weight)).toEqual([...weight].map((value) => value + 0));
  });
});
