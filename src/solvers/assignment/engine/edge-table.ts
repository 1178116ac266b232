import { GRAPH_PRICING, MATRIX_PRICING } from '../../../../generated/kernels.ts';
import { NONE, SCATTER } from '../../../../kernels/constants.ts';
import { allocateMatrix } from '../../../model/dense-matrix.ts';
import type { Pairs } from '../../../model/solution.ts';
import type { Context } from '../../../runtime/context.ts';
import { uncleared } from '../../../runtime/layout.ts';
import type { HeldEdges, Simplex } from '../../flow/simplex.ts';
import type { Edges } from '../../flow/solve.ts';
import { OutletNodes } from './outlet-nodes.ts';
import { RowBounds } from './row-bounds.ts';
import type { Side, Transport } from './transport.ts';

/** SCATTER × this is 1, modulo 2^32. */
const GATHER = [0, 1, 2, 3, 4].reduce((inverse) => Math.imul(inverse, 2 - Math.imul(SCATTER, inverse)), SCATTER);
/** A pass prices a run of rows at a time, with about this many edges. */
const EDGES_A_RUN = 2 ** 17;
/** How many picks a vertex gets. More picks make a longer list but fewer passes, which pays at a high degree. */
const CLASSES = { few: 2, many: 4, most: 8 } as const;
const MANY_EDGES_A_VERTEX = 400;

/**
 * The edges of a matrix or a bipartite graph, as arcs from left to right. An edge is the index of its cell, or of its arc
 * from the left. While the simplex holds an edge, its weight here is NaN, so that no pass offers it again.
 */
export class EdgeTable implements Edges {
  readonly passWork: number;
  readonly mostOffered: number;
  readonly leftCount: number;
  readonly rightCount: number;
  readonly outletNodes: OutletNodes | undefined;
  private readonly hasAmounts: boolean;
  /**
   * The capacity of an edge's arc. If a vertex or an outlet bounds the edge already, the capacity is larger than
   * needed, so that a pair can stay in the tree and save pivots.
   */
  private readonly room: number;
  private readonly weights: Float64Array;
  /** What a pass reads: the weights themselves, or with outlets a copy that has their labels in it. */
  private readonly priced: Float64Array;
  /** An edge costs this times its weight. */
  private readonly factor: number;
  /** Null for a matrix. */
  private readonly firstArc: Int32Array | null;
  private readonly head: Int32Array | null;
  private readonly classes: readonly [left: number, right: number];
  private readonly potential: Float64Array;
  /** The picks of the last pass, as the kernel leaves them, and the same bytes as words. */
  private readonly least: Float64Array;
  private readonly marks: Int32Array;
  /** Each pass starts where the last one ended, as those edges are still in the cache. */
  private isBackward = false;
  private readonly rowBounds: RowBounds;
  /** Whether the bounds hold. Edges that come back from the list, and the labels of outlets, are not in them. */
  private hasBounds = false;
  private readonly priceRows: (from: number, to: number) => void;
  private readonly progress: Context['progress'];

  constructor(transport: Transport, { memory, progress }: Context) {
    const { graph, factor, outlets } = transport;
    const classes = [classCountOf(transport, transport.sides[0]), classCountOf(transport, transport.sides[1])] as const;
    const { vertexCount, leftCount } = graph;
    const rightCount = vertexCount - leftCount;
    const picks = classes[0] * leftCount + classes[1] * rightCount;
    if (graph.kind === 'dense') {
      const { cells, region, address, scratch } = outlets ? allocateMatrix(leftCount, rightCount, memory) : graph;
      const kernel = region.bind(MATRIX_PRICING, {});
      const least = scratch + 8 * vertexCount;
      this.weights = graph.cells;
      this.priced = cells;
      this.firstArc = this.head = null;
      this.potential = new Float64Array(region.buffer, scratch, vertexCount);
      this.least = new Float64Array(region.buffer, least, picks);
      this.passWork = graph.cells.length;
      this.priceRows = (from, to) =>
        kernel.priceMatrix(address, leftCount, rightCount, from, to, factor, scratch, ...classes, least);
    } else {
      const weights = graph.weight.subarray(0, transport.edgeCount);
      const arrays = memory.layOut({
        head: graph.head.subarray(0, graph.firstArc[leftCount]),
        firstArc: graph.firstArc,
        weight: outlets ? uncleared(Float64Array, weights.length) : weights,
        potential: uncleared(Float64Array, vertexCount),
        least: uncleared(Float64Array, picks),
      });
      this.weights = outlets ? weights : arrays.weight;
      this.priced = arrays.weight;
      this.firstArc = arrays.firstArc;
      this.head = arrays.head;
      this.potential = arrays.potential;
      this.least = arrays.least;
      this.passWork = 3 * arrays.head.length;
      this.priceRows = (from, to) =>
        memory.bind(GRAPH_PRICING, arrays).priceGraph(leftCount, rightCount, from, to, factor, ...classes);
    }
    this.outletNodes = outlets && new OutletNodes(transport, outlets);
    this.rowBounds = new RowBounds(leftCount);
    this.hasAmounts = transport.hasAmounts;
    this.leftCount = leftCount;
    this.rightCount = rightCount;
    this.mostOffered = picks;
    const mostUses = Math.min(transport.sides[0].largest, transport.sides[1].largest);
    this.room = transport.hasAmounts || mostUses <= 1 ? mostUses + 1 : 1;
    this.factor = factor;
    this.classes = classes;
    this.marks = new Int32Array(this.least.buffer, this.least.byteOffset, 2 * picks);
    this.progress = progress;
  }

  /** One pass, after which each vertex has its picks: the edges of least reduced cost in each of its classes. */
  price(potential: Float64Array): void {
    this.hasBounds = false;
    this.priceDoubtfulRows(potential);
  }

  offer(simplex: Simplex, limit: number, tolerance: number): number {
    this.priceDoubtfulRows(simplex.potential);
    this.hasBounds = this.outletNodes === undefined;
    return this.listPicks(simplex, limit, tolerance);
  }

  /** Skips the rows that are known to have no edge of negative reduced cost. */
  private priceDoubtfulRows(potential: Float64Array): void {
    const { leftCount, rowBounds } = this;
    if (this.hasBounds) rowBounds.follow(this.potential, potential);
    else rowBounds.forget();
    this.potential.set(potential.subarray(0, this.potential.length));
    this.outletNodes?.price(potential, this.weights, this.priced);
    this.least.fill(Number.POSITIVE_INFINITY);
    const rows = Math.ceil((leftCount * EDGES_A_RUN) / Math.max(1, this.passWork));
    this.isBackward = !this.isBackward;
    for (let done = 0; done < leftCount; done += rows) {
      const next = Math.min(leftCount, done + rows);
      const [start, end] = this.isBackward ? [leftCount - next, leftCount - done] : [done, next];
      for (let from = start, to = start; from < end; from = ++to) {
        while (to < end && !(rowBounds.bound[to] > 0)) to++;
        if (to === from) continue;
        this.priceRows(from, to);
        rowBounds.renew(from, to, this.least, this.classes[0]);
      }
      this.progress(0);
    }
  }

  /** Lists the picks whose reduced cost in the last pass is below the limit, and counts those below −tolerance. */
  listPicks(simplex: Simplex, limit: number, tolerance: number): number {
    const { least, marks, weights, priced, factor, room, potential } = this;
    const ofRows = this.classes[0] * this.leftCount;
    const shift = Math.log2(this.classes[0]);
    let improving = 0;
    for (let pick = 0; pick < least.length; pick++) {
      if (!(least[pick] < limit)) continue;
      const edge = Math.imul(marks[2 * pick], GATHER);
      const cost = factor * weights[edge];
      if (Number.isNaN(cost)) continue;
      const tail = pick < ofRows ? pick >> shift : this.tailOf(edge);
      const head = this.headOf(edge, tail);
      if (factor * priced[edge] + (potential[tail] - potential[head]) < -tolerance) improving++;
      weights[edge] = Number.NaN;
      this.list(simplex, tail, head, cost, room + Number(this.outletNodes?.bounds(edge, room) ?? false), edge);
    }
    return improving;
  }

  /** For a graph: hands over every edge, with room for one unit. */
  listAll(simplex: Simplex): void {
    const { weights, factor } = this;
    const [firstArc, head] = [this.firstArc as Int32Array, this.head as Int32Array];
    for (let tail = 0, edge = 0; tail < this.leftCount; tail++) {
      for (const end = firstArc[tail + 1]; edge < end; edge++)
        if (!Number.isNaN(weights[edge])) this.list(simplex, tail, head[edge], factor * weights[edge], 1, edge);
    }
    weights.fill(Number.NaN);
  }

  takeBack(edge: number, cost: number): void {
    this.weights[edge] = this.factor * cost;
    this.hasBounds = false;
  }

  /** Ends the solve. Returns the edges that the simplex held. */
  takeAllBack(simplex: Simplex): HeldEdges {
    const edges = simplex.takeEdges();
    for (let at = 0; at < edges.count; at++) this.takeBack(edges.edge[at], edges.cost[at]);
    return edges;
  }

  /** The vertex's edge of least reduced cost in the last pass, or NONE. */
  bestEdgeOf(vertex: number): number {
    const { least, leftCount, rightCount, classes } = this;
    const isLeft = vertex < leftCount;
    const step = isLeft ? 1 : rightCount;
    let best = isLeft ? vertex * classes[0] : (classes[0] - 1) * leftCount + vertex;
    for (let left = classes[isLeft ? 0 : 1] - 1, pick = best + step; left > 0; left--, pick += step)
      if (least[pick] < least[best]) best = pick;
    return least[best] < Number.POSITIVE_INFINITY ? Math.imul(this.marks[2 * best], GATHER) : NONE;
  }

  /** For an edge that the simplex does not hold. */
  costOf(edge: number): number {
    return this.factor * this.weights[edge];
  }

  otherEnd(edge: number, vertex: number): number {
    return vertex < this.leftCount ? this.headOf(edge, vertex) : this.tailOf(edge);
  }

  /** Hands the pairs, which are sorted, to the simplex as full edges. An edge with an amount stays on offer, for more of it. */
  listPairs(simplex: Simplex, { source, target, amount }: Pairs): void {
    const { weights, factor, firstArc, head, leftCount, rightCount } = this;
    const edgeTo = new Int32Array(head === null ? 0 : rightCount);
    for (let pair = 0; pair < source.length; pair++) {
      const [u, v] = [source[pair], target[pair]];
      if (firstArc !== null && head !== null && u !== source[pair - 1])
        for (let arc = firstArc[u]; arc < firstArc[u + 1]; arc++) edgeTo[head[arc] - leftCount] = arc;
      const edge = head === null ? u * rightCount + v - leftCount : edgeTo[v - leftCount];
      simplex.addFullEdge(u, v, factor * weights[edge], amount?.[pair] ?? 1, edge);
      if (!this.hasAmounts) weights[edge] = Number.NaN;
    }
  }

  private list(simplex: Simplex, tail: number, head: number, cost: number, room: number, edge: number): void {
    if (this.outletNodes === undefined) simplex.list(tail, head, cost, room, edge);
    else this.outletNodes.list(simplex, tail, head, cost, room, edge);
  }

  private tailOf(edge: number): number {
    const { firstArc } = this;
    if (firstArc === null) return Math.floor(edge / this.rightCount);
    let low = 0;
    for (let count = this.leftCount; count > 1; count -= count >> 1)
      low += (count >> 1) & -Number(firstArc[low + (count >> 1)] <= edge);
    return low;
  }

  private headOf(edge: number, tail: number): number {
    return this.head === null ? this.leftCount + edge - tail * this.rightCount : this.head[edge];
  }
}

/** How many edges a pass picks for each vertex of the side: more if it takes many partners, and fewer if its side is the larger. */
function classCountOf({ graph, edgeCount, mostPairs, hasAmounts }: Transport, { count }: Side): number {
  const load = Math.max(1, (hasAmounts ? graph.vertexCount : mostPairs) / count / 1.5);
  const usual = edgeCount < MANY_EDGES_A_VERTEX * graph.vertexCount ? CLASSES.few : CLASSES.many;
  const wanted = usual * load * Math.min(1, (2 * (graph.vertexCount - count)) / count) ** 0.3;
  return Math.max(1, Math.min(CLASSES.most, 2 ** Math.round(Math.log2(wanted)))) || 1;
}
