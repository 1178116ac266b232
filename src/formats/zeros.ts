// Many programs write 0 where there is no edge.
import { invalid } from '../errors.ts';
import type { DenseMatrix } from '../model/graph.ts';
import type { Input, Reading } from './input.ts';

const SAMPLE_CELLS = 2 ** 12;

/** Applies the parameter `zeros`. Without it, a table in which they look like gaps gets a warning. */
export function settleZeros(input: Input, reading: Reading): Input {
  const { data } = input;
  const { zeros, objective } = reading.query;
  if (!reading.isWeighted) return input;
  if (zeros === 'forbid') {
    if ('coordinates' in data) throw invalid('The parameter zeros is for weights, but the body has points. Drop it.');
    if (!('cells' in data)) return withoutForbidden(input, true, true);
    const { cells } = data;
    for (let cell = 0; cell < cells.length; cell++) if (cells[cell] === 0) cells[cell] = Number.NaN;
  }
  const prefersZeros = objective === 'min' || reading.route === '/general/postman';
  if (zeros === undefined && prefersZeros && reading.summary && 'cells' in data && lookLikeGaps(data, reading)) {
    reading.warn(
      'zeros-kept',
      'Many cells are 0, and were read as pairs that cost nothing. If 0 means no edge, pass zeros=forbid.',
    );
    reading.settled.zeros = 'keep';
  }
  return input;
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
  const indexOfEdge = input.indexOfEdge ?? new Int32Array(weight.length).map((_, edge) => edge);
  let count = 0;
  for (let edge = 0; edge < weight.length; edge++) {
    if (Number.isNaN(weight[edge]) || (dropsZeros && weight[edge] === 0)) continue;
    source[count] = source[edge];
    target[count] = target[edge];
    weight[count] = weight[edge];
    indexOfEdge[count++] = indexOfEdge[edge];
  }
  const kept = { source: source.subarray(0, count), target: target.subarray(0, count) };
  return { ...input, indexOfEdge, data: { ...data, ...kept, weight: keepsWeights ? weight.subarray(0, count) : null } };
}
