import { expect, test } from 'vitest';
import { NONE } from '../../src/model/graph.ts';
import { findUsedKeys } from '../../src/model/used-keys.ts';
import { pick } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';
import { memory } from '../support/solver-checks.js';

test('used keys are the integers rising and then the tokens as they arrived, and each is replaced by its place', () => {
  let replacedCount = 0;
  forRandom(120, (random) => {
    const [integers, tokens] = [pick(random, [0, 1, 33, 700, 20_000, 2 ** 31]), pick(random, [0, 0, 1, 70])];
    const keyOf = () => (random.below(3) === 0 && tokens > 0 ? ~random.below(tokens) : random.below(integers || 1));
    const lists = [0, 1].map(() => Int32Array.from({ length: pick(random, [0, 3, 4097, 9001]) }, keyOf));
    const distinct = [...new Set(lists.flatMap((list) => [...list]))];
    const expected = [
      ...distinct.filter((key) => key >= 0).sort((a, b) => a - b),
      ...distinct.filter((key) => key < 0).sort((a, b) => b - a),
    ];

    memory.during(() => {
      const { keys, replaceKeys } = findUsedKeys(lists, memory);
      expect(keys.join()).toBe(expected.join());
      if (replaceKeys === undefined) return;
      replacedCount++;
      findUsedKeys([Int32Array.of(5, -2)], memory);
      const first = pick(random, [0, 17]);
      const replaced = lists[0].slice();
      expect(replaceKeys(replaced, first)).toBe(NONE);
      expect(replaced.map((vertex) => keys[vertex - first]).join()).toBe(lists[0].join());

      const used = new Set(distinct);
      for (const stranger of [-71, -2, 2, integers + 1, integers + 40].filter((key) => !used.has(key))) {
        const list = Int32Array.from([...lists[1], stranger, stranger]);
        expect([replaceKeys(list, first), list[lists[1].length]]).toEqual([lists[1].length, stranger | 0]);
      }
    });
  });
  expect(replacedCount).toBeGreaterThan(50);
});
