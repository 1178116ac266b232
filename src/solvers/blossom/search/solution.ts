import { NONE } from '../../../model/graph.ts';
import { pairsOfMates, type Solution } from '../../../model/solution.ts';
import type { Blossoms } from './blossoms.ts';
import type { Labels } from './labels.ts';

/**
 * Expands every blossom, which spells out the matching, and notes those with a positive label. O(n log n).
 * A finite floor is taken off every vertex label and becomes the pair label.
 */
export function readSolution(labels: Labels, blossoms: Blossoms): Solution {
  const { floor } = labels;
  const vertexLabels = labels.toArray();
  const vertexCount = vertexLabels.length;
  const setLabels: number[] = [];
  const setParents: number[] = [];
  // Until a node is a single vertex, its leader's entry is the smallest set around the whole node.
  const setOfVertex = new Int32Array(vertexCount).fill(NONE);
  const pending: number[] = [];
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (labels.leader[vertex] === vertex && blossoms.isCycle(vertex)) pending.push(vertex);
  }
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const setLabel = 2 * (blossoms.exhaustedAt(node) - labels.ofNode(node));
    let set = setOfVertex[node];
    if (setLabel > 0) {
      setParents.push(set);
      set = setLabels.push(setLabel) - 1;
      labels.intercept[node] = blossoms.exhaustedAt(node);
    }
    const baseChild = blossoms.expand(node);
    let child = baseChild;
    do {
      setOfVertex[blossoms.leaderOf[child]] = set;
      if (child >= vertexCount) pending.push(blossoms.leaderOf[child]);
      child = blossoms.sibling[child];
    } while (child !== baseChild);
  }
  // The sets were met outermost first, and are wanted innermost first.
  const reversed = (set: number): number => (set === NONE ? NONE : setLabels.length - 1 - set);
  const { mate } = blossoms;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    setOfVertex[vertex] = reversed(setOfVertex[vertex]);
    if (floor === -Infinity) continue;
    vertexLabels[vertex] = mate[vertex] === NONE ? 0 : Math.max(0, vertexLabels[vertex] - floor);
  }
  const oddSets = {
    label: new Float64Array(setLabels).reverse(),
    parent: new Int32Array(setParents.map(reversed)).reverse(),
    setOfVertex,
  };
  const pairLabel = floor === -Infinity ? 0 : 2 * floor;
  return { pairs: pairsOfMates(mate), duals: { labels: vertexLabels, oddSets, pairLabel } };
}
