// The figures that a request gives vertex by vertex: capacities, minimums and the costs of unused places.
import type { Capacity, RequestOptions } from '../../schemas/requests.ts';
import { invalid } from '../errors.ts';
import { pointerTo } from '../formats/validate.ts';
import { NONE } from '../model/graph.ts';
import { quoted } from '../model/names.ts';
import { asPartnerCounts, type Counts, loadOf } from '../model/solution.ts';
import { hasUnmatchedCost, isEmpty, refuseDisagreement } from './options.ts';
import type { Question } from './question.ts';

const BY_DEFAULT = { capacity: 1, minimum: 0, unmatchedCost: 0 } as const;

type Field = keyof typeof BY_DEFAULT;
/** One figure for all vertices, or figures for some of them by id. */
type Figures = number | Record<string, number>;

/** Null if every vertex takes one partner, and there are no groups. */
export function capacityOfVertices(options: RequestOptions, question: Question): Counts | null {
  const given = figuresOf('capacity', options.capacity, question.input.rowCapacity, question);
  return asCounts(
    given ?? (options.groups?.length ? new Float64Array(question.input.names.vertexCount).fill(1) : null),
    options,
    question,
  );
}

/** Undefined if no vertex needs a partner. */
export function minimumOfVertices(
  options: RequestOptions,
  capacity: Counts | null,
  question: Question,
): Counts | undefined {
  const least = asCounts(
    withInitial(figuresOf('minimum', options.minimum, undefined, question), options, capacity, question),
    options,
    question,
  );
  if (least === null || least.every((count) => count === 0)) return undefined;
  const vertex = least.findIndex((count, at) => count > (capacity?.[at] ?? 1));
  if (vertex === NONE) return least;
  const { names, pointer = '' } = question.input;
  const side = vertex < names.leftCount ? 'left' : 'right';
  throw invalid(
    `The minimum of ${names.describe(vertex)} is ${least[vertex]}, but its capacity is ${capacity?.[vertex] ?? 1}. Raise "capacity", or lower "minimum".`,
    { pointer: `${pointer}/minimum/${side}` },
  );
}

/** Null if the request has no `unmatchedCost`. */
export function unmatchedCostOfVertices({ unmatchedCost }: RequestOptions, question: Question): Float64Array | null {
  return figuresOf('unmatchedCost', unmatchedCost, undefined, question);
}

/**
 * Raises the minimums to the loads of the initial matching. With groups, a larger matching may have to leave one of its
 * vertices unmatched, so keeping them matched must be stated as a bound.
 */
function withInitial(
  minimum: Float64Array | null,
  { groups }: RequestOptions,
  capacity: Counts | null,
  { input }: Question,
): Float64Array | null {
  if (!input.initial || !groups?.length || !capacity) return minimum;
  const load = loadOf(input.initial, capacity.length);
  // An initial matching that exceeds the capacities is refused later, by an error that names `initialMatching`.
  return Float64Array.from(load, (own, vertex) => Math.max(Math.min(own, capacity[vertex]), minimum?.[vertex] ?? 0));
}

/** With amounts or unmatched costs every unit of a huge figure matters, so the figures stay doubles. */
function asCounts(figures: Float64Array | null, options: RequestOptions, question: Question): Counts | null {
  return figures && (options.amounts || hasUnmatchedCost(options, question) ? figures : asPartnerCounts(figures));
}

/**
 * The figure of each vertex, or null if none is given. A figure for one vertex, from a column or a parameter, overrides
 * that of its side.
 */
function figuresOf(
  field: Field,
  given: Capacity | Figures | undefined,
  ofRows: readonly number[] | undefined,
  { input, reading }: Question,
): Float64Array | null {
  if (given === undefined && ofRows === undefined && isEmpty(reading.query)) return null;
  const { names, pointer = '' } = input;
  const parameters = Object.entries(reading.query).filter(([name]) => name.startsWith(`${field}.`));
  if (given === undefined && ofRows === undefined && parameters.length === 0) return null;
  const figures = new Float64Array(names.vertexCount);
  for (const side of names.isBipartite ? (['left', 'right'] as const) : [null]) {
    const space = names[side ?? 'left'];
    const ofSide = (side ? (given as Capacity | undefined)?.[side] : (given as Figures)) ?? BY_DEFAULT[field];
    const [prefix, base] = side
      ? [`${field}.${side}.`, `${pointer}/${field}/${side}`]
      : [`${field}.`, `${pointer}/${field}`];
    const unknown = (id: string): string => `names ${quoted(id)}, which is no ${side ? `${side} ` : ''}vertex.`;
    const end = space.first + space.keys.length;
    const byId = typeof ofSide === 'number' ? {} : ofSide;
    figures.fill(typeof ofSide === 'number' ? ofSide : BY_DEFAULT[field], space.first, end);
    for (const id of Object.keys(byId)) {
      const vertex = space.vertexOfText(id);
      if (vertex === NONE)
        throw invalid(`"${field}" ${unknown(id)} Declare it in "${side ?? 'vertices'}", or drop it.`, {
          pointer: pointerTo(base, id),
        });
      figures[vertex] = byId[id];
    }
    for (let vertex = space.first; ofRows && vertex < Math.min(end, ofRows.length); vertex++)
      if (!Number.isNaN(ofRows[vertex])) figures[vertex] = ofRows[vertex];
    for (const [name, figure] of parameters.filter(([name]) => name.startsWith(prefix))) {
      const id = name.slice(prefix.length);
      const vertex = space.vertexOfText(id);
      if (vertex === NONE) throw invalid(`The query parameter ${quoted(name)} ${unknown(id)}`);
      if (Object.hasOwn(byId, id)) refuseDisagreement(quoted(name), byId[id], figure, pointerTo(base, id));
      figures[vertex] = figure as number;
    }
  }
  return figures;
}
