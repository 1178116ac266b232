import { checkDecomposition, type ProvenMaximum } from '../certificate/decomposition.ts';
import { checkEdgeClasses } from '../certificate/edge-classes.ts';
import type { Seal } from '../certificate/seal.ts';
import { bySide, edgeList, idList } from '../formats/output/lists.ts';
import { BARRIER, CORE, MISSABLE, verticesWhere } from '../model/decomposition.ts';
import { sortedPairs } from '../model/pair-index.ts';
import { copyOfPairs } from '../model/solution.ts';
import { edgeRows } from '../pipeline/edge-rows.ts';
import type { Task } from '../pipeline/task.ts';
import { classifyEdges } from '../solvers/cardinality/edge-classes.ts';

export const PART_OF_LIST = { missable: MISSABLE, barrier: BARRIER, core: CORE };

/** The checked `structure` of an answer: Gallai–Edmonds, or Dulmage–Mendelsohn with its forced and impossible pairs. */
export function describeStructure(
  maximum: ProvenMaximum,
  part: Uint8Array,
  confirmGraph: Seal,
  { input, watch }: Task,
): object {
  const { names } = input;
  checkDecomposition(maximum, part);
  const lists = bySide(names, (from, to) =>
    Object.fromEntries(
      Object.entries(PART_OF_LIST).map(([list, wanted]) => [
        list,
        idList(
          names,
          verticesWhere(from, to, (vertex) => part[vertex] === wanted),
        ),
      ]),
    ),
  );
  if (!names.isBipartite) return lists;
  watch.enter('solve');
  const classes = classifyEdges(maximum.graph, copyOfPairs(maximum.pairs), maximum.capacity?.slice() ?? null);
  const [always, never] = [classes.always, classes.never].map((pairs) => sortedPairs(pairs, names.vertexCount));
  watch.enter('check');
  confirmGraph();
  checkEdgeClasses(maximum, always, never);
  return {
    ...lists,
    edges: { always: edgeList(names, edgeRows(input, always)), never: edgeList(names, edgeRows(input, never)) },
  };
}
