// The best matchings of a bipartite core of free size. Each is the best one changed along disjoint cycles of the residual
// graph, and most are combinations of a few cheap cycles. So only the cycles are searched for.

import type { ResidualGraph } from '../../model/core.ts';
import { NONE } from '../../model/graph.ts';
import { type Pairs, pairsOfMates } from '../../model/solution.ts';
import type { Budget } from '../../runtime/budget.ts';
import type { Context } from '../../runtime/context.ts';
import { IndexedHeap } from '../structures/indexed-heap.ts';
import { Combinations, type Exchange } from './combinations.ts';

const NODES_BETWEEN_REPORTS = 256;
const FIRST_PATHS = 256;
/** A path has three numbers in growing lists, and an entry in the heap. */
const BYTES_PER_PATH = 64;

/** Its vertices are the nodes of the cycle, against the direction of the arcs. The hub is left out. */
interface Cycle extends Exchange {
  readonly passesHub: boolean;
}

/**
 * The nodes join the graph one by one, and each new node closes the cycles through it, cheapest first. The graph of
 * the earlier nodes has fewer than `count` cycles below the cutoff, so few paths in it are dead ends.
 */
export class CycleSearch {
  private readonly graph: ResidualGraph;
  private readonly context: Context;
  private readonly budget: Budget;
  private readonly combinations: Combinations<Cycle>;
  private readonly hasJoined: Int32Array;
  private readonly isOnPath: Int32Array;
  /** By node: the least loss of a path from it to the new node. It is +∞ where that is too much, and between searches. */
  private readonly distance: Float64Array;
  private readonly reached: number[] = [];
  private readonly nodeQueue: IndexedHeap;
  /** The paths from the new node that have been tried. Each is a shorter one and one more node. */
  private readonly paths = { shorter: [NONE], node: [NONE], loss: [0.5], count: 0, room: FIRST_PATHS };
  /** The paths that have not been extended, by the least loss of a closed walk that begins with them. */
  private pathQueue = new IndexedHeap(FIRST_PATHS);

  constructor(graph: ResidualGraph, count: number, limit: number, context: Context) {
    const nodeCount = graph.hub + 1;
    this.graph = graph;
    this.context = context;
    this.budget = context.budget.fork();
    this.combinations = new Combinations(count, limit, new Uint8Array(nodeCount));
    this.hasJoined = context.memory.int32s(nodeCount);
    this.isOnPath = context.memory.int32s(nodeCount);
    this.distance = context.memory.float64s(nodeCount).fill(Number.POSITIVE_INFINITY);
    this.nodeQueue = new IndexedHeap(nodeCount);
  }

  /** Finds the `count` matchings of least loss below the limit. Also returns the least loss of any other. */
  run(): { found: Pairs[]; leastLoss: number } {
    const { order } = this.graph;
    const { combinations, distance, reached } = this;
    for (let at = 0; at < order.length && combinations.cutoff > 0; at++) {
      if (at % NODES_BETWEEN_REPORTS === 0) this.context.progress(at / order.length);
      this.measureDistances(order[at]);
      if (reached.length > 0) this.closeCycles(order[at]);
      while (reached.length > 0) distance[reached.pop() as number] = Number.POSITIVE_INFINITY;
      this.hasJoined[order[at]] = 1;
    }
    return { found: this.matchings(), leastLoss: combinations.cutoff };
  }

  /** The matchings that were found, best first. O(n) each. */
  private matchings(): Pairs[] {
    const { leftCount, mate } = this.graph;
    const { memory } = this.context;
    const best = pairsOfMates(mate, memory);
    const pairOf = memory.int32s(leftCount);
    for (let pair = 0; pair < best.source.length; pair++) pairOf[best.source[pair]] = pair;
    return this.combinations.list().map((cycles) => {
      if (cycles.some(({ passesHub }) => passesHub)) {
        const partner = mate.slice(0, leftCount);
        for (const cycle of cycles) this.forEachChange(cycle, (u, v) => (partner[u] = v));
        return pairsOfMates(partner, memory);
      }
      // The same left vertices are matched, so their list is shared.
      const target = memory.int32s(best.target.length);
      target.set(best.target);
      for (const cycle of cycles) this.forEachChange(cycle, (u, v) => (target[pairOf[u]] = v));
      return { source: best.source, target };
    });
  }

  /** Each left vertex takes the right vertex of the node that follows it on the cycle, or NONE if that is the hub. */
  private forEachChange({ vertices, passesHub }: Cycle, change: (left: number, right: number) => void): void {
    const { leftCount, mate } = this.graph;
    let right = passesHub ? NONE : mate[vertices[vertices.length - 1]];
    for (const node of vertices) {
      if (node < leftCount) change(node, right);
      right = node < leftCount ? mate[node] : node;
    }
  }

  /** Dijkstra's search against the arcs, as far as a cycle through the new node can stay below the cutoff. */
  private measureDistances(start: number): void {
    const { distance, hasJoined, nodeQueue, reached } = this;
    const { leaving, entering } = this.graph;
    let firstStep = Number.POSITIVE_INFINITY;
    for (let arc = leaving.first[start]; arc < leaving.first[start + 1]; arc++)
      if (hasJoined[leaving.node[arc]] === 1 && leaving.loss[arc] < firstStep) firstStep = leaving.loss[arc];
    const radius = this.combinations.cutoff - firstStep;
    const { first, node, loss } = entering;
    for (let head = start, way = 0; ; way = distance[head]) {
      for (let arc = first[head]; arc < first[head + 1]; arc++) {
        const tail = node[arc];
        const longer = way + loss[arc];
        if (longer >= radius || hasJoined[tail] === 0 || longer >= distance[tail]) continue;
        if (distance[tail] === Number.POSITIVE_INFINITY) reached.push(tail);
        distance[tail] = longer;
        nodeQueue.set(tail, longer);
      }
      if (nodeQueue.size === 0) return;
      head = nodeQueue.pop();
    }
  }

  /** An A* search among the simple paths from the new node. It follows a shortest way back, and queues each branch. */
  private closeCycles(start: number): void {
    const { paths, isOnPath, combinations } = this;
    paths.count = 0;
    const first = this.addPath(NONE, start, 0);
    this.pathQueue.set(first, 0);
    while (this.pathQueue.leastKey() < combinations.cutoff) {
      const key = this.pathQueue.leastKey();
      let path = this.pathQueue.pop();
      for (let at = path; at !== NONE; at = paths.shorter[at]) isOnPath[paths.node[at]] = 1;
      for (let next = this.extend(path, key, start); next !== NONE; next = this.extend(path, key, start)) {
        path = next;
        isOnPath[paths.node[path]] = 1;
      }
      for (let at = path; at !== NONE; at = paths.shorter[at]) isOnPath[paths.node[at]] = 0;
      this.context.progress(0);
    }
    this.pathQueue.clear();
  }

  /** Tries each arc from the path's end. Returns a longer path with the same key, which it has not queued, or NONE. */
  private extend(path: number, key: number, start: number): number {
    const { paths, isOnPath, distance, combinations } = this;
    const { first, node, loss } = this.graph.leaving;
    const tail = paths.node[path];
    let next = NONE;
    for (let arc = first[tail]; arc < first[tail + 1]; arc++) {
      const head = node[arc];
      const total = paths.loss[path] + loss[arc];
      if (head === start && total < combinations.cutoff) combinations.add(this.cycleOf(path, total, start));
      if (total + distance[head] >= combinations.cutoff || isOnPath[head] === 1) continue;
      const longer = this.addPath(path, head, total);
      if (next === NONE && total + distance[head] === key) next = longer;
      else this.pathQueue.set(longer, total + distance[head]);
    }
    return next;
  }

  private cycleOf(path: number, loss: number, start: number): Cycle {
    const { shorter, node } = this.paths;
    const passesHub = start === this.graph.hub;
    const vertices: number[] = [];
    for (let at = path; at !== NONE; at = shorter[at]) vertices.push(node[at]);
    if (passesHub) vertices.pop();
    return { loss, vertices, passesHub };
  }

  private addPath(shorter: number, node: number, loss: number): number {
    const { paths } = this;
    if (paths.count === paths.room) {
      this.budget.admitBytes(BYTES_PER_PATH * paths.room);
      paths.room *= 2;
      const full = this.pathQueue;
      this.pathQueue = new IndexedHeap(paths.room);
      for (; full.size > 0; full.pop()) this.pathQueue.set(full.peek(), full.leastKey());
    }
    paths.shorter[paths.count] = shorter;
    paths.node[paths.count] = node;
    paths.loss[paths.count] = loss;
    return paths.count++;
  }
}
