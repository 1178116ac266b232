import { buildAdjacency } from '../../model/adjacency.ts';
import { NONE, type WeightedGraph } from '../../model/graph.ts';
import type { Pairs } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import type { Junctions } from './junctions.ts';
import { solveLeavingOut } from './leave-one-out.ts';

export interface ShortestTJoin {
  /** By edge: 1 if it is in a shortest T-join, a set of edges in which exactly the odd vertices T have odd degree. */
  readonly isJoined: Uint8Array;
  /** By vertex, up to a constant: the length of a shortest T-join if that vertex and the anchor both changed parity. */
  readonly potential: Float64Array;
}

/**
 * An even number of edges point at a junction exactly if they can be paired off there. So a T-join is a perfect
 * matching of the line graph, in which an edge costs its length if it is paired at its source.
 *
 * The line graph has one more vertex, the spare, which stands for a dead end at the anchor. The best matching without
 * the spare is the T-join. A matching that leaves out another edge instead changes the parity of the anchor and of one
 * end of that edge, and so gives the potentials.
 */
export function shortestTJoin(junctions: Junctions, anchor: number, context: Context): ShortestTJoin {
  const { vertexCount, source, target, length } = junctions;
  const spare = source.length;
  const { pairs, loss } = solveLeavingOut(lineGraph(junctions, anchor, context), spare, context);
  const potential = new Float64Array(vertexCount).fill(Number.POSITIVE_INFINITY);
  potential[anchor] = loss[spare];
  for (let edge = 0; edge < spare; edge++) {
    potential[source[edge]] = Math.min(potential[source[edge]], loss[edge] + length[edge]);
    potential[target[edge]] = Math.min(potential[target[edge]], loss[edge]);
  }
  return { isJoined: turnedEdges(junctions, pairs), potential };
}

function costAt({ source, length }: Junctions, edge: number, junction: number): number {
  return source[edge] === junction ? length[edge] : 0;
}

function lineGraph(junctions: Junctions, anchor: number, { budget, memory }: Context): WeightedGraph {
  const { first, edgeAt } = junctions.incidence;
  const spare = junctions.source.length;
  let count = first[anchor + 1] - first[anchor];
  for (let junction = 0; junction < junctions.vertexCount; junction++) {
    const degree = first[junction + 1] - first[junction];
    count += (degree * (degree - 1)) / 2;
  }
  budget.admitReduction(spare + 1, count);
  const source = new Int32Array(count);
  const target = new Int32Array(count);
  const weight = new Float64Array(count);
  let added = 0;
  const add = (edge: number, other: number, cost: number): void => {
    source[added] = edge;
    target[added] = other;
    weight[added++] = -cost;
  };
  for (let junction = 0; junction < junctions.vertexCount; junction++) {
    for (let at = first[junction]; at < first[junction + 1]; at++) {
      const cost = costAt(junctions, edgeAt[at], junction);
      if (junction === anchor) add(edgeAt[at], spare, cost);
      for (let before = first[junction]; before < at; before++) {
        add(edgeAt[at], edgeAt[before], cost + costAt(junctions, edgeAt[before], junction));
      }
    }
  }
  return buildAdjacency({ vertexCount: spare + 1, leftCount: NONE, source, target, weight }, 1, memory)
    .graph as WeightedGraph;
}

function turnedEdges(junctions: Junctions, pairs: Pairs): Uint8Array {
  const { source, target } = junctions;
  const isTurned = new Uint8Array(source.length);
  const pairCost = (edge: number, other: number, junction: number): number =>
    source[other] === junction || target[other] === junction
      ? costAt(junctions, edge, junction) + costAt(junctions, other, junction)
      : Number.POSITIVE_INFINITY;
  for (let pair = 0; pair < pairs.source.length; pair++) {
    const edge = pairs.source[pair];
    const other = pairs.target[pair];
    // Parallel edges meet at both their ends, and the line graph has kept the cheaper of the two pairings.
    const junction =
      pairCost(edge, other, source[edge]) < pairCost(edge, other, target[edge]) ? source[edge] : target[edge];
    isTurned[edge] = +(source[edge] === junction);
    isTurned[other] = +(source[other] === junction);
  }
  return isTurned;
}
