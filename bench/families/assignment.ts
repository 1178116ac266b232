import type { EdgeInstance, Family, Instance, MatrixInstance } from '../family.ts';
import type { Random } from '../random.ts';
import { distance, randomGraph, randomPoints, scaled, shuffled, simpleGraph, withWeights } from './graphs.ts';

type Make = Family['make'];
type Cost = (row: number, column: number) => number;
/** Draws a cost function for a matrix of this shape. */
type CostKind = (random: Random, rows: number, columns: number) => Cost;

const MILLION = 1_000_000;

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

const uniform: CostKind = (random) => () => 1 + random.below(MILLION - 1);
const fractional: CostKind = (random) => () => random.fraction();
const macholWien: CostKind = () => (row, column) => (row + 1) * (column + 1);

const geometric: CostKind = (random, rows, columns) => {
  const points = randomPoints(random, rows + columns, 1);
  return (row, column) => distance(points, row, rows + column);
};

/** Twenty tight clusters, whose shares of the two sides differ by chance. */
const clustered: CostKind = (random, rows, columns) => {
  const centers = randomPoints(random, 20, 1);
  const points = randomPoints(random, rows + columns, 0.02);
  for (let at = 0; at < points.length; at += 2) {
    const center = random.below(20);
    points[at] += centers[2 * center];
    points[at + 1] += centers[2 * center + 1];
  }
  return (row, column) => distance(points, row, rows + column);
};

function lowRank(rank: number): CostKind {
  return (random, rows, columns) => {
    const factors = Int32Array.from({ length: rank * (rows + columns) }, () => random.below(1000));
    return (row, column) => {
      let sum = 0;
      for (let term = 0; term < rank; term++)
        sum += factors[rank * row + term] * factors[rank * (rows + column) + term];
      return sum;
    };
  };
}

function permuted(kind: CostKind): CostKind {
  return (random, rows, columns) => {
    const cost = kind(random, rows, columns);
    const [rowAt, columnAt] = [random.permutation(rows), random.permutation(columns)];
    return (row, column) => cost(rowAt[row], columnAt[column]);
  };
}

/** All but the diagonal and one cell in fifty are replaced by the filler. */
function mostly(filler: number, kind: CostKind): CostKind {
  return (random, rows, columns) => {
    const cost = kind(random, rows, columns);
    return (row, column) => (row === column || random.below(50) === 0 ? cost(row, column) : filler);
  };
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
];
