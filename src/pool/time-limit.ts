import type { Call } from '../pipeline/call.ts';

export interface TimeLimit {
  readonly milliseconds: number;
  /** The parameter or setting that it came from. */
  readonly source: string;
}

/** The caller's `timeLimitMs`, capped by the server's limit. A malformed one is left for the worker to refuse. */
export function chooseTimeLimit(query: Call['query'], serverMilliseconds: number, setting: string): TimeLimit {
  const asked = typeof query.timeLimitMs === 'string' ? Number(query.timeLimitMs) : Number.NaN;
  if (Number.isInteger(asked) && asked > 0 && asked < serverMilliseconds) {
    return { milliseconds: asked, source: 'timeLimitMs' };
  }
  return { milliseconds: serverMilliseconds, source: setting };
}
