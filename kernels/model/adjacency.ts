// Builds adjacency arrays for src/model/adjacency.ts, which hands it the edges a window at a time.
import { Floats, Ints, unset } from '../lib/arrays';
import { firstArc, head } from '../lib/graph';

export { firstArc, head } from '../lib/graph';

export let weight = unset<Floats>();
export let source = unset<Ints>();
export let target = unset<Ints>();
export let edgeWeight = unset<Floats>();
/** One past the latest arc kept into each vertex; it is the current vertex's own if it lies past that one's start. */
export let afterArcInto = unset<Ints>();

/** Adds the window's edges to the degrees, which `firstArc` holds at first. */
export function countArcs(edgeCount: i32): void {
  for (let edge = 0; edge < edgeCount; edge++) {
    const isEdge = i32(source[edge] !== target[edge]);
    firstArc[source[edge]] += isEdge;
    firstArc[target[edge]] += isEdge;
  }
}

/** Turns each degree into the end of its vertex's range, and returns the number of arcs. */
export function sumDegrees(vertexCount: i32): i32 {
  let sum = 0;
  for (let vertex = 0; vertex <= vertexCount; vertex++) {
    sum += firstArc[vertex];
    firstArc[vertex] = sum;
  }
  return sum;
}

/** Given the windows from the last to the first, it moves each vertex's end down to its start. */
export function fillArcs(edgeCount: i32, isWeighted: bool): void {
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    const u = source[edge];
    const v = target[edge];
    if (u === v) continue;
    const forward = firstArc[u] - 1;
    const backward = firstArc[v] - 1;
    firstArc[u] = forward;
    firstArc[v] = backward;
    head[forward] = v;
    head[backward] = u;
    if (!isWeighted) continue;
    weight[forward] = edgeWeight[edge];
    weight[backward] = edgeWeight[edge];
  }
}

/**
 * Whether one of the first `tailCount` vertices has two arcs to one head. It leaves `afterArcInto` to be cleared.
 * The only branch on the data ends a vertex's loop, and it writes no arcs, so it takes half as long as a merge.
 */
export function hasParallelArcs(tailCount: i32): bool {
  let isRepeated = 0;
  for (let vertex = 0, arc = 0; vertex < tailCount; vertex++) {
    for (const end = firstArc[vertex + 1]; arc < end; arc++) {
      isRepeated |= i32(afterArcInto[head[arc]] === end);
      afterArcInto[head[arc]] = end;
    }
  }
  return isRepeated !== 0;
}

/** Compacts the arcs in place, and returns how many are left. With `sign` 0 there are no weights. */
export function mergeParallelArcs(vertexCount: i32, sign: f64): i32 {
  const isWeighted = sign !== 0;
  let kept = 0;
  for (let vertex = 0, arc = 0; vertex < vertexCount; vertex++) {
    const start = kept;
    for (const end = firstArc[vertex + 1]; arc < end; arc++) {
      const neighbor = head[arc];
      const twin = afterArcInto[neighbor] - 1;
      if (twin < start) {
        if (isWeighted) weight[kept] = weight[arc];
        head[kept++] = neighbor;
        afterArcInto[neighbor] = kept;
      } else if (isWeighted && sign * weight[arc] > sign * weight[twin]) {
        weight[twin] = weight[arc];
      }
    }
    firstArc[vertex] = start;
  }
  firstArc[vertexCount] = kept;
  return kept;
}
