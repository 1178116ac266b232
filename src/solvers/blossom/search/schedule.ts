// The order in which the alternating trees grow. Every order gives the optimum, so this one is chosen for speed.
import type { BlossomSearch } from './search.ts';

/** A tree that has scanned this many runs of arcs is taken down, to grow again together with the other large trees. */
const LONE_TREE_RUNS = 64;

/**
 * Searches until every unmatched vertex has its label at the floor.
 * It may stop sooner, once there are `enoughPairs`.
 */
export function settleRoots(search: BlossomSearch, enoughPairs: number): void {
  growTogether(search, growAlone(search), enoughPairs);
}

/**
 * Gives each root a short search of its own, and returns those that need more. Most need little, and a lone tree
 * has a tiny heap, stays in the cache, and leaves no alarms for others.
 */
function growAlone(search: BlossomSearch): number[] {
  const { kernel } = search;
  const { vertexCount } = search.graph;
  const unfinished: number[] = [];
  for (let root = 0; root < vertexCount; root++) {
    if (!kernel.needsTree(root)) continue;
    kernel.plant(root);
    search.advance(Infinity, Infinity, search.runCount + LONE_TREE_RUNS - 1);
    if (kernel.treeCount.value > 0) unfinished.push(root);
    search.stop([root]);
  }
  return unfinished;
}

/**
 * Grows all the trees on one clock, so that they meet halfway, and an augmentation takes down only the two it joins.
 *
 * On integer gains labels are multiples of ½. They stay so if all roots agree on whether their label is whole, for then
 * the slack between two S-vertices is whole. So the roots with a half start half a unit late.
 */
function growTogether(search: BlossomSearch, roots: number[], enoughPairs: number): void {
  const { kernel } = search;
  const late: number[] = [];
  for (const root of roots) {
    if (!kernel.needsTree(root)) continue;
    if (Math.abs(kernel.labelOf(root) % 1) === 0.5) late.push(root);
    else kernel.plant(root);
  }
  if (late.length > 0) {
    search.advance(0.5, enoughPairs);
    if (search.pairCount < enoughPairs) kernel.setClock(0.5);
    for (const root of late) if (kernel.needsTree(root)) kernel.plant(root);
  }
  search.advance(Infinity, enoughPairs);
  search.stop(roots);
}
