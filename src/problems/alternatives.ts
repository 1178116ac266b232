// The answer's runners-up: by their totals, or with `bottleneck` by their worst pairs first.
import { areSamePairs, checkDistinct } from '../certificate/alternatives.ts';
import type { Seal } from '../certificate/seal.ts';
import type { Stakes } from '../certificate/verdict.ts';
import { justAbove, type MatchingProblem, type Problem, worstGain } from '../model/problem.ts';
import type { Context } from '../runtime/context.ts';
import { refuseOverflow } from './accept.ts';
import { type Alternative, admitListing, byTotal, type Listing, listBest } from './next-best.ts';
import { type Checked, check } from './plain.ts';

interface Task {
  readonly stakes: Stakes;
  readonly seal: Seal;
  /** Solves the problem again with another cutoff. */
  readonly solveFrom: (level: Problem) => Checked;
  readonly context: Context;
}

/** Where rounding hid a matching that is better than the solver's, that becomes the answer, with the same labels. */
export function findAlternatives(
  problem: MatchingProblem,
  solved: Checked,
  task: Task,
): Checked & { alternatives: Listing } {
  const { stakes, seal, context } = task;
  const { claim, evidence } = solved;
  const { strategy } = context;
  const count = (problem.alternativeCount ?? 0) + 1;
  const size = evidence.chosen.length;
  admitListing(problem, size, count, context.budget);
  const sized: Problem =
    problem.cardinality === 'any' ? problem : { ...problem, cardinality: 'exact', pairCount: size };
  const { list, isTight } = problem.isBottleneck
    ? listByWorst(sized, solved, count, task)
    : listBest(sized, solved, count, stakes, context);
  const own = { pairs: claim.pairs, chosen: evidence.chosen, weight: evidence.weight };
  const [first, ...others] = [own, ...list.filter(({ pairs }) => !areSamePairs(pairs, own.pairs))]
    .sort(orderOf(problem))
    .slice(0, count);
  const checked = check(problem, { ...claim, pairs: first.pairs }, seal, context);
  checkDistinct([first, ...others].map(({ pairs }) => pairs));
  for (const { weight } of others) refuseOverflow(weight);
  context.strategy = strategy;
  return { ...checked, alternatives: { list: others, isTight } };
}

function orderOf(problem: Problem): (a: Alternative, b: Alternative) => number {
  const byWeight = byTotal(problem);
  const worstOf = ({ chosen }: Alternative): number => worstGain(problem.sign, chosen);
  return problem.isBottleneck ? (a, b) => worstOf(b) - worstOf(a) || byWeight(a, b) : byWeight;
}

/** Finds the highest cutoff that leaves enough: all that are above it are listed, and then the best at it. */
function listByWorst(problem: Problem, solved: Checked, count: number, { stakes, solveFrom, context }: Task): Listing {
  const worstOf = ({ chosen }: Pick<Alternative, 'chosen'>): number => worstGain(problem.sign, chosen);
  const listFrom = (cutoff: number, known?: Checked): Listing => {
    const level = { ...problem, isBottleneck: false, cutoff };
    return listBest(level, known ?? solveFrom(level), count, stakes, context);
  };
  let tooHigh = worstOf(solved.evidence);
  let enough = listFrom(tooHigh, solved);
  if (enough.list.length < count) enough = listFrom(Number.NEGATIVE_INFINITY);
  for (let step = 0; enough.list.length === count; step++) {
    const low = Math.min(...enough.list.map(worstOf));
    if (low >= tooHigh) break;
    const middle = low / 2 + tooHigh / 2;
    const cutoff = step % 2 === 1 && middle > low ? middle : justAbove(low);
    const above = listFrom(cutoff);
    if (above.list.length === count) enough = above;
    else if (cutoff !== justAbove(low)) tooHigh = cutoff;
    else
      return {
        list: [...above.list, ...enough.list.filter((other) => worstOf(other) === low)],
        isTight: above.isTight && enough.isTight,
      };
  }
  return enough;
}
