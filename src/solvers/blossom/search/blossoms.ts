import { NONE, type SparseGraph } from '../../../model/graph.ts';
import { assert } from '../../structures/invariant.ts';
import type { Labels } from './labels.ts';
import { Rims } from './rims.ts';

/**
 * The nested blossoms, and the matching between the nodes that they form.
 *
 * A blossom is trivial, a vertex under its own number, or else a *cycle* (numbered from vertexCount up): an odd number
 * of blossoms joined by tight edges. It inherits the leader of its largest child, so shrinking and expanding touch only
 * the vertices of the other children: nesting or peeling k vertices costs O(k log k) however deep they go.
 *
 * The matching inside a blossom follows from its base, so it is written only when the blossom is expanded.
 */
export class Blossoms {
  /** For each node, the one vertex that is not matched inside it. */
  readonly base: Int32Array;
  /** For the base of each node, its partner or NONE. Stale for other vertices. */
  readonly mate: Int32Array;
  /** For each node, the blossom that it is. */
  readonly blossomOf: Int32Array;
  readonly rims: Rims;
  /** For each blossom: the next child of its parent, reached by the edge from linkSource to linkTarget. */
  readonly sibling: Int32Array;
  readonly linkSource: Int32Array;
  readonly linkTarget: Int32Array;
  /** For each blossom. Its vertices are `size` steps along `nextVertex`, from its leader to its last vertex. */
  readonly leaderOf: Int32Array;
  private readonly size: Int32Array;
  private readonly lastVertex: Int32Array;
  private readonly nextVertex: Int32Array;
  /** For each blossom, the vertex with the lowest label. They all move together, so it never changes. */
  readonly lowestVertex: Int32Array;
  /** For each cycle, less vertexCount. */
  private readonly largestChild: Int32Array;
  /** The leader's label when the blossom formed. Whatever the vertices have lost since is the blossom's. */
  private readonly labelAtBirth: Float64Array;
  readonly labels: Labels;
  private readonly vertexCount: number;
  private readonly spareBlossoms: number[] = [];
  private blossomCount: number;

  /** Takes over `mate`. */
  constructor(graph: SparseGraph, labels: Labels, mate: Int32Array) {
    const { vertexCount } = graph;
    const mostCycles = vertexCount >> 1;
    const mostBlossoms = vertexCount + mostCycles;
    this.base = labels.leader.slice();
    this.mate = mate;
    this.blossomOf = labels.leader.slice();
    this.rims = new Rims(graph, labels.leader);
    this.sibling = new Int32Array(mostBlossoms);
    this.linkSource = new Int32Array(mostBlossoms);
    this.linkTarget = new Int32Array(mostBlossoms);
    this.leaderOf = new Int32Array(mostBlossoms);
    this.leaderOf.set(labels.leader);
    this.size = new Int32Array(mostBlossoms).fill(1);
    this.lastVertex = this.leaderOf.slice();
    this.nextVertex = new Int32Array(vertexCount);
    this.lowestVertex = this.leaderOf.slice();
    this.largestChild = new Int32Array(mostCycles);
    this.labelAtBirth = new Float64Array(mostCycles);
    this.labels = labels;
    this.vertexCount = vertexCount;
    this.blossomCount = vertexCount;
  }

  /** The same blossoms, on a copy of their labels and a graph that may have more edges. The rims are left to `exposeAll`. */
  copy(graph: SparseGraph): Blossoms {
    const copy = new Blossoms(graph, this.labels.copy(), this.mate.slice());
    for (const name of [
      'base',
      'blossomOf',
      'sibling',
      'linkSource',
      'linkTarget',
      'leaderOf',
      'size',
      'lastVertex',
      'nextVertex',
      'lowestVertex',
      'largestChild',
      'labelAtBirth',
    ] as const) {
      copy[name].set(this[name]);
    }
    for (const blossom of this.spareBlossoms) copy.spareBlossoms.push(blossom);
    copy.blossomCount = this.blossomCount;
    return copy;
  }

  isCycle(node: number): boolean {
    return this.blossomOf[node] !== node;
  }

  /** The partner of the node's base, or NONE. */
  mateOf(node: number): number {
    return this.mate[this.base[node]];
  }

  /** Makes the vertex the base of its node, with this partner or NONE. */
  rematch(vertex: number, partner: number): void {
    this.base[this.labels.leader[vertex]] = vertex;
    this.mate[vertex] = partner;
  }

  /** The leader's label at which the label of this outermost blossom is 0. Each unit below it is worth two. */
  exhaustedAt(node: number): number {
    return this.labelAtBirth[this.blossomOf[node] - this.vertexCount];
  }

  /** Records one edge of a cycle that is about to be shrunk. */
  link(source: number, target: number): void {
    const { leader } = this.labels;
    const blossom = this.blossomOf[leader[source]];
    this.sibling[blossom] = this.blossomOf[leader[target]];
    this.linkSource[blossom] = source;
    this.linkTarget[blossom] = target;
  }

  /** Makes a blossom of the linked cycle through `baseNode`, and returns its node. */
  shrink(baseNode: number): number {
    const { sibling, size, lastVertex, lowestVertex, labels } = this;
    const start = this.blossomOf[baseNode];
    let largest = start;
    for (let child = sibling[start]; child !== start; child = sibling[child]) {
      if (size[child] > size[largest]) largest = child;
    }
    const node = this.leaderOf[largest];
    const blossom = this.spareBlossoms.pop() ?? this.blossomCount++;
    this.leaderOf[blossom] = node;
    this.largestChild[blossom - this.vertexCount] = largest;
    this.labelAtBirth[blossom - this.vertexCount] = labels.ofNode(node);
    size[blossom] = size[largest];
    lastVertex[blossom] = lastVertex[largest];
    lowestVertex[blossom] = lowestVertex[largest];
    for (let child = sibling[largest]; child !== largest; child = sibling[child]) {
      const first = this.leaderOf[child];
      this.setLeader(child, node, labels.ofNode(first) - labels.ofNode(node));
      this.rims.rings.join(node, first);
      this.nextVertex[lastVertex[blossom]] = first;
      lastVertex[blossom] = lastVertex[child];
      size[blossom] += size[child];
      if (labels.relative[lowestVertex[child]] < labels.relative[lowestVertex[blossom]]) {
        lowestVertex[blossom] = lowestVertex[child];
      }
    }
    this.blossomOf[node] = blossom;
    this.base[node] = this.base[baseNode];
    return node;
  }

  /**
   * Makes nodes of the children of a blossom that is outside the forest, and matches them around its base.
   * Returns the child that holds the base. The rims are left to `exposeChildren`.
   */
  expand(node: number): number {
    const { sibling, linkSource, linkTarget, labels } = this;
    const blossom = this.blossomOf[node];
    const base = this.base[node];
    const largest = this.largestChild[blossom - this.vertexCount];
    for (let child = sibling[largest]; child !== largest; child = sibling[child]) {
      const first = this.leaderOf[child];
      labels.intercept[first] = labels.ofVertex(first);
      labels.rate[first] = labels.rate[node];
      this.setLeader(child, first, -labels.relative[first]);
      this.blossomOf[first] = child;
    }
    this.blossomOf[node] = largest;
    this.spareBlossoms.push(blossom);
    this.base[labels.leader[base]] = base;
    const baseChild = this.blossomOf[labels.leader[base]];
    for (let child = sibling[baseChild]; child !== baseChild; child = sibling[sibling[child]]) {
      this.rematch(linkSource[child], linkTarget[child]);
      this.rematch(linkTarget[child], linkSource[child]);
    }
    return baseChild;
  }

  /** Gives each child of the blossom that `node` was, until it was expanded just now, a rim of its own. */
  exposeChildren(node: number): void {
    const largest = this.blossomOf[node];
    for (let child = this.sibling[largest]; child !== largest; child = this.sibling[child]) {
      for (let vertex = this.leaderOf[child], left = this.size[child]; left > 0; left--) {
        this.rims.expose(vertex, node);
        vertex = this.nextVertex[vertex];
      }
    }
  }

  checkInvariant(): void {
    const { leader } = this.labels;
    const nested: number[] = [];
    leader.forEach((node, vertex) => {
      if (node !== vertex) return;
      const mate = this.mateOf(node);
      assert(leader[this.base[node]] === node, `The base of node ${node} is outside it.`);
      assert(mate === NONE || this.mateOf(leader[mate]) === this.base[node], `Node ${node} is matched one way only.`);
      assert(
        this.verticesOf(this.blossomOf[node]).every((member) => leader[member] === node),
        `Node ${node} has a stranger.`,
      );
      if (!this.isCycle(node)) return;
      assert(this.exhaustedAt(node) >= this.labels.ofNode(node), `The label of blossom ${node} is negative.`);
      nested.push(this.blossomOf[node]);
    });
    for (const blossom of nested) {
      const children = [this.largestChild[blossom - this.vertexCount]];
      for (const child of children) {
        const next = this.sibling[child];
        assert(
          this.verticesOf(child).includes(this.linkSource[child]),
          `The link of blossom ${child} starts elsewhere.`,
        );
        assert(this.verticesOf(next).includes(this.linkTarget[child]), `The link of blossom ${child} ends elsewhere.`);
        if (next !== children[0]) children.push(next);
        if (child >= this.vertexCount) nested.push(child);
      }
      assert(children.length % 2 === 1, `Blossom ${blossom} is an even cycle.`);
      const members = children.flatMap((child) => this.verticesOf(child));
      assert(`${this.verticesOf(blossom)}` === `${members}`, `Blossom ${blossom} is not made of its children.`);
    }
    this.rims.checkInvariant();
  }

  private verticesOf(blossom: number): number[] {
    const vertices = [this.leaderOf[blossom]];
    while (vertices.length < this.size[blossom]) vertices.push(this.nextVertex[vertices[vertices.length - 1]]);
    return vertices;
  }

  /** Gives the vertices of a blossom a new leader, whose label is `drop` below that of the old one. */
  private setLeader(blossom: number, newLeader: number, drop: number): void {
    const { leader, relative } = this.labels;
    for (let vertex = this.leaderOf[blossom], left = this.size[blossom]; left > 0; left--) {
      leader[vertex] = newLeader;
      relative[vertex] += drop;
      vertex = this.nextVertex[vertex];
    }
  }
}
