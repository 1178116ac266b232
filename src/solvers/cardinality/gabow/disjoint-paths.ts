import { NONE, type SparseGraph } from '../../../model/graph.ts';
import type { Memory } from '../../../runtime/memory.ts';
import { AlternatingPaths } from '../edmonds/alternating-paths.ts';
import type { TightGraph } from './level-search.ts';

const UNREACHED = 0;
/** Reached, but not as the base of an even blossom. */
const NOT_A_BASE = -1;

/**
 * The second half of a phase of Gabow's algorithm. It finds a maximal set of disjoint augmenting paths in the tight
 * graph, by depth-first searches that never visit a node twice. A blossom is shrunk only from its top end, once the
 * search has backed up to there. So no later path could have used a node that an earlier search leaves behind.
 */
export class DisjointPaths {
  private readonly graph: SparseGraph;
  private readonly mate: Int32Array;
  /** The matching on the contracted nodes. The searches change it, and `lift` then updates `mate`. */
  private readonly nodeMate: Int32Array;
  private readonly nodePaths: AlternatingPaths;
  /** By node: the time at which it became even, or else UNREACHED or NOT_A_BASE. */
  private readonly order: Int32Array;
  /** Links the vertices of each node into a list that starts at its base. */
  private readonly nextMember: Int32Array;
  /** By node: the vertex that its scan has come to. `cursor` has the next arc of that vertex. */
  private readonly member: Int32Array;
  private readonly cursor: Int32Array;
  private readonly stack: number[] = [];
  private clock = 0;

  constructor(graph: SparseGraph, mate: Int32Array, memory: Memory) {
    const { vertexCount } = graph;
    this.graph = graph;
    this.mate = mate;
    this.nodePaths = new AlternatingPaths(vertexCount, memory);
    this.nodeMate = this.nodePaths.mate;
    this.order = new Int32Array(vertexCount);
    this.nextMember = new Int32Array(vertexCount);
    this.member = new Int32Array(vertexCount);
    this.cursor = new Int32Array(vertexCount);
  }

  /** O(m α(n)). */
  augment(tight: TightGraph): void {
    const { mate, order } = this;
    this.reset(tight.nodeOf);
    for (let root = 0; root < mate.length; root++) {
      if (mate[root] === NONE && order[root] === UNREACHED) this.searchFrom(root, tight);
    }
    this.lift(tight);
  }

  private reset(nodeOf: Int32Array): void {
    const { nextMember } = this;
    this.nodeMate.set(this.mate);
    this.order.fill(UNREACHED);
    this.clock = 0;
    nextMember.fill(NONE);
    for (let vertex = 0; vertex < nodeOf.length; vertex++) {
      const node = nodeOf[vertex];
      if (node === vertex) {
        this.rewind(node);
      } else {
        nextMember[vertex] = nextMember[node];
        nextMember[node] = vertex;
      }
    }
  }

  private searchFrom(root: number, tight: TightGraph): void {
    const { stack, order, nodeMate, nodePaths } = this;
    this.growEven(root, NONE);
    while (stack.length > 0) {
      const node = stack[stack.length - 1];
      const neighbor = this.nextTightNeighbor(node, tight);
      if (neighbor === NONE) {
        stack.pop();
        continue;
      }
      const other = tight.nodeOf[neighbor];
      if (order[other] !== UNREACHED) {
        // The odd nodes go on the stack from the bottom of the blossom up, so its top is scanned first.
        if (order[nodePaths.baseOf(other)] > order[nodePaths.baseOf(node)]) nodePaths.shrink(node, other, stack);
        continue;
      }
      order[other] = NOT_A_BASE;
      nodePaths.grow(other, NONE);
      if (nodeMate[other] === NONE) {
        nodePaths.augment(node, other);
        stack.length = 0;
      } else {
        this.growEven(nodeMate[other], node);
      }
    }
  }

  private growEven(node: number, from: number): void {
    this.order[node] = ++this.clock;
    this.nodePaths.grow(node, from);
    this.stack.push(node);
  }

  /** Turns each new pair of nodes into a pair of vertices, and rematches the blossoms that hold those vertices. */
  private lift(tight: TightGraph): void {
    const { mate, nodeMate } = this;
    const changed: number[] = [];
    for (let node = 0; node < mate.length; node++) {
      if (nodeMate[node] === mate[node]) continue;
      // The base is unmatched first, so that the rematching of its blossom stops there.
      mate[node] = NONE;
      if (node < nodeMate[node]) changed.push(node);
    }
    for (const node of changed) {
      this.rewind(node);
      let neighbor = this.nextTightNeighbor(node, tight);
      while (tight.nodeOf[neighbor] !== nodeMate[node]) neighbor = this.nextTightNeighbor(node, tight);
      tight.paths.augment(this.member[node], neighbor);
    }
  }

  private rewind(node: number): void {
    this.member[node] = node;
    this.cursor[node] = this.graph.firstArc[node];
  }

  /** The vertex at the far end of the node's next unmatched tight edge, or NONE. */
  private nextTightNeighbor(node: number, { dual, nodeOf }: TightGraph): number {
    const { member, cursor, nextMember } = this;
    const { firstArc, head } = this.graph;
    for (let vertex = member[node], arc = cursor[node]; ; arc = firstArc[vertex]) {
      for (; arc < firstArc[vertex + 1]; arc++) {
        if (dual[vertex] + dual[head[arc]] !== 0 || nodeOf[head[arc]] === node) continue;
        member[node] = vertex;
        cursor[node] = arc + 1;
        return head[arc];
      }
      vertex = nextMember[vertex];
      if (vertex === NONE) return NONE;
    }
  }
}
