import type { Reading } from '../input.ts';
import { PointBuffer } from '../point-buffer.ts';
import { NEEDED, SIDES, unknownField } from '../request.ts';
import { asWeight, entriesOf, isList, unexpected, unwrapped } from './values.ts';

/** As `readPoints`, from arrays or typed arrays. */
export function copyPoints(given: unknown, pointer: string, reading: Reading): (PointBuffer | undefined)[] {
  if (!reading.isBipartite) return [copyList(given, pointer, reading)];
  const entries = entriesOf(given);
  if (entries === null) throw unexpected(given, pointer, NEEDED.twoLists);
  const sides: (PointBuffer | undefined)[] = [undefined, undefined];
  for (const [key, list] of entries) {
    const side = String(key);
    if (!SIDES.includes(side)) throw unknownField(side, SIDES, pointer);
    sides[SIDES.indexOf(side)] = copyList(unwrapped(list), `${pointer}/${side}`, reading);
  }
  return sides;
}

function copyList(list: unknown, pointer: string, { budget, rounded }: Reading): PointBuffer {
  if (!isList(list)) throw unexpected(list, pointer, 'a list');
  const points = new PointBuffer(budget);
  for (let index = 0; index < list.length; index++) {
    const point = unwrapped(list[index]);
    if (!isList(point)) throw unexpected(point, `${pointer}/${index}`, NEEDED.point);
    for (let axis = 0; axis < point.length; axis++) {
      const value = point[axis];
      const coordinate = asWeight(value, rounded);
      if (Number.isNaN(coordinate)) throw unexpected(value, `${pointer}/${index}/${axis}`, NEEDED.coordinate);
      points.push(coordinate);
    }
    if (!points.endPoint()) throw points.misfit(`${pointer}/${index}`, { pointer: `${pointer}/${index}` });
  }
  return points;
}
