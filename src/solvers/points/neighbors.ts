// The first candidates of a level that has no sample.
import { NONE, type SparseGraph } from '../../model/graph.ts';
import { cloudOf, completed, type PointCloud, weightOfPair } from '../../model/points.ts';
import { roomAmong } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import { Level } from './level.ts';
import { MOST_BOXED_DIMENSIONS } from './tree.ts';

const NEIGHBORS = 8;
const MOST_STEPS = 64;
/**
 * Nearest neighbors are start enough if at most `share` of a side's room is used, and if each unit of that room is
 * picked at most about `picks` times.
 */
const LOW_DEMAND = { share: 0.5, picks: 6 } as const;

/**
 * Where one side has much room to spare, this adds the nearest partners, unless the level has them. Returns whether few
 * vertices compete for the same ones, so that no sample has to price them.
 */
export function startsFromNeighbors(
  level: Level,
  size: number | null,
  hasNeighbors: boolean,
  context: Context,
): boolean {
  const { vertexCount, leftCount, dimension } = level.cloud;
  if (leftCount === NONE) return false;
  const [left, right] = [roomAmong(level.capacity, 0, leftCount), roomAmong(level.capacity, leftCount, vertexCount)];
  const isSampled = dimension <= MOST_BOXED_DIMENSIONS;
  if (isSampled && (size ?? Math.min(left, right)) > LOW_DEMAND.share * Math.max(left, right)) return false;
  if (!hasNeighbors) addNeighbors(level, 1, size, context);
  const { firstArc } = level.candidates.toGraph();
  const [from, to] = left > right ? [0, leftCount] : [leftCount, vertexCount];
  let rivals = 0;
  for (let place = from; place < to; place++)
    rivals += (firstArc[place + 1] - firstArc[place]) ** 2 / Math.max(1, level.roomOf(place));
  return !isSampled || rivals <= LOW_DEMAND.picks * (firstArc[to] - firstArc[from]);
}

/** Each vertex's best partners, and in a general cloud the edges that join tight clusters. */
export function addNeighbors(level: Level, factor: number, size: number | null, context: Context): void {
  const { vertexCount, leftCount, dimension } = level.cloud;
  level.addBest(factor, new Float64Array(vertexCount), NEIGHBORS, size ?? Math.min(leftCount, vertexCount - leftCount));
  if (leftCount !== NONE || factor < 0 || dimension > MOST_BOXED_DIMENSIONS) return;
  for (let before = vertexCount; ; ) {
    const graph = level.candidates.toGraph();
    const leaders = firstOfEachComponent(graph);
    if (leaders.length === 1 || 2 * leaders.length > before) return;
    addBridges(level, graph, leaders, context);
    before = leaders.length;
  }
}

function firstOfEachComponent({ vertexCount, firstArc, head }: SparseGraph): Int32Array {
  const firsts: number[] = [];
  const isSeen = new Uint8Array(vertexCount);
  const queue = new Int32Array(vertexCount + 1);
  for (let first = 0, front = 0, back = 0; first < vertexCount; first++) {
    if (isSeen[first] === 1) continue;
    firsts.push(first);
    isSeen[first] = 1;
    for (queue[back++] = first; front < back; front++) {
      for (let arc = firstArc[queue[front]], end = firstArc[queue[front] + 1]; arc < end; arc++) {
        queue[back] = head[arc];
        back += 1 - isSeen[head[arc]];
        isSeen[head[arc]] = 1;
      }
    }
  }
  return Int32Array.from(firsts);
}

/** Joins each cluster to its nearest few. The two ends of a bridge walk towards each other for as long as they can. */
function addBridges(level: Level, graph: SparseGraph, leaders: Int32Array, context: Context): void {
  const unlimited = completed(level.cloud);
  const clusters = new Level(cloudOf(unlimited, leaders), null, context);
  clusters.addBest(1, new Float64Array(leaders.length), NEIGHBORS, 0);
  const { firstArc, head } = clusters.candidates.toGraph();
  const { order } = clusters.tree;
  for (let cluster = 0; cluster < leaders.length; cluster++) {
    for (const other of head.subarray(firstArc[cluster], firstArc[cluster + 1])) {
      let [u, v] = [leaders[order[cluster]], leaders[order[other]]];
      for (let step = 0, idle = 0; step < MOST_STEPS && idle < 2; step++) {
        const nearer = nearestAround(unlimited, graph, u, v);
        idle = nearer === u ? idle + 1 : 0;
        [u, v] = [v, nearer];
      }
      level.candidates.add(u, v);
    }
  }
}

/** The vertex itself, or its neighbor that is nearest to the goal. */
function nearestAround(cloud: PointCloud, { firstArc, head }: SparseGraph, vertex: number, goal: number): number {
  let nearest = vertex;
  let least = weightOfPair(cloud, vertex, goal);
  for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
    const weight = weightOfPair(cloud, head[arc], goal);
    if (weight >= least) continue;
    least = weight;
    nearest = head[arc];
  }
  return nearest;
}
