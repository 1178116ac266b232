// Random requests over every route and option, drawn from a bench/random.ts stream.
import { roomOf } from './oracle.js';

export const WEIGHTS = {
  integer: (random) => random.below(2001) - 500,
  tied: (random) => random.below(3),
  fractional: (random) => (random.below(2) ? 10 * random.fraction() - 2 : random.below(30) / 10),
  mixed: (random) => (random.below(8) ? 1 : -1) * random.fraction() * 10 ** (random.below(30) - 12),
  never: (random, sign) => (random.below(3) ? random.below(200) / 8 : -sign * pick(random, [1e18, 1e100, 1e300])),
  cancelling: (random) => (random.below(3) ? random.below(200) / 8 : pick(random, [1e18, -1e18])),
};

export function pick(random, choices) {
  return choices[random.below(choices.length)];
}

/** Every option is spelt out, as the documented checker wants. Loops and parallel edges occur. */
export function randomRequest(
  random,
  route,
  { mostVertices, mostEdges, weights = pick(random, Object.keys(WEIGHTS)) },
) {
  const isBipartite = route === '/assignment' || route.startsWith('/bipartite');
  const isWeighted = route === '/assignment' || route === '/general/weighted';
  const ids = () =>
    Array.from({ length: 1 + random.below(mostVertices) }, (_, index) => (index % 3 ? index : `v${index}`));
  const [left, right] = [ids(), ids()];
  const request = isBipartite ? { left, right } : { vertices: left };
  const sign = isWeighted ? pick(random, [1, -1]) : 1;
  const draws = random.below(Math.min(mostEdges, 2 * left.length * right.length) + 1);
  request.edges = Array.from({ length: draws }, () => [
    pick(random, left),
    pick(random, isBipartite ? right : left),
    ...(isWeighted ? [WEIGHTS[weights](random, sign)] : []),
  ]);
  if (isBipartite && !route.endsWith('cover') && random.below(3) === 0) {
    const side = (names) =>
      random.below(2) ? random.below(4) : Object.fromEntries(names.map((id) => [id, pick(random, [0, 1, 2, 3, 1e6])]));
    request.capacity = { left: side(left), right: side(right) };
  }
  if (!isWeighted) return request;
  request.objective = sign > 0 ? 'max' : 'min';
  const size = pick(random, ['any', 'maximum', isBipartite ? 'full' : 'perfect', 'threshold', 'pairs']);
  if (size === 'pairs') request.pairs = random.below(Math.ceil(left.length / 2) + 2);
  else if (size === 'threshold')
    request.threshold = WEIGHTS[['never', 'cancelling'].includes(weights) ? 'tied' : weights](random, sign);
  else request.cardinality = size;
  return request;
}

/** Connected streets, loops and parallel ones among them. */
export function randomStreets(random, count, weights) {
  const edges = [];
  for (let last = 0; edges.length < count; ) {
    const from = random.below(last + 1);
    const to = random.below(2) ? ++last : random.below(last + 1);
    edges.push([from, to, Math.min(Math.abs(WEIGHTS[weights](random, -1)), 1e250)]);
  }
  return edges;
}

/** The same problem with `matrix` in place of `edges`. */
export function asMatrix({ edges, ...request }) {
  const rows = request.left ?? request.vertices;
  const columns = request.right ?? request.vertices;
  const better = request.objective === 'min' ? Math.min : Math.max;
  const matrix = rows.map(() => columns.map(() => null));
  for (const [a, b, weight = 1] of edges) {
    const [row, column] = [rows.indexOf(a), columns.indexOf(b)];
    matrix[row][column] = better(weight, matrix[row][column] ?? weight);
    if (request.vertices) matrix[column][row] = matrix[row][column];
  }
  return { ...request, matrix };
}

/** Adds the named allocation options, as far as the route has them, and drops what excludes them. `edges` are its pairs. */
export function withAllocation(random, route, given, options, edges = given.edges) {
  const request = { ...given };
  const isWeighted = !route.endsWith('/max');
  if (options.includes('alternatives') && isWeighted) {
    delete request.capacity;
    request.alternatives = pick(random, [0, 1, 3, 12, 40]);
  }
  if (options.includes('bottleneck') && isWeighted) {
    delete request.threshold;
    if (request.pairs === undefined && (request.cardinality ?? 'any') === 'any') request.cardinality = 'maximum';
    request.bottleneck = true;
  }
  if (options.includes('minimum') && request.left) {
    const share = pick(random, [2, 3, 6]);
    const side = (name) =>
      Object.fromEntries(
        request[name].map((id) => [
          id,
          random.below(share) ? 0 : Math.min(1 + random.below(2), roomOf(request, name, id)),
        ]),
      );
    request.minimum = Object.fromEntries(
      pick(random, [['left'], ['right'], ['left', 'right']]).map((name) => [name, side(name)]),
    );
  }
  if (options.includes('required') && edges.length > 0) {
    const sides = request.left ? ['left', 'right'] : ['vertices', 'vertices'];
    const taken = [];
    request.required = [];
    for (let tries = 1 + random.below(3); tries > 0; tries--) {
      const [a, b] = pick(random, edges);
      const ends = [`${sides[0]} ${a}`, `${sides[1]} ${b}`];
      const hasRoom = ends.every(
        (end) => taken.filter((other) => other === end).length < roomOf(request, ...end.split(' ')),
      );
      if (!hasRoom || ends[0] === ends[1] || request.required.some(([c, d]) => c === a && d === b)) continue;
      taken.push(...ends);
      request.required.push([a, b]);
    }
  }
  if (options.includes('forbidden') && edges.length > 0) {
    // Some are no edges, some are repeated, and in a general graph some are turned round.
    const drawn = Array.from({ length: random.below(2 + edges.length / 2) }, () => {
      const [a, b] = pick(random, edges);
      return pick(random, [[a, b], request.left ? [a, b] : [b, a], [a, pick(random, edges)[1]]]);
    });
    const isRequired = (a, b) => request.required?.some(([c, d]) => a === c && b === d);
    request.forbidden = drawn.filter(([a, b]) => !isRequired(a, b) && (request.left || !isRequired(b, a)));
  }
  return request;
}
