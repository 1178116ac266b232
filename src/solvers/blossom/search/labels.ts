import { assert } from '../../structures/invariant.ts';

// A node's place in the forest: S at an even distance from its root, T at an odd one, or in no tree.
// Each is also the rate at which the labels of its vertices change in a δ step.
export const S = -1;
export const FREE = 0;
export const T = 1;

/**
 * The vertex labels (the dual variables y), as functions of a clock, so that a δ step costs O(1): it only moves `now`.
 *
 * A *node* is an outermost blossom or a vertex that is in none. All vertices of a node move together, so each node
 * has one of them as its *leader*, which names the node everywhere, and the others are stored relative to it.
 */
export class Labels {
  // Both begin as doubles. V8 would store a 0 as an integer, and recompile the search on meeting a fraction.
  now: number = Number.NaN;
  /** No label falls below this. It may be changed while there are no trees. */
  floor: number = Number.NaN;
  /** For each vertex, the leader of its node. */
  readonly leader: Int32Array;
  /** For each vertex, its label less its leader's. */
  readonly relative: Float64Array;
  /** For each node: its leader's label is intercept + rate × now. */
  readonly intercept: Float64Array;
  readonly rate: Int8Array;

  /** Takes over the array of first labels. */
  constructor(initial: Float64Array, floor: number) {
    this.now = 0;
    this.floor = floor;
    const vertexCount = initial.length;
    this.leader = new Int32Array(vertexCount);
    for (let vertex = 0; vertex < vertexCount; vertex++) this.leader[vertex] = vertex;
    this.relative = new Float64Array(vertexCount);
    this.intercept = initial;
    this.rate = new Int8Array(vertexCount);
  }

  ofNode(node: number): number {
    return this.intercept[node] + this.rate[node] * this.now;
  }

  ofVertex(vertex: number): number {
    return this.relative[vertex] + this.ofNode(this.leader[vertex]);
  }

  /** Changes how the node's labels move from now on. */
  setRate(node: number, rate: number): void {
    this.intercept[node] = this.ofNode(node) - rate * this.now;
    this.rate[node] = rate;
  }

  /** Of labels with no trees. */
  copy(): Labels {
    const copy = new Labels(this.intercept.slice(), this.floor);
    copy.leader.set(this.leader);
    copy.relative.set(this.relative);
    return copy;
  }

  toArray(): Float64Array {
    const labels = new Float64Array(this.leader.length);
    for (let vertex = 0; vertex < labels.length; vertex++) labels[vertex] = this.ofVertex(vertex);
    return labels;
  }

  checkInvariant(): void {
    this.leader.forEach((node, vertex) => {
      assert(this.leader[node] === node && this.relative[node] === 0, `The leader of ${vertex} does not lead itself.`);
      assert(this.ofVertex(vertex) >= this.floor, `The label of ${vertex} is below the floor.`);
    });
  }
}
