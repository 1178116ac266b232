// Reads the matching and the odd sets out of a search that has no trees.
import { NONE } from '../../constants';
import { Floats, Ints, unset } from '../../lib/arrays';
import { exhaustedAt, isCycle, openCycle, siblingOf } from './blossoms';
import { stack } from './forest';
import { labelOf, labelOfNode } from './labels';
import { blossomAt, nodeOf, vertexAt, vertexCount } from './records';

/** Before the search, these two hold the starting labels and matching. */
export let labels = unset<Floats>();
export let mate = unset<Ints>();
export let setOfVertex = unset<Ints>();
export let setLabel = unset<Floats>();
export let setParent = unset<Ints>();

export function writeLabels(): void {
  for (let vertex = 0; vertex < vertexCount; vertex++) labels[vertex] = labelOf(vertex);
}

/**
 * Opens every cycle, which spells out the matching, and records those with a positive label as odd sets, the outermost
 * first. Returns the number of sets. O(n log n).
 */
export function writeMatesAndSets(): i32 {
  let setCount = 0;
  let pendingCount = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    // Until a node is a single vertex, its leader's entry holds the smallest set around the whole node.
    setOfVertex[vertex] = NONE;
    if (nodeOf(vertex) === vertex && isCycle(vertex)) stack[pendingCount++] = vertex;
  }
  while (pendingCount > 0) {
    const node = stack[--pendingCount];
    const label = 2 * (exhaustedAt(node) - labelOfNode(node));
    let set = setOfVertex[node];
    if (label > 0) {
      setParent[setCount] = set;
      setLabel[setCount] = label;
      set = setCount++;
      vertexAt(node).intercept = exhaustedAt(node);
    }
    const baseChild = openCycle(node);
    let child = baseChild;
    do {
      setOfVertex[blossomAt(child).leader] = set;
      if (child >= vertexCount) stack[pendingCount++] = blossomAt(child).leader;
      child = siblingOf(child);
    } while (child !== baseChild);
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) mate[vertex] = vertexAt(vertex).mate;
  return setCount;
}
