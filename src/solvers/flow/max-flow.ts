// Dinic's method, for flows with no costs: it moves each surplus to a deficit, as far as the arcs have room.
import { NONE } from '../../../kernels/constants.ts';
import type { Context } from '../../runtime/context.ts';

const BYTES = { anArc: 32, aNode: 36 } as const;

export type ArcVisitor = (tail: number, head: number, least: number, most: number) => void;

/** A residual network. Each arc is listed at its tail, and its twin in the opposite direction at its head. */
export class MaxFlow {
  /** By node: what the flow brings in, less what it takes out. It is ±∞ at a source or a sink. */
  readonly surplus: Float64Array;
  readonly firstArc: Int32Array;
  readonly head: Int32Array;
  readonly twin: Int32Array;
  /** How much more each arc can carry. So a twin's room is the flow beyond the lower bound. */
  readonly room: Float64Array;
  /** By node: its distance from where the last search began, or NONE. */
  private readonly distance: Int32Array;
  /** The queue of a search, or the arcs of a path. */
  private readonly list: Int32Array;
  private readonly progress: Context['progress'];

  /** Every arc starts at its lower bound. `forEachArc` is called twice, and a node lists its arcs in that order. */
  constructor(nodeCount: number, forEachArc: (visit: ArcVisitor) => void, { budget, memory, progress }: Context) {
    const firstArc = new Int32Array(nodeCount + 1);
    forEachArc((tail, head) => {
      firstArc[tail + 1]++;
      firstArc[head + 1]++;
    });
    for (let node = 0; node < nodeCount; node++) firstArc[node + 1] += firstArc[node];
    const length = firstArc[nodeCount];
    budget.admitBytes((BYTES.anArc * length) / 2 + BYTES.aNode * nodeCount);
    const [heads, twin, room] = [memory.int32s(length), memory.int32s(length), memory.float64s(length)];
    const [next, surplus] = [firstArc.slice(), new Float64Array(nodeCount)];
    forEachArc((tail, head, least, most) => {
      const arc = next[tail]++;
      const back = next[head]++;
      heads[arc] = head;
      heads[back] = tail;
      twin[arc] = back;
      twin[back] = arc;
      room[arc] = most - least;
      if (least === 0) return;
      surplus[tail] -= least;
      surplus[head] += least;
    });
    this.surplus = surplus;
    this.firstArc = firstArc;
    this.head = heads;
    this.twin = twin;
    this.room = room;
    this.distance = new Int32Array(nodeCount);
    this.list = new Int32Array(nodeCount);
    this.progress = progress;
  }

  /**
   * Moves flow until no surplus can reach a deficit, and returns whether no surplus is left. Each phase takes O(m) and
   * the length of its paths.
   */
  balance(): boolean {
    const { surplus, distance } = this;
    for (let hasMoved = true; hasMoved; ) {
      this.search(-1);
      const current = this.firstArc.slice();
      hasMoved = false;
      for (let node = 0; node < surplus.length; node++) {
        if (surplus[node] <= 0 || distance[node] === NONE) continue;
        hasMoved = true;
        this.drain(node, current);
      }
      this.progress(0);
    }
    return surplus.every((own) => own === 0);
  }

  /** By node: 1 if a surplus can reach it, or with the sign −1 if it can reach a deficit. Otherwise 0. */
  reached(sign: 1 | -1): Float64Array {
    this.search(sign);
    return Float64Array.from(this.distance, (own) => Number(own !== NONE));
  }

  /**
   * A breadth-first search. A source is given a distance beyond all others, so that one phase may use paths of every
   * length.
   */
  private search(sign: 1 | -1): void {
    const { surplus, distance, firstArc, head, twin, room, list: queue } = this;
    let end = 0;
    distance.fill(NONE);
    for (let node = 0; node < surplus.length; node++) {
      if (sign * surplus[node] <= 0) continue;
      distance[node] = 0;
      queue[end++] = node;
    }
    for (let at = 0; at < end; at++) {
      const node = queue[at];
      if (sign < 0 && surplus[node] === Number.POSITIVE_INFINITY) {
        distance[node] = surplus.length;
        continue;
      }
      for (let arc = firstArc[node], last = firstArc[node + 1]; arc < last; arc++) {
        if (distance[head[arc]] !== NONE || room[sign > 0 ? arc : twin[arc]] === 0) continue;
        distance[head[arc]] = distance[node] + 1;
        queue[end++] = head[arc];
      }
    }
  }

  /** Sends the surplus of `start` along paths on which the distance falls. A dead end loses its distance. */
  private drain(start: number, current: Int32Array): void {
    const { surplus, distance, firstArc, head, twin, room, list: path } = this;
    for (let node = start, length = 0; surplus[start] > 0; node = length === 0 ? start : head[path[length - 1]]) {
      if (surplus[node] < 0) {
        let amount = Math.min(surplus[start], -surplus[node]);
        for (let step = 0; step < length; step++) amount = Math.min(amount, room[path[step]]);
        for (let step = 0; step < length; step++) {
          room[path[step]] -= amount;
          room[twin[path[step]]] += amount;
        }
        surplus[start] -= amount;
        surplus[node] += amount;
        length = 0;
        continue;
      }
      let arc = current[node];
      const last = firstArc[node + 1];
      while (arc < last && (room[arc] === 0 || distance[head[arc]] === NONE || distance[head[arc]] >= distance[node]))
        arc++;
      current[node] = arc;
      if (arc < last) path[length++] = arc;
      else {
        distance[node] = NONE;
        if (length-- === 0) return;
      }
    }
  }
}
