// Brute force on tiny requests, by their ids.
import { forEachMatching } from './solver-checks.js';

/** Calls `visit` with every matching of a request that declares its vertices, as a list of [u, v, weight]. */
export function forEachAllowed(request, visit) {
  const sides = request.vertices ? ['vertices', 'vertices'] : ['left', 'right'];
  const better = request.objective === 'min' ? Math.min : Math.max;
  const best = new Map();
  for (const [a, b, weight = 1] of request.edges) {
    const ends = [`${sides[0]} ${a}`, `${sides[1]} ${b}`].sort();
    if (ends[0] !== ends[1]) best.set(ends.join(), [...ends, better(weight, best.get(ends.join())?.[2] ?? weight)]);
  }
  for (const [a, b] of request.forbidden ?? []) best.delete([`${sides[0]} ${a}`, `${sides[1]} ${b}`].sort().join());
  forEachMatching([...best.values()], (vertex) => roomOf(request, ...vertex.split(' ')), visit);
}

export function roomOf(request, side, id) {
  const capacity = request.capacity?.[side] ?? 1;
  return typeof capacity === 'number' ? capacity : (capacity[id] ?? 1);
}

/** The best Σ (weight − threshold), negated under min, and the largest size. `gain` is null if the request is infeasible. */
export function optimum(request) {
  const sign = request.objective === 'min' ? -1 : 1;
  const bySize = [];
  forEachAllowed(request, (pairs) => {
    const gain = gainOf(
      pairs.map((pair) => pair[2]),
      sign,
      request.threshold,
    );
    bySize[pairs.length] = Math.max(gain, bySize[pairs.length] ?? gain);
  });
  const maximumSize = bySize.length - 1;
  const size = sizeAsked(request, maximumSize);
  return { gain: size === undefined ? Math.max(...bySize) : (bySize[size] ?? null), maximumSize };
}

/** Huge weights that cancel do so first, and swamp neither the small ones nor the threshold. */
export function gainOf(weights, sign, threshold = 0) {
  const total = weights.toSorted((a, b) => Math.abs(b) - Math.abs(a)).reduce((sum, weight) => sum + weight, 0);
  return sign * (total - weights.length * threshold) + 0;
}

/** Every matching that the request allows, best first, as `{pairs, worst, gain}`. Both are negated under min. */
export function ranked(request) {
  const sign = request.objective === 'min' ? -1 : 1;
  const sides = request.vertices ? ['vertices', 'vertices'] : ['left', 'right'];
  const required = (request.required ?? []).map(([a, b]) => [`${sides[0]} ${a}`, `${sides[1]} ${b}`].sort().join());
  const needs = Object.keys(request.minimum ?? {}).flatMap((side) =>
    request[side].map((id) => [`${side} ${id}`, leastOf(request, side, id)]),
  );
  const all = [];
  forEachAllowed(request, (pairs) => {
    if (!required.every((ends) => pairs.some(([u, v]) => `${u},${v}` === ends))) return;
    if (needs.some(([vertex, least]) => pairs.filter((pair) => pair.includes(vertex)).length < least)) return;
    const weights = pairs.map((pair) => pair[2]);
    all.push({
      pairs: [...pairs],
      worst: Math.min(...weights.map((weight) => sign * weight)),
      gain: gainOf(weights, sign, request.threshold),
    });
  });
  const size = sizeAsked(
    request,
    all.reduce((most, { pairs }) => Math.max(most, pairs.length), 0),
  );
  return all
    .filter(({ pairs }) => size === undefined || pairs.length === size)
    .sort((a, b) => (request.bottleneck && b.worst - a.worst) || b.gain - a.gain);
}

export function leastOf(request, side, id) {
  const minimum = request.minimum?.[side] ?? 0;
  return typeof minimum === 'number' ? minimum : (minimum[id] ?? 0);
}

function sizeAsked(request, maximumSize) {
  const total = (side) => request[side].reduce((sum, id) => sum + roomOf(request, side, id), 0);
  const sizes = {
    maximum: () => maximumSize,
    full: () => Math.min(total('left'), total('right')),
    perfect: () => total('vertices') / 2,
  };
  return request.pairs ?? sizes[request.cardinality]?.();
}
