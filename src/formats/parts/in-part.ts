// Errors and warnings that say which of a request's files they are about.
import type { Query } from '../../../schemas/query.ts';
import type { SolvingRoute } from '../../../schemas/routes.ts';
import { MatchproofError } from '../../errors.ts';
import { quoted } from '../../model/names.ts';
import { Reading } from '../input.ts';

/** The parameters that say how text is written, and so hold for every file. The others describe the main file. */
const SHARED_PARAMETERS = ['encoding', 'decimal', 'comments'];

export function blame(part: string, error: unknown): unknown {
  if (!(error instanceof MatchproofError) || 'part' in error.problem) return error;
  error.message = `Part ${quoted(part)}: ${error.problem.detail}`;
  Object.assign(error.problem, { detail: error.message, part });
  return error;
}

/** Two files may need a warning of one kind, so their messages are joined. */
export function warnOfPart(part: string, code: string, message: string, reading: Reading): void {
  const named = `Part ${quoted(part)}: ${message}`;
  const earlier = reading.warnings.find((warning) => warning.code === code);
  if (earlier) earlier.message += ` ${named}`;
  else reading.warn(code, named);
}

/** Does the work with a reading of the part's own, and passes its warnings and its summary on to the call's. */
export function inPart<Result>(
  part: string,
  reading: Reading,
  work: (own: Reading) => Result,
  route: SolvingRoute = reading.route,
  parameters: Query = {},
): Result {
  const shared = Object.entries(reading.query).filter(([name]) => SHARED_PARAMETERS.includes(name));
  const own = new Reading(route, { ...Object.fromEntries(shared), ...parameters }, reading);
  try {
    const result = work(own);
    for (const { code, message } of own.warnings) warnOfPart(part, code, message, reading);
    if (own.summary) reading.summary += `${reading.summary && '. '}Part ${quoted(part)}: ${own.summary}`;
    return result;
  } catch (error) {
    throw blame(part, error);
  }
}
