import { SOLVING_ROUTES } from '../../../schemas/routes.ts';
import type { Context } from '../../runtime/context.ts';
import { claimedAnswer } from '../claimed-answer.ts';
import { Reading, type Submission } from '../input.ts';
import { readEnvelope } from './envelope.ts';
import { readJsonRequest } from './request.ts';
import type { Scanner } from './scanner.ts';

export function readSubmission(scanner: Scanner, context: Context): Submission {
  const { request, others } = readEnvelope(scanner, SOLVING_ROUTES, ['answer'], context.budget, (at, route) => {
    const reading = new Reading(route, {}, context);
    reading.keepsIgnoredWeights = true;
    return { input: readJsonRequest(at, reading, '/request'), reading };
  });
  return { ...request, answer: claimedAnswer(others.answer, context.budget) };
}
