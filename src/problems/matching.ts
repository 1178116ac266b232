// The four matching problems, as reductions onto the plain solve. Each answer is checked against the problem as it came.

import { checkKeepsMatched, weighPairs } from '../certificate/matching.ts';
import { type Seal, sealOf } from '../certificate/seal.ts';
import { type Stakes, stakesOfMatching } from '../certificate/verdict.ts';
import { fullSize, type MatchingProblem, type Problem, worstGain } from '../model/problem.ts';
import type { Proof } from '../model/solution.ts';
import type { Context } from '../runtime/context.ts';
import { acceptOwn } from './accept.ts';
import { findAlternatives } from './alternatives.ts';
import { BottleneckSearch } from './bottleneck.ts';
import { Cutter } from './cutoff.ts';
import { Infeasible } from './infeasible.ts';
import { findObstruction, type Obstruction } from './maximum.ts';
import type { Listing } from './next-best.ts';
import { type Checked, check, type Found, proofOfSize, settleSize, solveForSize, solveForWeight } from './plain.ts';
import { Rest } from './required.ts';
import { findStructure, type Structure } from './structure.ts';

interface Explained extends Checked {
  /** Why a maximum matching is no larger. */
  readonly obstruction: Obstruction | null;
  readonly structure: Structure | null;
}

export interface SolvedMatching extends Explained {
  /** Whether the gap is as narrow as is promised. */
  readonly isTight: boolean;
  readonly alternatives?: Listing;
}

/** For a graph that a reduction has made. The request's own is sealed. */
function unsealed(): void {}

/** The smallest weight of the whole sets the tolerance that the part's answer will be held to. */
function stakesOfPart(part: Problem, { weights }: Stakes): Stakes {
  return { ...stakesOfMatching(part), weights };
}

export function solveMatching(problem: MatchingProblem, context: Context): SolvedMatching {
  const seal = sealOf(problem);
  context.enter('solve');
  const stakes = stakesOfMatching(problem);
  const { claim, evidence, obstruction, structure } = solveWhole(problem, stakes, seal, context);
  const solved = { claim, evidence, isTight: acceptOwn(stakes, evidence), obstruction, structure };
  if (problem.alternativeCount === undefined) return solved;
  const solveFrom = (level: Problem): Checked => solveWhole({ ...problem, ...level }, stakes, seal, context);
  return { ...solved, ...findAlternatives(problem, solved, { stakes, seal, solveFrom, context }) };
}

function solveWhole(problem: MatchingProblem, stakes: Stakes, seal: Seal, context: Context): Explained {
  const { graph, sign, required, initial } = problem;
  if (required === undefined) return solveRest(problem, Number.POSITIVE_INFINITY, stakes, seal, context);
  const rest = new Rest(problem, required, context);
  const own = { ...problem, ...rest.problem, initial: initial && rest.among(initial) };
  try {
    const found = solveRest(
      own,
      worstGain(sign, weighPairs(graph, required)),
      stakesOfPart(own, stakes),
      unsealed,
      context,
    );
    const checked = check(problem, rest.restoreClaim(found.claim), seal, context);
    if (initial !== null) checkKeepsMatched(initial, checked.evidence);
    return {
      ...checked,
      obstruction: rest.restoreObstruction(found.obstruction),
      structure: found.structure && rest.restoreStructure(found.structure),
    };
  } catch (error) {
    if (!(error instanceof Infeasible)) throw error;
    seal();
    throw rest.restoreRefusal(error.reason);
  }
}

/** For a problem with no required pairs left in it. The worst of those has the gain `ceiling`. */
function solveRest(problem: MatchingProblem, ceiling: number, stakes: Stakes, seal: Seal, context: Context): Explained {
  const { graph, capacity } = problem;
  const { claim, evidence, maximum } =
    graph.kind === 'sparse' && graph.weight === null
      ? solveForSize(problem, problem.initial, seal, context)
      : problem.isBottleneck || problem.cutoff !== undefined
        ? solveWithCutoff(problem, ceiling, stakes, seal, context)
        : solveForWeight(problem, stakes, seal, context);
  const { pairs } = claim;
  const size = pairs.source.length;
  const isShort = maximum !== null && size === maximum.pairs.source.length && size < fullSize(problem);
  const obstruction = isShort ? findObstruction(problem, maximum, context.memory) : null;
  const structure =
    problem.wantsStructure && maximum !== null && graph.kind === 'sparse'
      ? findStructure({ graph, pairs, load: evidence.load, capacity }, maximum.part, seal, context)
      : null;
  return { claim, evidence, obstruction, structure };
}

/** The best total on the edges from a cutoff up: the one that is given, or else the highest that leaves an answer. */
function solveWithCutoff(given: Problem, ceiling: number, stakes: Stakes, seal: Seal, context: Context): Found {
  const problem = { ...given, isBottleneck: false, cutoff: undefined };
  const { size, maximum } = settleSize(problem, stakes.range, seal, context);
  const cutter = new Cutter(problem, context);
  const search = new BottleneckSearch(problem, size as number, cutter, context);
  const isSettled = given.cutoff !== undefined || size === 0 || (Number.isFinite(ceiling) && search.attempt(ceiling));
  const bottleneckProof: Proof | undefined = isSettled ? undefined : search.run();
  const cutoff = given.cutoff ?? (isSettled ? ceiling : search.good);
  const cut: Problem = { ...problem, graph: cutter.cut(search.base, cutoff), cardinality: 'exact', pairCount: size };
  const { pairs, duals } = solveForWeight(cut, stakesOfPart(cut, stakes), unsealed, context).claim;
  const claim = { pairs, duals, sizeProof: proofOfSize(problem, maximum, context), bottleneckProof };
  // Where a required pair is the worst, the rest need not be as good as it could.
  const isOwn = given.isBottleneck && !Number.isFinite(ceiling);
  return { ...check(isOwn ? given : { ...problem, cutoff }, claim, seal, context), maximum };
}
