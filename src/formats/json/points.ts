import { FIRST_UNSAFE_INTEGER } from '../../model/rounded-integers.ts';
import type { Reading } from '../input.ts';
import { PointBuffer } from '../point-buffer.ts';
import { NEEDED, SIDES } from '../request.ts';
import { itemsOf, readMembers } from './members.ts';
import { CLOSE_LIST, OPEN_LIST, OPEN_OBJECT, type Scanner } from './scanner.ts';

/** One list of points, or one for each side. A side that is missing is undefined. */
export function readPoints(scanner: Scanner, pointer: string, reading: Reading): (PointBuffer | undefined)[] {
  if (!reading.isBipartite) return [readList(scanner, pointer, reading)];
  if (scanner.peek() !== OPEN_OBJECT) throw scanner.unexpected(scanner.at, pointer, NEEDED.twoLists);
  const sides: (PointBuffer | undefined)[] = [undefined, undefined];
  readMembers(scanner, pointer, SIDES, (side) => {
    sides[SIDES.indexOf(side)] = readList(scanner, `${pointer}/${side}`, reading);
  });
  return sides;
}

function readList(scanner: Scanner, pointer: string, { budget, rounded }: Reading): PointBuffer {
  const points = new PointBuffer(budget);
  for (const index of itemsOf(scanner, pointer)) {
    if (!scanner.take(OPEN_LIST)) throw scanner.unexpected(scanner.at, `${pointer}/${index}`, NEEDED.point);
    for (let axis = 0, hasMore = !scanner.take(CLOSE_LIST); hasMore; axis++, hasMore = scanner.hasMore(CLOSE_LIST)) {
      const start = scanner.at;
      if (!scanner.takeNumber(scanner.number, 0) || !Number.isFinite(scanner.number[0]))
        throw scanner.unexpected(start, `${pointer}/${index}/${axis}`, NEEDED.coordinate);
      const coordinate = scanner.number[0];
      if (Math.abs(coordinate) >= FIRST_UNSAFE_INTEGER)
        rounded.noteText(scanner.bytes.toString('latin1', start, scanner.at).trim(), coordinate);
      points.push(coordinate);
    }
    if (!points.endPoint()) throw points.misfit(`${pointer}/${index}`, { pointer: `${pointer}/${index}` });
  }
  return points;
}
