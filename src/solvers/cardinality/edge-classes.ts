import type { SparseGraph } from '../../model/graph.ts';
import type { Pairs } from '../../model/solution.ts';
import { type Digraph, strongComponents } from '../structures/strong-components.ts';
import { markPairedArcs, pairsOfArcs } from './paired-arcs.ts';

const NEVER = 0;
const ALWAYS = 1;
const SOMETIMES = 2;

/**
 * Given one maximum matching, finds the pairs that are in every maximum matching, and those in none. Two maximum
 * matchings differ by cycles of the residual network, so an edge can change exactly if its ends share a strong
 * component. O(n + m).
 */
export function classifyEdges(
  graph: SparseGraph,
  pairs: Pairs,
  capacity: Int32Array | null,
): { always: Pairs; never: Pairs } {
  const { leftCount, firstArc, head } = graph;
  // Matched arcs are marked 1, which is ALWAYS, and the others 0, which is NEVER, until a cycle shows otherwise.
  const edgeClass = markPairedArcs(graph, pairs);
  const component = strongComponents(residualNetwork(graph, edgeClass, pairs, capacity));
  for (let left = 0; left < leftCount; left++) {
    for (let arc = firstArc[left]; arc < firstArc[left + 1]; arc++) {
      if (component[left] === component[head[arc]]) edgeClass[arc] = SOMETIMES;
    }
  }
  return { always: pairsOfArcs(graph, edgeClass, ALWAYS), never: pairsOfArcs(graph, edgeClass, NEVER) };
}

/** The residual network of source → left → right → sink. The source and the sink are numbered after the vertices. */
function residualNetwork(graph: SparseGraph, isPaired: Uint8Array, pairs: Pairs, capacity: Int32Array | null): Digraph {
  const { vertexCount, leftCount } = graph;
  const source = vertexCount;
  const sink = vertexCount + 1;
  const load = new Int32Array(vertexCount);
  for (const left of pairs.source) load[left]++;
  for (const right of pairs.target) load[right]++;

  const forEachArc = (visit: (from: number, to: number) => void): void => {
    for (let left = 0; left < leftCount; left++) {
      if (load[left] < (capacity?.[left] ?? 1)) visit(source, left);
      if (load[left] > 0) visit(left, source);
      for (let arc = graph.firstArc[left]; arc < graph.firstArc[left + 1]; arc++) {
        if (isPaired[arc]) visit(graph.head[arc], left);
        else visit(left, graph.head[arc]);
      }
    }
    for (let right = leftCount; right < vertexCount; right++) {
      if (load[right] < (capacity?.[right] ?? 1)) visit(right, sink);
      if (load[right] > 0) visit(sink, right);
    }
  };

  const firstArc = new Int32Array(sink + 2);
  forEachArc((from) => firstArc[from]++);
  for (let node = 0; node <= sink; node++) firstArc[node + 1] += firstArc[node];
  const head = new Int32Array(firstArc[sink + 1]);
  forEachArc((from, to) => {
    head[--firstArc[from]] = to;
  });
  return { firstArc, head };
}
