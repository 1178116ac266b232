import type { IdPool } from '../../model/id-pool.ts';
import { EdgeBuffer } from '../edge-buffer.ts';
import type { Reading } from '../input.ts';
import type { Pools } from '../numbering.ts';
import { edgeFieldsOf, NEEDED } from '../request.ts';
import { asId, asWeight, isAbsent, isList, isRecord, unexpected, unwrapped } from './values.ts';

/** The pointer is put together only for a refusal. */
function keyOf(value: unknown, pool: IdPool, list: string, index: number, member?: string | number): number {
  const id = typeof value === 'string' || Number.isSafeInteger(value) ? (value as string | number) : asId(value);
  if (id !== undefined) return pool.keyOf(id);
  throw unexpected(value, member === undefined ? `${list}/${index}` : `${list}/${index}/${member}`, NEEDED.id);
}

export function copyIds(list: ArrayLike<unknown>, pointer: string, pool: IdPool, reading: Reading): Int32Array {
  reading.budget.admitVertices(list.length);
  const keys = reading.memory.int32s(list.length);
  for (let index = 0; index < keys.length; index++) keys[index] = keyOf(list[index], pool, pointer, index);
  return keys;
}

/** Tuples or records, in typed arrays. The ends are keys of the pools. */
export function copyEdges(
  list: ArrayLike<unknown>,
  pointer: string,
  pools: Pools,
  reading: Reading,
  isWeighted: boolean,
): EdgeBuffer {
  const { budget } = reading;
  const fields = edgeFieldsOf(reading);
  const [first, second] = fields;
  const { length } = list;
  budget.admitEdges(length);
  const edges = new EdgeBuffer(length, isWeighted, budget);
  const takeMember = (value: unknown, field: number, member: string | number): void => {
    const index = edges.count;
    if (field < 2)
      (field === 0 ? edges.source : edges.target)[index] = keyOf(value, pools[field], pointer, index, member);
    else if (!takeWeight(value, member === 2, edges, reading, pointer)) {
      throw unexpected(value, `${pointer}/${index}/${member}`, NEEDED.weight);
    }
  };
  const neededCount = isWeighted ? 3 : 2;
  for (let index = 0; index < length; index++) {
    const edge = Array.isArray(list[index]) ? list[index] : unwrapped(list[index]);
    let isWhole = false;
    if (isList(edge)) {
      for (let field = 0; field < Math.min(edge.length, 3); field++) takeMember(edge[field], field, field);
      isWhole = edge.length >= neededCount && edge.length <= 3;
    } else if (isRecord(edge)) {
      isWhole = true;
      for (let field = 0; field < fields.length; field++) {
        const value = edge[fields[field]];
        if (!isAbsent(value)) takeMember(value, field, fields[field]);
        else if (field < neededCount) isWhole = false;
      }
      for (const key in edge) {
        if (key !== first && key !== second && key !== 'weight' && !isAbsent(edge[key]))
          reading.unusedKeys.add(key, pointer, index);
      }
    }
    if (!isWhole) throw unexpected(edge, `${pointer}/${index}`, NEEDED.edge(fields, isWeighted));
    edges.advance();
  }
  return edges;
}

/** In a tuple it may be a record with a `weight`, as NetworkX has an edge's data. Returns whether it was allowed. */
function takeWeight(given: unknown, isInTuple: boolean, edges: EdgeBuffer, reading: Reading, pointer: string): boolean {
  const value = unwrapped(given);
  const isData = isInTuple && isRecord(value);
  if (isData) noteUnusedData(value, reading, pointer, edges.count);
  const weight = asWeight(isData ? value.weight : value, reading.rounded);
  if (Number.isNaN(weight)) return edges.weight === null && (value === null || isData);
  if (edges.weight !== null) edges.weight[edges.count] = weight;
  else if (reading.keepsIgnoredWeights) edges.keepIgnoredWeight(weight);
  return true;
}

/** Tells the reading of each key of an edge's data but the weight. */
export function noteUnusedData(
  data: Record<string, unknown>,
  { unusedKeys }: Reading,
  list: string,
  member: number | string,
): void {
  for (const key in data) if (key !== 'weight' && !isAbsent(data[key])) unusedKeys.add(key, list, member);
}
