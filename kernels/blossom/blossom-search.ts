// Edmonds's primal-dual search, for src/solvers/blossom/search/search.ts. The trees that are planted together share a
// clock, and each jump of it is a δ step. In Galil's numbering it ends when:
//
// - δ1: the label of an S-vertex reaches the floor. It becomes unmatched in place of its root, and the tree is done.
// - δ2: an edge from an S-vertex to a free one becomes tight. The edge scanner finds it.
// - δ3: an edge between two S-nodes becomes tight. Likewise.
// - δ4: the label of a T-blossom reaches 0. It is expanded.
//
// Between events every edge stays covered, and the edges of the matching, the trees and the blossoms stay tight.
// test/solvers/blossom-invariants.js checks this, and the invariant of each file in search/.
import { NONE, S, T } from '../constants';
import { alarmCount, popAlarm, timeAt } from './search/alarms';
import { makeTrivial, setNumbers } from './search/blossoms';
import { answerRunAlarm, beginScanner, preloadQueue, runCount, scanVertex } from './search/edge-scanner';
import { beginEvents, clearEvents, dequeue, firstBlossomAlarm, front, lowestOfTree } from './search/events';
import { beginForest, expand, pairCount, release, treeCount } from './search/forest';
import { floor, labelOf, now, setClock } from './search/labels';
import { blossomAt, nodeOf, placeAt, setVertexCount, vertexAt, vertexCount } from './search/records';
import { exposeAll } from './search/rims';
import { labels, mate } from './search/solution';

export { firstArc, head } from '../lib/graph';
export { afterPosition, alarmAt, alarmCount, timeAt } from './search/alarms';
export { blossomCount, cover, firstSpare, labelAtBirth, nextVertex } from './search/blossoms';
export { digest, ownerOfRun, runCount, weight } from './search/edge-scanner';
export { lowestOfTree } from './search/events';
export { isOnPath, pairCount, plant, release, stack, treeCount, uproot } from './search/forest';
export { floor, labelOf, now, setClock, setFloor } from './search/labels';
export { blossomRecords, placeRecords, vertexRecords } from './search/records';
export { previousOnRim } from './search/rims';
export { labels, mate, setLabel, setOfVertex, setParent, writeLabels, writeMatesAndSets } from './search/solution';

/** Loads the state from `labels` and `mate`. It has no blossoms but the single vertices. */
export function loadStart(vertices: i32): void {
  loadRecords(vertices, vertices, NONE);
  for (let vertex = 0; vertex < vertices; vertex++) makeTrivial(vertex, labels[vertex], mate[vertex]);
}

/** Loads the state from the records of an earlier search, which has left no trees. */
export function loadRecords(vertices: i32, blossomCount: i32, firstSpare: i32): void {
  setVertexCount(vertices);
  setNumbers(blossomCount, firstSpare);
  setClock(0);
}

/** Call it once the state is loaded and its labels cover every edge. */
export function begin(edgeAlarmCount: i32): void {
  exposeAll();
  beginEvents(edgeAlarmCount);
  beginForest();
  beginScanner();
}

/** Call it once no trees are left. */
export function stop(): void {
  clearEvents();
  setClock(0);
}

export function isUnmatched(vertex: i32): bool {
  return vertexAt(vertex).mate === NONE && vertexAt(nodeOf(vertex)).base === vertex;
}

/** Whether the vertex is unmatched with a label above the floor, so that the matching is not yet proven the best. */
export function needsTree(vertex: i32): bool {
  return isUnmatched(vertex) && labelOf(vertex) > floor;
}

export function isS(vertex: i32): bool {
  return vertexAt(nodeOf(vertex)).rate === S;
}

/**
 * Handles at most `mostSteps` events, and returns how many. It stops sooner if no tree is left, no event is due by
 * `deadline`, the matching has `enoughPairs` pairs, or more than `mostRuns` runs have been scanned.
 */
export function takeSteps(mostSteps: i32, deadline: f64, enoughPairs: f64, mostRuns: f64): i32 {
  let steps = 0;
  let preloadedCount = 0;
  for (; steps < mostSteps && treeCount > 0 && f64(pairCount) < enoughPairs && runCount <= mostRuns; steps++) {
    if (front !== NONE) {
      if (preloadedCount === 0) preloadedCount = preloadQueue(front);
      preloadedCount--;
      scanVertex(dequeue());
      continue;
    }
    if (alarmCount === 0 || timeAt[0] > deadline) break;
    // Rounding can set an alarm slightly in the past.
    if (timeAt[0] > now) setClock(timeAt[0]);
    const alarm = popAlarm();
    if (alarm < firstBlossomAlarm) answerRunAlarm(alarm);
    else answerBlossomAlarm(alarm - firstBlossomAlarm);
  }
  return steps;
}

/**
 * The alarm is stale unless the blossom is a root or a T-node now. If it has become one again, the alarm was reset
 * then.
 */
function answerBlossomAlarm(blossom: i32): void {
  if (blossom < vertexCount) {
    if (isUnmatched(blossom) && isS(blossom)) release(lowestOfTree[blossom]);
    return;
  }
  const node = blossomAt(blossom).leader;
  if (nodeOf(node) === node && placeAt(node).blossom === blossom && vertexAt(node).rate === T) expand(node);
}
