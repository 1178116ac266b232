import { BARRIER, CORE, MISSABLE } from '../../model/decomposition.ts';
import { type Graph, NONE, type SparseGraph } from '../../model/graph.ts';
import { NO_ODD_SETS, type OddSets, type Proof } from '../../model/solution.ts';
import type { Memory } from '../../runtime/memory.ts';
import type { Components, MaximumMatching } from '../contract.ts';
import { missableComponents } from './gallai-edmonds.ts';

/** Labels of 0 and 1 that prove a maximum matching's size, read off its decomposition. O(n + m). */
export function unitDuals(graph: Graph, { part, components }: MaximumMatching, memory: Memory): Proof {
  const labels = new Uint8Array(graph.vertexCount);
  // König's cover is the barrier and the left side of the part CORE. The loops do not branch, as parts follow no
  // pattern.
  const leftCount = Math.max(graph.leftCount, 0);
  for (let vertex = 0; vertex < leftCount; vertex++) labels[vertex] = Number(part[vertex] !== MISSABLE);
  for (let vertex = leftCount; vertex < labels.length; vertex++) labels[vertex] = Number(part[vertex] === BARRIER);
  if (graph.kind === 'dense' || graph.leftCount !== NONE) return { labels, oddSets: NO_ODD_SETS, pairLabel: 0 };
  const missable = components
    ? { ...components, setOfVertex: components.setOfVertex.slice() }
    : missableComponents(graph as SparseGraph, part, memory);
  return { labels, oddSets: oddSetCover(missable, part, labels, memory), pairLabel: 0 };
}

/**
 * One odd set for each missable component, and one for the part CORE without its first vertex, which gets the label 1.
 */
function oddSetCover(
  { setOfVertex, setCount: coreSet }: Components,
  part: Uint8Array,
  labels: Proof['labels'],
  memory: Memory,
): OddSets {
  const firstOfCore = part.indexOf(CORE);
  let setCount = coreSet;
  if (firstOfCore >= 0) labels[firstOfCore] = 1;
  // CORE has an even size, so the rest of it is one vertex, which needs no set, or at least three.
  const secondOfCore = part.indexOf(CORE, firstOfCore + 1);
  if (part.includes(CORE, secondOfCore + 1)) {
    for (let vertex = secondOfCore; vertex < part.length; vertex++) {
      if (part[vertex] === CORE) setOfVertex[vertex] = coreSet;
    }
    setCount++;
  }
  return { label: new Float64Array(setCount).fill(1), parent: memory.int32s(setCount).fill(NONE), setOfVertex };
}
