// The kinds of cost that matrices are filled with.
import type { Random } from '../random.ts';
import { distance, randomPoints } from './graphs.ts';

type Cost = (row: number, column: number) => number;
/** Draws a cost function for a matrix of this shape. */
export type CostKind = (random: Random, rows: number, columns: number) => Cost;

export const MILLION = 1_000_000;

export const uniform: CostKind = (random) => () => 1 + random.below(MILLION - 1);
export const fractional: CostKind = (random) => () => random.fraction();
export const macholWien: CostKind = () => (row, column) => (row + 1) * (column + 1);

export const geometric: CostKind = (random, rows, columns) => {
  const points = randomPoints(random, rows + columns, 1);
  return (row, column) => distance(points, row, rows + column);
};

/** Twenty tight clusters, whose shares of the two sides differ by chance. */
export const clustered: CostKind = (random, rows, columns) => {
  const centers = randomPoints(random, 20, 1);
  const points = randomPoints(random, rows + columns, 0.02);
  for (let at = 0; at < points.length; at += 2) {
    const center = random.below(20);
    points[at] += centers[2 * center];
    points[at + 1] += centers[2 * center + 1];
  }
  return (row, column) => distance(points, row, rows + column);
};

export function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random.fraction())) * Math.cos(2 * Math.PI * random.fraction());
}

/** A number for each row and each column, and a cost made of the two. */
function combined(draw: (random: Random, isRow: boolean) => number, cost: Cost): CostKind {
  return (random, rows, columns) => {
    const values = Float64Array.from({ length: rows + columns }, (_, at) => draw(random, at < rows));
    return (row, column) => cost(values[row], values[rows + column]);
  };
}

export const product = combined(
  (random) => random.fraction(),
  (a, b) => a * b,
);
export const sum = combined(
  (random) => random.fraction(),
  (a, b) => a + b,
);
/** Treated units and controls, by their propensity scores. */
export const scoreDistance = combined(
  (random, isTreated) => 1 / (1 + Math.exp((isTreated ? 0 : 1.5) - normal(random))),
  (a, b) => Math.abs(a - b),
);

/** From 1 to 5. Some rows are generous, and some columns popular. */
export const ratings: CostKind = (random, rows, columns) => {
  const bias = combined(normal, (a, b) => 3 + 0.8 * (a + b))(random, rows, columns);
  return (row, column) => Math.max(1, Math.min(5, Math.round(bias(row, column) + normal(random) / 2)));
};
/** The size of a job over the speed of a worker. */
export const hours = combined(
  (random, isWorker) => (isWorker ? 0.5 + 1.5 * random.fraction() : Math.exp(4 + normal(random))),
  (speed, size) => Math.ceil(size / speed),
);
/** Streets walked between the corners of a small grid, with the columns shifted to one side. */
export const blocks: CostKind = (random, rows, columns) => {
  const [across, along] = [7, 0].map((shift) =>
    combined(
      (own, isRow) => own.below(20) + (isRow ? 0 : shift),
      (a, b) => Math.abs(a - b),
    )(random, rows, columns),
  );
  return (row, column) => across(row, column) + along(row, column);
};
/** Pairs whose scores differ by more than a caliper cost "never", and some of those must be taken. */
export const caliper: CostKind = (random, rows, columns) => {
  const gap = scoreDistance(random, rows, columns);
  return (row, column) => (gap(row, column) < 0.03 ? random.below(10_000) : 1e9);
};
export const heavyTail: CostKind = (random) => () => Math.min(1e9, Math.floor(100 / (1 - random.fraction()) ** 1.4));

export function lowRank(rank: number): CostKind {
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

export function permuted(kind: CostKind): CostKind {
  return (random, rows, columns) => {
    const cost = kind(random, rows, columns);
    const [rowAt, columnAt] = [random.permutation(rows), random.permutation(columns)];
    return (row, column) => cost(rowAt[row], columnAt[column]);
  };
}

/** All but the diagonal and one cell in fifty are replaced by the filler. */
export function mostly(filler: number, kind: CostKind): CostKind {
  return (random, rows, columns) => {
    const cost = kind(random, rows, columns);
    return (row, column) => (row === column || random.below(50) === 0 ? cost(row, column) : filler);
  };
}
