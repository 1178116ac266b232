import { CHECK } from '../../generated/kernels.ts';
import { type DenseMatrix, NONE, type SparseGraph } from '../model/graph.ts';
import type { PointCloud } from '../model/points.ts';
import type { Problem } from '../model/problem.ts';
import type { Counts, Proof } from '../model/solution.ts';
import { type Constraints, constraintsOf } from './constraints.ts';
import { ExactSum, isSurelyCovered, roundingError, sumRoundedDown } from './exact-sum.ts';
import { hasFewPairs, visitDoubtfulPairs } from './few-points.ts';
import type { GroupCover } from './groups.ts';
import { PointPairs } from './point-pairs.ts';
import { SetForest } from './set-forest.ts';

/**
 * The label of a vertex that its required pairs fill. It covers every edge of ordinary weight, so the passes skip those
 * edges without asking the constraints about each.
 */
const SHIELD = 2 ** 900;

export type EdgeVisitor = (u: number, v: number, weight: number) => void;

/** Visits each admitted edge whose gain exceeds its cover. If `sign` is null, every edge gains 1. */
export function forEachUncovered(problem: Problem, duals: Proof, sign: number | null, visit: EdgeVisitor): void {
  const excess = new Excess(duals, new SetForest(duals.oddSets), visit, constraintsOf(problem));
  excess.addEdges(problem, sign);
}

/**
 * The excess of an edge is max(0, gain − cover). This adds an upper bound on Σ uses × excess to a sum, or else visits
 * each edge that has an excess. It remembers the edge with the largest.
 */
export class Excess {
  /** The edges that have an excess, each counted as often as it may be used. */
  count = 0;
  largest = 0;
  worstEdge: [number, number] = [NONE, NONE];
  /** Simpler labels, by which the passes skip edges. They cover no admitted edge by more than the proof does. */
  private readonly duals: Proof;
  private readonly labels: Proof['labels'];
  private readonly groups: GroupCover | undefined;
  /** With amounts: the capacities, which then are the only limit on how often a pair is used. */
  private readonly mostUnits: Counts | null;
  private readonly forest: SetForest;
  private readonly total: ExactSum | EdgeVisitor;
  private readonly constraints: Constraints | null;

  constructor(
    duals: Proof,
    forest: SetForest,
    total: ExactSum | EdgeVisitor,
    constraints: Constraints | null = null,
    groups?: GroupCover,
    mostUnits: Counts | null = null,
  ) {
    const folded = groups ? { ...duals, labels: groups.foldedInto(duals.labels) } : duals;
    this.duals = constraints?.settled.length ? shielded(folded, constraints) : folded;
    this.labels = duals.labels;
    this.groups = groups;
    this.mostUnits = mostUnits;
    this.constraints = constraints;
    this.forest = forest;
    this.total = total;
  }

  /** If `sign` is null, every edge gains 1. */
  addEdges({ graph, sign: ownSign, cutoff }: Problem, sign: number | null): void {
    if (graph.kind === 'sparse') this.addArcs(graph, sign);
    else if (graph.kind === 'dense') this.addCells(graph, sign);
    else if (cutoff === undefined || ownSign > 0) this.addPoints(graph, sign);
    else this.addPoints({ ...graph, maxDistance: Math.min(graph.maxDistance, -cutoff) }, sign);
  }

  private addArcs(graph: SparseGraph, sign: number | null): void {
    const { vertexCount, leftCount, firstArc, head, weight } = graph;
    const { labels, oddSets, pairLabel } = this.duals;
    if ((weight === null || sign === null) && labels instanceof Uint8Array && this.coversUnits(graph, labels)) return;
    const { enclosing, enclosingRest } = this.forest;
    const tailCount = leftCount === NONE ? vertexCount : leftCount;
    for (let u = 0; u < tailCount; u++) {
      const floor = sumRoundedDown(labels[u], pairLabel);
      // Most edges at a vertex of an odd set stay inside that set, so the set's labels are summed once for them all.
      const set = oddSets.label.length === 0 ? NONE : oddSets.setOfVertex[u];
      const floorInSet =
        set === NONE ? floor : sumRoundedDown(sumRoundedDown(floor, enclosing[set]), enclosingRest[set]);
      for (let arc = firstArc[u], end = firstArc[u + 1]; arc < end; arc++) {
        const v = head[arc];
        if (v < u) continue;
        const gain = weight === null || sign === null ? 1 : sign * weight[arc];
        const isInSet = set !== NONE && oddSets.setOfVertex[v] === set;
        if (!isSurelyCovered(gain, labels[v], isInSet ? floorInSet : floor))
          this.addEdge(u, v, gain, weight === null ? 1 : weight[arc]);
      }
    }
  }

  /**
   * A fast path for the usual proof of a size: each edge has an end with a label, or lies inside a set with a label.
   */
  private coversUnits({ vertexCount, leftCount, firstArc, head }: SparseGraph, labels: Uint8Array): boolean {
    const { oddSets, pairLabel } = this.duals;
    const hasSets = oddSets.label.length > 0;
    if (pairLabel < 0 || oddSets.label.some((label) => label < 1)) return false;
    const { setOfVertex } = oddSets;
    for (let u = 0, tailCount = leftCount === NONE ? vertexCount : leftCount; u < tailCount; u++) {
      if (labels[u] > 0) continue;
      const set = hasSets ? setOfVertex[u] : NONE;
      const start = firstArc[u];
      // A run of vertices in one set shares one loop over its arcs, which spares a mispredicted end for each vertex.
      while (set !== NONE && u + 1 < tailCount && labels[u + 1] === 0 && setOfVertex[u + 1] === set) u++;
      for (let arc = start, end = firstArc[u + 1]; arc < end; arc++) {
        if ((set === NONE || setOfVertex[head[arc]] !== set) && labels[head[arc]] === 0) return false;
      }
    }
    return true;
  }

  private addCells({ leftCount, rightCount, cells, region, address, scratch }: DenseMatrix, sign: number | null): void {
    const { labels, pairLabel } = this.duals;
    const kernel = region.bind(CHECK, {});
    for (let column = 0; column < rightCount; column++)
      region.doubles[scratch / 8 + column] = labels[leftCount + column];
    for (let row = 0; row < leftCount; row++) {
      const floor = sumRoundedDown(labels[row], pairLabel);
      const rowStart = row * rightCount;
      for (let column = 0; column < rightCount; column++) {
        if (sign !== null)
          column = kernel.skipCovered(address + 8 * rowStart, scratch, column, rightCount, sign, floor);
        if (column === rightCount) break;
        const cell = cells[rowStart + column];
        // 0 × NaN keeps a forbidden pair forbidden.
        const gain = sign === null ? 1 + 0 * cell : sign * cell;
        if (!isSurelyCovered(gain, labels[leftCount + column], floor))
          this.addEdge(row, leftCount + column, gain, cell);
      }
    }
  }

  private addPoints(cloud: PointCloud, sign: number | null): void {
    const add: EdgeVisitor = (u, v, weight) => this.addEdge(u, v, sign === null ? 1 : sign * weight, weight);
    if (hasFewPairs(cloud)) visitDoubtfulPairs(cloud, this.duals, sign, add);
    else new PointPairs(cloud, this.duals, this.forest, sign).visitDoubtful(add);
  }

  /** An upper bound on the edge's gain − cover, with the exact sign. */
  shortfall(u: number, v: number, gain: number): number {
    const { labels } = this;
    const { pairLabel } = this.duals;
    if (this.groups) return uncovered(gain, labels[u], labels[v], pairLabel, this.groups.between(u, v), 0);
    const set = this.forest.smallestAround(u, v);
    const ofSets = set === NONE ? 0 : this.forest.enclosing[set];
    const restOfSets = set === NONE ? 0 : this.forest.enclosingRest[set];
    return uncovered(gain, labels[u], labels[v], pairLabel, ofSets, restOfSets);
  }

  usesOf(u: number, v: number): number {
    return this.mostUnits === null ? 1 : Math.min(this.mostUnits[u], this.mostUnits[v]);
  }

  private addEdge(u: number, v: number, gain: number, weight: number): void {
    if (this.constraints !== null && !this.constraints.admits(u, v, weight)) return;
    const excess = this.shortfall(u, v, gain);
    if (excess <= 0) return;
    const uses = this.usesOf(u, v);
    this.count += uses;
    if (excess > this.largest) {
      this.largest = excess;
      this.worstEdge = [u, v];
    }
    if (typeof this.total === 'function') this.total(u, v, weight);
    else if (Number.isFinite(excess)) this.total.addTimes(excess, uses);
  }
}

function shielded(duals: Proof, { room }: Constraints): Proof {
  return { ...duals, labels: Float64Array.from(duals.labels, (label, vertex) => (room[vertex] > 0 ? label : SHIELD)) };
}

/** An upper bound on gain − a − b − c − d − rest. It has the exact sign, and the exact value if no step rounds. */
function uncovered(gain: number, a: number, b: number, c: number, d: number, rest: number): number {
  const lessA = gain - a;
  const lessB = lessA - b;
  const lessC = lessB - c;
  const lessD = lessC - d;
  const errorA = roundingError(gain, -a, lessA);
  const errorB = roundingError(lessA, -b, lessB);
  const errorC = roundingError(lessB, -c, lessC);
  const errorD = roundingError(lessC, -d, lessD);
  const errors = Math.abs(errorA) + Math.abs(errorB) + Math.abs(errorC) + Math.abs(errorD) + Math.abs(rest);
  if (errors === 0) return lessD;
  const estimate = lessD + (errorA + errorB + errorC + errorD - rest);
  const doubt = Number.EPSILON * (8 * errors + 2 * Math.abs(estimate));
  if (Math.abs(estimate) > doubt) return estimate + doubt;
  // `c` is the pair label, which `coreOf` lowers to list more edges. It may have overflowed.
  if (c === Number.NEGATIVE_INFINITY) return Number.POSITIVE_INFINITY;
  const exact = new ExactSum();
  for (const term of [gain, -a, -b, -c, -d, -rest]) exact.add(term);
  return exact.roundedUp();
}
