// What the search has yet to look at: a queue of vertices to scan now, and the alarms.
//
// The queue is drained before any alarm rings. So where many edges are tight at once, all trees grow breadth first with
// no heap work, as in an unweighted search.
//
// The edge scanner's alarms (δ2, δ3) are numbered first, and then each blossom has one. A root's alarm rings when a
// label in its tree reaches the floor (δ1), and a cycle's when its own label reaches 0 (δ4). No alarm is ever
// cancelled: the code that answers it tests whether it is stale.
import { NONE } from '../../constants';
import { Ints, unset } from '../../lib/arrays';
import { beginAlarms, clearAlarms, setAlarm } from './alarms';
import { exhaustedAt, isCycle } from './blossoms';
import { floor, labelOf } from './labels';
import { blossomAt, placeAt, vertexAt, vertexCount } from './records';

/** For each tree, the S-vertex with the lowest label. Kept only while the floor is finite. */
export let lowestOfTree = unset<Ints>();
export let firstBlossomAlarm = 0;
/** The vertex that has waited longest, or NONE. */
export let front = NONE;
let back = NONE;

export function beginEvents(edgeAlarmCount: i32): void {
  firstBlossomAlarm = edgeAlarmCount;
  front = NONE;
  for (let vertex = 0; vertex < vertexCount; vertex++) placeAt(vertex).behind = NONE;
  beginAlarms();
}

export function clearEvents(): void {
  while (front !== NONE) dequeue();
  clearAlarms();
}

/** Removes and returns the front of the queue, which must exist. */
export function dequeue(): i32 {
  const vertex = front;
  front = vertex === back ? NONE : placeAt(vertex).behind;
  placeAt(vertex).behind = NONE;
  return vertex;
}

/** Queues the rim of a node whose labels now fall faster, or rise more slowly, than before. */
export function wake(node: i32): void {
  let vertex = node;
  do {
    const place = placeAt(vertex);
    if (place.behind === NONE) {
      if (front === NONE) front = vertex;
      else placeAt(back).behind = vertex;
      place.behind = back = vertex;
    }
    vertex = place.nextOnRim;
  } while (vertex !== node);
}

export function watchNewTree(tree: i32): void {
  lowestOfTree[tree] = NONE;
}

export function watchDelta1(node: i32, tree: i32): void {
  if (floor === -Infinity) return;
  const vertex = isCycle(node) ? blossomAt(placeAt(node).blossom).lowestVertex : node;
  if (lowestOfTree[tree] !== NONE && labelOf(lowestOfTree[tree]) <= labelOf(vertex)) return;
  lowestOfTree[tree] = vertex;
  setAlarm(firstBlossomAlarm + tree, vertexAt(vertex).relative + vertexAt(node).intercept - floor);
}

export function watchDelta4(node: i32): void {
  if (isCycle(node)) setAlarm(firstBlossomAlarm + placeAt(node).blossom, exhaustedAt(node) - vertexAt(node).intercept);
}
