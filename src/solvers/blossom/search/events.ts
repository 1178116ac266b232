import { NONE } from '../../../model/graph.ts';
import { IndexedHeap } from '../../structures/indexed-heap.ts';
import { UniqueQueue } from '../../structures/unique-queue.ts';
import type { Blossoms } from './blossoms.ts';
import type { Labels } from './labels.ts';

/**
 * What the search has yet to look at: a queue of vertices to scan now, and a heap of alarms, by time.
 *
 * The queue is drained before any alarm rings. So where many edges are tight at once, all trees grow breadth first
 * with no heap work, as in an unweighted search.
 *
 * Alarms are numbered: first the scanner's, for edges (δ2, δ3); then one for each blossom. A root's rings when its tree
 * reaches the floor (δ1), and a cycle's when its label reaches 0 (δ4). None is ever cancelled: whoever answers tells
 * if it is stale.
 */
export class Events {
  readonly queue: UniqueQueue;
  readonly alarms: IndexedHeap;
  readonly firstBlossomAlarm: number;
  /** For each tree, the S-vertex with the lowest label. Kept only while the floor is finite. */
  readonly lowestOfTree: Int32Array;
  private readonly labels: Labels;
  private readonly blossoms: Blossoms;

  constructor(labels: Labels, blossoms: Blossoms, edgeAlarmCount: number) {
    const vertexCount = labels.leader.length;
    this.queue = new UniqueQueue(vertexCount);
    this.alarms = new IndexedHeap(edgeAlarmCount + blossoms.sibling.length);
    this.firstBlossomAlarm = edgeAlarmCount;
    this.lowestOfTree = new Int32Array(vertexCount);
    this.labels = labels;
    this.blossoms = blossoms;
  }

  /** For a node whose labels now fall faster, or rise more slowly, than they did: queues its rim. */
  wake(node: number): void {
    const { next } = this.blossoms.rims.rings;
    let vertex = node;
    do {
      this.queue.push(vertex);
      vertex = next[vertex];
    } while (vertex !== node);
  }

  watchNewTree(tree: number): void {
    this.lowestOfTree[tree] = NONE;
  }

  watchDelta1(node: number, tree: number): void {
    const { labels, blossoms, lowestOfTree } = this;
    if (labels.floor === -Infinity) return;
    const vertex = blossoms.lowestVertex[blossoms.blossomOf[node]];
    if (lowestOfTree[tree] !== NONE && labels.ofVertex(lowestOfTree[tree]) <= labels.ofVertex(vertex)) return;
    lowestOfTree[tree] = vertex;
    this.alarms.set(this.firstBlossomAlarm + tree, labels.relative[vertex] + labels.intercept[node] - labels.floor);
  }

  watchDelta4(node: number): void {
    const { labels, blossoms } = this;
    if (!blossoms.isCycle(node)) return;
    this.alarms.set(
      this.firstBlossomAlarm + blossoms.blossomOf[node],
      blossoms.exhaustedAt(node) - labels.intercept[node],
    );
  }

  clear(): void {
    this.queue.clear();
    this.alarms.clear();
  }
}
