import { expect, test } from 'vitest';
import { WINDOW_EDGES } from '../../src/model/edge-list.ts';
import { firstEdges } from '../../src/model/first-edges.ts';
import { NONE } from '../../src/model/graph.ts';
import { pick } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';
import { memory } from '../support/solver-checks.js';

test('each pair gets the first edge with its ends and its weight, however many partners a vertex has', () => {
  forRandom(40, (random) => {
    const half = pick(random, [2, 30, 700]);
    const leftCount = pick(random, [half, NONE]);
    const length = pick(random, [1, 50, 2 * WINDOW_EDGES + 3]);
    const endsFrom = (first) =>
      Int32Array.from({ length }, () => (leftCount === NONE ? random.below(2 * half) : first + random.below(half)));
    const [source, target] = [endsFrom(0), endsFrom(half)];
    const weight = random.below(2) ? Float64Array.from({ length }, () => random.below(2)) : null;
    const endsOf = (edge) => [Math.min(source[edge], target[edge]), Math.max(source[edge], target[edge])];
    const drawn = Array.from({ length: pick(random, [1, 200]) }, () => random.below(length));
    const chosen = [...new Map(drawn.map((edge) => [`${endsOf(edge)}`, edge])).values()]
      .filter((edge) => source[edge] !== target[edge])
      .sort((a, b) => endsOf(a)[0] - endsOf(b)[0] || endsOf(a)[1] - endsOf(b)[1]);
    const firstOfKind = new Map();
    const kindOf = (edge) => `${endsOf(edge)} ${weight?.[edge]}`;
    for (let edge = length - 1; edge >= 0; edge--) firstOfKind.set(kindOf(edge), edge);

    const [smaller, larger] = [0, 1].map((end) => Int32Array.from(chosen, (edge) => endsOf(edge)[end]));
    const found = firstEdges(
      { vertexCount: 2 * half, leftCount, source, target, weight },
      { source: smaller, target: larger },
      Float64Array.from(chosen, (edge) => weight?.[edge] ?? 1),
      memory,
    );
    expect([...found]).toEqual(chosen.map((edge) => firstOfKind.get(kindOf(edge))));
  });
});
