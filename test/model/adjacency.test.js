import { expect, test } from 'vitest';
import { buildAdjacency } from '../../src/model/adjacency.ts';
import { WINDOW_EDGES } from '../../src/model/edge-list.ts';
import { NONE } from '../../src/model/graph.ts';
import { pick } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';
import { memory } from '../support/solver-checks.js';

test('arcs keep the order of the list and the best of parallel edges, over any number of windows and buckets', () => {
  forRandom(30, (random) => {
    const vertexCount = pick(random, [2 + random.below(300), 1024, 5000]);
    const leftCount = pick(random, [NONE, 1, vertexCount >> 1]);
    const length = pick(random, [0, 1, WINDOW_EDGES - 1, WINDOW_EDGES, WINDOW_EDGES + 1, 7 * WINDOW_EDGES - 5]);
    const endsIn = (from, to) => Int32Array.from({ length }, () => from + random.below(to - from));
    const source = endsIn(0, leftCount === NONE ? vertexCount : leftCount);
    const target = endsIn(Math.max(leftCount, 0), vertexCount);
    const weight = random.below(3) ? Float64Array.from({ length }, () => random.fraction() - 0.5) : null;
    const sign = pick(random, [1, -1]);

    const expected = Array.from({ length: vertexCount }, () => new Map());
    const better = sign > 0 ? Math.max : Math.min;
    source.forEach((u, edge) => {
      const v = target[edge];
      if (u === v) return;
      const best = weight && better(weight[edge], expected[u].get(v) ?? weight[edge]);
      expected[u].set(v, best);
      expected[v].set(u, best);
    });
    const loops = source.filter((u, edge) => u === target[edge]).length;

    const { graph, loopCount, parallelCount } = buildAdjacency(
      { vertexCount, leftCount, source, target, weight },
      sign,
      memory,
    );
    const arcsOf = (u) =>
      Array.from(graph.head.subarray(graph.firstArc[u], graph.firstArc[u + 1]), (v, offset) => [
        v,
        graph.weight?.[graph.firstArc[u] + offset] ?? null,
      ]);
    expect(JSON.stringify(expected.map((_, u) => arcsOf(u)))).toBe(JSON.stringify(expected.map((arcs) => [...arcs])));
    expect([loopCount, parallelCount]).toEqual([loops, length - loops - graph.head.length / 2]);
  });
});
