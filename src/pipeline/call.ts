import type { Route } from '../../schemas/routes.ts';
import type { Limits } from '../runtime/budget.ts';
import type { Phase } from '../runtime/context.ts';
import type { Memory } from '../runtime/memory.ts';

/** One request, as plain data that can cross threads and be stored. */
export interface Call {
  readonly route: Route;
  readonly body: Uint8Array;
  /** Query parameters as they were sent; a repeated one is a list. */
  readonly query: Readonly<Record<string, string | readonly string[]>>;
  readonly contentType?: string | undefined;
  readonly contentEncoding?: string | undefined;
  readonly accept?: string | undefined;
  readonly acceptEncoding?: string | undefined;
}

/** What the thread that answers a call brings to it. */
export interface Host {
  readonly memory: Memory;
  readonly limits: Limits;
  /** Told when a phase starts (fraction 0), and as the solver advances. It may stop the call as `reserveMemory` does. */
  readonly onProgress?: (phase: Phase, fraction: number) => void;
  /**
   * Told the call's estimated peak memory, body included, each time more is known and before it is allocated.
   * It refuses by throwing a MatchproofError, which becomes the reply.
   */
  readonly reserveMemory?: (bytes: number) => void;
  /**
   * Where an answer is written, if it fits: memory whose pages are already mapped. It may be the body's own, as
   * nothing is written before the body has been read for good. A call that was lent it cannot be run again.
   */
  readonly answerSpace?: Buffer | undefined;
  /** As in Context. */
  readonly withheld?: readonly string[];
  /** Puts a warning or an error's detail into the caller's own terms: a command has flags, not parameters. */
  readonly reword?: (message: string) => string;
}

export interface Reply {
  readonly status: number;
  /** May be a view of a larger buffer, which nothing else uses unless it is Node's pool of small Buffers. */
  readonly body: Uint8Array;
  readonly contentType: string;
  readonly contentEncoding?: 'gzip';
  /** The codes of the warnings, on a CSV reply, whose body has no place for them. */
  readonly warningCodes?: readonly string[];
  /** Milliseconds. */
  readonly timings: Readonly<Record<Phase, number>>;
  /** The one that found the solution, if one was looked for. */
  readonly strategy?: string | undefined;
  /** Zero if the body could not be read. */
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** Why a 500 happened: for the log, never for the caller. */
  readonly fault?: { readonly isFailedCheck: boolean; readonly stack: string };
}
