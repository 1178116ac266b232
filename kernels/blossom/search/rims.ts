// The rim of a node is a ring of those vertices that may have an edge out of the node. The leader is always on it.
//
// When a blossom changes its place in the forest, only its rim has to be scanned. In a geometric graph that is a small
// share of a large blossom. A vertex is buried, or taken off the rim, when a scan finds all its edges inside the node.
import { Ints, unset } from '../../lib/arrays';
import { firstArc, head } from '../../lib/graph';
import { nodeOf, placeAt, vertexCount } from './records';

export let previousOnRim = unset<Ints>();

/** Puts every vertex on its node's rim. */
export function exposeAll(): void {
  for (let vertex = 0; vertex < vertexCount; vertex++) link(vertex, vertex);
  for (let vertex = 0; vertex < vertexCount; vertex++) if (nodeOf(vertex) !== vertex) joinRims(nodeOf(vertex), vertex);
}

/** Joins two different rings into one: the ring of `first`, followed by that of `second`. */
export function joinRims(first: i32, second: i32): void {
  const endOfFirst = previousOnRim[first];
  link(previousOnRim[second], first);
  link(endOfFirst, second);
}

export function bury(vertex: i32): void {
  if (nodeOf(vertex) !== vertex) detach(vertex);
}

/**
 * For a vertex that has just left the node `former`: puts it and its neighbors in `former` on their rims. O(degree).
 */
export function expose(vertex: i32, former: i32): void {
  detach(vertex);
  if (nodeOf(vertex) !== vertex) joinRims(nodeOf(vertex), vertex);
  for (let arc = firstArc[vertex], end = firstArc[vertex + 1]; arc < end; arc++) {
    const neighbor = head[arc];
    if (nodeOf(neighbor) === former && neighbor !== former && placeAt(neighbor).nextOnRim === neighbor)
      joinRims(former, neighbor);
  }
}

function detach(vertex: i32): void {
  link(previousOnRim[vertex], placeAt(vertex).nextOnRim);
  link(vertex, vertex);
}

function link(vertex: i32, next: i32): void {
  placeAt(vertex).nextOnRim = next;
  previousOnRim[next] = vertex;
}
