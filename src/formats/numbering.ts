import { invalid, type Place } from '../errors.ts';
import { IdPool } from '../model/id-pool.ts';
import { Names, VertexNames } from '../model/names.ts';
import { findUsedKeys, type UsedKeys } from '../model/used-keys.ts';
import type { EdgeBuffer } from './edge-buffer.ts';
import type { Input, Reading } from './input.ts';
import { withoutForbidden } from './zeros.ts';

/** One for each end of an edge; the same one twice in a general graph. */
export type Pools = readonly [IdPool, IdPool];

type Declared = readonly [Int32Array | undefined, Int32Array | undefined];

export function poolsFor({ isBipartite, budget }: Reading): Pools {
  const leftPool = new IdPool(budget);
  return [leftPool, isBipartite ? new IdPool(budget) : leftPool];
}

/** Numbers the vertices of each name space: the declared keys in their order, or else those that the ends use. */
export function numberVertices(
  pools: Pools,
  declared: Declared,
  { source, target }: { source: Int32Array; target: Int32Array },
  { budget, memory }: Reading,
): VertexNames {
  const isGeneral = pools[0] === pools[1];
  const nameSide = (side: number, ends: Int32Array[], first: number): Names => {
    const { keys, replaceKeys }: UsedKeys = declared[side] ? { keys: declared[side] } : findUsedKeys(ends, memory);
    return new Names(pools[side], keys, first, replaceKeys);
  };
  const left = nameSide(0, isGeneral ? [source, target] : [source], 0);
  const right = isGeneral ? left : nameSide(1, [target], left.keys.length);
  const names = new VertexNames(left, right);
  budget.admitVertices(names.vertexCount);
  return names;
}

/** A file's edges, whose ends are keys, as a graph. One whose weight forbids the pair only declares its ends. */
export function numberEdges(
  edges: EdgeBuffer,
  pools: Pools,
  reading: Reading,
  declared: Declared = [undefined, undefined],
): Input {
  const ends = edges.ends();
  const names = numberVertices(pools, declared, ends, reading);
  names.left.renumber(ends.source);
  names.right.renumber(ends.target);
  return withoutForbidden({ names, data: edges.finish(names) }, reading.isWeighted, !reading.isWeighted);
}

/** The same where every id is a token of the pools, so that a key is its vertex with no table to look in. */
export function numberEdgesByArrival(edges: EdgeBuffer, pools: Pools, reading: Reading): Input {
  const { source, target } = edges.ends();
  const [left, right] = pools.map(({ tokenCount }) => new Int32Array(tokenCount).map((_, place) => ~place));
  const names = numberVertices(pools, [left, right], { source, target }, reading);
  const { first } = names.right;
  for (let edge = 0; edge < source.length; edge++) {
    source[edge] = ~source[edge];
    target[edge] = first + ~target[edge];
  }
  return withoutForbidden({ names, data: edges.finish(names) }, reading.isWeighted, !reading.isWeighted);
}

/** Refuses an id that is used both as a number and as a string. */
export function refuseClash(names: Names, place?: Place): void {
  const clash = names.findClash();
  if (clash === null) return;
  throw invalid(
    `The id ${clash} appears both as the number ${clash} and as the string "${clash}". Write it one way throughout.`,
    place,
  );
}
