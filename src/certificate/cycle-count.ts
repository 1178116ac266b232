// The checker of a bipartite ranking. It takes nothing from the search: it counts the matchings whose loss is below a
// limit, by a search of its own, and compares that with how many of them it was given.
import type { Arcs, ResidualGraph } from '../model/core.ts';
import { NONE } from '../model/graph.ts';
import type { Pairs } from '../model/solution.ts';
import { checkpoint } from '../runtime/checkpoint.ts';
import type { Allocator } from '../runtime/memory.ts';

interface Cycle {
  readonly loss: number;
  /** Without the hub. */
  readonly nodes: number[];
}

/** Whether every matching with a loss below the limit is among the given ones, which are distinct, valid and sorted. */
export function holdsAllBelow(
  graph: ResidualGraph,
  limit: number,
  matchings: readonly Pairs[],
  memory: Allocator,
): boolean {
  const takenBy = memory.int32s(graph.hub);
  const given = matchings.filter((pairs, index) => lossOf(graph, pairs, takenBy, index + 1) < limit).length;
  const cycles = cyclesBelow(graph, limit, given, memory);
  return cycles !== null && countDisjointSets(cycles, limit, given, memory.int32s(graph.hub)) === given;
}

/** +∞ if the matching needs an arc that the graph lacks. `takenBy` holds `stamp` nowhere, and may be overwritten. */
function lossOf(graph: ResidualGraph, { source, target }: Pairs, takenBy: Int32Array, stamp: number): number {
  const { leftCount, hub, mate, leaving, entering } = graph;
  const changed: number[] = [];
  let loss = 0;
  for (let u = 0, pair = 0; u < leftCount; u++) {
    const v = pair < source.length && source[pair] === u ? target[pair++] : NONE;
    if (v === mate[u]) continue;
    const head = v === NONE ? hub : mate[v] === NONE ? v : mate[v];
    loss += lossOfArc(leaving, u, head);
    if (v !== NONE) takenBy[head] = stamp;
    if (mate[u] !== NONE) changed.push(u);
  }
  for (const node of changed) if (takenBy[node] !== stamp) loss += lossOfArc(entering, node, hub);
  return loss;
}

function lossOfArc({ first, node, loss }: Arcs, end: number, otherEnd: number): number {
  for (let arc = first[end]; arc < first[end + 1]; arc++) if (node[arc] === otherEnd) return loss[arc];
  return Number.POSITIVE_INFINITY;
}

/**
 * Every cycle with a loss below the limit, or null if there are more than `most`. Each is found from its last node in
 * the order, by a depth-first search among the earlier nodes that goes on only where it can still return in time.
 */
function cyclesBelow(graph: ResidualGraph, limit: number, most: number, memory: Allocator): Cycle[] | null {
  const { hub, order } = graph;
  const { first, node, loss } = graph.leaving;
  const isEarlier = memory.int32s(hub + 1);
  const isOnPath = memory.int32s(hub + 1);
  const wayBack = memory.float64s(hub + 1).fill(Number.POSITIVE_INFINITY);
  const [path, nextArc, lossUpTo] = [memory.int32s(hub + 1), memory.int32s(hub + 1), memory.float64s(hub + 1)];
  const cycles: Cycle[] = [];
  for (let at = 0; at < order.length; at++) {
    const start = order[at];
    const reached = measureWaysBack(graph.entering, start, limit, isEarlier, wayBack);
    path[0] = start;
    nextArc[0] = first[start];
    for (let depth = reached.length > 1 ? 0 : -1; depth >= 0; ) {
      if (nextArc[depth] === first[path[depth] + 1]) {
        checkpoint(1);
        isOnPath[path[depth--]] = 0;
        continue;
      }
      const arc = nextArc[depth]++;
      const head = node[arc];
      const total = lossUpTo[depth] + loss[arc];
      if (total + wayBack[head] >= limit || isOnPath[head] === 1) continue;
      if (head === start) {
        const nodes: number[] = [];
        for (let step = start === hub ? 1 : 0; step <= depth; step++) nodes.push(path[step]);
        if (cycles.push({ loss: total, nodes }) > most) return null;
        continue;
      }
      isOnPath[head] = 1;
      path[++depth] = head;
      nextArc[depth] = first[head];
      lossUpTo[depth] = total;
    }
    for (const x of reached) wayBack[x] = Number.POSITIVE_INFINITY;
    isEarlier[start] = 1;
  }
  return cycles;
}

/** Bellman and Ford's method, with a queue. Returns the nodes whose way back to `start` it has set, some repeated. */
function measureWaysBack(
  { first, node, loss }: Arcs,
  start: number,
  limit: number,
  isEarlier: Int32Array,
  wayBack: Float64Array,
): number[] {
  const queue = [start];
  const wayWhenQueued = [0];
  wayBack[start] = 0;
  for (let at = 0; at < queue.length; at++) {
    const head = queue[at];
    if (wayBack[head] < wayWhenQueued[at]) continue;
    for (let arc = first[head]; arc < first[head + 1]; arc++) {
      const way = wayBack[head] + loss[arc];
      if (way >= limit || way >= wayBack[node[arc]] || isEarlier[node[arc]] === 0) continue;
      wayBack[node[arc]] = way;
      queue.push(node[arc]);
      wayWhenQueued.push(way);
    }
  }
  checkpoint(queue.length);
  return queue;
}

/** The sets of disjoint cycles with a loss below the limit, the empty set included. It stops counting above `most`. */
function countDisjointSets(cycles: Cycle[], limit: number, most: number, isUsed: Int32Array): number {
  cycles.sort((a, b) => a.loss - b.loss);
  let count = 0;
  const extend = (from: number, loss: number, size: number): void => {
    // All subsets of this set count too, so the recursion is at most log₂(most) deep.
    count = 2 ** size > most ? most + 1 : count + 1;
    for (let at = from; at < cycles.length && count <= most && loss + cycles[at].loss < limit; at++) {
      const { nodes } = cycles[at];
      if (nodes.some((node) => isUsed[node] === 1)) continue;
      for (const node of nodes) isUsed[node] = 1;
      extend(at + 1, loss + cycles[at].loss, size + 1);
      for (const node of nodes) isUsed[node] = 0;
    }
  };
  extend(0, 0, 0);
  return count;
}
