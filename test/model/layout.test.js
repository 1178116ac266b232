import { expect, test } from 'vitest';
import { arenaWithRoom, withArena } from '../../src/runtime/arena.ts';
import { layOut, uncleared, zeros } from '../../src/runtime/layout.ts';
import { call } from '../support/call.js';
import { pick, randomRequest } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';

test('arrays stay where they are while their region has room, and are copied together once it has none', () => {
  const { first } = layOut({ first: Int32Array.of(7, 8, 9) }, 100_000);
  const beside = layOut({ first, second: zeros(Uint8Array, 90_000) });
  expect([beside.first === first, beside.second.buffer === first.buffer]).toEqual([true, true]);

  const moved = layOut({ first, second: zeros(Uint8Array, 90_000) });
  expect([moved.first.buffer === first.buffer, moved.first.buffer === moved.second.buffer]).toEqual([false, true]);
  expect([...moved.first]).toEqual([7, 8, 9]);
});

test('what no kernel could address is refused as too large', () => {
  expect(() => layOut({ arcs: uncleared(Int32Array, 2 ** 30) })).toThrow(
    expect.objectContaining({ code: 'too-large' }),
  );
});

test('no answer depends on what an earlier call left in the arena', () => {
  const routes = ['/bipartite/max', '/general/max', '/assignment', '/general/weighted', '/general/edge-cover'];
  forRandom(300, (random) => {
    const route = pick(random, routes);
    const request = randomRequest(random, route, { mostVertices: 60, mostEdges: 150 });
    const [clean, ...soiled] = [0, 1, 0x7f, 0xff].map((byte) => {
      withArena(() =>
        arenaWithRoom(2 ** 18)
          .cut(Uint8Array, 2 ** 18, false)
          .fill(byte),
      );
      return call(route, request);
    });
    expect(clean.status).not.toBe(500);
    for (const { text } of soiled) expect(text).toBe(clean.text);
  });
});
