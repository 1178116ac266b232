import { SOLVING_ROUTES } from '../../../schemas/routes.ts';
import type { ClaimedAnswer } from '../../../schemas/verify.ts';
import type { Context } from '../../runtime/context.ts';
import { Reading, type Submission } from '../input.ts';
import { validate } from '../validate.ts';
import { readEnvelope } from './envelope.ts';
import { readJsonRequest } from './request.ts';
import type { Scanner } from './scanner.ts';

export function readSubmission(scanner: Scanner, context: Context): Submission {
  const { request, others } = readEnvelope(scanner, SOLVING_ROUTES, ['answer'], context.budget, (at, route) => {
    const reading = new Reading(route, {}, context);
    reading.keepsIgnoredWeights = true;
    return { input: readJsonRequest(at, reading, '/request'), reading };
  });
  validate('ClaimedAnswer', others.answer, '/answer');
  return { ...request, answer: others.answer as ClaimedAnswer };
}
