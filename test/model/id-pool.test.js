import { expect, test } from 'vitest';
import { IdPool } from '../../src/model/id-pool.ts';
import { pick } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';

test('ids share a key exactly when they are equal, on both sides of the length that a slot holds', () => {
  forRandom(10, (random) => {
    const pool = new IdPool();
    const keyOfId = new Map();
    for (let draw = 0; draw < 3000; draw++) {
      const text = Array.from({ length: random.below(11) }, () => pick(random, 'aaaa1é"\0')).join('');
      const id = random.below(10) ? text : -1 - random.below(20);
      const key = pool.keyOf(id);
      expect([key, pool.idOf(key)]).toEqual([keyOfId.get(id) ?? ~keyOfId.size, id]);
      keyOfId.set(id, key);
    }
  });
});
