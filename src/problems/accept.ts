import { type Evidence, judgeOwn, type Stakes } from '../certificate/verdict.ts';
import { invalid } from '../errors.ts';

/** What every solution of ours passes last. Returns whether its gap is as narrow as is promised. */
export function acceptOwn(stakes: Stakes, evidence: Evidence & { weight: number }): boolean {
  const verdict = judgeOwn(stakes, evidence);
  refuseOverflow(evidence.weight);
  refuseOverflow(evidence.gap);
  return verdict === 'proven';
}

export function refuseOverflow(total: number): void {
  if (Number.isFinite(total)) return;
  throw invalid(
    'The total is too large for a double. To forbid a pair use null, or leave its edge out, not a huge weight.',
  );
}
