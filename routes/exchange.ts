import type { ErrorCode } from '../src/errors.ts';
import type { Jobs } from '../src/jobs/jobs.ts';
import type { Ticket } from '../src/pool/admission.ts';
import type { GarbageTally } from '../src/pool/garbage.ts';
import type { OverloadReason } from '../src/pool/overloaded.ts';
import type { Pool } from '../src/pool/pool.ts';
import type { Answer } from '../src/pool/run.ts';
import type { BodyBuffers } from '../src/pool/shared-bytes.ts';
import type { UploadPacer } from './upload-pacer.ts';

/** What is learnt about a request while it is served. The server logs it, and releases the ticket, at the end. */
export interface Exchange {
  /** The route's pattern, or `unmatched`. */
  readonly route: string;
  /** A digest of the caller's API key; empty where there are no keys. */
  owner: string;
  /** Whether the reply has been sent, or the client has left. */
  isOver: boolean;
  ticket?: Ticket;
  /** Holds the body, and then perhaps the reply. */
  buffer?: Buffer;
  /** Set once the service has begun to read the body. */
  requestBytes?: number;
  responseBytes?: number;
  answer?: Answer;
  jobId?: string;
  refusal?: { readonly code: ErrorCode; readonly reason?: OverloadReason; readonly cause?: unknown };
}

/** What the routes work with. */
export interface Services {
  readonly pool: Pool;
  readonly buffers: BodyBuffers;
  readonly pacer: UploadPacer;
  /** The garbage of the HTTP thread. */
  readonly garbage: GarbageTally;
  /** Null when jobs are turned off. */
  readonly jobs: Jobs | null;
  readonly maxBodyBytes: number;
  readonly timeLimitMilliseconds: number;
  readonly stallMilliseconds: number;
  /** Set by the server when it begins to shut down. */
  isDraining: boolean;
}

declare module 'fastify' {
  interface FastifyRequest {
    exchange: Exchange;
  }
}
