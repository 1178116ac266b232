import type { EdgeInstance, Family, Instance, MatrixInstance } from '../family.ts';
import type { Random } from '../random.ts';
import {
  type CostKind,
  clustered,
  fractional,
  geometric,
  lowRank,
  MILLION,
  macholWien,
  mostly,
  normal,
  permuted,
  product,
  scoreDistance,
  sum,
  uniform,
} from './costs.ts';
import { distance, randomGraph, randomPoints, scaled, shuffled, simpleGraph, withWeights } from './graphs.ts';

type Make = Family['make'];

function family(name: string, make: Make, options: Family['options'] = () => ({})): Family {
  return { name, route: '/assignment', make, options: (instance) => ({ objective: 'min', ...options(instance) }) };
}

function matrix(fullRows: number, fullColumns: number, kind: CostKind): Make {
  return (random, scale): MatrixInstance => {
    const rows = scaled(fullRows, scale);
    const columns = scaled(fullColumns, scale);
    const cost = kind(random, rows, columns);
    const cells = new Float64Array(rows * columns);
    for (let at = 0; at < cells.length; at++) cells[at] = cost(Math.floor(at / columns), at % columns);
    return { rows, columns, cells };
  };
}

/** Points and a few centres that must share them equally. */
function balancedClusters(random: Random, scale: number): MatrixInstance {
  const [rows, columns] = [scaled(100_000, scale), 20];
  const points = Float64Array.from({ length: 2 * (rows + columns) }, () => normal(random));
  const cells = new Float64Array(rows * columns).map((_, at) =>
    Math.round(MILLION * distance(points, Math.floor(at / columns), rows + (at % columns)) ** 2),
  );
  return { rows, columns, cells };
}

/** Each point has its ten nearest on the other side, and one partner along a sweep, so that all can be matched. */
function nearestNeighbors(random: Random, scale: number): EdgeInstance {
  const count = scaled(20_000, scale);
  const points = randomPoints(random, 2 * count, MILLION);
  const side = Math.ceil(Math.sqrt(count / 8));
  const cellOf = (point: number, axis: number): number => Math.floor((side * points[2 * point + axis]) / MILLION);
  const cells = Array.from({ length: side * side }, (): number[] => []);
  for (let right = 0; right < count; right++)
    cells[side * cellOf(count + right, 0) + cellOf(count + right, 1)].push(right);
  const sweep = (first: number): number[] => {
    const byX = Array.from({ length: count }, (_, at) => at).sort(
      (a, b) => points[2 * (first + a)] - points[2 * (first + b)],
    );
    const strip = new Int32Array(count);
    for (const [rank, at] of byX.entries()) strip[at] = rank / Math.sqrt(count);
    return byX.sort((a, b) => strip[a] - strip[b] || points[2 * (first + a) + 1] - points[2 * (first + b) + 1]);
  };
  const [lefts, rights] = [sweep(0), sweep(count)];
  const length = (left: number, right: number): number => distance(points, left, count + right);
  const graph = simpleGraph(count, count, (add) => {
    for (const [rank, left] of lefts.entries()) {
      add(left, rights[rank]);
      const [x, y] = [0, 1].map((axis) => Math.max(0, Math.min(side - 3, cellOf(left, axis) - 1)));
      const near = [0, 1, 2].flatMap((step) => cells.slice(side * (x + step) + y, side * (x + step) + y + 3).flat());
      const ranked = near.map((right) => [length(left, right), right]).sort((a, b) => a[0] - b[0]);
      for (const [, right] of ranked.slice(0, 10)) add(left, right);
    }
  });
  return withWeights(graph, (left, right) => 1 + Math.round(length(left, right)));
}

/** Each point of an even cloud in space has its twelve nearest in a cloud that is denser towards one corner. */
function nearestInSpace(random: Random, scale: number): EdgeInstance {
  const count = scaled(15_000, scale);
  const points = Float64Array.from(
    { length: 6 * count },
    (_, at) => MILLION * random.fraction() ** (at < 3 * count ? 1 : 1.2),
  );
  const square = (left: number, right: number): number => {
    let total = 0;
    for (let axis = 0; axis < 3; axis++) total += (points[3 * left + axis] - points[3 * (count + right) + axis]) ** 2;
    return total;
  };
  const graph = simpleGraph(count, count, (add) => {
    for (let left = 0; left < count; left++) {
      const nearest: [square: number, right: number][] = [];
      for (let right = 0, limit = Infinity; right < count; right++) {
        const own = square(left, right);
        if (own >= limit) continue;
        nearest.push([own, right]);
        nearest.sort((a, b) => a[0] - b[0]).splice(12);
        if (nearest.length === 12) limit = nearest[11][0];
      }
      for (const [, right] of nearest) add(left, right);
    }
  });
  return withWeights(graph, (left, right) => 1 + Math.round(Math.sqrt(square(left, right))));
}

/** A graph that holds a full matching, and ten more edges a left vertex, whose ends `drawEdge` picks. */
function planted(drawEdge: (random: Random, count: number) => [number, number], costCount = MILLION - 1): Make {
  return (random, scale): EdgeInstance => {
    const count = scaled(50_000, scale);
    const graph = simpleGraph(count, count, (add) => {
      for (let vertex = 0; vertex < count; vertex++) add(vertex, vertex);
      for (let draw = 0; draw < 10 * count; draw++) add(...drawEdge(random, count));
    });
    return withWeights(shuffled(random, graph), () => 1 + random.below(costCount));
  };
}

function anyEdge(random: Random, count: number): [number, number] {
  return [random.below(count), random.below(count)];
}

function skewedEdge(random: Random, count: number): [number, number] {
  return [Math.floor(count * random.fraction() ** 3), Math.floor(count * random.fraction() ** 3)];
}

function bandEdge(random: Random, count: number): [number, number] {
  const left = random.below(count);
  return [left, Math.min(count - 1, Math.max(0, left + random.below(41) - 20))];
}

function unplanted(leftCount: number, rightCount: number, draws: number): Make {
  return (random, scale): EdgeInstance => {
    const graph = randomGraph(random, scaled(leftCount, scale), scaled(rightCount, scale), draws * scale);
    return withWeights(graph, () => 1 + random.below(MILLION - 1));
  };
}

function completeGraph(side: number, kind: CostKind): Make {
  return (random, scale): EdgeInstance => {
    const count = scaled(side, scale);
    const graph = simpleGraph(count, count, (add) => {
      for (let at = 0; at < count * count; at++) add(Math.floor(at / count), at % count);
    });
    return withWeights(graph, kind(random, count, count));
  };
}

/** Each paper has scores for a hundred reviewers, of whom some score higher on every paper. */
function reviewers(random: Random, scale: number): EdgeInstance {
  const [paperCount, reviewerCount] = [scaled(10_000, scale), scaled(2000, scale)];
  const standing = Int32Array.from({ length: reviewerCount }, () => random.below(2000));
  const graph = simpleGraph(paperCount, reviewerCount, (add) => {
    for (let paper = 0; paper < paperCount; paper++) {
      for (const reviewer of random.permutation(reviewerCount).subarray(0, 100)) add(paper, reviewer);
    }
  });
  return withWeights(graph, (_, reviewer) => standing[reviewer] + random.below(8000));
}

function leftCountOf(instance: Instance): number {
  return 'rows' in instance ? instance.rows : instance.leftCount;
}

/** Asks for nine tenths of a full matching. */
function mostPairs(instance: Instance): Record<string, unknown> {
  return { pairs: Math.floor(0.9 * leftCountOf(instance)) };
}

const denseUniform = matrix(2000, 2000, uniform);
const denseGeometric = matrix(2000, 2000, geometric);
const sparseUniform = planted(anyEdge);

export const ASSIGNMENT_FAMILIES: Family[] = [
  family('dense-uniform', denseUniform),
  family('dense-float', matrix(2000, 2000, fractional)),
  family('dense-geometric', denseGeometric),
  family('dense-machol-wien', matrix(1000, 1000, macholWien)),
  family('dense-rectangular', matrix(1000, 4000, fractional)),
  family('dense-product', matrix(1000, 1000, product)),
  family(
    'dense-lognormal',
    matrix(2000, 2000, (random) => () => -Math.exp(8 * normal(random))),
  ),
  family(
    'dense-few-values',
    matrix(1500, 1500, (random) => () => random.below(10)),
  ),
  family('dense-sums-pairs', matrix(1000, 1000, sum), mostPairs),
  family('capacity-controls', matrix(500, 3000, scoreDistance), () => ({ capacity: { left: 3, right: 1 } })),
  family('capacity-clusters', balancedClusters, (instance) => ({
    capacity: { left: 1, right: Math.ceil(leftCountOf(instance) / 20) },
  })),
  family('dense-tall', matrix(4000, 1000, fractional)),
  family('dense-tall-geometric', matrix(2600, 2000, geometric)),
  family('dense-machol-wien-max', matrix(1000, 1000, macholWien), () => ({ objective: 'max' })),
  family('dense-machol-wien-permuted', matrix(1000, 1000, permuted(macholWien))),
  family('dense-clustered', matrix(2000, 2000, clustered)),
  family('dense-low-rank', matrix(2000, 2000, lowRank(3))),
  family(
    'dense-ties',
    matrix(2000, 2000, (random) => () => random.below(100)),
  ),
  family(
    'dense-two-costs',
    matrix(2000, 2000, (random) => () => (random.below(1000) === 0 ? 1 : MILLION)),
  ),
  family('dense-mostly-never', matrix(2000, 2000, mostly(1e18, geometric))),
  family('dense-mostly-null', matrix(2000, 2000, mostly(Number.NaN, uniform))),
  family('dense-uniform-threshold', denseUniform, () => ({ threshold: 3000 })),
  family('dense-uniform-pairs', denseUniform, mostPairs),
  family('dense-geometric-threshold', denseGeometric, () => ({ threshold: 0.1 })),
  family('dense-geometric-pairs', denseGeometric, mostPairs),
  family('dense-geometric-capacity-10', matrix(1000, 1000, geometric), () => ({ capacity: { left: 10, right: 10 } })),
  family('dense-geometric-capacity-100', matrix(1000, 1000, geometric), () => ({
    capacity: { left: 100, right: 100 },
  })),
  family('dense-uniform-capacity-50', matrix(1000, 1000, uniform), () => ({ capacity: { left: 50, right: 50 } })),
  family('sparse-assignment', sparseUniform),
  family('sparse-nearest', nearestNeighbors),
  family('sparse-nearest-unequal', nearestInSpace),
  family('sparse-ties', planted(anyEdge, 10)),
  family('sparse-band', planted(bandEdge)),
  family('sparse-skewed', planted(skewedEdge)),
  family('sparse-unbalanced', unplanted(50_000, 55_000, 550_000)),
  family('sparse-deficient', unplanted(100_000, 100_000, 300_000)),
  family('sparse-complete', completeGraph(1000, geometric)),
  family('sparse-any', sparseUniform, () => ({ objective: 'max', cardinality: 'any' })),
  family('sparse-threshold', sparseUniform, () => ({ threshold: 500_000 })),
  family('sparse-pairs', sparseUniform, mostPairs),
  family('sparse-reviewers', reviewers, () => ({ objective: 'max', capacity: { left: 3, right: 16 } })),
  ...[12, 14].map((right) =>
    family(`sparse-reviewers-minimum-${right}`, reviewers, () => ({
      objective: 'max',
      capacity: { left: 3, right: 16 },
      minimum: { right },
    })),
  ),
];
