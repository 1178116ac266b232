// With groups, one flow settles both whether the lower bounds can be met and how many pairs there can be.
import type { Deficit } from '../model/demands.ts';
import type { ListedGraph } from '../model/graph.ts';
import type { Problem } from '../model/problem.ts';
import { sumOfLowerBounds } from '../model/rules.ts';
import { sizeOf } from '../model/solution.ts';
import type { Context } from '../runtime/context.ts';
import { countPairs, largestByFlow } from '../solvers/assignment/engine/count.ts';
import type { MaximumMatching } from '../solvers/contract.ts';

export function hasLowerBounds({ graph, minimum, groups }: Problem): boolean {
  return sumOfLowerBounds(graph, minimum, groups) > 0;
}

/** A largest matching within all bounds; or the lower bounds that no matching meets, or none as small as `size`. */
export function examineGroups(problem: Problem, size: number | null, context: Context): MaximumMatching | Deficit {
  const graph = problem.graph as ListedGraph;
  const largest = largestByFlow(graph, problem, context);
  if ('side' in largest || size === null || size >= sizeOf(largest.pairs) || !hasLowerBounds(problem)) return largest;
  const smaller = countPairs(graph, problem, size, context);
  return 'side' in smaller ? smaller : largest;
}
