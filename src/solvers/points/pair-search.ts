import { BLOCK_POINTS } from '../../../kernels/constants.ts';
import { degreeOf, NONE, type SparseGraph } from '../../model/graph.ts';
import { distanceAt, MOST_ROUNDED_UP, weightAt } from '../../model/points.ts';
import type { SharedLabels } from '../blossom/pricing/shared-labels.ts';
import { BoxBounds } from './box-bounds.ts';
import type { Picks } from './picks.ts';
import type { Sieve } from './sieve.ts';
import { MOST_BOXED_DIMENSIONS, type PointTree } from './tree.ts';

/** Two nodes with at most this many points are compared pair by pair as fast as a pivot would bound them. */
const FEWEST_FOR_PIVOT = 32;
/** A pair that gains at most `share` of its weight counts as a tie. The cap `most` keeps integer weights exact. */
const TIE = { share: 2 ** -48, most: 1 / 8 } as const;
const STEPS_BETWEEN_REPORTS = 2048;

/** To a vertex, the value of another is factor × their weight, plus the other's label, plus the sets that they share. */
export interface Valuation {
  /** 1 to minimise, −1 to maximise, and 0 where only the number of pairs counts. */
  readonly factor: number;
  readonly label: Float64Array;
  readonly shared: SharedLabels | null;
  /** Pairs that are never offered. */
  readonly known: SparseGraph | null;
  /** A value that is below a radius is below it by at least this. */
  readonly grain: number;
}

/**
 * Offers each vertex the others of least value, by walking two trees at once. A pair of nodes is passed over when even
 * its best value is beyond the radius of all its vertices. Nearer pairs go first, so that radii fall early.
 */
export class PairSearch {
  private readonly tree: PointTree;
  private readonly sieve: Sieve;
  private readonly bounds: BoxBounds;
  private readonly valuation: Valuation;
  private readonly picks: Picks;
  /** By node. */
  private readonly leastLabel: Float64Array;
  private readonly meanLabel: Float64Array;
  private readonly mostRadius: Float64Array;
  private readonly leastRank: Int32Array;
  private readonly mostRank: Int32Array;
  private readonly pending: number[] = [];
  private isMutual = false;

  /** The picks' radius must be the sieve's. */
  constructor(tree: PointTree, sieve: Sieve, valuation: Valuation, picks: Picks) {
    const { nodeCount } = tree;
    this.tree = tree;
    this.sieve = sieve;
    sieve.label.set(valuation.label);
    this.bounds = new BoxBounds(tree);
    this.valuation = valuation;
    this.picks = picks;
    this.leastLabel = new Float64Array(nodeCount).fill(Number.POSITIVE_INFINITY);
    this.meanLabel = new Float64Array(nodeCount);
    this.mostRadius = new Float64Array(nodeCount).fill(Number.NEGATIVE_INFINITY);
    this.leastRank = new Int32Array(nodeCount).fill(2 ** 31 - 1);
    this.mostRank = new Int32Array(nodeCount);
    for (let node = nodeCount - 1; node >= 0; node--) this.summarise(node);
  }

  /** Offers the vertices under `other` to those under `root`, and if it is mutual, the other way too. */
  run(root: number, other: number, isMutual: boolean, report: () => void): void {
    const { pending } = this;
    const { firstChild } = this.tree;
    this.isMutual = isMutual;
    pending.push(root, other);
    for (let steps = 1; pending.length > 0; steps++) {
      if (steps % STEPS_BETWEEN_REPORTS === 0) report();
      const b = pending.pop() as number;
      const a = pending.pop() as number;
      const shared = this.sharedBy(a, b);
      if (this.isOutsideRadius(a, b, shared)) continue;
      if (firstChild[a] === NONE && firstChild[b] === NONE) this.compareLeaves(a, b, shared);
      else this.split(a, b);
    }
  }

  private summarise(node: number): void {
    const { tree, leastLabel, meanLabel, mostRadius, leastRank, mostRank } = this;
    const { label, shared } = this.valuation;
    for (let place = tree.start[node]; tree.firstChild[node] === NONE && place < tree.end[node]; place++) {
      leastLabel[node] = Math.min(leastLabel[node], label[place]);
      meanLabel[node] += label[place] / tree.sizeOf(node);
      mostRadius[node] = Math.max(mostRadius[node], this.picks.radius[place]);
      if (shared === null) continue;
      leastRank[node] = Math.min(leastRank[node], shared.rankOf[place]);
      mostRank[node] = Math.max(mostRank[node], shared.rankOf[place]);
    }
    const above = tree.parent[node];
    if (above === NONE) return;
    leastLabel[above] = Math.min(leastLabel[above], leastLabel[node]);
    meanLabel[above] += meanLabel[node] * (tree.sizeOf(node) / tree.sizeOf(above));
    mostRadius[above] = Math.max(mostRadius[above], mostRadius[node]);
    leastRank[above] = Math.min(leastRank[above], leastRank[node]);
    mostRank[above] = Math.max(mostRank[above], mostRank[node]);
  }

  private sharedBy(a: number, b: number): number {
    const { leastRank, mostRank } = this;
    const { shared } = this.valuation;
    return shared === null
      ? 0
      : shared.amongRanks(Math.min(leastRank[a], leastRank[b]), Math.max(mostRank[a], mostRank[b]));
  }

  private isOutsideRadius(a: number, b: number, shared: number): boolean {
    const { bounds, leastLabel, mostRadius, isMutual } = this;
    const { cloud } = this.tree;
    const { factor, label, grain } = this.valuation;
    if (bounds.isBeyondCaliper(a, b)) return true;
    const gap = bounds.leastSeparation(a, b);
    const nearest = weightAt(cloud, gap);
    if (nearest > cloud.maxDistance) return true;
    const best = factor < 0 ? Math.min(cloud.maxDistance, weightAt(cloud, bounds.mostSeparation(a, b))) : nearest;
    const cost = factor * best + shared;
    if (cost + leastLabel[b] >= mostRadius[a] && (!isMutual || cost + leastLabel[a] >= mostRadius[b])) return true;
    const isBounded = Math.max(mostRadius[a], isMutual ? mostRadius[b] : 0) < Number.POSITIVE_INFINITY;
    if (!isBounded || cloud.dimension > MOST_BOXED_DIMENSIONS) return false;
    const { radius } = this.picks;
    if (factor < 0 && a !== b && this.tree.sizeOf(a) + this.tree.sizeOf(b) > FEWEST_FOR_PIVOT) {
      const leeway = Math.max(grain / 2, Math.min(TIE.most, TIE.share * best));
      return shared + bounds.byPivot(a, b, radius, label, isMutual) - MOST_ROUNDED_UP[cloud.rounding] >= -leeway;
    }
    if (factor <= 0 || isMutual || gap === 0) return false;
    return bounds.byTangent(a, b, radius, label) - (cloud.rounding === 'nearest' ? 0.5 : 0) >= -grain / 2;
  }

  /** What is pushed last is visited first. */
  private split(a: number, b: number): void {
    const { tree, pending } = this;
    const childOfA = tree.firstChild[a];
    const childOfB = tree.firstChild[b];
    if (a === b && this.valuation.factor < 0)
      pending.push(childOfA + 1, childOfA + 1, childOfA, childOfA, childOfA, childOfA + 1);
    else if (a === b) pending.push(childOfA, childOfA + 1, childOfA + 1, childOfA + 1, childOfA, childOfA);
    else if (childOfB === NONE || (childOfA !== NONE && tree.sizeOf(a) > 2 * tree.sizeOf(b))) {
      pending.push(childOfA + 1, b, childOfA, b);
    } else if (childOfA === NONE || tree.sizeOf(b) > 2 * tree.sizeOf(a)) this.pushBoth(a, childOfB, a & 1);
    else {
      this.pushBoth(childOfA + 1, childOfB, 1);
      this.pushBoth(childOfA, childOfB, 0);
    }
  }

  /** Ties go to the child at `tiedSide`, so that equal points do not all pick the same few. */
  private pushBoth(a: number, child: number, tiedSide: number): void {
    const lead = this.promiseOf(a, child) - this.promiseOf(a, child + 1);
    const first = lead < 0 ? 0 : lead > 0 ? 1 : tiedSide;
    this.pending.push(a, child + 1 - first, a, child + first);
  }

  private promiseOf(a: number, b: number): number {
    const distance = distanceAt(this.tree.cloud.metric, this.bounds.meanSeparation(a, b));
    return this.valuation.factor === 0 ? 0 : this.valuation.factor * distance + this.meanLabel[b];
  }

  private compareLeaves(a: number, b: number, sharedByAll: number): void {
    const { tree, picks, isMutual } = this;
    const { factor, label, shared, known } = this.valuation;
    const { weights, found } = this.sieve;
    const { radius } = picks;
    const { maxDistance, restrictions } = tree.cloud;
    const count = this.sieve.sift(a, b, factor, sharedByAll, isMutual);
    for (let index = 0, firstRow = tree.start[a], firstColumn = tree.start[b]; index < count; index++) {
      const cell = found[index];
      const u = firstRow + ((cell / BLOCK_POINTS) | 0);
      const v = firstColumn + (cell % BLOCK_POINTS);
      const cost = factor * weights[cell] + (shared === null ? 0 : shared.between(u, v));
      const isForRow = cost + label[v] < radius[u];
      const isForColumn = isMutual && cost + label[u] < radius[v];
      if (!(isForRow || isForColumn) || weights[cell] > maxDistance) continue;
      if (restrictions?.allows(u, v) === false || (known !== null && hasEdge(known, u, v))) continue;
      if (isForRow) picks.offer(u, v, cost + label[v]);
      if (isForColumn) picks.offer(v, u, cost + label[u]);
    }
    if (count > 0) this.lowerRadius(a);
    if (count > 0 && isMutual) this.lowerRadius(b);
  }

  private lowerRadius(leaf: number): void {
    const { mostRadius } = this;
    const { start, end, parent, firstChild } = this.tree;
    const { radius } = this.picks;
    let most = Number.NEGATIVE_INFINITY;
    for (let place = start[leaf]; place < end[leaf]; place++) if (radius[place] > most) most = radius[place];
    for (let node = leaf; node !== NONE && most < mostRadius[node]; node = parent[node]) {
      mostRadius[node] = most;
      if (parent[node] !== NONE)
        most = Math.max(mostRadius[firstChild[parent[node]]], mostRadius[firstChild[parent[node]] + 1]);
    }
  }
}

function hasEdge(graph: SparseGraph, u: number, v: number): boolean {
  const { firstArc, head } = graph;
  const tail = degreeOf(graph, u) < degreeOf(graph, v) ? u : v;
  for (let arc = firstArc[tail], end = firstArc[tail + 1]; arc < end; arc++)
    if (head[arc] === u + v - tail) return true;
  return false;
}
