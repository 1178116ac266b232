import { NONE } from '../../../model/graph.ts';
import { IndexedHeap } from '../../structures/indexed-heap.ts';
import { VertexQueue } from '../../structures/unique-queue.ts';
import type { Blossoms } from './blossoms.ts';
import type { Labels } from './labels.ts';

/**
 * What the search has yet to look at: a queue of vertices to scan now, and a heap of alarms, by time.
 *
 * The queue is drained before any alarm rings. So where many edges are tight at once, all trees grow breadth first
 * with no heap work, as in an unweighted search.
 *
 * Alarms are numbered: first the scanner's, for edges; then one for each part. A root's rings when its tree reaches
 * the floor, and a blossom's when its label reaches 0. None is ever cancelled: whoever answers tells if it is stale.
 */
export class Agenda {
  readonly queue: VertexQueue;
  readonly alarms: IndexedHeap;
  readonly firstPartAlarm: number;
  /** For each tree, the even vertex with the lowest label. Kept only while the floor is finite. */
  readonly lowestOfTree: Int32Array;
  private readonly labels: Labels;
  private readonly blossoms: Blossoms;

  constructor(labels: Labels, blossoms: Blossoms, edgeAlarmCount: number) {
    const vertexCount = labels.leader.length;
    this.queue = new VertexQueue(vertexCount);
    this.alarms = new IndexedHeap(edgeAlarmCount + blossoms.sibling.length);
    this.firstPartAlarm = edgeAlarmCount;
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

  watchEvenNode(node: number, tree: number): void {
    const { labels, blossoms, lowestOfTree } = this;
    if (labels.floor === -Infinity) return;
    const vertex = blossoms.lowestVertex[blossoms.partOf[node]];
    if (lowestOfTree[tree] !== NONE && labels.ofVertex(lowestOfTree[tree]) <= labels.ofVertex(vertex)) return;
    lowestOfTree[tree] = vertex;
    this.alarms.set(this.firstPartAlarm + tree, labels.relative[vertex] + labels.intercept[node] - labels.floor);
  }

  watchOddNode(node: number): void {
    const { labels, blossoms } = this;
    if (!blossoms.isBlossom(node)) return;
    this.alarms.set(this.firstPartAlarm + blossoms.partOf[node], blossoms.exhaustedAt(node) - labels.intercept[node]);
  }

  clear(): void {
    this.queue.clear();
    this.alarms.clear();
  }
}
