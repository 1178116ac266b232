import type { SparseGraph } from '../../../model/graph.ts';
import { assert } from '../../structures/invariant.ts';
import { Rings } from '../../structures/rings.ts';

/**
 * For each node, a ring of the vertices that may have an edge out of it: its rim. The leader is always on it.
 *
 * When a blossom changes its place in the forest, only its rim has to be scanned. In a geometric graph that is
 * a small share of a large blossom. A vertex is buried when a scan finds all its edges inside.
 */
export class Rims {
  readonly rings: Rings;
  private readonly graph: SparseGraph;
  private readonly leader: Int32Array;

  constructor(graph: SparseGraph, leader: Int32Array) {
    this.rings = new Rings(graph.vertexCount);
    this.graph = graph;
    this.leader = leader;
  }

  /** For rims that are new. */
  exposeAll(): void {
    const { rings, leader } = this;
    for (let vertex = 0; vertex < leader.length; vertex++)
      if (leader[vertex] !== vertex) rings.join(leader[vertex], vertex);
  }

  bury(vertex: number): void {
    if (this.leader[vertex] !== vertex) this.rings.detach(vertex);
  }

  /** For a vertex that has just left the node `former`: puts it, and its neighbors there, on their rims. O(degree). */
  expose(vertex: number, former: number): void {
    const { firstArc, head } = this.graph;
    const { rings, leader } = this;
    rings.detach(vertex);
    if (leader[vertex] !== vertex) rings.join(leader[vertex], vertex);
    for (let arc = firstArc[vertex], end = firstArc[vertex + 1]; arc < end; arc++) {
      const neighbor = head[arc];
      if (leader[neighbor] === former && neighbor !== former && rings.isAlone(neighbor)) rings.join(former, neighbor);
    }
  }

  checkInvariant(): void {
    const { firstArc, head } = this.graph;
    const { rings, leader } = this;
    rings.checkInvariant();
    leader.forEach((node, vertex) => {
      const leadsOut = head.subarray(firstArc[vertex], firstArc[vertex + 1]).some((other) => leader[other] !== node);
      assert(leader[rings.next[vertex]] === node, `The rim through ${vertex} leaves its node.`);
      assert(!leadsOut || rings.holds(node, vertex), `Vertex ${vertex} is buried, yet has an edge out.`);
    });
  }
}
