import type { Core } from '../../model/core.ts';
import { NONE } from '../../model/graph.ts';
import type { Exchange } from './combinations.ts';

/** It takes the edges `removed` out of a matching, and puts `added` in. */
export interface EdgeExchange extends Exchange {
  readonly removed: number[];
  readonly added: number[];
}

/** Splits the symmetric difference of two matchings of a core into its alternating cycles and paths. */
export class Difference {
  private readonly core: Core;
  /** By vertex: its edge in each matching. They are NONE between calls. */
  private readonly oldEdge: Int32Array;
  private readonly newEdge: Int32Array;

  constructor(core: Core) {
    this.core = core;
    this.oldEdge = new Int32Array(core.edges.vertexCount).fill(NONE);
    this.newEdge = this.oldEdge.slice();
  }

  /** The exchanges that lead from one matching to the other. With a fixed size, each of them keeps it. O(pairs). */
  between(from: readonly number[], to: readonly number[]): EdgeExchange[] {
    const { oldEdge, newEdge } = this;
    const { source, target } = this.core.edges;
    for (const edge of from) oldEdge[source[edge]] = oldEdge[target[edge]] = edge;
    for (const edge of to) {
      if (oldEdge[source[edge]] === edge) oldEdge[source[edge]] = oldEdge[target[edge]] = NONE;
      else newEdge[source[edge]] = newEdge[target[edge]] = edge;
    }
    const parts: EdgeExchange[] = [];
    for (const edge of from) if (oldEdge[source[edge]] === edge) parts.push(this.takePart(source[edge]));
    for (const edge of to) if (newEdge[source[edge]] === edge) parts.push(this.takePart(source[edge]));
    return this.core.size === null ? parts : withSizeKept(parts);
  }

  /** Walks the cycle or path through a vertex, to one end and then to the other, and clears its edges from both tables. */
  private takePart(start: number): EdgeExchange {
    const { oldEdge, newEdge } = this;
    const { source, target, weight } = this.core.edges;
    const [vertices, removed, added]: number[][] = [[start], [], []];
    let loss = 0;
    for (const startsOld of [true, false]) {
      for (let vertex = start, isOld = startsOld; ; isOld = !isOld) {
        const table = isOld ? oldEdge : newEdge;
        const edge = table[vertex];
        if (edge === NONE) break;
        table[source[edge]] = table[target[edge]] = NONE;
        (isOld ? removed : added).push(edge);
        loss += isOld ? weight[edge] : -weight[edge];
        vertex = source[edge] + target[edge] - vertex;
        vertices.push(vertex);
      }
    }
    return { loss, vertices, removed, added };
  }
}

/** Joins each path that adds a pair to one that takes a pair away, the cheapest to the cheapest. */
function withSizeKept(parts: EdgeExchange[]): EdgeExchange[] {
  const [shrinking, level, growing] = [-1, 0, 1].map((change) =>
    parts.filter(({ added, removed }) => added.length - removed.length === change).sort((a, b) => a.loss - b.loss),
  );
  const joined = growing.map((path, at) => ({
    loss: path.loss + shrinking[at].loss,
    vertices: path.vertices.concat(shrinking[at].vertices),
    removed: path.removed.concat(shrinking[at].removed),
    added: path.added.concat(shrinking[at].added),
  }));
  return level.concat(joined);
}
