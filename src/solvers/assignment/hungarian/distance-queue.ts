import { NONE } from '../../../model/graph.ts';
import { Deque } from '../../structures/deque.ts';
import { IndexedHeap } from '../../structures/indexed-heap.ts';

/**
 * When each vertex next needs attention. Vertices that are due now wait in a queue and never touch the heap,
 * which also makes trees grow breadth first, and so evenly, through ties.
 */
export class DistanceQueue {
  clock = Number.NaN;
  /** A time; +∞ for a vertex with nothing in view, and −∞ for one that `next` has given out. */
  readonly due: Float64Array;
  private readonly later: IndexedHeap;
  /** Some of these may have been put off since. */
  private readonly now: Deque;
  private readonly isQueued: Uint8Array;
  private readonly isUrgent: (vertex: number) => boolean;

  /** Of the vertices due at once, the urgent ones go first. */
  constructor(vertexCount: number, isUrgent: (vertex: number) => boolean) {
    this.clock = 0;
    this.isUrgent = isUrgent;
    this.due = new Float64Array(vertexCount).fill(Number.POSITIVE_INFINITY);
    this.later = new IndexedHeap(vertexCount);
    this.now = new Deque(vertexCount);
    this.isQueued = new Uint8Array(vertexCount);
  }

  schedule(vertex: number, time: number): void {
    if (time > this.clock) {
      this.due[vertex] = time;
      if (time < Number.POSITIVE_INFINITY) this.later.set(vertex, time);
      else this.later.remove(vertex);
    } else {
      this.due[vertex] = this.clock;
      this.later.remove(vertex);
      this.enqueue(vertex);
    }
  }

  /** Moves the clock on to the next vertex that is due, and takes it off the queue. NONE if none is waiting. */
  next(): number {
    const { later, now, due } = this;
    for (;;) {
      while (now.size > 0) {
        const vertex = now.popFront();
        this.isQueued[vertex] = 0;
        if (due[vertex] !== this.clock) continue;
        due[vertex] = Number.NEGATIVE_INFINITY;
        return vertex;
      }
      if (later.size === 0) return NONE;
      this.clock = later.leastKey();
      while (later.leastKey() === this.clock) this.enqueue(later.pop());
    }
  }

  private enqueue(vertex: number): void {
    if (this.isQueued[vertex] === 1) return;
    this.isQueued[vertex] = 1;
    if (this.isUrgent(vertex)) this.now.pushFront(vertex);
    else this.now.pushBack(vertex);
  }
}
