// From a request's penalties and groups to the model's.
import type { RequestOptions } from '../../schemas/requests.ts';
import type { RequestGroup } from '../../schemas/rules.ts';
import { invalid } from '../errors.ts';
import { NONE } from '../model/graph.ts';
import type { Id } from '../model/id-pool.ts';
import { quoted } from '../model/names.ts';
import { fullSize, type Problem } from '../model/problem.ts';
import { type Group, type Groups, type Limits, type Penalties, sumOfLowerBounds } from '../model/rules.ts';
import { unmatchedCostOfVertices } from './loads.ts';
import type { Question } from './question.ts';

const BYTES = { aPenalizedVertex: 72, aGroupedVertex: 48, aGroup: 256 } as const;
/** Flows are doubles. With at most this many units, their sums stay exact. */
const MOST_UNITS = 2 ** 51;

/** Undefined if the request has neither `unmatchedCost` nor `loadCost`. */
export function penaltiesOf(options: RequestOptions, question: Question): Penalties | undefined {
  const { names, pointer = '' } = question.input;
  const { loadCost } = options;
  const unmatched = unmatchedCostOfVertices(options, question);
  if (unmatched === null && loadCost === undefined) return undefined;
  question.context.budget.admitBytes(BYTES.aPenalizedVertex * names.vertexCount);
  const stepsOf = (side: 'left' | 'right'): Float64Array => {
    const steps = Float64Array.from(loadCost?.[side] ?? [0]);
    const fall = steps.findIndex((step, at) => step < steps[at - 1]);
    if (fall === NONE) return steps;
    throw invalid(
      `"loadCost" falls on the ${side}, from ${steps[fall - 1]} to ${steps[fall]}. Each further partner must cost at least as much as the one before.`,
      { pointer: `${pointer}/loadCost/${side}/${fall}` },
    );
  };
  return { unmatched: unmatched ?? new Float64Array(names.vertexCount), steps: [stepsOf('left'), stepsOf('right')] };
}

/** The groups keep the request's order, so that an index leads back to a name. Undefined if there are none. */
export function groupsOf({ groups }: RequestOptions, { input, context }: Question): Groups | undefined {
  if (!groups?.length) return undefined;
  const { names, pointer: base = '' } = input;
  context.budget.admitBytes(BYTES.aGroupedVertex * names.vertexCount + BYTES.aGroup * groups.length);
  const groupOf = {
    each: new Int32Array(names.vertexCount).fill(NONE),
    total: new Int32Array(names.vertexCount).fill(NONE),
  };
  const seenNames = new Set<string>();
  const list = groups.map((group, index): Group => {
    const { name, side, members } = group;
    const pointer = `${base}/groups/${index}`;
    if (seenNames.size === seenNames.add(String(name)).size)
      throw invalid(`Two groups are named ${quoted(name)}. Names must be distinct.`, { pointer: `${pointer}/name` });
    const kinds = (['each', 'total'] as const).filter((kind) => group[kind] !== undefined);
    members.forEach((id, at) => {
      const refuse = (detail: string): never => {
        throw invalid(detail, { pointer: `${pointer}/members/${at}` });
      };
      const vertex = names[side].vertexOfText(String(id));
      if (vertex === NONE) {
        const other = side === 'left' ? 'right' : 'left';
        const isOnOther = names[other].vertexOfText(String(id)) !== NONE;
        const advice = isOnOther ? `It is on the ${other}: check "side".` : `Declare it in "${side}", or drop it.`;
        refuse(`The group ${quoted(name)} names ${quoted(id)}, which is no ${side} vertex. ${advice}`);
      }
      for (const kind of kinds) {
        const earlier = groupOf[kind][vertex];
        if (earlier !== NONE && earlier !== index)
          refuse(
            `The ${names.describe(vertex)} is in ${quoted(groups[earlier].name)} and in ${quoted(name)}, which both have "${kind}". A vertex may be in only one such group.`,
          );
        groupOf[kind][vertex] = index;
      }
    });
    return {
      isLeft: side === 'left',
      each: limitsOf(group, 'each', pointer),
      total: limitsOf(group, 'total', pointer),
    };
  });
  return { list, eachOf: groupOf.each, totalOf: groupOf.total };
}

function limitsOf(group: RequestGroup, kind: 'each' | 'total', pointer: string): Limits | null {
  if (group[kind] === undefined) return null;
  const { min: least = 0, max: most = Number.POSITIVE_INFINITY } = group[kind];
  if (least <= most) return { least, most };
  throw invalid(`In the group ${quoted(group.name)}, "${kind}" has a "min" of ${least}, above its "max" of ${most}.`, {
    pointer: `${pointer}/${kind}/min`,
  });
}

export function groupNameOf(group: number, { input }: Question): Id {
  return (input.options?.groups ?? [])[group].name;
}

/** Names a subject of a BrokenRule, a vertex or ~group, for a message. */
export function describerOf(question: Question): (subject: number) => string {
  return (subject) =>
    subject < 0 ? `the group ${quoted(groupNameOf(~subject, question))}` : question.input.names.describe(subject);
}

/**
 * Refuses more units than add up exactly. A capacity counts only up to the most that can flow, so a huge one may stand
 * for "no limit".
 */
export function refuseInexactSums(problem: Problem, { input: { pointer = '' } }: Question): void {
  const { graph, capacity, minimum, groups, hasAmounts } = problem;
  const lowerBounds = sumOfLowerBounds(graph, minimum, groups);
  const most = fullSize(problem) + lowerBounds;
  let units = lowerBounds;
  for (const room of hasAmounts && capacity ? capacity : []) units += Math.min(room, most);
  if (units <= MOST_UNITS) return;
  const field = lowerBounds <= MOST_UNITS ? 'capacity' : groups ? 'groups' : 'minimum';
  throw invalid(
    `The figures of "${field}" add up to more than ${MOST_UNITS} units, which cannot be counted exactly. Use a larger unit.`,
    { pointer: `${pointer}/${field}` },
  );
}
