import { NONE } from '../../model/graph.ts';

/** A first-in, first-out queue that holds each vertex at most once. Every operation but `clear` is O(1). */
export class UniqueQueue {
  /** For each queued vertex, the one behind it; the last points at itself. NONE for the rest. */
  private readonly behind: Int32Array;
  private front: number = NONE;
  private back: number = NONE;

  constructor(vertexCount: number) {
    this.behind = new Int32Array(vertexCount).fill(NONE);
  }

  has(vertex: number): boolean {
    return this.behind[vertex] !== NONE;
  }

  push(vertex: number): void {
    if (this.has(vertex)) return;
    if (this.front === NONE) this.front = vertex;
    else this.behind[this.back] = vertex;
    this.behind[vertex] = vertex;
    this.back = vertex;
  }

  /** The vertex that has waited longest, or NONE. */
  pop(): number {
    const vertex = this.front;
    if (vertex === NONE) return NONE;
    this.front = vertex === this.back ? NONE : this.behind[vertex];
    this.behind[vertex] = NONE;
    return vertex;
  }

  clear(): void {
    while (this.front !== NONE) this.pop();
  }
}
