// What a table and an array of points have in common: a row for each point, and on two sides a column that tells which.
import { FIELDS_OF_ROUTE } from '../../generated/fields.ts';
import { invalid, type MatchproofError, type Place } from '../errors.ts';
import { NONE } from '../model/graph.ts';
import type { Id } from '../model/id-pool.ts';
import { counted, quoted } from '../model/names.ts';
import type { Input, Reading } from './input.ts';
import { numberVertices, type Pools, poolsFor } from './numbering.ts';
import { PointBuffer } from './point-buffer.ts';

export function refuseOtherRoutes({ route }: Reading): void {
  if (!FIELDS_OF_ROUTE[route].includes('points')) throw invalid('Points are for /assignment and /general/weighted.');
}

/** A data frame may write 1 as 1.0. */
function isSameValue(given: string, cell: Id): boolean {
  return given === cell || Number(given) === Number(cell);
}

export class PointRows {
  private readonly reading: Reading;
  private readonly pools: Pools;
  private readonly sideNames: Id[] = [];
  private readonly sides: { points: PointBuffer; keys: number[]; capacities: number[] }[];

  constructor(reading: Reading) {
    const { isBipartite, query, budget } = reading;
    refuseOtherRoutes(reading);
    if (isBipartite && query.side === undefined) {
      throw invalid(
        'Pass side=, the column whose two values split the points. To pair them freely, use /general/weighted.',
      );
    }
    this.reading = reading;
    if (query.leftValue !== undefined) this.sideNames.push(query.leftValue);
    this.pools = poolsFor(reading);
    this.sides = Array.from({ length: isBipartite ? 2 : 1 }, () => ({
      points: new PointBuffer(budget),
      keys: [],
      capacities: [],
    }));
  }

  /** `sideName` is ignored on a general route. `capacity` is NaN where the row gives none. Returns the side, 0 or 1. */
  add(id: Id, sideName: Id, coordinates: Float64Array, capacity: number, place?: Place): number {
    const { sideNames, sides } = this;
    const { leftValue } = this.reading.query;
    const name = leftValue !== undefined && isSameValue(leftValue, sideName) ? leftValue : sideName;
    if (sides.length > 1 && !sideNames.includes(name) && sideNames.push(name) > 2) {
      if (sides[0].keys.length === 0) throw this.noLeftValue();
      const [left, right] = sideNames.map(quoted);
      throw invalid(
        `The column of sides has ${left} and ${right}, and then a third value, ${quoted(sideName)}.`,
        place,
      );
    }
    const side = Math.max(0, sideNames.indexOf(name));
    const { points, keys, capacities } = sides[side];
    for (let axis = 0; axis < coordinates.length; axis++) points.push(coordinates[axis]);
    if (!points.endPoint()) throw points.misfit('A row', place);
    keys.push(this.pools[side].keyOf(id));
    if (this.reading.query.capacityColumn !== undefined) capacities.push(capacity);
    return side;
  }

  /** Also writes the start of the reading's summary. */
  finish(): Input {
    const { reading, sides, sideNames } = this;
    if (sideNames.length === 2 && sides[0].keys.length === 0) throw this.noLeftValue();
    if (sides.length > 1 && sideNames.length === 1)
      throw invalid(`The column of sides has only ${quoted(sideNames[0])}, but needs two values.`);
    const data = PointBuffer.join(sides.map(({ points }) => points));
    const [left, right] = sides.map(({ keys }) => Int32Array.from(keys));
    const names = numberVertices(this.pools, [left, right], { source: left, target: left }, reading);
    for (const space of new Set([names.left, names.right])) {
      const repeat = space.index.firstRepeat;
      if (repeat !== NONE)
        throw invalid(
          `Two points are called ${quoted(names.idOf(space.first + repeat))}. Names must be distinct; to number the rows, leave the column out with ignore=.`,
        );
    }
    const ofSides = sideNames.map(
      (name, side) => `, ${sides[side].keys.length} of them ${quoted(name)} on the ${side === 0 ? 'left' : 'right'}`,
    );
    reading.summary = `A list of ${counted(data.vertexCount, 'point')} in ${counted(data.dimension, 'dimension')}${ofSides.join('')}`;
    const rowCapacity =
      reading.query.capacityColumn === undefined ? undefined : sides.flatMap(({ capacities }) => capacities);
    if (sideNames.length === 2) this.settleLeftValue();
    return { names, data, rowCapacity };
  }

  private noLeftValue(): MatchproofError {
    const [given, ...found] = this.sideNames.map(quoted);
    return invalid(`leftValue is ${given}, but the column of sides has ${found.join(' and ')}.`);
  }

  /** The order of the rows must not decide unnoticed which side an option such as capacity.left is for. */
  private settleLeftValue(): void {
    const { reading } = this;
    const [left, right] = this.sideNames.map(String);
    reading.settled.leftValue = left;
    const query: Readonly<Record<string, unknown>> = reading.query;
    const mirrored = (name: string): string =>
      name.replace(/\.(left|right)\b/, (side) => (side === '.left' ? '.right' : '.left'));
    const oneSided = Object.keys(query).find((name) => query[name] !== query[mirrored(name)]);
    if (query.leftValue !== undefined || oneSided === undefined) return;
    const hint = reading.suggestions.offer({ leftValue: right });
    const message = `${quoted(oneSided)} treats the sides differently, and ${quoted(left)} is the left only as it is in the first row.`;
    reading.warn('sides-guessed', hint ? `${message} To swap them, pass ${hint}.` : message);
  }
}
