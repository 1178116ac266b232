// The state of the primal network simplex method, for a circulation of least cost:
//
//   minimise Σ cost(a)·x(a)    with least(a) ≤ x(a) ≤ most(a), and as much flow into each node as out of it.
//
// The dual has a potential for each node. A flow is optimal when no arc, in a direction in which it has room, has a
// negative reduced cost: cost + potential(tail) − potential(head).
import { SIMPLEX } from '../../../generated/kernels.ts';
import { ARTIFICIAL, NONE } from '../../../kernels/constants.ts';
import type { Context } from '../../runtime/context.ts';
import type { ExportsOf } from '../../runtime/kernel.ts';
import { type Laid, uncleared } from '../../runtime/layout.ts';
import { selectDescending } from '../structures/selection.ts';

/** The id of the network's own arcs. Those below it are edges, which may be listed and dropped again. */
const PERMANENT = ARTIFICIAL - 1;
const BYTES = { anArc: 28, aNode: 88 } as const;
/**
 * A pivot searches a block of `arcs` arcs. The block grows with the work of a pivot, so that searching and pivoting
 * take about as long.
 */
const BLOCK = { arcs: 24, aUnitOfWork: 0.4 } as const;
const SHORT_PIVOT_WORK = 48;
const SAMPLED_ARCS = 512;
/** A reduced cost below this share of its potentials is taken for rounding. */
const TIE = 2 ** -40;
const WORK_BETWEEN_REPORTS = 2 ** 21;

function layoutOf(nodeCount: number, arcRoom: number) {
  const [ints, floats] = [uncleared(Int32Array, nodeCount + 1), uncleared(Float64Array, nodeCount + 1)];
  const [arcInts, arcFloats] = [uncleared(Int32Array, arcRoom), uncleared(Float64Array, arcRoom)];
  return {
    ...{ tail: arcInts, head: arcInts, id: arcInts, cost: arcFloats, room: arcFloats },
    ...{ parent: ints, childCount: ints, upId: ints, upCost: floats, upRoom: floats, downRoom: floats },
    ...{ next: ints, previous: ints, depth: ints, potential: floats, settled: floats },
    anchors: uncleared(Float64Array, 2 * (nodeCount + 1)),
  };
}

export type SimplexArrays = Laid<ReturnType<typeof layoutOf>>;

export interface HeldEdges extends Pick<SimplexArrays, 'tail' | 'head' | 'cost'> {
  readonly count: number;
  readonly edge: Int32Array;
  readonly flow: Float64Array;
}

/** Whether the id is an edge's, in the edge's own direction. */
function isEdge(id: number): boolean {
  return id >= 0 && id < PERMANENT;
}

export interface EdgeOwner {
  /** For an empty edge that leaves the list. */
  takeBack(edge: number, cost: number): void;
}

export class Simplex {
  /** kernels/flow/simplex.ts says what each holds. They are replaced when the list of arcs outgrows them. */
  arrays: SimplexArrays;
  /** How many arcs are listed. Those of the tree are not. */
  arcCount = 0;
  readonly nodeCount: number;
  /** By node: a guess at its potential, which decides only the time. */
  readonly estimate: Float64Array;
  /** By node, until `plant`: what the first flow brings in, less what it takes out. */
  readonly surplus: Float64Array;
  private kernel: ExportsOf<typeof SIMPLEX>;
  private cursor = 0;
  /** The grain of the last `settle`. */
  private grain: number | undefined;
  private readonly context: Context;

  constructor(estimate: Float64Array, arcRoom: number, context: Context) {
    this.nodeCount = estimate.length;
    this.estimate = estimate;
    this.surplus = context.memory.float64s(estimate.length);
    this.context = context;
    this.arrays = this.layOut(arcRoom);
    this.kernel = context.memory.bind(SIMPLEX, this.arrays);
  }

  /** By node, as of the last `settle`. */
  get potential(): Float64Array {
    return this.arrays.settled;
  }

  /** Adds an arc, which must be empty if it comes after `plant`. With no first flow given, the arc starts full if the estimate prices it below 0. */
  addArc(tail: number, head: number, least: number, most: number, cost: number, flow?: number): void {
    const first = flow ?? (cost + this.estimate[tail] - this.estimate[head] < 0 ? most : least);
    this.surplus[tail] -= first;
    this.surplus[head] += first;
    if (first < most) this.list(tail, head, cost, most - first, PERMANENT);
    if (first > least) this.list(head, tail, -cost, first - least, ~PERMANENT);
  }

  /** Adds an edge that starts full, before `plant`. */
  addFullEdge(tail: number, head: number, cost: number, flow: number, edge: number): void {
    this.surplus[tail] -= flow;
    this.surplus[head] += flow;
    this.list(head, tail, -cost, flow, ~edge);
  }

  /** An empty edge may be listed at any time. */
  list(tail: number, head: number, cost: number, room: number, id: number): void {
    if (this.arcCount === this.arrays.id.length) this.grow();
    const { arrays } = this;
    const arc = this.arcCount++;
    arrays.tail[arc] = tail;
    arrays.head[arc] = head;
    arrays.cost[arc] = cost;
    arrays.room[arc] = room;
    arrays.id[arc] = id;
  }

  /**
   * The tail of the last listed arc must have no other arc. If there is a tree, that node swaps its artificial arc for
   * the listed one, and so takes its potential from the head's. No flow moves.
   */
  hangTailOfLastArc(): void {
    if (this.grain !== undefined) this.arcCount = this.kernel.pivotOnLast(this.arcCount);
  }

  /** Before `plant`: changes the first flow along a listed arc. An edge must be filled, so that it is still listed once. */
  send(arc: number, amount: number): void {
    const { tail, head, cost, room, id } = this.arrays;
    const [from, to] = [tail[arc], head[arc]];
    this.surplus[from] -= amount;
    this.surplus[to] += amount;
    if (amount < room[arc]) {
      room[arc] -= amount;
      this.list(to, from, -cost[arc], amount, ~id[arc]);
    } else [tail[arc], head[arc], cost[arc], id[arc]] = [to, from, -cost[arc], ~id[arc]];
  }

  /** Before `plant`: the median of a sample of the edges' reduced costs at the estimate, without those that tie. */
  spread(): number {
    const { estimate } = this;
    const { tail, head, cost, id } = this.arrays;
    const sample = new Float64Array(Math.min(this.arcCount, SAMPLED_ARCS));
    let length = 0;
    for (let arc = 0, stride = Math.ceil(this.arcCount / SAMPLED_ARCS) | 1; arc < this.arcCount; arc += stride) {
      const [from, to] = [estimate[tail[arc]], estimate[head[arc]]];
      sample[length] = Math.abs(cost[arc] + (from - to));
      if (isEdge(id[arc]) && sample[length] > TIE * (Math.abs(from) + Math.abs(to))) length++;
    }
    return length > 0 ? selectDescending(sample, length, length >> 1) : 0;
  }

  /** The first tree: artificial arcs take each surplus up to a root, and bring each deficit down from it. */
  plant(): void {
    const { surplus, estimate, nodeCount } = this;
    const { upId, upCost, upRoom, downRoom } = this.arrays;
    for (let node = 0; node < nodeCount; node++) {
      const isShort = surplus[node] < 0;
      upId[node] = isShort ? ~ARTIFICIAL : ARTIFICIAL;
      upCost[node] = -estimate[node];
      upRoom[node] = isShort ? -surplus[node] : Number.POSITIVE_INFINITY;
      downRoom[node] = isShort ? Number.POSITIVE_INFINITY : surplus[node];
    }
    this.kernel.plant(nodeCount);
  }

  /** Sets what a unit of deficit costs beyond the estimate, and returns how many units are left. Call `settle` next. */
  chargeDeficits(artificialCost: number): number {
    const { estimate, nodeCount } = this;
    const { upId, upCost, upRoom } = this.arrays;
    let total = 0;
    for (let node = 0; node < nodeCount; node++) {
      if (upId[node] !== ~ARTIFICIAL) continue;
      upCost[node] = -estimate[node] - artificialCost;
      total += upRoom[node];
    }
    return total;
  }

  /** Works out `potential` with costs rounded to the grain, unless that is 0, and returns its largest magnitude. */
  settle(grain: number): number {
    this.grain = grain;
    return this.kernel.settlePotentials(this.nodeCount, grain, this.potential.byteOffset);
  }

  /** Pivots for at most `work`. Returns whether no listed arc is left with a reduced cost below −tolerance. */
  pivot(tolerance: number, work: number, report: () => void): boolean {
    // Only a run that reads the whole list can tell that it is optimal.
    const workOfRun = Math.max(WORK_BETWEEN_REPORTS, 2 * this.arcCount);
    for (let left = work; left >= 0; left -= workOfRun) {
      const isOptimal = this.run(tolerance, Math.min(left, workOfRun), false);
      report();
      if (isOptimal) return true;
    }
    return false;
  }

  /** Lets each arc enter as soon as its reduced cost is seen to be below −tolerance, for about one pass over the list. */
  pivotOnEach(tolerance: number): void {
    this.run(tolerance, Math.min(2 ** 30, this.arcCount + SHORT_PIVOT_WORK * this.nodeCount), true);
  }

  /** Whether no listed arc has a reduced cost below −tolerance, as of the last `settle`. */
  isOptimal(tolerance: number): boolean {
    const { tail, head, cost, settled } = this.arrays;
    for (let arc = 0; arc < this.arcCount; arc++)
      if (cost[arc] + (settled[tail[arc]] - settled[head[arc]]) < -tolerance) return false;
    return true;
  }

  /** The mean magnitude of the cost of a unit of flow on an edge, or 0 if there is none. */
  meanCost(): number {
    const { cost, room, id, upId, upCost, upRoom, downRoom } = this.arrays;
    let total = 0;
    let units = 0;
    for (let arc = 0; arc < this.arcCount; arc++) {
      if (!isEdge(~id[arc])) continue;
      total += room[arc] * Math.abs(cost[arc]);
      units += room[arc];
    }
    for (let node = 0; node < this.nodeCount; node++) {
      const flow = isEdge(upId[node]) ? downRoom[node] : isEdge(~upId[node]) ? upRoom[node] : 0;
      total += flow * Math.abs(upCost[node]);
      units += flow;
    }
    return total / Math.max(1, units);
  }

  /**
   * Keeps about `count` of the empty edges listed, and all of negative reduced cost. Returns the reduced cost from
   * which edges were dropped, or +∞.
   */
  dropWorstEdges(count: number, owner: EdgeOwner): number {
    const limit = Math.max(0, this.reducedCostAtRank(count));
    if (limit === Number.POSITIVE_INFINITY) return limit;
    const { tail, head, cost, room, id, settled } = this.arrays;
    let kept = 0;
    for (let arc = 0; arc < this.arcCount; arc++) {
      const own = id[arc];
      if (isEdge(own) && cost[arc] + (settled[tail[arc]] - settled[head[arc]]) >= limit) {
        owner.takeBack(own, cost[arc]);
        continue;
      }
      tail[kept] = tail[arc];
      head[kept] = head[arc];
      cost[kept] = cost[arc];
      room[kept] = room[arc];
      id[kept++] = own;
    }
    this.arcCount = kept;
    return limit;
  }

  /** Ends the solve. Returns the edges that were listed or in the tree, each in its own direction. */
  takeEdges(): HeldEdges {
    while (this.arrays.id.length < this.arcCount + this.nodeCount) this.grow();
    const { tail, head, cost, room: flow, id, parent, upId, upCost, upRoom, downRoom } = this.arrays;
    let count = 0;
    const keep = (from: number, to: number, own: number): void => {
      tail[count] = own < 0 ? to : from;
      head[count] = own < 0 ? from : to;
      id[count++] = own < 0 ? ~own : own;
    };
    for (let arc = 0; arc < this.arcCount; arc++) {
      const own = id[arc];
      if (!isEdge(own) && !isEdge(~own)) continue;
      cost[count] = own < 0 ? -cost[arc] : cost[arc];
      flow[count] = own < 0 ? flow[arc] : 0;
      keep(tail[arc], head[arc], own);
    }
    for (let node = 0; node < this.nodeCount; node++) {
      const own = upId[node];
      if (!isEdge(own) && !isEdge(~own)) continue;
      cost[count] = own < 0 ? -upCost[node] : upCost[node];
      flow[count] = own < 0 ? upRoom[node] : downRoom[node];
      keep(node, parent[node], own);
    }
    return { count, edge: id, tail, head, cost, flow };
  }

  private run(tolerance: number, work: number, isEager: boolean): boolean {
    const { kernel } = this;
    const next = kernel.pivotWhileImproving(
      this.arcCount,
      this.cursor,
      isEager ? 1 : BLOCK.arcs,
      isEager ? 0 : BLOCK.aUnitOfWork,
      tolerance,
      work,
    );
    this.arcCount = kernel.arcCount.value;
    this.cursor = Math.max(0, next);
    return next === NONE;
  }

  /** The reduced cost that about `count` of the empty, listed edges are below, by a sample. +∞ if there are no more. */
  private reducedCostAtRank(count: number): number {
    const { tail, head, cost, id, settled } = this.arrays;
    const stride = Math.ceil(this.arcCount / SAMPLED_ARCS) | 1;
    const sample = new Float64Array(Math.min(this.arcCount, SAMPLED_ARCS));
    let length = 0;
    for (let arc = 0; arc < this.arcCount; arc += stride)
      if (isEdge(id[arc])) sample[length++] = settled[head[arc]] - settled[tail[arc]] - cost[arc];
    const rank = Math.floor(count / stride);
    return rank < length ? -selectDescending(sample, length, rank) : Number.POSITIVE_INFINITY;
  }

  private layOut(arcRoom: number): SimplexArrays {
    this.context.budget.admitBytes(BYTES.anArc * arcRoom + BYTES.aNode * this.nodeCount);
    return this.context.memory.layOut(layoutOf(this.nodeCount, arcRoom));
  }

  private grow(): void {
    const old = this.arrays;
    this.arrays = this.layOut(2 * old.id.length);
    for (const name of Object.keys(old) as (keyof SimplexArrays)[]) this.arrays[name].set(old[name]);
    this.kernel = this.context.memory.bind(SIMPLEX, this.arrays);
    // The anchors hold addresses in the old arrays.
    if (this.grain !== undefined) this.settle(this.grain);
  }
}
