import assert from 'node:assert/strict';
import { NONE, type WeightedGraph } from '../../../model/graph.ts';
import type { Progress } from '../../contract.ts';
import type { Start } from '../start/start.ts';
import { Blossoms } from './blossoms.ts';
import { countRunAlarms, Scanner } from './edge-scanner.ts';
import { Agenda } from './events.ts';
import { Forest } from './forest.ts';
import { EVEN, Labels, ODD, OUTSIDE } from './labels.ts';

const STEPS_PER_REPORT = 1 << 13;

/**
 * The primal-dual search. The trees that are planted together share a clock, which jumps from event to event:
 *
 * - an edge becomes tight: see Scanner;
 * - the label of an odd blossom reaches 0: it is expanded;
 * - the label of an even vertex reaches the floor: it becomes unmatched in place of its root, and the tree is done.
 *
 * Between events every edge stays covered, and the edges of the matching, the trees and the blossoms stay tight.
 */
export class Search {
  readonly graph: WeightedGraph;
  readonly labels: Labels;
  readonly blossoms: Blossoms;
  readonly forest: Forest;
  readonly agenda: Agenda;
  readonly scanner: Scanner;
  /** The search gives up once it has scanned more runs than this. */
  mostRuns: number;
  private readonly progress: Progress;
  private stepCount: number = 0;

  /** Takes over the arrays of `start`. Gives up after scanning as much as `patience` times the graph. */
  constructor(graph: WeightedGraph, start: Start, patience: number, progress: Progress) {
    this.graph = graph;
    this.labels = new Labels(start.labels, start.floor);
    this.blossoms = new Blossoms(graph, this.labels, start.mate);
    this.agenda = new Agenda(this.labels, this.blossoms, countRunAlarms(graph));
    this.forest = new Forest(this.labels, this.blossoms, this.agenda);
    this.scanner = new Scanner(graph, this.labels, this.blossoms, this.forest, this.agenda);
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

  /** Takes the next thing off the agenda. Returns false if there are no trees, or nothing is due by the deadline. */
  step(deadline: number): boolean {
    if (this.forest.treeCount === 0 || this.hasGivenUp()) return false;
    if (++this.stepCount % STEPS_PER_REPORT === 0) this.progress((2 * this.forest.pairCount) / this.graph.vertexCount);
    const vertex = this.agenda.queue.pop();
    if (vertex !== NONE) {
      this.scanner.scanVertex(vertex);
      return true;
    }
    const { alarms, firstPartAlarm } = this.agenda;
    if (alarms.size === 0 || alarms.leastKey() > deadline) return false;
    // Rounding can set an alarm a shade in the past.
    if (alarms.leastKey() > this.labels.now) this.labels.now = alarms.leastKey();
    const alarm = alarms.pop();
    if (alarm < firstPartAlarm) this.scanner.answer(alarm);
    else this.answer(alarm - firstPartAlarm);
    return true;
  }

  /** Takes down what is left of the trees with these roots, which must be all, and sets the clock back to 0. */
  stop(roots: readonly number[]): void {
    const { leader, rate } = this.labels;
    for (const root of roots) if (rate[leader[root]] !== OUTSIDE) this.forest.uproot(leader[root]);
    this.agenda.clear();
    this.labels.now = 0;
  }

  /** For tests, on integer gains, where no rounding blurs it. The edges inside blossoms are left to the checker. */
  checkInvariant(): void {
    const { firstArc, head, weight } = this.graph;
    const { labels, blossoms, forest } = this;
    for (const structure of [labels, blossoms, forest, this.agenda.alarms, this.scanner]) structure.checkInvariant();
    labels.leader.forEach((node, vertex) => {
      const mate = blossoms.base[node] === vertex ? blossoms.mate[vertex] : NONE;
      const parent =
        labels.rate[node] === ODD && forest.entryVertex[node] === vertex ? forest.parentVertex[node] : NONE;
      for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
        const neighbor = head[arc];
        if (labels.leader[neighbor] === node) continue;
        const slack = labels.ofVertex(vertex) + labels.ofVertex(neighbor) - weight[arc];
        const mustBeTight = neighbor === mate || neighbor === parent;
        assert(mustBeTight ? slack === 0 : slack >= 0, `Edge ${vertex}–${neighbor} has slack ${slack}.`);
      }
    });
  }

  /** A part's alarm is stale unless the part is still a root, or still an odd node: becoming so again resets it. */
  private answer(part: number): void {
    const { leader, rate } = this.labels;
    if (part < this.graph.vertexCount) {
      if (this.isUnmatched(part) && rate[leader[part]] === EVEN) this.forest.release(this.agenda.lowestOfTree[part]);
      return;
    }
    const node = this.blossoms.leaderOf[part];
    if (leader[node] === node && this.blossoms.partOf[node] === part && rate[node] === ODD) this.forest.expand(node);
  }
}
