// The gate. Every outcome is judged here, against the problem as it was posed, and the pipeline encodes nothing else.
import { NONE } from '../model/graph.ts';
import type { CoverProblem, MatchingProblem, PostmanProblem } from '../model/problem.ts';
import type { Context } from '../runtime/context.ts';
import { type CheckedAlternatives, checkAlternatives } from './alternatives.ts';
import { BrokenRule } from './broken-rule.ts';
import { type CheckedClaim, type Claim, checkClaim, needsBottleneckProof, needsSizeProof } from './check.ts';
import { constraintsOf } from './constraints.ts';
import { checkCover } from './cover.ts';
import { checkDecomposition, type Structure } from './decomposition.ts';
import { checkEdgeClasses } from './edge-classes.ts';
import { sizeOfFull } from './figures.ts';
import { checkKeepsMatched, checkSorted } from './matching.ts';
import { checkObstruction } from './obstruction.ts';
import type { CoverOutcome, MatchingOutcome, Outcome, RoundOutcome } from './outcome.ts';
import { type CheckedRound, checkPostman } from './postman.ts';
import { type CheckedRefusal, checkRefusal } from './refusals.ts';
import type { Snapshot } from './snapshot.ts';
import { totalOfTerms } from './terms.ts';
import {
  type Allowance,
  allowanceOfMatching,
  allowanceOfRound,
  type Evidence,
  isPlainlyProven,
  judgeOwn,
  refuseOverflow,
} from './verdict.ts';

/** The member is private, so neither an object literal nor a spread of a certified value has this type. */
declare class Brand {
  private readonly isCertified: true;
}

interface Judged<Posed, Measured> {
  readonly problem: Posed;
  readonly evidence: Measured;
  /** Whether the gap is as narrow as promised. If it is wider, rounding explains it. */
  readonly isTight: boolean;
}

interface CheckedMatchingOutcome extends Omit<MatchingOutcome, 'alternatives'>, Judged<MatchingProblem, CheckedClaim> {
  readonly alternatives: CheckedAlternatives | null;
}

type CheckedCoverOutcome = CoverOutcome & Judged<CoverProblem, CheckedClaim>;
type CheckedRoundOutcome = RoundOutcome & Judged<PostmanProblem, CheckedRound>;
type Checked =
  | CheckedMatchingOutcome
  | CheckedCoverOutcome
  | CheckedRoundOutcome
  | { readonly kind: 'refusal'; readonly reason: CheckedRefusal };

/** An outcome that has passed the check, with the problem as it was posed and the checker's measurements. */
export type Certified<Kind extends Checked['kind'] = Checked['kind']> = Extract<Checked, { kind: Kind }> & Brand;

/** Throws BrokenRule if the outcome fails the check, and a 400 if it passes but its total overflows a double. */
export function certify(snapshot: Snapshot, outcome: Outcome, context: Context): Certified {
  context.enter('check');
  return check(snapshot, outcome, context) as Certified;
}

function check(snapshot: Snapshot, outcome: Outcome, context: Context): Checked {
  const problem = snapshot();
  if (outcome.kind !== 'matching' && outcome.kind !== 'edge-cover' && outcome.kind !== 'postman')
    return { kind: 'refusal', reason: checkRefusal(problem, outcome) };
  if (outcome.kind === 'matching' && problem.kind === 'matching')
    return checkMatchingOutcome(problem, outcome, context);
  if (outcome.kind === 'edge-cover' && problem.kind === 'edge-cover')
    return checkCoverOutcome(problem, outcome, context);
  if (outcome.kind === 'postman' && problem.kind === 'postman') return checkRoundOutcome(problem, outcome);
  throw new BrokenRule('the outcome is of another kind of problem');
}

/**
 * Returns whether the gap is as narrow as promised. `allowance` costs a pass over the weights, so it is called only if
 * the gap is in doubt.
 */
function judgeGap(evidence: Evidence & { weight: number }, allowsExcess: boolean, allowance: () => Allowance): boolean {
  const isTight = isPlainlyProven(evidence, allowsExcess) || judgeOwn(allowance(), evidence) === 'proven';
  refuseOverflow(evidence.weight);
  if (evidence.paid) refuseOverflow(totalOfTerms(evidence.paid));
  refuseOverflow(evidence.gap);
  return isTight;
}

function checkOwnClaim(problem: MatchingProblem | CoverProblem, claim: Claim, { memory }: Context): CheckedClaim {
  const evidence = checkClaim(problem, claim, memory);
  checkSorted(claim.pairs);
  if (problem.initial !== null) checkKeepsMatched(problem.initial, evidence);
  // A proof that is not needed has not been checked, so it must not reach the answer.
  if (
    (claim.sizeProof !== null && !needsSizeProof(problem, evidence.size)) ||
    (claim.bottleneckProof !== undefined && !needsBottleneckProof(problem, evidence.chosen))
  )
    throw new BrokenRule('the answer has a proof that it does not need');
  return evidence;
}

function checkMatchingOutcome(
  problem: MatchingProblem,
  outcome: MatchingOutcome,
  context: Context,
): CheckedMatchingOutcome {
  const { graph, cardinality, capacity, wantsStructure, alternativeCount } = problem;
  const { kind, claim, obstruction, structure } = outcome;
  const evidence = checkOwnClaim(problem, claim, context);
  const { size } = evidence;
  const isTight = judgeGap(evidence, capacity !== null, () => allowanceOfMatching(problem));
  const isMaximum = cardinality === 'maximum' || (graph.kind === 'sparse' && graph.weight === null);
  if (size < sizeOfFull(problem)) checkObstruction(problem, obstruction, size, isMaximum);
  else if (obstruction !== null) throw new BrokenRule('a matching that fills a side needs no obstruction');
  if (wantsStructure !== (structure !== null) || (alternativeCount === undefined) !== (outcome.alternatives === null))
    throw new BrokenRule('the answer lacks a part that was asked for, or has one that was not');
  if (structure !== null) checkStructure(problem, claim, evidence, structure);
  const alternatives =
    outcome.alternatives &&
    checkAlternatives(problem, { ...evidence, pairs: claim.pairs }, outcome.alternatives, context);
  return { kind, problem, claim, evidence, isTight, obstruction, structure, alternatives };
}

function checkStructure(
  problem: MatchingProblem,
  { pairs }: Claim,
  { load }: CheckedClaim,
  { part, edges }: Structure,
): void {
  const { graph, capacity } = problem;
  if (graph.kind !== 'sparse' || (edges === null) !== (graph.leftCount === NONE))
    throw new BrokenRule('the structure is of another kind of graph');
  const maximum = { graph, pairs, load, capacity, constraints: constraintsOf(problem) };
  checkDecomposition(maximum, part);
  if (edges === null) return;
  checkSorted(edges.always);
  checkSorted(edges.never);
  checkEdgeClasses(maximum, edges.always, edges.never);
}

function checkCoverOutcome(
  problem: CoverProblem,
  { kind, cover, claim }: CoverOutcome,
  context: Context,
): CheckedCoverOutcome {
  const evidence = checkOwnClaim(problem, claim, context);
  const isTight = judgeGap(evidence, false, () => allowanceOfMatching(problem));
  checkCover(problem, cover);
  checkSorted(cover);
  if (cover.source.length !== problem.graph.vertexCount - evidence.chosen.length)
    throw new BrokenRule('the cover is not the smallest');
  return { kind, problem, cover, claim, evidence, isTight };
}

function checkRoundOutcome(problem: PostmanProblem, { kind, round }: RoundOutcome): CheckedRoundOutcome {
  const { edges, start, end, rounded } = problem;
  // A closed walk without edges visits no vertex, so its start does not matter.
  const isStartFree = start === NONE || (end === NONE && edges.source.length === 0);
  if ((!isStartFree && round.start !== start) || round.end !== (end === NONE ? round.start : end))
    throw new BrokenRule('the walk does not start or end where it should');
  const evidence = checkPostman(edges, round, rounded);
  const isTight = judgeGap(evidence, true, () => allowanceOfRound(edges.vertexCount, edges.weight, rounded));
  return { kind, problem, round, evidence, isTight };
}
