/** A double-ended queue of at most `capacity` vertices, in a ring. */
export class Deque {
  size = 0;
  private front = 0;
  private readonly ring: Int32Array;

  constructor(capacity: number) {
    this.ring = new Int32Array(capacity);
  }

  pushBack(vertex: number): void {
    const { ring } = this;
    const back = this.front + this.size++;
    ring[back < ring.length ? back : back - ring.length] = vertex;
  }

  pushFront(vertex: number): void {
    this.front = (this.front > 0 ? this.front : this.ring.length) - 1;
    this.ring[this.front] = vertex;
    this.size++;
  }

  popFront(): number {
    const vertex = this.ring[this.front];
    this.front = this.front + 1 < this.ring.length ? this.front + 1 : 0;
    this.size--;
    return vertex;
  }
}
