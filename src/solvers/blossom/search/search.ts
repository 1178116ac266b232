import { NONE, type WeightedGraph } from '../../../model/graph.ts';
import type { Progress } from '../../../runtime/context.ts';
import { assert } from '../../structures/invariant.ts';
import type { Start } from '../start/start.ts';
import { Blossoms } from './blossoms.ts';
import { countRunAlarms, EdgeScanner } from './edge-scanner.ts';
import { Events } from './events.ts';
import { AlternatingForest } from './forest.ts';
import { FREE, Labels, S, T } from './labels.ts';

const STEPS_PER_REPORT = 1 << 13;

/**
 * Edmonds's primal-dual search. The trees that are planted together share a clock, and each jump of it is a δ step.
 * In Galil's numbering it ends when:
 *
 * - δ1: the label of an S-vertex reaches the floor. It becomes unmatched in place of its root, and the tree is done.
 * - δ2: an edge from an S-vertex to a free one becomes tight. EdgeScanner finds it.
 * - δ3: an edge between two S-nodes becomes tight. Likewise.
 * - δ4: the label of a T-blossom reaches 0. It is expanded.
 *
 * Between events every edge stays covered, and the edges of the matching, the trees and the blossoms stay tight.
 */
export class BlossomSearch {
  readonly graph: WeightedGraph;
  readonly labels: Labels;
  readonly blossoms: Blossoms;
  readonly forest: AlternatingForest;
  readonly events: Events;
  readonly scanner: EdgeScanner;
  /** The search gives up once it has scanned more runs than this. */
  mostRuns: number;
  private readonly progress: Progress;
  private stepCount: number = 0;

  /** Takes over the arrays of `start`. Gives up after scanning as much as `patience` times the graph. */
  constructor(graph: WeightedGraph, start: Start | Blossoms, patience: number, progress: Progress) {
    this.graph = graph;
    this.blossoms =
      start instanceof Blossoms ? start : new Blossoms(graph, new Labels(start.labels, start.floor), start.mate);
    this.labels = this.blossoms.labels;
    this.events = new Events(this.labels, this.blossoms, countRunAlarms(graph));
    this.forest = new AlternatingForest(this.labels, this.blossoms, this.events);
    this.scanner = new EdgeScanner(graph, this.labels, this.blossoms, this.forest, this.events);
    this.mostRuns = patience * countRunAlarms(graph);
    this.progress = progress;
  }

  hasGivenUp(): boolean {
    return this.scanner.runCount > this.mostRuns;
  }

  isUnmatched(vertex: number): boolean {
    return this.blossoms.mate[vertex] === NONE && this.blossoms.base[this.labels.leader[vertex]] === vertex;
  }

  /** Whether the vertex keeps the matching from being the best. */
  needsTree(vertex: number): boolean {
    return this.isUnmatched(vertex) && this.labels.ofVertex(vertex) > this.labels.floor;
  }

  /** Takes the next event. Returns false if there are no trees, or nothing is due by the deadline. */
  step(deadline: number): boolean {
    if (this.forest.treeCount === 0 || this.hasGivenUp()) return false;
    if (++this.stepCount % STEPS_PER_REPORT === 0) this.progress((2 * this.forest.pairCount) / this.graph.vertexCount);
    const vertex = this.events.queue.pop();
    if (vertex !== NONE) {
      this.scanner.scanVertex(vertex);
      return true;
    }
    const { alarms, firstBlossomAlarm } = this.events;
    if (alarms.size === 0 || alarms.leastKey() > deadline) return false;
    // Rounding can set an alarm a shade in the past.
    if (alarms.leastKey() > this.labels.now) this.labels.now = alarms.leastKey();
    const alarm = alarms.pop();
    if (alarm < firstBlossomAlarm) this.scanner.answer(alarm);
    else this.answer(alarm - firstBlossomAlarm);
    return true;
  }

  /** Takes down what is left of the trees with these roots, which must be all, and sets the clock back to 0. */
  stop(roots: readonly number[]): void {
    const { leader, rate } = this.labels;
    for (const root of roots) if (rate[leader[root]] !== FREE) this.forest.uproot(leader[root]);
    this.events.clear();
    this.labels.now = 0;
  }

  /** For tests, on integer gains, where no rounding blurs it. The edges inside blossoms are left to the checker. */
  checkInvariant(): void {
    const { firstArc, head, weight } = this.graph;
    const { labels, blossoms, forest } = this;
    for (const structure of [labels, blossoms, forest, this.events.alarms, this.scanner]) structure.checkInvariant();
    labels.leader.forEach((node, vertex) => {
      const mate = blossoms.base[node] === vertex ? blossoms.mate[vertex] : NONE;
      const parent = labels.rate[node] === T && forest.entryVertex[node] === vertex ? forest.parentVertex[node] : NONE;
      for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
        const neighbor = head[arc];
        if (labels.leader[neighbor] === node) continue;
        const slack = labels.ofVertex(vertex) + labels.ofVertex(neighbor) - weight[arc];
        const mustBeTight = neighbor === mate || neighbor === parent;
        assert(mustBeTight ? slack === 0 : slack >= 0, `Edge ${vertex}–${neighbor} has slack ${slack}.`);
      }
    });
  }

  /** A blossom's alarm is stale unless the blossom is still a root, or still a T-node: becoming so again resets it. */
  private answer(blossom: number): void {
    const { leader, rate } = this.labels;
    if (blossom < this.graph.vertexCount) {
      if (this.isUnmatched(blossom) && rate[leader[blossom]] === S)
        this.forest.release(this.events.lowestOfTree[blossom]);
      return;
    }
    const node = this.blossoms.leaderOf[blossom];
    if (leader[node] === node && this.blossoms.blossomOf[node] === blossom && rate[node] === T)
      this.forest.expand(node);
  }
}
