import type { Input, Reading } from '../input.ts';
import { type Pools, poolsFor } from '../numbering.ts';
import { assembleRequest, fieldsOf, isEdgeField, LIST_FIELDS, type ListFields } from '../request.ts';
import { EdgeListReader } from './edges.ts';
import { readIdList } from './ids.ts';
import { readKeyedMatrix } from './keyed-matrix.ts';
import { readMatrix } from './matrix.ts';
import { parseValue, readMembers } from './members.ts';
import { readPoints } from './points.ts';
import { OPEN_LIST, OPEN_OBJECT, type Scanner } from './scanner.ts';

/** Reads the request at the cursor. `base` is its JSON Pointer in the body. */
export function readJsonRequest(scanner: Scanner, reading: Reading, base: string): Input {
  const pools = poolsFor(reading);
  const { lists, rest } = readJsonFields(scanner, pools, reading, base);
  return assembleRequest(lists, rest, pools, reading, base);
}

/** A request's lists, and its other fields as plain data that is not yet validated. */
export function readJsonFields(
  scanner: Scanner,
  pools: Pools,
  reading: Reading,
  base: string,
): { lists: ListFields; rest: Record<string, unknown> } {
  const { budget } = reading;
  const lists: ListFields = {};
  const rest: Record<string, unknown> = {};
  readMembers(scanner, base, fieldsOf(reading), (key) => {
    const pointer = `${base}/${key}`;
    if (scanner.takeWord('null')) return;
    if (key === 'points') {
      lists.points = readPoints(scanner, pointer, reading);
      return;
    }
    if (key === 'matrix' && scanner.peek() === OPEN_OBJECT) {
      lists.keyed = readKeyedMatrix(scanner, pointer, reading);
      rest[key] = [];
      return;
    }
    if (!LIST_FIELDS.includes(key) || !scanner.take(OPEN_LIST)) {
      rest[key] = parseValue(scanner, pointer, budget);
      return;
    }
    rest[key] = [];
    if (key === 'matrix') lists.matrix = readMatrix(scanner, pointer, reading);
    else if (isEdgeField(key)) {
      lists[key] = new EdgeListReader(scanner, pointer, pools, reading, reading.isWeighted && key === 'edges').read();
    } else lists[key as 'left'] = readIdList(scanner, pointer, pools[key === 'right' ? 1 : 0], budget);
  });
  return { lists, rest };
}
