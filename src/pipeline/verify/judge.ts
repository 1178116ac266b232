import type { ClaimedAnswer } from '../../../schemas/verify.ts';
import { BrokenRule } from '../../certificate/broken-rule.ts';
import type { Certified } from '../../certificate/certify.ts';
import { snapshotOf } from '../../certificate/snapshot.ts';
import { type Choice, sizeOfChoice, totalOfTerms, weightTerms } from '../../certificate/terms.ts';
import { type Comparison, isTotalOf } from '../../certificate/verdict.ts';
import type { PosedProblem } from '../../model/problem.ts';
import type { Context } from '../../runtime/context.ts';
import { solveCertified } from '../solve-certified.ts';

/** A submitted answer that obeys the request. Both checking that and ranking the answer may throw BrokenRule. */
export interface ValidAnswer extends Omit<Choice, 'chosen'> {
  /** The weight of each pair, edge of the cover, or step. */
  readonly weights: Float64Array;
  /** Ranks the answer by its certificate if it has one, and otherwise by solving. */
  readonly rank: () => Ranking;
}

export interface Ranking {
  readonly gap: number | null;
  /** Why the answer is not, or not provably, the best. Null if it is. */
  readonly shortfall: string | null;
}

const AS_WRITTEN = 'the request has integers that no double equals';

export function rankByCertificate(
  { gap, gapAsWritten }: { gap: number; gapAsWritten: number },
  isProven: boolean,
  cause?: string,
): Ranking {
  const why = gap <= gapAsWritten ? AS_WRITTEN : cause;
  return {
    gap: Math.max(gap, 0),
    shortfall: isProven ? null : `the certificate leaves a gap of ${gap}${why ? `: ${why}` : ''}`,
  };
}

export function rankBySolving({ gap, outcome }: Comparison): Ranking {
  const shortfalls = {
    best: null,
    beaten: `the best answer is better by ${gap}`,
    undecided: `${AS_WRITTEN}, and for those a rival may be better by up to ${gap}`,
  };
  return { gap: Math.max(gap, 0), shortfall: shortfalls[outcome] };
}

/** A rule that the service's own work broke. It is no verdict on the caller's answer. */
export class OwnFault extends BrokenRule {}

/** Throws OwnFault if the adjacency that was built is not that of the request's edges. */
export function confirmGraph(problem: PosedProblem, { memory }: Context): void {
  ownWork(snapshotOf(problem, memory));
}

/** The service's own answer. The problem is feasible, because the caller's answer is valid. */
export function solveFeasible<Posed extends PosedProblem>(problem: Posed, context: Context): Certified<Posed['kind']> {
  const certified = ownWork(() => solveCertified(problem, context));
  if (certified.kind === 'refusal') throw new OwnFault('a problem with a valid answer was refused');
  return certified as Certified<Posed['kind']>;
}

function ownWork<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof BrokenRule ? new OwnFault(error.message, ...error.vertices) : error;
  }
}

export function checkTotals(
  answer: Pick<ClaimedAnswer, 'size' | 'weight' | 'penalty'>,
  choice: Choice,
  weight: number,
): void {
  const size = sizeOfChoice(choice);
  if (answer.size !== undefined && answer.size !== size) {
    throw new BrokenRule(`size is given as ${answer.size}, but the answer lists ${size}`);
  }
  if (answer.weight !== undefined && !isTotalOf(weightTerms(choice), weight, answer.weight)) {
    throw new BrokenRule(`weight is given as ${answer.weight}, but the edges add up to ${weight}`);
  }
  const { paid = { values: new Float64Array(0) } } = choice;
  if (answer.penalty !== undefined && !isTotalOf(paid, totalOfTerms(paid), answer.penalty)) {
    throw new BrokenRule(`penalty is given as ${answer.penalty}, but the loads cost ${totalOfTerms(paid)}`);
  }
}
