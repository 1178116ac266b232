import type { Reply } from '../pipeline/call.ts';
import type { Ticket } from './admission.ts';
import { combineReplies, commaSeparated, resultPieces } from './batch-results.ts';
import type { Order } from './order.ts';
import type { Pool } from './pool.ts';
import type { Answer, Run } from './run.ts';
import { concatInSlices } from './shared-bytes.ts';
import type { BatchCall, BatchItems } from './task.ts';
import { type Progress, WorkerCrash } from './thread.ts';

/** A chunk is a few milliseconds of work: long beside a message, and short enough to share the threads evenly. */
const CHUNK = { bytes: 128 * 1024, items: 128 } as const;
const NO_TIME = { decode: 0, solve: 0, check: 0, encode: 0 } as const;

/** Items from `first` up to, but not including, `end`. */
interface Chunk {
  readonly first: number;
  readonly end: number;
}

/**
 * Splits a batch in one worker, and has the items answered in chunks by as many workers as its lane may use.
 * Each chunk queues behind whatever came meanwhile, so a long batch does not shut others out.
 */
export class BatchRun implements Run {
  readonly answer: Promise<Answer>;
  private readonly pool: Pool;
  private readonly ticket: Ticket;
  private readonly split: Order<BatchItems>;
  private itemCount = 0;
  private answeredCount = 0;

  constructor(pool: Pool, call: BatchCall, ticket: Ticket) {
    this.pool = pool;
    this.ticket = ticket;
    this.split = pool.submit(call, ticket);
    this.answer = this.run();
  }

  readProgress(): Progress | null {
    return this.itemCount > 0 ? { phase: 'solve', fraction: this.answeredCount / this.itemCount } : this.split.progress;
  }

  private async run(): Promise<Answer> {
    const items = await this.split.result;
    this.itemCount = items.bounds.length / 2;
    const replies = await this.answerChunks(items, cutIntoChunks(items.bounds));
    const results = commaSeparated(replies.map((reply) => [reply.body]));
    const body = await concatInSlices([Buffer.from('{"results":['), ...results, Buffer.from(']}')]);
    return { reply: combineReplies(replies, body), queueMilliseconds: this.split.queueMilliseconds };
  }

  private async answerChunks(items: BatchItems, chunks: readonly Chunk[]): Promise<Reply[]> {
    const replies = new Array<Reply>(chunks.length);
    let heldBytes = items.body.length;
    let next = 0;
    const takeTurns = async (): Promise<void> => {
      while (next < chunks.length) {
        const index = next++;
        replies[index] = await this.answerChunk(items, chunks[index]);
        this.answeredCount += chunks[index].end - chunks[index].first;
        // Results are held twice in the end: in pieces, and joined.
        heldBytes += 2 * replies[index].body.length;
        this.ticket.growTo(heldBytes);
      }
    };
    this.ticket.growTo(heldBytes);
    await Promise.all(Array.from({ length: this.pool.width(this.ticket.lane) }, takeTurns));
    return replies;
  }

  /** If the thread dies, the items run again one by one, so that only the one that kills it fails. */
  private async answerChunk(items: BatchItems, { first, end }: Chunk): Promise<Reply> {
    try {
      return await this.pool.submit(await copyItems(items, first, end), this.ticket).result;
    } catch (error) {
      if (!(error instanceof WorkerCrash)) throw error;
      if (end - first === 1) return crashedItem(error);
    }
    const replies: Reply[] = [];
    for (let item = first; item < end; item++)
      replies.push(await this.answerChunk(items, { first: item, end: item + 1 }));
    return combineReplies(replies, Buffer.concat(commaSeparated(replies.map((reply) => [reply.body]))));
  }
}

function cutIntoChunks(bounds: Int32Array): Chunk[] {
  const itemCount = bounds.length / 2;
  const chunks: Chunk[] = [];
  for (let first = 0, end = 1; first < itemCount; first = end++) {
    while (end < itemCount && end - first < CHUNK.items && bounds[2 * end + 1] - bounds[2 * first] <= CHUNK.bytes)
      end++;
    chunks.push({ first, end });
  }
  return chunks;
}

async function copyItems({ body, bounds }: BatchItems, first: number, end: number): Promise<BatchItems> {
  const start = bounds[2 * first];
  return {
    route: 'items',
    body: await concatInSlices([body.subarray(start, bounds[2 * end - 1])]),
    bounds: bounds.slice(2 * first, 2 * end).map((bound) => bound - start),
  };
}

function crashedItem({ problem, cause }: WorkerCrash): Reply {
  const body = Buffer.concat(resultPieces(problem.status, Buffer.from(JSON.stringify(problem))));
  const fault = { isFailedCheck: false, stack: String(cause) };
  return { status: 200, body, contentType: 'application/json', timings: NO_TIME, vertexCount: 0, edgeCount: 0, fault };
}
