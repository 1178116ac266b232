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

/** What the thread that answers a call provides for it. */
export interface Host {
  readonly memory: Memory;
  readonly limits: Limits;
  /**
   * Called when a phase starts, with the fraction 0, and as the solver advances. Like `reserveMemory`, it may throw.
   */
  readonly onProgress?: (phase: Phase, fraction: number) => void;
  /**
   * Called with the call's estimated peak memory, body included, whenever the estimate grows and before the memory is
   * allocated. It refuses by throwing a MatchproofError, which becomes the reply.
   */
  readonly reserveMemory?: (bytes: number) => void;
  /**
   * A buffer whose pages are already mapped, into which the answer is written if it fits. It may be the body's own
   * buffer, as nothing is written until the body is no longer needed. So a call that was given one cannot be run again.
   */
  readonly answerSpace?: Buffer | undefined;
  /** As in Context. */
  readonly withheld?: readonly string[];
  /** Puts a warning or an error's detail into the caller's own terms: a command has flags, not parameters. */
  readonly reword?: (message: string) => string;
}

export interface Reply {
  readonly status: number;
  /** It may be a view of a larger buffer. Nothing else uses that buffer, unless it is Node's pool of small Buffers. */
  readonly body: Uint8Array;
  readonly contentType: string;
  readonly contentEncoding?: 'gzip';
  /** The codes of the warnings, on a CSV reply, whose body has no place for them. */
  readonly warningCodes?: readonly string[];
  /** The milliseconds spent in each phase. */
  readonly timings: Readonly<Record<Phase, number>>;
  /** The strategy that found the solution, if a solver ran. */
  readonly strategy?: string | undefined;
  /** Zero if the body could not be read. */
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** Why a 500 happened: for the log, never for the caller. */
  readonly fault?: { readonly isFailedCheck: boolean; readonly stack: string };
}
