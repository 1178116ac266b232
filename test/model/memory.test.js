import { expect, test } from 'vitest';
import { ADJACENCY } from '../../generated/kernels.ts';
import { uncleared, zeros } from '../../src/runtime/layout.ts';
import { call, MEMORY } from '../support/call.js';
import { pick, randomRequest } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';
import { memory } from '../support/solver-checks.js';

test('arrays stay where they are while their region has room, and are copied together once it has none', () => {
  const { first } = memory.layOut({ first: Int32Array.of(7, 8, 9) }, 100_000);
  const beside = memory.layOut({ first, second: zeros(Uint8Array, 90_000) });
  expect([beside.first === first, beside.second.buffer === first.buffer]).toEqual([true, true]);

  const moved = memory.layOut({ first, second: zeros(Uint8Array, 90_000) });
  expect([moved.first.buffer === first.buffer, moved.first.buffer === moved.second.buffer]).toEqual([false, true]);
  expect([...moved.first]).toEqual([7, 8, 9]);
});

test('what no kernel could address is refused as too large', () => {
  expect(() => memory.layOut({ arcs: uncleared(Int32Array, 2 ** 30) })).toThrow(
    expect.objectContaining({ code: 'too-large' }),
  );
});

test('a kernel is refused an array that is unset, or that lies elsewhere', () => {
  const arrays = memory.layOut(Object.fromEntries(ADJACENCY.arrays.map((name) => [name, zeros(Int32Array, 2)])));
  expect(memory.bind(ADJACENCY, arrays).mergeParallelArcs(1, 0)).toBe(0);
  for (const source of [undefined, new Int32Array(2)]) {
    expect(() => memory.bind(ADJACENCY, { ...arrays, source })).toThrow('has no array source');
  }
});

test('no answer depends on what an earlier call left in the arena', () => {
  const routes = ['/bipartite/max', '/general/max', '/assignment', '/general/weighted', '/general/edge-cover'];
  forRandom(300, (random) => {
    const route = pick(random, routes);
    const request = randomRequest(random, route, { mostVertices: 60, mostEdges: 150 });
    const [clean, ...soiled] = [0, 1, 0x7f, 0xff].map((byte) => {
      MEMORY.during(() => MEMORY.int32s(2 ** 16).fill(0x01010101 * byte));
      return call(route, request);
    });
    for (const { text } of soiled) expect(text).toBe(clean.text);
  });
});
