// Many programs write 0 where there is no edge.
import { invalid } from '../errors.ts';
import type { EdgeList } from '../model/edge-list.ts';
import type { DenseMatrix } from '../model/graph.ts';
import type { Pairs } from '../model/solution.ts';
import { EdgeBuffer, overrule } from './edge-buffer.ts';
import type { Input, Reading } from './input.ts';

const SAMPLE_CELLS = 2 ** 12;

/** Applies the parameter `zeros`. Without it, a table in which they look like gaps gets a warning. */
export function settleZeros(input: Input, reading: Reading): Input {
  const { data } = input;
  const { zeros, objective } = reading.query;
  if (!reading.isWeighted) return input;
  if (zeros === 'forbid') {
    if ('coordinates' in data) throw invalid('The parameter zeros is for weights, but the body has points. Drop it.');
    if (!('cells' in data)) return withoutZeroPairs(input, data, reading);
    const { cells } = data;
    for (let cell = 0; cell < cells.length; cell++) if (cells[cell] === 0) cells[cell] = Number.NaN;
  }
  const prefersZeros = objective === 'min' || reading.route === '/general/postman';
  if (zeros === undefined && prefersZeros && reading.summary && 'cells' in data && lookLikeGaps(data, reading)) {
    reading.warn(
      'zeros-kept',
      'Many cells are 0, and were read as pairs that cost nothing. If 0 means no edge, pass zeros=forbid.',
    );
    reading.suggestions.offerAsRead({ zeros: 'forbid' });
    reading.settled.zeros = 'keep';
  }
  return input;
}

function withoutZeroPairs(input: Input, { source, target, weight }: EdgeList, reading: Reading): Input {
  // Streets that join the same two corners are different streets, so one of length 0 says nothing of the others.
  if (reading.route === '/general/postman' || !weight?.includes(0)) return withoutForbidden(input, true, true);
  const forbidden = new EdgeBuffer(weight.length, false, reading.budget);
  for (let edge = 0; edge < weight.length; edge++) {
    if (weight[edge] !== 0) continue;
    forbidden.push(source[edge], target[edge], 0);
    weight[edge] = Number.NaN;
  }
  return withoutPairs(input, forbidden.ends(), reading);
}

/** Drops each edge of a list that joins a forbidden pair, as a table's row that forbids a pair overrules the others. */
export function withoutPairs(input: Input, forbidden: Pairs, reading: Reading): Input {
  if (forbidden.source.length === 0) return input;
  const edges = input.data as EdgeList;
  const weight = edges.weight ?? new Float64Array(edges.source.length);
  warnOfOverruled(overrule(edges, weight, forbidden, edges.vertexCount), reading);
  return withoutForbidden({ ...input, data: { ...edges, weight } }, edges.weight !== null, false);
}

export function warnOfOverruled(count: number, reading: Reading): void {
  if (count > 0)
    reading.warn('rows-overruled', `An entry that forbids a pair overrules those that allow it. Set aside: ${count}.`);
}

/** Whether nothing else marks a gap, and 0 is much commoner than any other weight. */
function lookLikeGaps({ cells, rightCount }: DenseMatrix, { isBipartite }: Reading): boolean {
  if (!cells.subarray(1, SAMPLE_CELLS).includes(0)) return false;
  const sample = cells.subarray(0, SAMPLE_CELLS).filter((_, cell) => isBipartite || cell % (rightCount + 1) !== 0);
  const tally = new Map<number, number>();
  for (const cell of sample) tally.set(cell, (tally.get(cell) ?? 0) + 1);
  const zeroCount = tally.get(0) ?? 0;
  tally.delete(0);
  if (tally.has(Number.NaN) || tally.size < 2) return false;
  const commonest = Math.max(...tally.values());
  if (!isBipartite) return zeroCount >= commonest && 20 * zeroCount >= sample.length;
  const diagonalCount = sample.filter((cell, at) => cell === 0 && at % (rightCount + 1) === 0).length;
  return zeroCount - diagonalCount >= Math.max(2 * commonest, 3, sample.length / 10);
}

/** Drops the edges that weigh NaN, and those that weigh 0 if told to, in place. The rest keep their indexes. */
export function withoutForbidden(input: Input, keepsWeights: boolean, dropsZeros: boolean): Input {
  const { data } = input;
  if (!('source' in data) || data.weight === null) return input;
  const { source, target, weight } = data;
  if (!weight.includes(Number.NaN) && !(dropsZeros && weight.includes(0))) {
    return keepsWeights ? input : { ...input, data: { ...data, weight: null } };
  }
  const given = input.indexOfEdge;
  const indexOfEdge = given ?? new Int32Array(weight.length);
  let count = 0;
  for (let edge = 0; edge < weight.length; edge++) {
    if (Number.isNaN(weight[edge]) || (dropsZeros && weight[edge] === 0)) continue;
    source[count] = source[edge];
    target[count] = target[edge];
    weight[count] = weight[edge];
    indexOfEdge[count++] = given === undefined ? edge : given[edge];
  }
  const kept = { source: source.subarray(0, count), target: target.subarray(0, count) };
  return { ...input, indexOfEdge, data: { ...data, ...kept, weight: keepsWeights ? weight.subarray(0, count) : null } };
}
