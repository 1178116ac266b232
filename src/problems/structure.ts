import { checkDecomposition, type ProvenMaximum } from '../certificate/decomposition.ts';
import { checkEdgeClasses } from '../certificate/edge-classes.ts';
import type { Seal } from '../certificate/seal.ts';
import { NONE } from '../model/graph.ts';
import { sortedPairs } from '../model/pair-index.ts';
import { copyOfPairs, type Pairs } from '../model/solution.ts';
import type { Context } from '../runtime/context.ts';
import { classifyEdges } from '../solvers/cardinality/edge-classes.ts';

/** The Gallai–Edmonds decomposition; or Dulmage–Mendelsohn's, with the pairs in every and in no maximum matching. */
export interface Structure {
  readonly part: Uint8Array;
  readonly edges: { readonly always: Pairs; readonly never: Pairs } | null;
}

export function findStructure(maximum: ProvenMaximum, part: Uint8Array, seal: Seal, context: Context): Structure {
  const { graph } = maximum;
  checkDecomposition(maximum, part);
  if (graph.leftCount === NONE) return { part, edges: null };
  context.enter('solve');
  const classes = classifyEdges(graph, copyOfPairs(maximum.pairs), maximum.capacity?.slice() ?? null);
  const [always, never] = [classes.always, classes.never].map((pairs) => sortedPairs(pairs, graph.vertexCount));
  context.enter('check');
  seal();
  checkEdgeClasses(maximum, always, never);
  return { part, edges: { always, never } };
}
