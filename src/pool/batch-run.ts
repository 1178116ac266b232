import type { Reply } from '../pipeline/call.ts';
import type { Ticket } from './admission.ts';
import { combineReplies, commaSeparated, resultPieces } from './batch-results.ts';
import type { Order } from './order.ts';
import { NoMemory } from './overloaded.ts';
import type { Pool } from './pool.ts';
import type { Answer, Run } from './run.ts';
import { concatInSlices } from './shared-bytes.ts';
import type { BatchCall, BatchItems } from './task.ts';
import { type Progress, WorkerCrash } from './thread.ts';

/**
 * A chunk is a few milliseconds of work: much more than a message costs, and little enough to share the threads evenly.
 */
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
  private resultBytes = 0;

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

  /**
   * If chunks compete for memory, fewer run at once: each chunk that finds no memory leaves one thread fewer at work.
   */
  private async answerChunks(items: BatchItems, chunks: readonly Chunk[]): Promise<Reply[]> {
    const replies = new Array<Reply>(chunks.length);
    const waiting = chunks.map((_, index) => index).reverse();
    const takeTurns = async (isAlone: boolean): Promise<void> => {
      for (let index = waiting.pop(); index !== undefined; index = waiting.pop()) {
        try {
          replies[index] = await this.answerChunk(items, chunks[index], isAlone);
        } catch (error) {
          if (isAlone || !(error instanceof NoMemory)) throw error;
          waiting.push(index);
          return;
        }
        this.answeredCount += chunks[index].end - chunks[index].first;
      }
    };
    this.ticket.growTo(items.body.length);
    await Promise.all(Array.from({ length: this.pool.width(this.ticket.lane) }, () => takeTurns(false)));
    await takeTurns(true);
    // Results are held twice in the end: in pieces, and joined.
    this.ticket.growTo(items.body.length + 2 * this.resultBytes);
    return replies;
  }

  /**
   * If the thread dies, the items run again one by one, so that only the item that kills it fails. They also run one by
   * one if the chunk is alone and still finds no memory.
   */
  private async answerChunk(items: BatchItems, { first, end }: Chunk, isAlone: boolean): Promise<Reply> {
    const { budget } = this.pool.admission;
    try {
      const reply = await this.pool.submit(await copyItems(items, first, end), this.ticket).result;
      this.resultBytes += reply.body.length;
      this.ticket.settleAt(items.body.length + this.resultBytes);
      budget.requirePossible(items.body.length + 2 * this.resultBytes);
      return reply;
    } catch (error) {
      const isSingle = end - first === 1;
      const lacksMemoryAlone = isAlone && error instanceof NoMemory;
      if (isSingle && error instanceof WorkerCrash) return crashedItem(error);
      if (isSingle && lacksMemoryAlone)
        budget.requirePossible(items.body.length + this.resultBytes + error.neededBytes);
      if (isSingle || !(lacksMemoryAlone || error instanceof WorkerCrash)) throw error;
    }
    const replies: Reply[] = [];
    for (let item = first; item < end; item++)
      replies.push(await this.answerChunk(items, { first: item, end: item + 1 }, isAlone));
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
