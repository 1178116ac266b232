// The best matchings of any core, by Murty's partition. The best matching of a subproblem is listed, and the rest of the
// subproblem is split into the matchings that lack its first pair, those that hold that pair and lack the second, and so on.
//
// A solve for each pair would cost too much. So the gains of many pairs are lowered by x at once. If those pairs stay
// in the best matching, the labels of that one solve prove that a matching which lacks any of them loses x more.

import { type Core, pairsOfEdges, ROOT, type Subproblems } from '../../model/core.ts';
import { NONE } from '../../model/graph.ts';
import { NO_ODD_SETS, type Pairs } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import { BlossomSolver, type OpenSolution } from './blossoms.ts';
import { Combinations } from './combinations.ts';
import { Difference, type EdgeExchange } from './difference.ts';

/** A path that is cut into pieces of this many pairs does not pay for leaving its ends unmatched. See `coreOf`. */
const PAIRS_BETWEEN_BREAKS = 256;

export class Murty {
  private readonly core: Core;
  private readonly count: number;
  private readonly context: Context;
  private readonly subproblems: Subproblems;
  private readonly solver: BlossomSolver;
  private readonly difference: Difference;
  /** Best first. */
  private readonly listed: Pairs[] = [];
  /** The subproblems to list from, by their losses. There are no more than can still be listed. */
  private readonly waiting: { subproblem: number; loss: number }[] = [];
  /** Enough matchings to fill the list, met on the way. None loses more than `loss`, so only better ones are sought. */
  private reserve: { loss: number; list: () => Pairs[] };
  /** The best matching of the current subproblem: its loss, and those of its pairs that may still be open. */
  private loss = 0;
  private pairs: number[] = [];
  /** By edge, and by vertex: marks that are 0 between uses. */
  private readonly isMarked: Uint8Array;
  private readonly isUsed: Uint8Array;

  constructor(core: Core, subproblems: Subproblems, count: number, context: Context) {
    this.core = core;
    this.count = count;
    this.context = context;
    this.subproblems = subproblems;
    this.solver = new BlossomSolver(core, context);
    this.difference = new Difference(core);
    this.reserve = { loss: core.limit, list: () => [] };
    this.isMarked = new Uint8Array(core.edges.source.length);
    this.isUsed = new Uint8Array(core.edges.vertexCount);
  }

  /** Returns matchings among which are the `count` of least loss, or all below the limit. One may be there twice. */
  run(): Pairs[] {
    const { subproblems, waiting, listed } = this;
    waiting.push({ subproblem: ROOT, loss: 0 });
    for (let next = waiting.shift(); next !== undefined && next.loss < this.reserve.loss; next = waiting.shift()) {
      this.context.progress(listed.length / this.count);
      subproblems.select(next.subproblem);
      const graph = subproblems.openGraph();
      const { edges, duals } = this.solver.solve(graph, graph.edges.weight);
      this.pairs = edges;
      this.loss = subproblems.relabel(duals);
      if (this.loss >= this.reserve.loss) break;
      listed.push(pairsOfEdges(this.core, subproblems.forcedEdges(), edges));
      this.splitOnPairs();
      if (this.margin() > 0) this.splitOnAdditions();
    }
    return listed.length < this.count ? [...listed, ...this.reserve.list()] : listed;
  }

  /** How much more than the current subproblem's best a matching may lose, if it is to be listed. The bound is strict. */
  private margin(): number {
    const wanted = this.count - this.listed.length;
    if (wanted === 0) return 0;
    return Math.min(this.reserve.loss, this.waiting[wanted - 1]?.loss ?? Number.POSITIVE_INFINITY) - this.loss;
  }

  private offer(subproblem: number): void {
    const { waiting } = this;
    const loss = this.subproblems.leastLossOf(subproblem);
    if (loss - this.loss >= this.margin()) return;
    let at = waiting.length;
    for (; at > 0 && waiting[at - 1].loss > loss; at--) waiting[at] = waiting[at - 1];
    waiting[at] = { subproblem, loss };
    if (waiting.length > this.count - this.listed.length) waiting.pop();
  }

  /**
   * Splits first on the pairs whose removal loses most, so that the subproblems to be listed have the fewest open
   * edges.
   */
  private splitOnPairs(): void {
    const { subproblems } = this;
    const cheap: EdgeExchange[] = [];
    const collect = (exchange: EdgeExchange): void => void cheap.push(exchange);
    const addToReserve = this.startReserve();
    this.forceCostly(this.pairs, (exchange) => {
      collect(exchange);
      addToReserve(exchange);
    });
    while (cheap.length > 0 && this.margin() > 0) {
      cheap.sort((a, b) => a.loss - b.loss);
      // The margin shrinks as more subproblems wait. The exchanges that now lose more than the margin are handled
      // together.
      const firstPassed = cheap.findIndex(({ loss }) => loss >= this.margin());
      const exchanges = cheap.splice(firstPassed === NONE ? cheap.length - 1 : firstPassed);
      const pairs = new Set(exchanges.flatMap(({ removed }) => removed.filter((pair) => subproblems.isOpen(pair))));
      for (const { removed } of cheap) for (const pair of removed) pairs.delete(pair);
      const [first, ...others] = pairs;
      if (first === undefined) continue;
      if (firstPassed === NONE) this.splitOn(first);
      this.forceCostly(firstPassed === NONE ? others : [...pairs], collect);
    }
  }

  /**
   * Returns a function that takes distinct exchanges of the current subproblem's best. Once their combinations can fill
   * the list, they become the reserve.
   */
  private startReserve(): (exchange: EdgeExchange) => void {
    const { core, pairs, loss } = this;
    const forced = this.subproblems.forcedEdges();
    // The empty combination is the matching that was listed last.
    const wanted = this.count - this.listed.length + 1;
    const combinations = new Combinations<EdgeExchange>(wanted, this.margin(), this.isUsed);
    const list = (): Pairs[] =>
      combinations.list().map((exchanges) => pairsOfEdges(core, forced, changed(pairs, exchanges)));
    return (exchange) => {
      combinations.add(exchange);
      if (combinations.size() === wanted) this.reserve = { loss: loss + combinations.cutoff, list };
    };
  }

  /** Forces each of the pairs, unless an exchange within the margin removes it. It reports such exchanges, each once. */
  private forceCostly(pairs: number[], report: (exchange: EdgeExchange) => void): void {
    const removable = new Set<number>();
    const onCheap = (exchange: EdgeExchange): void => {
      for (const pair of exchange.removed) removable.add(pair);
      report(exchange);
    };
    const isPending = (pair: number): boolean => this.subproblems.isOpen(pair) && !removable.has(pair);
    for (let pending = pairs; pending.length > 0 && this.margin() > 0; ) {
      const costly = this.forceAtOnce(pending, onCheap);
      // A long cycle wins while the gains of all its pairs are lowered. If only a few are lowered, those pairs stay,
      // and forcing them breaks the cycle.
      const breaks = costly.flatMap(({ removed, loss }) => spacedOut(removed.filter(isPending), loss / this.margin()));
      this.forceAtOnce(breaks, onCheap);
      if (breaks.length > 0 && breaks.every(isPending) && this.margin() > 0) this.splitOn(breaks[0]);
      pending = costly.flatMap(({ removed }) => removed).filter(isPending);
    }
  }

  /**
   * Lowers the gains of the pairs by the margin, and drops the pairs that the best matching then lacks, until all stay
   * and can be forced. It reports the exchanges within the margin, and returns the others with the pairs that they dropped.
   */
  private forceAtOnce(pairs: number[], onCheap: (exchange: EdgeExchange) => void): EdgeExchange[] {
    const { isMarked } = this;
    const costly: EdgeExchange[] = [];
    for (let held = pairs; held.length > 0 && this.margin() > 0; ) {
      const { edges, duals } = this.solveLowered(held);
      const exchanges = this.difference.between(this.pairs, edges).sort((a, b) => a.loss - b.loss);
      for (const pair of held) isMarked[pair] = 1;
      for (const exchange of exchanges) {
        const dropped = exchange.removed.filter((pair) => isMarked[pair] === 1);
        if (dropped.length === 0) continue;
        for (const pair of dropped) isMarked[pair] = 0;
        if (exchange.loss < this.margin()) onCheap(exchange);
        else costly.push({ ...exchange, removed: dropped });
      }
      const staying = held.filter((pair) => isMarked[pair] === 1);
      for (const pair of staying) isMarked[pair] = 0;
      if (staying.length === held.length) {
        this.subproblems.relabel(duals);
        for (const pair of held) this.subproblems.force(pair);
        break;
      }
      held = staying;
    }
    return costly;
  }

  /** With one pair lowered, the labels prove the least loss of lacking it, up to the margin. */
  private splitOn(pair: number): void {
    this.subproblems.relabel(this.solveLowered([pair]).duals);
    this.offer(this.subproblems.force(pair));
  }

  private solveLowered(pairs: number[]): OpenSolution {
    const { subproblems, isMarked } = this;
    const graph = subproblems.openGraph();
    const gains = graph.edges.weight.slice();
    const margin = Math.ceil(this.margin());
    this.pairs = this.pairs.filter((pair) => subproblems.isOpen(pair));
    for (const pair of pairs) isMarked[pair] = 1;
    for (let at = 0; at < gains.length; at++) if (isMarked[graph.coreEdge[at]] === 1) gains[at] -= margin;
    for (const pair of pairs) isMarked[pair] = 0;
    return this.solver.solve(graph, gains);
  }

  /**
   * Once all pairs are forced, any other matching adds an edge. No open edge has a positive gain, so labels of 0 cover
   * all.
   */
  private splitOnAdditions(): void {
    const { subproblems } = this;
    if (this.core.size === null) {
      const { coreEdge, coreVertex } = subproblems.openGraph();
      subproblems.relabel({ labels: new Float64Array(coreVertex.length), oddSets: NO_ODD_SETS, pairLabel: 0 });
      for (const edge of coreEdge)
        if (subproblems.lossWith(edge) - this.loss < this.margin()) this.offer(subproblems.ban(edge));
    }
    subproblems.setAsideForced();
  }
}

/** Up to `most` of the pairs, at even distances, but at least one if there are any. */
function spacedOut(pairs: number[], most: number): number[] {
  const count = Math.min(pairs.length, Math.max(1, Math.floor(Math.min(most, pairs.length / PAIRS_BETWEEN_BREAKS))));
  return Array.from({ length: count }, (_, at) => pairs[Math.floor(((at + 0.5) * pairs.length) / count)]);
}

function changed(edges: number[], exchanges: EdgeExchange[]): number[] {
  const removed = new Set(exchanges.flatMap((exchange) => exchange.removed));
  return edges.filter((edge) => !removed.has(edge)).concat(exchanges.flatMap((exchange) => exchange.added));
}
