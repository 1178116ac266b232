import { type Cells, type Contest, FREE } from '../../model/contest.ts';
import { NONE } from '../../model/graph.ts';
import type { Context } from '../../runtime/context.ts';
import { IndexedHeap } from '../structures/indexed-heap.ts';
import type { Branch, CellSolution, CellSolver } from './cell-solver.ts';

/**
 * For two sides and any size. A cell differs from its parent by one shortest path from each end of the pair that it
 * lacks, and a search that stops early reads little of the graph.
 */
export class PathSolver implements CellSolver {
  readonly labels: Float64Array;
  /** Those that the latest searches have changed. One may be there twice. */
  readonly vertices: Int32Array;
  count = 0;
  private readonly contest: Contest;
  private readonly cells: Cells;
  private readonly context: Context;
  /** Beside the contest's incidence lists. */
  private readonly head: Int32Array;
  private readonly gain: Float64Array;
  private readonly edgeAt: Int32Array;
  private last: CellSolution;
  /** +∞ outside a search. */
  private readonly distance: Float64Array;
  private readonly edgeInto: Int32Array;
  private readonly queue: IndexedHeap;

  constructor(contest: Contest, cells: Cells, context: Context) {
    const { vertexCount, source, target, weight } = contest.edges;
    const { first, edgeAt } = contest.incidence;
    this.context = context;
    this.head = new Int32Array(edgeAt.length);
    this.gain = new Float64Array(edgeAt.length);
    for (let vertex = 0, at = 0; vertex < vertexCount; vertex++) {
      for (; at < first[vertex + 1]; at++) {
        this.head[at] = source[edgeAt[at]] + target[edgeAt[at]] - vertex;
        this.gain[at] = weight[edgeAt[at]];
      }
    }
    this.contest = contest;
    this.cells = cells;
    this.labels = new Float64Array(vertexCount);
    this.vertices = new Int32Array(2 * vertexCount + 2);
    this.edgeAt = new Int32Array(vertexCount);
    this.last = { edgeAt: this.edgeAt, duals: contest.duals };
    this.distance = new Float64Array(vertexCount).fill(Number.POSITIVE_INFINITY);
    this.edgeInto = new Int32Array(vertexCount);
    this.queue = new IndexedHeap(vertexCount);
  }

  solve(parent: CellSolution, edge: number): CellSolution {
    const { labels, edgeAt } = this;
    const { memory } = this.context;
    const { source, target } = this.contest.edges;
    labels.set(parent.duals.labels);
    edgeAt.set(parent.edgeAt);
    this.count = 0;
    if (edge === NONE) this.matchAll();
    else if (edgeAt[source[edge]] === edge) this.replace(edge, Number.POSITIVE_INFINITY);
    else edgeAt[source[edge]] = edgeAt[target[edge]] = edge;
    this.count = 0;
    this.last = {
      edgeAt: memory.int32s(edgeAt.length),
      duals: { labels: memory.float64s(labels.length), oddSets: parent.duals.oddSets, pairLabel: 0 },
    };
    this.last.edgeAt.set(edgeAt);
    this.last.duals.labels.set(labels);
    return this.last;
  }

  without(pair: number, room: number): Branch {
    const { labels, edgeAt, vertices, last } = this;
    const lastLabels = last.duals.labels;
    for (let at = 0; at < this.count; at++) {
      labels[vertices[at]] = lastLabels[vertices[at]];
      edgeAt[vertices[at]] = last.edgeAt[vertices[at]];
    }
    this.count = 0;
    return { extraLoss: this.replace(pair, room), edgeAt, proof: this };
  }

  private matchAll(): void {
    for (let vertex = 0; vertex < this.edgeAt.length; vertex++) {
      if (this.edgeAt[vertex] !== NONE) continue;
      this.context.progress(0);
      this.count = 0;
      this.search(vertex, NONE, Number.POSITIVE_INFINITY);
    }
  }

  /** Any path back to the pair's second end takes one of its other edges, so the least slack of those comes off first. */
  private replace(pair: number, limit: number): number {
    const { labels, edgeAt } = this;
    const { source, target } = this.contest.edges;
    const other = target[pair];
    let loss = Math.min(limit, this.leewayAt(other));
    labels[other] -= loss;
    this.vertices[this.count++] = other;
    if (loss === limit) return loss;
    edgeAt[source[pair]] = edgeAt[other] = NONE;
    loss += this.search(source[pair], pair, limit - loss);
    return loss < limit && edgeAt[other] === NONE ? loss + this.search(other, pair, limit - loss) : loss;
  }

  /** How far a matched vertex's label can fall before another edge is tight, or it is 0. */
  private leewayAt(vertex: number): number {
    const { labels, head, gain } = this;
    const { first, edgeAt: incident } = this.contest.incidence;
    const { state, isTaken } = this.cells;
    const pair = this.edgeAt[vertex];
    let least = 0;
    for (let at = first[vertex]; at < first[vertex + 1]; at++) {
      if (isTaken[head[at]] === 1 || incident[at] === pair || state[incident[at]] !== FREE) continue;
      least = Math.max(least, gain[at] - labels[head[at]]);
    }
    return labels[vertex] - least;
  }

  /**
   * Dijkstra's search from an unmatched vertex, to another or to a label that reaches 0. Moves the labels by the
   * path's length, which it returns, and switches the path; or gives up at `limit`, and moves them by that.
   */
  private search(root: number, barred: number, limit: number): number {
    const { labels, edgeAt, vertices, distance, edgeInto, queue, head, gain } = this;
    const { state, isTaken } = this.cells;
    const { first, edgeAt: incident } = this.contest.incidence;
    const firstChanged = this.count;
    let count = firstChanged;
    let length = limit;
    let end = NONE;
    for (let u = root, reached = 0; ; ) {
      vertices[count++] = u;
      distance[u] = reached;
      const base = reached + labels[u];
      if (base < length) {
        length = base;
        end = u;
      }
      for (let at = first[u]; at < first[u + 1] && reached < length; at++) {
        const v = head[at];
        if (isTaken[v] === 1) continue;
        const offer = base + labels[v] - gain[at];
        const edge = incident[at];
        if (offer >= length || offer >= distance[v] || state[edge] !== FREE || edge === barred) continue;
        if (distance[v] === Number.POSITIVE_INFINITY) vertices[count++] = v;
        distance[v] = offer;
        edgeInto[v] = edge;
        if (edgeAt[v] !== NONE) queue.set(v, offer);
        else {
          length = offer;
          end = v;
        }
      }
      reached = queue.leastKey();
      if (reached >= length) break;
      u = this.partnerOf(queue.pop());
    }
    queue.clear();
    const { leftCount } = this.contest.edges;
    for (let at = firstChanged; at < count; at++) {
      const vertex = vertices[at];
      const step = Math.max(0, length - distance[vertex]);
      labels[vertex] += vertex < leftCount === root < leftCount ? -step : step;
      distance[vertex] = Number.POSITIVE_INFINITY;
    }
    this.count = count;
    if (end !== NONE && end !== root) this.switchPath(end, end < leftCount === root < leftCount);
    return length;
  }

  private partnerOf(vertex: number): number {
    const { source, target } = this.contest.edges;
    const edge = this.edgeAt[vertex];
    return edge === NONE ? NONE : source[edge] + target[edge] - vertex;
  }

  /** An end on the root's side gives up its partner. */
  private switchPath(end: number, isOnRootSide: boolean): void {
    const { edgeAt, edgeInto } = this;
    const { source, target } = this.contest.edges;
    let vertex = isOnRootSide ? this.partnerOf(end) : end;
    if (isOnRootSide) edgeAt[end] = NONE;
    while (vertex !== NONE) {
      const edge = edgeInto[vertex];
      const from = source[edge] + target[edge] - vertex;
      const next = this.partnerOf(from);
      edgeAt[vertex] = edgeAt[from] = edge;
      vertex = next;
    }
  }
}
