// POST /verify: is an answer from anywhere valid, and is it the best?

import { FIELDS_OF_ROUTE } from '../../../generated/fields.ts';
import type { SolvingRoute } from '../../../schemas/routes.ts';
import type { ClaimedAnswer, Verification } from '../../../schemas/verify.ts';
import { BrokenRule } from '../../certificate/broken-rule.ts';
import { sizeOfChoice, totalOfTerms, weightTerms } from '../../certificate/terms.ts';
import { refuseOverflow } from '../../certificate/verdict.ts';
import { invalid } from '../../errors.ts';
import type { Submission } from '../../formats/input.ts';
import type { Context } from '../../runtime/context.ts';
import { describerOf } from '../pose-rules.ts';
import type { Answer, Question } from '../question.ts';
import { judgeEdgeCover } from './edge-cover.ts';
import { checkTotals, OwnFault, type ValidAnswer } from './judge.ts';
import { judgeMatching } from './matching.ts';
import { judgePostman } from './postman.ts';

interface Judge {
  /** The one field that an answer must have. */
  readonly field: 'matching' | 'cover' | 'walk';
  readonly judge: (answer: ClaimedAnswer, question: Question) => ValidAnswer;
}

function judgeOf(route: SolvingRoute): Judge {
  if (route === '/general/postman') return { field: 'walk', judge: judgePostman };
  return route.endsWith('/edge-cover')
    ? { field: 'cover', judge: judgeEdgeCover }
    : { field: 'matching', judge: judgeMatching };
}

export function verify({ input, reading, answer }: Submission, context: Context): Answer {
  const question = { input, reading, context };
  const { route } = reading;
  const { field, judge } = judgeOf(route);
  const size = answer[field]?.length;
  if (size === undefined) throw invalid(`The answer needs its "${field}".`, { pointer: `/answer/${field}` });
  const document: Verification = { valid: false, optimal: false, size, weight: null, gap: null, reason: null };
  try {
    const { weights, amount, paid, rank } = judge(answer, question);
    const choice = { chosen: weights, amount, paid };
    const [weight, penalty] = [totalOfTerms(weightTerms(choice)), paid && totalOfTerms(paid)];
    refuseOverflow(weight);
    refuseOverflow(penalty ?? 0);
    checkTotals(answer, choice, weight);
    if (answer.structure && !FIELDS_OF_ROUTE[route].includes('structure'))
      throw new BrokenRule(`an answer of ${route} has no structure`);
    Object.assign(document, { valid: true, size: sizeOfChoice(choice), weight }, paid && { penalty });
    const { gap, shortfall } = rank();
    Object.assign(document, { optimal: shortfall === null, gap: Number.isFinite(gap) ? gap : null, reason: shortfall });
  } catch (error) {
    if (!(error instanceof BrokenRule) || error instanceof OwnFault) throw error;
    document.reason = error.explain(describerOf(question));
  }
  // The verdict holds for weights as they were written, so their rounding needs no warning. Rounded coordinates do, and
  // so does a key or an id that was ignored.
  const warnings = reading.warnings.filter(
    ({ code }) =>
      code === 'key-unused' ||
      code === 'forbidden-unknown' ||
      (code === 'weights-rounded' && 'coordinates' in input.data),
  );
  if (warnings.length > 0) document.warnings = warnings;
  context.enter('encode');
  return { document };
}
