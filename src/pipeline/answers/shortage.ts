// The 422 of lower bounds that cannot be met: who is short, and what keeps them short.
import type { Shortage } from '../../certificate/refusals.ts';
import { MatchproofError } from '../../errors.ts';
import { NONE } from '../../model/graph.ts';
import type { Id } from '../../model/id-pool.ts';
import { counted, quoted } from '../../model/names.ts';
import type { MatchingProblem } from '../../model/problem.ts';
import type { Groups, Limits } from '../../model/rules.ts';
import type { GroupLabels } from '../../model/solution.ts';
import { groupNameOf } from '../pose-rules.ts';
import type { Answering } from '../question.ts';

const MOST_NAMED = 5;

/** The first few, and how many more there are. */
export function listed(items: readonly string[], separator: string): string {
  const first = items.slice(0, MOST_NAMED).join(separator);
  return items.length > MOST_NAMED
    ? `${first}${separator === ', ' ? ' ' : separator}and ${items.length - MOST_NAMED} more`
    : first;
}

export function named(vertices: ArrayLike<number>, { input: { names } }: Answering): string {
  return listed(
    Array.from(vertices, (vertex, at) => (at < MOST_NAMED ? quoted(names.idOf(vertex)) : '')),
    ', ',
  );
}

export function refusalOfShortage(shortage: Shortage, problem: MatchingProblem, question: Answering): MatchproofError {
  if (shortage.groups) return refusalWithGroups(shortage, shortage.groups, problem, question);
  const { side, vertices, neighbors, needed, available, keptMatched } = shortage;
  const { pairCount, required, hasAmounts } = problem;
  const { lists } = question;
  const need = `${named(vertices, question)} ${vertices.length > 1 ? 'together need' : 'needs'} ${counted(needed, hasAmounts ? 'unit' : 'partner')}${required ? ' besides the required' : ''}`;
  if (side === null) {
    const minimumSize = (pairCount ?? 0) + needed - available;
    const detail = `The minimums need at least ${counted(minimumSize, 'pair')}, but "pairs" is ${pairCount}: ${need}. Raise "pairs", or lower a minimum.`;
    return new MatchproofError('infeasible', detail, { minimumSize, vertices: lists.ids(vertices) });
  }
  const supply =
    neighbors.length === 0
      ? 'no edge leads to one with room'
      : `${named(neighbors, question)}, the only ones with an edge there, can give ${available}`;
  const advice =
    keptMatched.length === 0
      ? 'Lower a minimum, raise a capacity, or add edges.'
      : `That counts the partners that "initialMatching" gives ${named(keptMatched, question)}, as no vertex ends with fewer. Drop pairs from it, lower a minimum, raise a capacity, or add edges.`;
  const detail = `The minimums cannot be met: on the ${side}, ${need}, but ${supply}. ${advice}`;
  const hallViolator = { side, vertices: lists.ids(vertices), neighbors: lists.ids(neighbors) };
  return new MatchproofError('infeasible', detail, { hallViolator, needed, available });
}

/** The `each` bounds or the `total` bound of one group, either those that are short or those that are full. */
interface BoundsAtFault {
  readonly group: number;
  readonly isShort: boolean;
  /** The vertices whose `each` bounds these are. Empty for a `total`. */
  readonly owners: number[];
  sum: number;
}

function boundsAtFault({ group, vertex, label }: GroupLabels, limit: Float64Array): BoundsAtFault[] {
  const found = new Map<number, BoundsAtFault>();
  label.forEach((own, at) => {
    const key = 4 * group[at] + 2 * Number(own < 0) + Number(vertex[at] === NONE);
    const bounds = found.get(key) ?? { group: group[at], isShort: own < 0, owners: [], sum: 0 };
    if (vertex[at] !== NONE) bounds.owners.push(vertex[at]);
    bounds.sum += limit[at];
    found.set(key, bounds);
  });
  return [...found.values()].sort((a, b) => a.group - b.group);
}

function refusalWithGroups(
  { side, vertices, full, needed, available, ofVertex, ofGroupLabel }: Shortage,
  labels: GroupLabels,
  { groups, pairCount, required, initial, hasAmounts }: MatchingProblem,
  question: Answering,
): MatchproofError {
  const [partner, pair] = hasAmounts ? ['unit', 'unit'] : ['partner', 'pair'];
  const sumOf = (some: Int32Array): number => some.reduce((sum, vertex) => sum + ofVertex[vertex], 0);
  const atFault = boundsAtFault(labels, ofGroupLabel);
  const clauseOf = ({ group, isShort, owners, sum }: BoundsAtFault): string => {
    const name = `the group ${quoted(groupNameOf(group, question))}`;
    if (owners.length === 0) return `${name} ${isShort ? 'needs' : 'allows'} ${counted(sum, pair)}`;
    const { least, most } = (groups as Groups).list[group].each as Limits;
    const who = `${owners.length > 1 ? 'each of ' : ''}${named(owners, question)}`;
    return isShort
      ? `${who} needs ${counted(least, partner)} in ${name}`
      : `${name} allows ${counted(most, partner)} for ${who}`;
  };
  const [short, binding] = [true, false].map((wanted) => atFault.filter(({ isShort }) => isShort === wanted));
  const [needs, limits] = [short.map(clauseOf), binding.map(clauseOf)];
  if (vertices.length > 0)
    needs.unshift(
      `${named(vertices, question)} ${vertices.length > 1 ? 'together need' : 'needs'} ${counted(sumOf(vertices), partner)}`,
    );
  if (full.length > 0)
    limits.unshift(`${named(full, question)} can take ${sumOf(full)}${full.length > 1 ? ' together' : ''}`);
  const ofSize = side === null ? (pairCount ?? 0) - (required?.source.length ?? 0) : 0;
  if (side === null) limits.unshift(`"pairs" is ${pairCount}`);
  const ofEdges = available - binding.reduce((rest, { sum }) => rest + sum, sumOf(full) + ofSize);
  const other = limits.length > 0 ? 'other ' : '';
  const edges = ofEdges > 0 ? `the ${other}allowed pairs can give ${ofEdges}` : `no ${other}allowed pair helps`;
  const counting = `${required ? ', besides the required pairs' : ''}${initial ? ', with "initialMatching" as minimums' : ''}`;
  const detail = `The bounds cannot be met: ${listed(needs, '; ')}. Of the ${needed} needed${counting}, only ${available} can be had: ${limits.length > 0 ? `${listed(limits, '; ')}; ` : ''}${edges}. Ask for less, raise one of these limits, or allow more pairs.`;
  const names = new Set<Id>(atFault.map(({ group }) => groupNameOf(group, question)));
  const involved = new Set([...vertices, ...full, ...atFault.flatMap(({ owners }) => owners)]);
  const members = {
    vertices: question.lists.ids(Int32Array.from(involved).sort()),
    groups: [...names],
    needed,
    available,
  };
  return new MatchproofError('infeasible', detail, members);
}
