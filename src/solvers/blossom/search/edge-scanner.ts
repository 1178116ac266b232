import { NONE, type WeightedGraph } from '../../../model/graph.ts';
import { assert } from '../../structures/invariant.ts';
import type { Blossoms } from './blossoms.ts';
import type { Events } from './events.ts';
import type { AlternatingForest } from './forest.ts';
import { type Labels, S, T } from './labels.ts';

/** Arcs are watched in runs of this many, so that an event at a hub costs one run, not the hub's degree. */
const RUN_LENGTH = 32;

/** The alarms that a EdgeScanner uses, numbered from 0: each vertex's first run, then all later runs. */
export function countRunAlarms({ vertexCount, head }: WeightedGraph): number {
  return vertexCount + Math.ceil(head.length / RUN_LENGTH);
}

/**
 * Finds the edges that become tight, and takes the step that each calls for.
 *
 * Invariant: if the slack of an edge between two nodes is falling, then one of its ends is queued, or has an alarm
 * for the edge's run that rings no later than the edge is tight. An alarm may be early or stale, since it only causes
 * a scan. So nothing has to be done when a slack begins to fall more slowly.
 */
export class EdgeScanner {
  /** The runs scanned so far: a measure of work that is the same on every machine. */
  runCount: number = 0;
  private readonly graph: WeightedGraph;
  private readonly labels: Labels;
  private readonly blossoms: Blossoms;
  private readonly forest: AlternatingForest;
  private readonly events: Events;
  /** For each run but a vertex's first, by its first arc ÷ RUN_LENGTH, which no two of them share. */
  private readonly ownerOfRun: Int32Array;

  constructor(graph: WeightedGraph, labels: Labels, blossoms: Blossoms, forest: AlternatingForest, events: Events) {
    this.graph = graph;
    this.labels = labels;
    this.blossoms = blossoms;
    this.forest = forest;
    this.events = events;
    this.ownerOfRun = new Int32Array(countRunAlarms(graph) - graph.vertexCount);
  }

  /** Scans all the runs of a vertex from the queue. */
  scanVertex(vertex: number): void {
    const { firstArc, vertexCount } = this.graph;
    let leadsOut = this.scanRun(vertex, firstArc[vertex], vertex);
    for (let arc = firstArc[vertex] + RUN_LENGTH; arc < firstArc[vertex + 1]; arc += RUN_LENGTH) {
      const run = Math.floor(arc / RUN_LENGTH);
      this.ownerOfRun[run] = vertex;
      if (this.scanRun(vertex, arc, vertexCount + run)) leadsOut = true;
    }
    if (!leadsOut) this.blossoms.rims.bury(vertex);
  }

  answer(alarm: number): void {
    const { firstArc, vertexCount } = this.graph;
    const run = alarm - vertexCount;
    const vertex = run < 0 ? alarm : this.ownerOfRun[run];
    const start = run < 0 ? firstArc[vertex] : run * RUN_LENGTH + (firstArc[vertex] % RUN_LENGTH);
    this.scanRun(vertex, start, alarm);
  }

  checkInvariant(): void {
    const { firstArc, head } = this.graph;
    const { leader, rate } = this.labels;
    leader.forEach((node, vertex) => {
      for (const neighbor of head.subarray(firstArc[vertex], firstArc[vertex + 1])) {
        const isClosing = leader[neighbor] !== node && rate[node] + rate[leader[neighbor]] < 0;
        const isWatched = this.watches(vertex, neighbor) || this.watches(neighbor, vertex);
        assert(!isClosing || isWatched, `Nobody watches edge ${vertex}–${neighbor}.`);
      }
    });
  }

  private watches(vertex: number, neighbor: number): boolean {
    const { firstArc, head, vertexCount } = this.graph;
    const arc = head.indexOf(neighbor, firstArc[vertex]);
    const start = arc - ((arc - firstArc[vertex]) % RUN_LENGTH);
    const alarm = start === firstArc[vertex] ? vertex : vertexCount + Math.floor(start / RUN_LENGTH);
    return this.events.queue.has(vertex) || this.events.alarms.has(alarm);
  }

  /**
   * Uses the run's edges that are due, sets its alarm for the next, and tells whether any may lead out of the node.
   * An edge's time does not depend on `now`, so the scan that its alarm causes finds it due, however floats round.
   */
  private scanRun(vertex: number, start: number, alarm: number): boolean {
    const { firstArc, head, weight } = this.graph;
    const { leader, relative, intercept, rate, now } = this.labels;
    let node = leader[vertex];
    let ownRate = rate[node];
    if (ownRate === T) return true;
    this.runCount++;
    let ownIntercept = relative[vertex] + intercept[node];
    let earliest = Infinity;
    let leadsOut = false;
    for (let arc = start, end = Math.min(start + RUN_LENGTH, firstArc[vertex + 1]); arc < end; arc++) {
      const neighbor = head[arc];
      const other = leader[neighbor];
      if (other === node) continue;
      leadsOut = true;
      const speed = -(ownRate + rate[other]);
      if (speed <= 0) continue;
      const slackAtZero = ownIntercept + (relative[neighbor] + intercept[other]) - weight[arc];
      // The speed is 1 or 2, and this divides by it with no branch.
      const time = slackAtZero * (1.5 - 0.5 * speed);
      if (time > now) {
        if (time < earliest) earliest = time;
        continue;
      }
      this.useTightEdge(vertex, neighbor);
      node = leader[vertex];
      ownRate = rate[node];
      ownIntercept = relative[vertex] + intercept[node];
    }
    if (earliest < Infinity) this.events.alarms.set(alarm, earliest);
    return leadsOut;
  }

  /** One end is an S-vertex, and the other is no T-vertex. */
  private useTightEdge(vertex: number, neighbor: number): void {
    const { forest } = this;
    const { leader, rate } = this.labels;
    const sVertex = rate[leader[vertex]] === S ? vertex : neighbor;
    const other = sVertex === vertex ? neighbor : vertex;
    const isOtherS = rate[leader[other]] === S;
    if (isOtherS && forest.treeOf[leader[sVertex]] === forest.treeOf[leader[other]]) {
      forest.shrink(sVertex, other);
    } else if (isOtherS || this.blossoms.mateOf(leader[other]) === NONE) {
      forest.augment(sVertex, other);
    } else {
      forest.grow(sVertex, other);
    }
  }
}
