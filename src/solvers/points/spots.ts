// Equal points tie in every way, which is the worst case of a search among pairs. But they are one vertex with an amount,
// and the table of a few such spots is a small transportation problem.
import type { DenseMatrix } from '../../model/graph.ts';
import { sortedPairs } from '../../model/pair-index.ts';
import { NO_CALIPERS } from '../../model/point-restrictions.ts';
import { tabulated } from '../../model/point-table.ts';
import { cloudOf } from '../../model/points.ts';
import { penaltiesAmong } from '../../model/rules.ts';
import { loadOf, type Solution, sizeOf } from '../../model/solution.ts';
import { measureWeights } from '../../model/weight-range.ts';
import { type Context, forStep } from '../../runtime/context.ts';
import { solveByEngine } from '../assignment/engine/solve.ts';
import { rangeOfGains } from '../gains.ts';
import type { Level } from './level.ts';

/** The table may have `cells` cells, and at most `share` as many as there are pairs of points. */
const LARGEST_TABLE = { cells: 2 ** 22, share: 0.5 } as const;

/** Points with the same coordinates, bounds, penalties and values of calipers. One in a forbidden pair is a spot by itself. */
interface Spots {
  /** By spot: the first of its places. */
  readonly first: Int32Array;
  /** By place: its spot, and the next place on it, in a ring. */
  readonly spotOf: Int32Array;
  readonly next: Int32Array;
}

/** The best matching of two sides, with its pairs added to the candidates; or null if there are too many spots. */
export function startOnSpots(
  level: Level,
  size: number | null,
  sign: 1 | -1,
  threshold: number,
  context: Context,
): Solution | null {
  const { cloud, capacity, minimum, hasAmounts, penalties, candidates } = level;
  const { vertexCount, leftCount } = cloud;
  // A spot's `loadCost` would differ from its points', and a spot's units are dealt to its points one at a time.
  if (hasAmounts || penalties?.steps.some((steps) => steps.length > 1)) return null;
  // Where both sides take several partners, an amount could stand for a pair that is used twice.
  if ([capacity?.subarray(0, leftCount), capacity?.subarray(leftCount)].every((side) => side?.some((room) => room > 1)))
    return null;
  const mostCells = Math.min(
    LARGEST_TABLE.cells,
    LARGEST_TABLE.share * leftCount * (vertexCount - leftCount),
    context.budget.limits.maxEdges,
  );
  const spots = findSpots(level, mostCells);
  if (spots === null) return null;
  const { first, spotOf, next } = spots;
  const [least, most] = [new Float64Array(first.length), new Float64Array(first.length)];
  spotOf.forEach((spot, place) => {
    least[spot] += minimum?.[place] ?? 0;
    most[spot] += Math.min(level.roomOf(place), vertexCount);
  });
  const table = tabulated(cloudOf(cloud, first), context) as DenseMatrix;
  const range = rangeOfGains(measureWeights(table), sign, sign * threshold);
  const found = solveByEngine(
    { graph: table, sign, offset: sign * threshold },
    {
      size,
      maximum: null,
      capacity: most,
      minimum: least,
      hasAmounts: true,
      penalties: penalties && penaltiesAmong(penalties, first),
      range,
    },
    { kind: 'sampled' },
    forStep(context),
  );
  if (found === null) return null;
  const amount = found.pairs.amount as Float64Array;
  // The points of a spot take turns, so that their loads differ by at most one.
  const turn = first.slice();
  const [source, target] = [found.pairs.source, found.pairs.target].map((spotsOfPairs) => {
    const ends = new Int32Array(sizeOf(found.pairs));
    for (let pair = 0, unit = 0; pair < amount.length; pair++) {
      const spot = spotsOfPairs[pair];
      for (const end = unit + amount[pair]; unit < end; unit++) ends[unit] = turn[spot] = next[turn[spot]];
    }
    return ends;
  });
  for (let pair = 0; pair < source.length; pair++) candidates.add(source[pair], target[pair]);
  const { duals } = found;
  const labels = new Float64Array(vertexCount).map((_, place) => duals.labels[spotOf[place]]);
  return { pairs: sortedPairs({ source, target }, vertexCount), duals: { ...duals, labels } };
}

/** Null as soon as the table would have more cells. Points that share only a key stay apart, which costs nothing but time. */
function findSpots({ cloud, capacity, minimum, penalties }: Level, mostCells: number): Spots | null {
  const { vertexCount, leftCount, dimension, coordinates, restrictions } = cloud;
  const { widths, values } = restrictions ?? NO_CALIPERS;
  const forbiddenCount = restrictions && loadOf(restrictions.forbidden, vertexCount);
  const pointAt = (place: number): Float64Array => coordinates.subarray(place * dimension, (place + 1) * dimension);
  const isSame = (a: number, b: number): boolean =>
    capacity?.[a] === capacity?.[b] &&
    minimum?.[a] === minimum?.[b] &&
    penalties?.unmatched[a] === penalties?.unmatched[b] &&
    widths.every((_, at) => values[a * widths.length + at] === values[b * widths.length + at]) &&
    pointAt(a).every((own, axis) => own === coordinates[b * dimension + axis]);
  const first: number[] = [];
  const [spotOf, next] = [new Int32Array(vertexCount), new Int32Array(vertexCount)];
  const placeOfKey = new Map<number, number>();
  for (let place = 0, leftSpots = 0; place < vertexCount; place++) {
    if (place === leftCount) {
      leftSpots = first.length;
      placeOfKey.clear();
    }
    let key =
      (capacity?.[place] ?? 0) + Math.PI * (minimum?.[place] ?? 0) + Math.E * (penalties?.unmatched[place] ?? 0);
    for (let axis = 0; axis < dimension; axis++) key += Math.sin(axis + 1) * coordinates[place * dimension + axis];
    for (let at = 0; at < widths.length; at++) key += Math.cos(at + 1) * values[place * widths.length + at];
    const isAlone = Boolean(forbiddenCount?.[place]);
    const twin = isAlone ? place : (placeOfKey.get(key) ?? place);
    if (twin !== place && isSame(place, twin)) {
      spotOf[place] = spotOf[twin];
      [next[place], next[twin]] = [next[twin], place];
      continue;
    }
    if (!isAlone) placeOfKey.set(key, place);
    next[place] = place;
    spotOf[place] = first.push(place) - 1;
    if (leftSpots * (first.length - leftSpots) > mostCells) return null;
  }
  return { first: Int32Array.from(first), spotOf, next };
}
