// A bipartite core of free size as a directed graph, in which every other matching is a set of cycles.
import type { Arcs, Core, ResidualGraph } from '../model/core.ts';
import { NONE } from '../model/graph.ts';
import { matesOfPairs, type Pairs } from '../model/solution.ts';
import type { Allocator } from '../runtime/memory.ts';

export function hasResidualGraph({ edges, size }: Core): boolean {
  return edges.leftCount !== NONE && size === null;
}

/**
 * The graph of the arcs whose loss is below `limit`. `best` is counted as losing nothing on its pairs and its unmatched
 * vertices. That lowers a loss by no more than the gap of `best`, and leaves no arc negative. O(n + m).
 */
export function residualGraphOf(
  { edges, duals: { labels } }: Core,
  best: Pairs,
  required: Pairs | undefined,
  limit: number,
  memory: Allocator,
): ResidualGraph {
  const { vertexCount: hub, leftCount, source, target, weight } = edges;
  const mate = matesOfPairs(best, hub, memory);
  const mostArcs = source.length + hub;
  const [tails, heads, losses] = [memory.int32s(mostArcs), memory.int32s(mostArcs), memory.float64s(mostArcs)];
  let count = 0;
  const add = (tail: number, head: number, loss: number): void => {
    if (!(loss < limit)) return;
    tails[count] = tail;
    heads[count] = head;
    losses[count++] = loss;
  };
  for (let edge = 0; edge < source.length; edge++) {
    const u = source[edge];
    const v = target[edge];
    if (mate[u] !== v) add(u, mate[v] === NONE ? v : mate[v], labels[u] + labels[v] - weight[edge]);
  }
  const requiredMate = required && matesOfPairs(required, hub, memory);
  for (let vertex = 0; vertex < hub; vertex++) {
    if (requiredMate !== undefined && requiredMate[vertex] !== NONE) continue;
    if (mate[vertex] === NONE) add(vertex < leftCount ? hub : vertex, vertex < leftCount ? vertex : hub, 0);
    else if (vertex < leftCount) add(vertex, hub, labels[vertex]);
    else add(hub, mate[vertex], labels[vertex]);
  }
  const leaving = groupArcs(hub + 1, count, tails, heads, losses, memory);
  const entering = groupArcs(hub + 1, count, heads, tails, losses, memory);
  return { leftCount, hub, mate, leaving, entering, order: postorder(leaving, hub, memory) };
}

function groupArcs(
  nodeCount: number,
  arcCount: number,
  ends: Int32Array,
  otherEnds: Int32Array,
  losses: Float64Array,
  memory: Allocator,
): Arcs {
  const [first, node, loss] = [memory.int32s(nodeCount + 1), memory.int32s(arcCount), memory.float64s(arcCount)];
  for (let arc = 0; arc < arcCount; arc++) first[ends[arc]]++;
  for (let at = 0; at < nodeCount; at++) first[at + 1] += first[at];
  for (let arc = arcCount - 1; arc >= 0; arc--) {
    const at = --first[ends[arc]];
    node[at] = otherEnds[arc];
    loss[at] = losses[arc];
  }
  return { first, node, loss };
}

/** It leaves out the nodes that no arc leaves, as they are on no cycle. */
function postorder({ first, node }: Arcs, hub: number, memory: Allocator): Int32Array {
  const [order, stack, nextArc] = [memory.int32s(hub + 1), memory.int32s(hub), memory.int32s(hub)];
  nextArc.set(first.subarray(0, hub));
  const isNew = (x: number): boolean => x !== hub && nextArc[x] === first[x] && first[x] < first[x + 1];
  let count = 0;
  for (let root = 0; root < hub; root++) {
    stack[0] = root;
    for (let depth = isNew(root) ? 1 : 0; depth > 0; ) {
      const x = stack[depth - 1];
      if (nextArc[x] === first[x + 1]) order[count++] = stack[--depth];
      else if (isNew(node[nextArc[x]++])) stack[depth++] = node[nextArc[x] - 1];
    }
  }
  order[count++] = hub;
  return order.subarray(0, count);
}
