import { NONE, type SparseGraph } from '../../../model/graph.ts';
import type { AlternatingPaths } from '../edmonds/alternating-paths.ts';

/**
 * The tight graph has the matched edges, and the unmatched edges whose ends' duals sum to 0. Each blossom with a
 * positive dual is contracted to a node. Its augmenting paths are the shortest augmenting paths of the whole graph.
 */
export interface TightGraph {
  readonly dual: Int32Array;
  /** By vertex: the base of the outermost blossom with a positive dual around it, or else the vertex itself. */
  readonly nodeOf: Int32Array;
  /** Has the alternating path from each vertex of such a blossom to its base. */
  readonly paths: AlternatingPaths;
}

const UNREACHED = 0;
const EVEN = 1;
const ODD = 2;

/**
 * The first half of a phase of Gabow's algorithm: one search of Edmonds's weighted algorithm, with weight 2 on the
 * matched edges, 0 on the others, and every dual 1 at the start. With each tick of the clock the even vertices' duals
 * fall by 1 and the odd ones' rise. Two trees meet at time t when the shortest augmenting path has 2t − 1 edges.
 */
export class LevelSearch {
  private readonly graph: SparseGraph;
  private readonly mate: Int32Array;
  private readonly paths: AlternatingPaths;
  private readonly parity: Uint8Array;
  private readonly rootOf: Int32Array;
  /**
   * By vertex: the time at which its dual is 0. The dual is level − time if it is even, and time − level if it is odd.
   */
  private readonly level: Int32Array;
  /** For each time, a list of the events that are due. */
  private readonly firstEvent: Int32Array;
  /**
   * Each event is three numbers: the next event in its list, an even vertex, and the other end of a bridge. NONE as the
   * other end means that the tree grows from the vertex.
   */
  private readonly events: Int32Array;
  private readonly dual: Int32Array;
  private readonly nodeOf: Int32Array;
  /** Even vertices whose events are not yet listed. */
  private readonly fresh: number[] = [];
  /** Pairs of numbers: an odd vertex that a blossom absorbed, and that blossom's base. */
  private readonly absorbed: number[] = [];
  private eventsEnd = 0;
  private time = 0;

  constructor(graph: SparseGraph, paths: AlternatingPaths) {
    const { vertexCount } = graph;
    this.graph = graph;
    this.mate = paths.mate;
    this.paths = paths;
    this.parity = new Uint8Array(vertexCount);
    this.rootOf = new Int32Array(vertexCount);
    this.level = new Int32Array(vertexCount);
    this.firstEvent = new Int32Array((vertexCount >> 1) + 1);
    this.events = new Int32Array(3 * (vertexCount + graph.head.length / 2));
    this.dual = new Int32Array(vertexCount);
    this.nodeOf = new Int32Array(vertexCount);
  }

  /** Null if the matching is maximum. The result is valid until the next run. O(m α(n)). */
  run(): TightGraph | null {
    const { firstEvent, events, rootOf } = this;
    this.plant();
    for (this.time = 1; this.time < firstEvent.length; this.time++) {
      // A blossom formed at the last tick has dual 0, and a shortest path may cross it in any way.
      const absorbedEarlier = this.absorbed.length;
      for (let event = firstEvent[this.time]; event !== NONE; event = firstEvent[this.time]) {
        firstEvent[this.time] = events[event];
        const vertex = events[event + 1];
        const other = events[event + 2];
        if (other === NONE) this.grow(vertex);
        else if (rootOf[vertex] === rootOf[other]) this.shrink(vertex, other);
        else return this.tightGraph(absorbedEarlier);
      }
    }
    return null;
  }

  private plant(): void {
    this.parity.fill(UNREACHED);
    this.firstEvent.fill(NONE);
    this.absorbed.length = 0;
    this.eventsEnd = 0;
    for (let root = 0; root < this.mate.length; root++) {
      if (this.mate[root] !== NONE) continue;
      this.rootOf[root] = root;
      this.paths.grow(root, NONE);
      this.turnEven(root, 1);
    }
  }

  /** The dual of `vertex` has come to −1, so its edges to the unreached vertices are tight. */
  private grow(vertex: number): void {
    const { parity, rootOf, mate, time } = this;
    const { firstArc, head } = this.graph;
    for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
      const odd = head[arc];
      if (parity[odd] !== UNREACHED) continue;
      parity[odd] = ODD;
      this.level[odd] = time - 1;
      rootOf[odd] = rootOf[vertex];
      rootOf[mate[odd]] = rootOf[vertex];
      this.paths.grow(mate[odd], vertex);
      this.turnEven(mate[odd], time + 1);
    }
  }

  private shrink(first: number, second: number): void {
    const { fresh, paths } = this;
    paths.shrink(first, second, fresh);
    for (let vertex = fresh.pop(); vertex !== undefined; vertex = fresh.pop()) {
      this.absorbed.push(vertex, paths.baseOf(first));
      this.turnEven(vertex, 2 * this.time - this.level[vertex]);
    }
  }

  /** The level of an even vertex is an odd number, so the time of a bridge, the mean of two levels, is an integer. */
  private turnEven(vertex: number, ownLevel: number): void {
    const { parity, level } = this;
    const { firstArc, head } = this.graph;
    parity[vertex] = EVEN;
    level[vertex] = ownLevel;
    this.schedule(ownLevel + 1, vertex, NONE);
    for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
      if (parity[head[arc]] === EVEN) this.schedule((ownLevel + level[head[arc]]) >> 1, vertex, head[arc]);
    }
  }

  private schedule(time: number, vertex: number, other: number): void {
    const { firstEvent, events, eventsEnd } = this;
    // An event this late would belong to a path with more edges than the graph has vertices.
    if (time >= firstEvent.length) return;
    events[eventsEnd] = firstEvent[time];
    events[eventsEnd + 1] = vertex;
    events[eventsEnd + 2] = other;
    firstEvent[time] = eventsEnd;
    this.eventsEnd += 3;
  }

  private tightGraph(absorbedEnd: number): TightGraph {
    const { dual, nodeOf, parity, level, absorbed, time } = this;
    for (let vertex = 0; vertex < dual.length; vertex++) {
      nodeOf[vertex] = vertex;
      if (parity[vertex] === UNREACHED) dual[vertex] = 1;
      else dual[vertex] = parity[vertex] === EVEN ? level[vertex] - time : time - level[vertex];
    }
    // The outermost blossoms come first, so that a base's node is set before its members read it.
    for (let index = absorbedEnd - 2; index >= 0; index -= 2) {
      const node = nodeOf[absorbed[index + 1]];
      nodeOf[absorbed[index]] = node;
      nodeOf[this.mate[absorbed[index]]] = node;
    }
    return { dual, nodeOf, paths: this.paths };
  }
}
