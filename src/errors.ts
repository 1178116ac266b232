const ERROR_KINDS = {
  'invalid-request': { status: 400, title: 'Invalid request' },
  unauthorized: { status: 401, title: 'Unauthorized' },
  'not-found': { status: 404, title: 'Not found' },
  'method-not-allowed': { status: 405, title: 'Method not allowed' },
  'request-timeout': { status: 408, title: 'Request timeout' },
  conflict: { status: 409, title: 'Conflict' },
  'too-large': { status: 413, title: 'Too large' },
  'unsupported-format': { status: 415, title: 'Unsupported format' },
  infeasible: { status: 422, title: 'No such matching' },
  'time-limit': { status: 422, title: 'Time limit reached' },
  internal: { status: 500, title: 'Internal error' },
  overloaded: { status: 503, title: 'Overloaded' },
} as const;

export type ErrorCode = keyof typeof ERROR_KINDS;

/** An RFC 9457 problem document. The further members say where the fault is, or prove infeasibility. */
export interface ProblemDocument {
  type: string;
  title: string;
  status: number;
  code: ErrorCode;
  detail: string;
  [member: string]: unknown;
}

/** A refusal that is safe to show to the caller. */
export class MatchproofError extends Error {
  override readonly name = 'MatchproofError';
  readonly code: ErrorCode;
  readonly problem: ProblemDocument;

  constructor(code: ErrorCode, detail: string, members: Record<string, unknown> = {}) {
    super(detail);
    const { status, title } = ERROR_KINDS[code];
    this.code = code;
    this.problem = { type: `urn:matchproof:${code}`, title, status, code, detail, ...members };
  }

  /** Adds a sentence to the detail. */
  advise(advice: string): void {
    if (advice !== '') this.problem.detail += ` ${advice}`;
    this.message = this.problem.detail;
  }
}

/** The work's result, or null if the input does not allow it. */
export function attempt<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof MatchproofError && (error.code === 'invalid-request' || error.code === 'too-large'))
      return null;
    throw error;
  }
}

/** A JSON Pointer, or a 1-based position in a file. */
export type Place = { pointer: string } | { line: number; column: number };

export function invalid(detail: string, place?: Place): MatchproofError {
  const where = place && 'line' in place ? `Line ${place.line}: ` : '';
  return new MatchproofError('invalid-request', where + detail, place);
}

export function isInvalid(error: unknown): error is MatchproofError {
  return error instanceof MatchproofError && error.code === 'invalid-request';
}

export function unsupported(detail: string): MatchproofError {
  return new MatchproofError('unsupported-format', detail);
}

export const MOST_NESTING = 64;

export function nestedTooDeep(): MatchproofError {
  return new MatchproofError('too-large', `JSON is nested over ${MOST_NESTING} deep. No setting raises that limit.`);
}
