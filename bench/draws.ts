// Ordinary /assignment requests, drawn at random.
import * as costs from './families/costs.ts';
import { simpleGraph, withWeights } from './families/graphs.ts';
import type { Instance, MatrixInstance } from './family.ts';
import type { Random } from './random.ts';

/** Each with the factor that it is multiplied by before it is rounded, as LEMON takes integers. */
const MODELS: Record<string, [costs.CostKind, number]> = {
  uniform: [costs.uniform, 1],
  ratings: [costs.ratings, 1],
  hours: [costs.hours, 1],
  blocks: [costs.blocks, 1],
  caliper: [costs.caliper, 1],
  'heavy-tail': [costs.heavyTail, 1],
  'low-rank': [costs.lowRank(3), 1],
  geometric: [costs.geometric, 10_000],
  clustered: [costs.clustered, 10_000],
  scores: [costs.scoreDistance, 10_000],
};

/** By kind of request: how many people there may be for each place. */
const RATIOS = {
  square: [1],
  uneven: [1.02, 1.1, 1.5, 4],
  pairs: [1, 1.2],
  threshold: [1, 1.2],
  seats: [5, 25, 100],
  'too-few-seats': [5, 25, 100],
  minimum: [5, 25, 100],
  reviews: [5, 25, 100],
};
const KINDS = Object.keys(RATIOS) as (keyof typeof RATIOS)[];
/** The share of the pairs that is allowed. The last is sent as edges. */
const DENSITIES = [1, 1, 0.7, 0.1];

export interface Draw {
  readonly name: string;
  readonly matrix: MatrixInstance;
  /** The matrix, or its edges. */
  readonly sent: Instance;
  readonly options: Record<string, unknown> & { threshold?: number };
}

/** The kinds take turns, and all else is random. */
export function drawRequest(random: Random, index: number, cellCount: number): Draw {
  const oneOf = <Item>(items: readonly Item[]): Item => items[random.below(items.length)];
  const kind = KINDS[index % KINDS.length];
  const [model, ratio, density] = [oneOf(Object.keys(MODELS)), oneOf(RATIOS[kind]), oneOf(DENSITIES)];
  const objective = model === 'caliper' ? 'min' : oneOf(['min', 'min', 'min', 'max']);
  const isTurned = oneOf([false, true]);
  const places = Math.max(3, Math.round(Math.sqrt(cellCount / Math.max(density, 0.25) / ratio)));
  const people = Math.round(places * ratio);
  const each = kind === 'reviews' ? 3 : 1;

  const [costKind, factor] = MODELS[model];
  const cost = costKind(random, people, places);
  const [rows, columns] = isTurned ? [places, people] : [people, places];
  const cells = new Float64Array(rows * columns).map((_, at) => {
    const [row, column] = [Math.floor(at / columns), at % columns];
    const [person, place] = isTurned ? [column, row] : [row, column];
    // Dealing the people round the places is always allowed, so a side can be filled and the minimums met.
    const isDealt = (place + places - ((each * person) % places)) % places < each;
    return isDealt || random.fraction() < density ? Math.round(factor * cost(person, place)) : Number.NaN;
  });

  const options: Draw['options'] = { objective };
  const bySide = (person: number, place: number): object =>
    isTurned ? { left: place, right: person } : { left: person, right: place };
  if (kind === 'pairs') options.pairs = Math.floor(places * oneOf([0.5, 0.9, 0.98]));
  if (kind === 'threshold') {
    const rising = cells.filter(Number.isFinite).sort();
    const share = oneOf([0.02, 0.3]);
    options.threshold = rising[Math.floor(rising.length * (objective === 'min' ? share : 1 - share))];
  }
  if (kind === 'too-few-seats') options.capacity = bySide(1, Math.floor(ratio * oneOf([0.8, 0.96])));
  if (['seats', 'minimum', 'reviews'].includes(kind))
    options.capacity = bySide(each, each * Math.ceil(ratio * oneOf([1, 1.05, 1.5])));
  if (['minimum', 'reviews'].includes(kind)) options.minimum = bySide(0, Math.floor(0.8 * each * ratio));

  const matrix = { rows, columns, cells };
  const name = `${kind} ${model} ${rows} × ${columns} ${100 * density}% ${objective}`;
  return { name, matrix, sent: density < 0.5 ? edgesOf(matrix) : matrix, options };
}

function edgesOf({ rows, columns, cells }: MatrixInstance): Instance {
  const graph = simpleGraph(rows, columns, (add) => {
    for (let at = 0; at < cells.length; at++) if (!Number.isNaN(cells[at])) add(Math.floor(at / columns), at % columns);
  });
  return withWeights(graph, (row, column) => cells[row * columns + column]);
}
