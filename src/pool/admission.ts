import { MatchproofError } from '../errors.ts';
import type { MemoryBudget } from './memory-budget.ts';
import { Overloaded } from './overloaded.ts';
import { SMALL } from './task.ts';
import type { TimeLimit } from './time-limit.ts';

/** Each lane has its own queue and its own claim on the threads. */
export type Lane = 'small' | 'large' | 'job';

/** Decides, before a body is read, whether there is a place and memory for its request. */
export class Admission {
  readonly budget: MemoryBudget;
  private readonly places: Readonly<Record<Lane, number>>;
  private readonly taken: Record<Lane, number> = { small: 0, large: 0, job: 0 };
  /** The bodies and replies of all tickets. The solvers' further memory is in the workers' counters of the budget. */
  private bytes = 0;
  private isClosed = false;

  constructor(budget: MemoryBudget, places: Readonly<Record<Lane, number>>) {
    this.budget = budget;
    this.places = places;
  }

  get ticketCount(): number {
    return this.taken.small + this.taken.large + this.taken.job;
  }

  admit(bytes: number, lane: Lane = bytes > SMALL.bodyBytes ? 'large' : 'small'): Ticket {
    if (this.isClosed) throw new Overloaded('draining');
    const ticket = new Ticket(this, lane);
    try {
      ticket.growTo(bytes);
    } catch (error) {
      ticket.release();
      throw error;
    }
    return ticket;
  }

  /** Admits no more requests. Tickets that were already issued stay valid. */
  close(): void {
    this.isClosed = true;
  }

  enter(lane: Lane): void {
    if (this.taken[lane] >= this.places[lane]) throw new Overloaded('queue-full');
    this.taken[lane]++;
  }

  leave(lane: Lane): void {
    this.taken[lane]--;
  }

  /** Waiting bodies may fill half of the budget: if they filled it all, none of them could be solved. */
  reserve(lane: Lane, moreBytes: number): void {
    const bytes = this.bytes + moreBytes;
    const isSmall = lane === 'small';
    const crowdsOutSolves = !isSmall && this.taken.large + this.taken.job > 1 && bytes > this.budget.largeBytes / 2;
    if (crowdsOutSolves || !this.budget.tryToHold(bytes, isSmall ? this.budget.totalBytes : this.budget.largeBytes)) {
      throw new Overloaded('memory-full');
    }
    this.bytes = bytes;
  }

  account(changeInBytes: number): void {
    this.bytes += changeInBytes;
    this.budget.hold(this.bytes);
  }
}

type StopListener = (reason: Error) => void;

/**
 * One request's place, memory and deadline, from before its first byte is read until its last is sent.
 * It also stands in for an AbortSignal, which is too slow to make for every small request.
 */
export class Ticket {
  lane: Lane;
  stopReason: Error | null = null;
  /** What the request is doing, for the message when its time runs out. */
  describeActivity: () => string = () => 'uploading';
  private readonly admission: Admission;
  private readonly listeners = new Set<StopListener>();
  private bytes = 0;
  private timer: NodeJS.Timeout | undefined;
  private isReleased = false;

  constructor(admission: Admission, lane: Lane) {
    admission.enter(lane);
    this.admission = admission;
    this.lane = lane;
  }

  /** Reserves memory before it is allocated, or throws. */
  growTo(bytes: number): void {
    if (this.stopReason) throw this.stopReason;
    if (bytes <= this.bytes) return;
    this.admission.budget.requirePossible(bytes);
    this.admission.reserve(this.lane, bytes - this.bytes);
    this.bytes = bytes;
  }

  /** Reserves more memory if the budget has it, and returns whether it did. */
  tryToAdd(moreBytes: number): boolean {
    try {
      this.growTo(this.bytes + moreBytes);
      return true;
    } catch {
      return false;
    }
  }

  /** Counts memory that exists already, such as a finished reply. */
  settleAt(bytes: number): void {
    if (this.isReleased) return;
    this.admission.account(bytes - this.bytes);
    this.bytes = bytes;
  }

  /** Moves a request that turned out not to be small to the large lane, or throws. */
  promote(): void {
    if (this.lane !== 'small' || this.isReleased) return;
    this.admission.enter('large');
    this.admission.leave('small');
    this.lane = 'large';
  }

  limitTime({ milliseconds, source }: TimeLimit): void {
    this.timer = setTimeout(() => {
      const detail = `Stopped at the time limit of ${milliseconds} ms, while ${this.describeActivity()}.`;
      this.stop(new MatchproofError('time-limit', `${detail} ${source} raises the limit.`));
    }, milliseconds);
  }

  /** Returns the function that removes the listener. */
  onStop(listener: StopListener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Ends whatever is under way for this request. Only the first reason counts. */
  stop(reason: Error): void {
    if (this.stopReason) return;
    this.stopReason = reason;
    for (const listener of this.listeners) listener(reason);
  }

  release(): void {
    if (this.isReleased) return;
    clearTimeout(this.timer);
    this.settleAt(0);
    this.admission.leave(this.lane);
    this.isReleased = true;
  }
}
