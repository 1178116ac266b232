// Finds the best possible worst pair, by a search over cutoffs that computes a maximum matching at each.

import { weighPairs } from '../certificate/matching.ts';
import { labelsOfDeficit } from '../certificate/minimums.ts';
import type { Deficit } from '../model/demands.ts';
import { type Graph, type ListedGraph, NONE, type SparseGraph, type WeightedGraph } from '../model/graph.ts';
import { fillingSizes, justAbove, type Problem, worstGain } from '../model/problem.ts';
import { copyOfPairs, NO_ODD_SETS, type Pairs, type Proof, sizeOf } from '../model/solution.ts';
import { measureWeights, weightsOf } from '../model/weight-range.ts';
import { type Context, forStep } from '../runtime/context.ts';
import { bestGains } from '../solvers/blossom/start/start.ts';
import type { MaximumMatching } from '../solvers/contract.ts';
import { selectDescending } from '../solvers/structures/selection.ts';
import type { Cutter } from './cutter.ts';
import { examineGroups, findMaximum, sizeProofOf } from './maximum.ts';
import { examineMinimums } from './minimums.ts';

/** A cloud has no list of gains to bisect. So one attempt in this many tests whether any cutoff above `good` works. */
const ATTEMPTS_A_LAST_QUESTION = 4;

/** Why the edges at or above some cutoff hold no answer. */
interface Failure {
  readonly graph: Graph;
  /** Null if no matching at all meets the lower bounds of the groups. */
  readonly maximum: MaximumMatching | null;
  readonly deficit: Deficit | null;
}

export class BottleneckSearch {
  /** The edges with a gain of at least `good` hold an answer. Those with a gain of at least `bad` hold none. */
  good = Number.NEGATIVE_INFINITY;
  /** A graph that still has every edge with a gain of at least `good`. */
  base: Graph;
  private bad = Number.POSITIVE_INFINITY;
  private failure: Failure | undefined;
  private readonly problem: Problem;
  private readonly size: number;
  private readonly cutter: Cutter;
  private readonly context: Context;

  /** The problem must have an answer with `size` pairs. */
  constructor(problem: Problem, size: number, cutter: Cutter, context: Context) {
    this.problem = problem;
    this.base = problem.graph;
    this.size = size;
    this.cutter = cutter;
    this.context = forStep(context);
  }

  /** Whether the edges with a gain of at least `cutoff` hold an answer. Updates `good` or `bad`. */
  attempt(cutoff: number): boolean {
    const { size, context } = this;
    const graph = this.cutter.cut(this.base, cutoff);
    const problem = { ...this.problem, graph };
    // The last failure had a higher cutoff, so its matching is a valid start here.
    const initial = graph.kind === 'sparse' ? (this.failure?.maximum?.pairs ?? null) : null;
    return context.memory.briefly(() => {
      const maximum = problem.groups ? examineGroups(problem, size, context) : findMaximum(problem, initial, context);
      if ('side' in maximum) return this.fail(cutoff, { graph, maximum: null, deficit: maximum });
      const found = sizeOf(maximum.pairs) < size ? null : problem.groups ? [] : examineMinimums(problem, size, context);
      if (Array.isArray(found)) {
        const worstOf = (pairs: Pairs): number => worstGain(problem.sign, weighPairs(graph, pairs));
        this.good = this.base.kind === 'points' ? Math.min(...[maximum.pairs, ...found].map(worstOf)) : cutoff;
        if (graph.kind === 'sparse') this.base = graph;
        return true;
      }
      const { pairs, part, components, sizeProof } = maximum;
      const kept = components && { ...components, setOfVertex: components.setOfVertex.slice() };
      const copy = { pairs: copyOfPairs(pairs), part: part.slice(), components: kept, sizeProof };
      return this.fail(cutoff, { graph, maximum: copy, deficit: found });
    });
  }

  /** Raises `good` to the highest cutoff that works, and returns the proof that no higher one does. Needs size ≥ 1. */
  run(): Proof {
    for (const cutoff of this.cutter.widening()) if (cutoff < this.bad && this.attempt(cutoff)) break;
    for (let step = 1; this.base.kind === 'points' && justAbove(this.good) < this.bad; step++) {
      const { good, bad } = this;
      const middle = good / 2 + Math.min(bad, measureWeights(this.base).highest * Number(this.problem.sign > 0)) / 2;
      this.attempt(step % ATTEMPTS_A_LAST_QUESTION > 0 && middle > good && middle < bad ? middle : justAbove(good));
    }
    if (this.base.kind !== 'points') this.bisect(this.base);
    if (this.failure === undefined) this.attempt(Number.POSITIVE_INFINITY);
    return this.proofOf(this.failure as Failure);
  }

  private fail(cutoff: number, failure: Failure): false {
    this.failure = failure;
    this.bad = cutoff;
    return false;
  }

  /** Bisects the graph's own gains. Often one vertex's best edge is the bottleneck, so that guess is tried first. */
  private bisect(graph: ListedGraph): void {
    const { sign } = this.problem;
    const weights = weightsOf(graph) as Float64Array;
    const guess = graph.kind === 'sparse' ? ceilingOf(graph, sign, this.size) : this.good;
    if (guess > this.good && guess < this.bad && this.attempt(guess)) this.attempt(justAbove(guess));
    this.context.budget.admitBytes(weights.byteLength);
    const gains = new Float64Array(weights.length);
    let count = this.gather(weights, sign, gains);
    for (; count > 0; count = this.gather(gains.subarray(0, count), 1, gains))
      this.attempt(selectDescending(gains, count, count >> 1));
  }

  /** Writes the gains strictly between `good` and `bad` to `gains`, and returns their number. */
  private gather(weights: Float64Array, sign: number, gains: Float64Array): number {
    const { good, bad } = this;
    let count = 0;
    for (let at = 0; at < weights.length; at++) {
      const gain = sign * weights[at];
      if (gain > good && gain < bad) gains[count++] = gain;
    }
    return count;
  }

  /**
   * The proof is a cover of the edges. If minimums cause the failure, the labels of the deficit are added to the cover,
   * as many times as it takes to bring the bound below the size.
   */
  private proofOf({ graph, maximum, deficit }: Failure): Proof {
    if (deficit?.side === null) return labelsOfDeficit(deficit, graph.vertexCount);
    const [cover, bound] = maximum
      ? [sizeProofOf(graph, maximum, this.context.memory), sizeOf(maximum.pairs)]
      : this.smallerSide();
    if (deficit === null) return cover;
    const times = bound - this.size + 1;
    const { labels, groups } = labelsOfDeficit(deficit, graph.vertexCount);
    return {
      ...cover,
      labels: Float64Array.from(labels, (label, vertex) => times * label + cover.labels[vertex]),
      groups: groups && { ...groups, label: groups.label.map((label) => times * label) },
    };
  }

  /** The cover that consists of the side with less capacity, and that side's total capacity. */
  private smallerSide(): [Proof, number] {
    const { vertexCount, leftCount } = this.problem.graph;
    const { left, right } = fillingSizes(this.problem);
    const labels = new Uint8Array(vertexCount).map((_, vertex) => Number(vertex < leftCount === left <= right));
    return [{ labels, oddSets: NO_ODD_SETS, pairLabel: 0 }, Math.min(left, right)];
  }
}

/** With one partner a vertex, the highest cutoff at which enough vertices still have an edge for `size` pairs. */
function ceilingOf(graph: SparseGraph, sign: number, size: number): number {
  const { leftCount } = graph;
  const best = bestGains(graph as WeightedGraph, sign);
  const reachedBy = (count: number, side: Float64Array): number =>
    selectDescending(side, side.length, Math.min(count, side.length) - 1);
  if (leftCount === NONE) return reachedBy(2 * size, best);
  return Math.min(reachedBy(size, best.subarray(0, leftCount)), reachedBy(size, best.subarray(leftCount)));
}
