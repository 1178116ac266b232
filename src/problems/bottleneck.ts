// The best that the worst pair can be: a search among cutoffs, with a maximum matching at each.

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

/** A cloud has no list of gains to exhaust, so one attempt in so many asks whether any better cutoff is left. */
const ATTEMPTS_A_LAST_QUESTION = 4;

/** Why the edges from some cutoff up hold no answer. */
interface Failure {
  readonly graph: Graph;
  /** Null where the lower bounds of groups leave no matching at all. */
  readonly maximum: MaximumMatching | null;
  readonly deficit: Deficit | null;
}

export class BottleneckSearch {
  /** The edges from this gain up hold an answer, and those from `bad` up hold none. */
  good = Number.NEGATIVE_INFINITY;
  /** It has all edges from `good` up. */
  base: Graph;
  private bad = Number.POSITIVE_INFINITY;
  private failure: Failure | undefined;
  private readonly problem: Problem;
  private readonly size: number;
  private readonly cutter: Cutter;
  private readonly context: Context;

  /** The problem must have an answer of this size. */
  constructor(problem: Problem, size: number, cutter: Cutter, context: Context) {
    this.problem = problem;
    this.base = problem.graph;
    this.size = size;
    this.cutter = cutter;
    this.context = forStep(context);
  }

  /** Whether the edges from this gain up hold an answer. */
  attempt(cutoff: number): boolean {
    const { size, context } = this;
    const graph = this.cutter.cut(this.base, cutoff);
    const problem = { ...this.problem, graph };
    // A matching on fewer edges is one here too.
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

  /** Raises `good` as far as it goes, and returns the proof of that. The size must be 1 or more. */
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

  /** Among the gains themselves. Often one vertex's best edge decides, so that is tried first. */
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

  /** Writes the gains that are still in doubt, and returns their number. */
  private gather(weights: Float64Array, sign: number, gains: Float64Array): number {
    const { good, bad } = this;
    let count = 0;
    for (let at = 0; at < weights.length; at++) {
      const gain = sign * weights[at];
      if (gain > good && gain < bad) gains[count++] = gain;
    }
    return count;
  }

  /** A cover, and on top as many times the labels of a deficit as take its bound below the size. */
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

  /** The side with less room as a cover, and that room. */
  private smallerSide(): [Proof, number] {
    const { vertexCount, leftCount } = this.problem.graph;
    const { left, right } = fillingSizes(this.problem);
    const labels = new Uint8Array(vertexCount).map((_, vertex) => Number(vertex < leftCount === left <= right));
    return [{ labels, oddSets: NO_ODD_SETS, pairLabel: 0 }, Math.min(left, right)];
  }
}

/** The gain that just enough vertices can reach with their best edge, if each takes one partner. */
function ceilingOf(graph: SparseGraph, sign: number, size: number): number {
  const { leftCount } = graph;
  const best = bestGains(graph as WeightedGraph, sign);
  const reachedBy = (count: number, side: Float64Array): number =>
    selectDescending(side, side.length, Math.min(count, side.length) - 1);
  if (leftCount === NONE) return reachedBy(2 * size, best);
  return Math.min(reachedBy(size, best.subarray(0, leftCount)), reachedBy(size, best.subarray(leftCount)));
}
