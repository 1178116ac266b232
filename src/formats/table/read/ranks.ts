// What a rank weighs, and an option that has none.
import { invalid } from '../../../errors.ts';
import type { EdgeList } from '../../../model/edge-list.ts';
import { NONE } from '../../../model/graph.ts';
import { counted, quoted } from '../../../model/names.ts';
import { EdgeBuffer } from '../../edge-buffer.ts';
import type { Input, Reading } from '../../input.ts';
import { valueUnder } from '../cells.ts';

/** The parameter `ranks`. */
export function parseRanks(given: string | undefined): number[] | undefined {
  return given?.split(',').map((item) => {
    const weight = valueUnder('point', item.trim());
    if (Number.isFinite(weight)) return weight;
    throw invalid(`ranks has ${quoted(item)}, but takes a number for each rank, such as 1,4,9.`);
  });
}

export function weightOfRank(ranks: readonly number[], rank: number, place: { line: number; column: number }): number {
  if (ranks[rank - 1] !== undefined) return ranks[rank - 1];
  throw invalid(
    `column ${place.column} has the rank ${rank}, but ranks gives only ${counted(ranks.length, 'weight')}, from rank 1 on.`,
    place,
  );
}

/** Choices with an edge of the weight `unlisted` for each pair that has none. Such an edge has no index. */
export function withUnlisted(input: Input, { query: { unlisted }, budget }: Reading): Input {
  if (unlisted === undefined) return input;
  const { names } = input;
  const listed = input.data as EdgeList;
  const [height, width] = [names.left.keys.length, names.right.keys.length];
  const { first } = names.right;
  const pairCount = names.isBipartite ? height * width : (height * (height - 1)) / 2;
  budget.admitEdges(pairCount);
  budget.admitBytes(height * width + 4 * pairCount);
  const isListed = new Uint8Array(height * width);
  const edges = new EdgeBuffer(listed.source.length + pairCount, true, budget);
  for (const [edge, source] of listed.source.entries()) {
    const target = listed.target[edge];
    isListed[Math.min(source, target) * width + Math.max(source, target) - first] = 1;
    edges.push(source, target, listed.weight?.[edge] ?? 0);
  }
  for (let row = 0; row < height; row++) {
    for (let column = names.isBipartite ? 0 : row + 1; column < width; column++)
      if (!isListed[row * width + column]) edges.push(row, first + column, unlisted);
  }
  const indexOfEdge = new Int32Array(edges.count).fill(NONE);
  indexOfEdge.set(input.indexOfEdge?.subarray(0, listed.source.length) ?? []);
  return { ...input, data: edges.finish(names), indexOfEdge };
}
