// The checker of Murty's search. It splits a core's matchings into subproblems itself, one edge at a time, and gives
// each subproblem the least loss that the search's labels prove. So the search cannot overlook a matching.

import { type Core, type OpenGraph, pairsOfEdges, ROOT, type Subproblems } from '../model/core.ts';
import { verticesWhere } from '../model/decomposition.ts';
import { NONE } from '../model/graph.ts';
import type { Duals, Pairs } from '../model/solution.ts';
import { BrokenRule } from './broken-rule.ts';
import { ExactSum, sumRoundedDown } from './exact-sum.ts';
import { leafEdges } from './leaf-edges.ts';
import { SetForest } from './set-forest.ts';

export class Partition implements Subproblems {
  readonly core: Core;
  /** The edges of each matching that no subproblem holds any more. */
  private readonly setAside: Int32Array[] = [];
  /** A subproblem is its parent with one more edge forced or banned. One that has been split has an infinite loss. */
  private readonly tree = { parent: [NONE], edge: [NONE], isForced: [false], leastLoss: [0] };
  private current = ROOT;
  private readonly isBanned: Uint8Array;
  /** By vertex: whether it is an end of a forced edge. */
  private readonly isTaken: Uint8Array;
  private readonly forced: Int32Array;
  private forcedCount = 0;
  /** The bound of the core's own labels, less the gains of the forced edges. It is an integer of up to 74 bits. */
  private openBound: bigint;
  /** The root subproblem, which already forces the leaf edges. */
  private readonly root: { forcedCount: number; openBound: bigint; openEdges: Int32Array };
  /** A list that holds every open edge, and the graph of those edges unless a split has come since it was made. */
  private mayBeOpen: Int32Array;
  private graph: OpenGraph | null = null;
  /** By vertex: NONE, except while a graph is made. */
  private readonly place: Int32Array;
  /** By the latest labels: the least loss in the current subproblem, and a lower bound on each open edge's slack. */
  private loss = Number.NEGATIVE_INFINITY;
  private readonly slack: Float64Array;

  constructor(core: Core) {
    const { vertexCount, source } = core.edges;
    this.core = core;
    this.isBanned = new Uint8Array(source.length);
    this.slack = new Float64Array(source.length);
    this.isTaken = new Uint8Array(vertexCount);
    this.forced = new Int32Array(vertexCount >> 1);
    this.place = new Int32Array(vertexCount).fill(NONE);
    const bound = sumOfLabels(core.duals, new SetForest(core.duals.oddSets));
    const high = bound.rounded();
    bound.add(-high);
    this.openBound = BigInt(high) + BigInt(bound.rounded());
    for (const edge of leafEdges(core)) this.decide(edge, true);
    this.mayBeOpen = verticesWhere(0, source.length, (edge) => this.isOpen(edge));
    this.root = { forcedCount: this.forcedCount, openBound: this.openBound, openEdges: this.mayBeOpen.slice() };
  }

  /** The least loss of a matching that has not been set aside. */
  leastLoss(): number {
    return this.tree.leastLoss.reduce((least, loss) => Math.min(least, loss), this.core.limit);
  }

  setAsidePairs(): Pairs[] {
    return this.setAside.map((edges) => pairsOfEdges(this.core, edges, []));
  }

  /** It costs the edges that are open in the root. */
  select(subproblem: number): void {
    const { parent, edge, isForced } = this.tree;
    const { source, target } = this.core.edges;
    const { root } = this;
    for (const own of root.openEdges) this.isBanned[own] = this.isTaken[source[own]] = this.isTaken[target[own]] = 0;
    this.forcedCount = root.forcedCount;
    this.openBound = root.openBound;
    this.mayBeOpen = root.openEdges.slice();
    this.graph = null;
    this.current = subproblem;
    this.loss = Number.NEGATIVE_INFINITY;
    for (let at = subproblem; at !== ROOT; at = parent[at]) this.decide(edge[at], isForced[at]);
  }

  isOpen(edge: number): boolean {
    const { source, target } = this.core.edges;
    return this.isBanned[edge] === 0 && this.isTaken[source[edge]] === 0 && this.isTaken[target[edge]] === 0;
  }

  /** It costs the edges that were open at the last call. */
  openGraph(): OpenGraph {
    if (this.graph !== null) return this.graph;
    const { place, mayBeOpen, core } = this;
    let count = 0;
    for (let at = 0; at < mayBeOpen.length; at++) if (this.isOpen(mayBeOpen[at])) mayBeOpen[count++] = mayBeOpen[at];
    this.mayBeOpen = mayBeOpen.subarray(0, count);
    const [source, target, weight] = [new Int32Array(count), new Int32Array(count), new Float64Array(count)];
    const vertices: number[] = [];
    for (let at = 0; at < count; at++) {
      const u = core.edges.source[mayBeOpen[at]];
      const v = core.edges.target[mayBeOpen[at]];
      if (place[u] === NONE) place[u] = vertices.push(u) - 1;
      if (place[v] === NONE) place[v] = vertices.push(v) - 1;
      source[at] = place[u];
      target[at] = place[v];
      weight[at] = core.edges.weight[mayBeOpen[at]];
    }
    for (const vertex of vertices) place[vertex] = NONE;
    this.graph = {
      edges: { vertexCount: vertices.length, leftCount: NONE, source, target, weight },
      coreEdge: this.mayBeOpen.slice(),
      coreVertex: new Int32Array(vertices),
      size: core.size === null ? null : core.size - this.forcedCount,
    };
    return this.graph;
  }

  forcedEdges(): Int32Array {
    return this.forced.slice(0, this.forcedCount);
  }

  /** The open edges can gain no more than the sum of the labels, and of the amounts by which those fall short of them. */
  relabel(duals: Duals): number {
    const { labels, oddSets, pairLabel } = duals;
    const { edges, size } = this.openGraph();
    const { mayBeOpen, core } = this;
    const { source, target, vertexCount } = edges;
    if (labels.length !== vertexCount || (oddSets.label.length > 0 && oddSets.setOfVertex.length !== vertexCount))
      throw new BrokenRule('the labels are for another subproblem');
    if (size === null ? pairLabel !== 0 : !Number.isFinite(pairLabel))
      throw new BrokenRule(`a subproblem has the pair label ${pairLabel}`);
    const forest = new SetForest(oddSets);
    const mostGain = sumOfLabels(duals, forest);
    mostGain.addTimes(pairLabel, size ?? 0);
    for (let at = 0; at < source.length; at++) {
      const u = source[at];
      const v = target[at];
      let slack = sumRoundedDown(sumRoundedDown(labels[u], -core.edges.weight[mayBeOpen[at]]), labels[v]);
      if (pairLabel !== 0) slack = sumRoundedDown(slack, pairLabel);
      const set = forest.smallestAround(u, v);
      if (set !== NONE) slack = sumRoundedDown(sumRoundedDown(slack, forest.enclosing[set]), forest.enclosingRest[set]);
      if (slack < 0) mostGain.add(-slack);
      this.slack[mayBeOpen[at]] = slack;
    }
    const high = Number(this.openBound);
    mostGain.add(-high);
    mostGain.add(Number(BigInt(high) - this.openBound));
    this.loss = -mostGain.roundedUp();
    this.raise(this.current, this.loss);
    return this.loss;
  }

  leastLossOf(subproblem: number): number {
    return this.tree.leastLoss[subproblem];
  }

  lossWith(edge: number): number {
    return sumRoundedDown(this.loss, Math.max(0, this.slack[edge]));
  }

  force(edge: number): number {
    return this.split(edge, true, this.lossWith(edge), this.lossWithout(edge));
  }

  ban(edge: number): number {
    return this.split(edge, false, this.lossWithout(edge), this.lossWith(edge));
  }

  setAsideForced(): void {
    this.setAside.push(this.forcedEdges());
    let least = Number.POSITIVE_INFINITY;
    if (this.core.size !== this.forcedCount)
      for (const edge of this.mayBeOpen) if (this.isOpen(edge)) least = Math.min(least, this.lossWith(edge));
    this.raise(this.current, least);
  }

  private lossWithout(edge: number): number {
    return sumRoundedDown(this.loss, Math.max(0, -this.slack[edge]));
  }

  private split(edge: number, isForced: boolean, loss: number, lossOfOther: number): number {
    const { tree, current } = this;
    if (!this.isOpen(edge)) throw new BrokenRule('a subproblem was split on an edge that it has decided');
    const known = tree.leastLoss[current];
    tree.leastLoss[current] = Number.POSITIVE_INFINITY;
    tree.parent.push(current, current);
    tree.edge.push(edge, edge);
    tree.isForced.push(!isForced, isForced);
    this.current = tree.leastLoss.push(known, known) - 1;
    this.raise(this.current - 1, lossOfOther);
    this.raise(this.current, loss);
    this.loss = loss;
    this.graph = null;
    this.decide(edge, isForced);
    return this.current - 1;
  }

  private raise(subproblem: number, loss: number): void {
    if (loss > this.tree.leastLoss[subproblem]) this.tree.leastLoss[subproblem] = loss;
  }

  private decide(edge: number, isForced: boolean): void {
    const { source, target, weight } = this.core.edges;
    if (!isForced) {
      this.isBanned[edge] = 1;
      return;
    }
    this.isTaken[source[edge]] = this.isTaken[target[edge]] = 1;
    this.forced[this.forcedCount++] = edge;
    this.openBound -= BigInt(weight[edge]);
  }
}

/** The labels of the vertices, and that of each set as often as pairs fit into it. */
function sumOfLabels({ labels, oddSets }: Duals, { memberCount }: SetForest): ExactSum {
  for (let vertex = 0; vertex < labels.length; vertex++) {
    if (!(labels[vertex] >= 0 && labels[vertex] < Number.POSITIVE_INFINITY))
      throw new BrokenRule(`a subproblem has the label ${labels[vertex]}`);
  }
  const sum = new ExactSum();
  sum.addAll(labels, 1);
  for (let set = 0; set < memberCount.length; set++) sum.addTimes(oddSets.label[set], memberCount[set] >> 1);
  return sum;
}
