import type { Caliper, CaliperValue } from '../../schemas/calipers.ts';
import { invalid } from '../errors.ts';
import { counted } from '../model/names.ts';
import { Restrictions } from '../model/point-restrictions.ts';
import { checkpoint } from '../runtime/checkpoint.ts';
import type { Question } from './question.ts';

/**
 * The memory for one caliper value: the solver and the checker each keep an ordered copy, and its extents in their
 * boxes.
 */
const BYTES_PER_VALUE = 64;

/**
 * The calipers without a width ask for equal values. They are merged into one of width 0, whose values number the
 * strata.
 */
export function poseCalipers(calipers: readonly Caliper[], question: Question): Restrictions | undefined {
  if (calipers.length === 0) return undefined;
  const { vertexCount } = question.input.names;
  const columns: ArrayLike<number>[] = [];
  const widths: number[] = [];
  let strata: Float64Array | undefined;
  for (const [index, caliper] of calipers.entries()) {
    const values = valuesOf(caliper, `${question.input.pointer ?? ''}/calipers/${index}`, question);
    question.context.budget.admitBytes(BYTES_PER_VALUE * vertexCount);
    if (caliper.width) {
      columns.push(values as number[]);
      widths.push(caliper.width);
      continue;
    }
    const own = numbered(values);
    // The products are exact: there are fewer than 2^26 vertices.
    strata = strata ? numbered(strata.map((stratum, vertex) => stratum * vertexCount + own[vertex])) : own;
  }
  if (strata) {
    columns.unshift(strata);
    widths.unshift(0);
  }
  const values = new Float64Array(vertexCount * columns.length);
  for (const [caliper, column] of columns.entries())
    for (let vertex = 0; vertex < vertexCount; vertex++) values[vertex * columns.length + caliper] = column[vertex];
  return new Restrictions(vertexCount, { widths: Float64Array.from(widths), values });
}

/** The caliper's value for each vertex. All must have one type, so that 1 and "1" cannot pass for two strata. */
function valuesOf(caliper: Caliper, base: string, { input: { names } }: Question): CaliperValue[] {
  let values: CaliperValue[] = [];
  for (const side of names.isBipartite ? (['left', 'right'] as const) : (['vertices'] as const)) {
    const given = caliper[side] ?? [];
    const pointCount = names[side === 'right' ? side : 'left'].keys.length;
    if (given.length !== pointCount) {
      const detail = `${base}/${side} has ${counted(given.length, 'value')} for ${counted(pointCount, 'point')}.`;
      throw invalid(`${detail} Give one for each point.`, { pointer: `${base}/${side}` });
    }
    values = values.concat(given);
    const refuse = (at: number, complaint: string): void => {
      if (at >= 0) throw invalid(`${base}/${side}/${at} ${complaint}.`, { pointer: `${base}/${side}/${at}` });
    };
    const type = caliper.width === undefined ? typeof values[0] : 'number';
    const reason = caliper.width === undefined ? "like the caliper's first value" : 'as the caliper has a width';
    refuse(
      given.findIndex((value) => typeof value !== type),
      `must be a ${type}, ${reason}`,
    );
    if (caliper.width || type !== 'number') continue;
    refuse(
      given.findIndex((value) => Math.abs(value as number) > Number.MAX_SAFE_INTEGER),
      'is past 2^53, where different integers may be read as one. Write the values as strings',
    );
  }
  return values;
}

/** Equal values get the same number. */
function numbered(values: ArrayLike<CaliperValue>): Float64Array {
  const numberOf = new Map<CaliperValue, number>();
  const numbers = new Float64Array(values.length);
  for (let vertex = 0; vertex < values.length; vertex++) {
    checkpoint(1);
    const known = numberOf.get(values[vertex]);
    numbers[vertex] = known ?? numberOf.size;
    if (known === undefined) numberOf.set(values[vertex], numberOf.size);
  }
  return numbers;
}
