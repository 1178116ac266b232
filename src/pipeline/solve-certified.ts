// The only way from a posed problem to something that can be encoded.
import { type Certified, certify } from '../certificate/certify.ts';
import { snapshotOf } from '../certificate/snapshot.ts';
import { WideGap } from '../certificate/verdict.ts';
import { isInvalid } from '../errors.ts';
import type { PosedProblem } from '../model/problem.ts';
import { solve } from '../problems/solve.ts';
import type { Context } from '../runtime/context.ts';

/** Ordinary input takes one solve and one check. Only if rounding has widened the gap is the outcome refined. */
export function solveCertified(problem: PosedProblem, context: Context): Certified {
  const snapshot = snapshotOf(problem, context.memory);
  context.enter('solve');
  const { outcome, refinement } = solve(problem, context);
  if (refinement === undefined) return certify(snapshot, outcome, context);
  try {
    const certified = certify(snapshot, outcome, context);
    if (certified.kind === 'refusal' || !refinement.mayImprove(certified.evidence)) return certified;
  } catch (error) {
    // A huge weight may have swamped the labels, or made them overflow.
    if (!(error instanceof WideGap || isInvalid(error))) throw error;
  }
  context.enter('solve');
  return certify(snapshot, refinement.run(), context);
}
