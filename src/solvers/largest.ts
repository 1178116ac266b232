import type { ListedGraph } from '../model/graph.ts';
import { asPartnerCounts, type Pairs } from '../model/solution.ts';
import type { Context } from '../runtime/context.ts';
import { largestByFlow } from './assignment/engine/count.ts';
import { maximumMatching } from './cardinality/solve.ts';
import type { MaximumMatching, WeightedGoal } from './contract.ts';

export type Capacities = Pick<WeightedGoal, 'capacity' | 'hasAmounts'>;

/**
 * A maximum matching within the capacities. With amounts it is a maximum flow, which ignores `initial`, and cannot end
 * in a deficit because it has no lower bounds.
 */
export function largestWithin(
  graph: ListedGraph,
  { capacity, hasAmounts }: Capacities,
  initial: Pairs | null,
  context: Context,
): MaximumMatching {
  if (hasAmounts) return largestByFlow(graph, { capacity, hasAmounts }, null, context) as MaximumMatching;
  return maximumMatching(graph, { initial, capacity: capacity && asPartnerCounts(capacity) }, context);
}
