import { loadOf } from '../../model/solution.ts';
import { type Reduction, unchanged } from './reduction.ts';

/**
 * A vertex must keep as many partners as the initial matching gives it. If the problem has minimums, they are raised to
 * say so.
 */
export const initialAsMinimums: Reduction = {
  apply(problem) {
    const { initial, minimum } = problem;
    if (!initial || !minimum) return null;
    const load = loadOf(initial, minimum.length);
    const raised = minimum.map((least, vertex) => Math.max(least, load[vertex]));
    return { problem: { ...problem, initial: null, minimum: raised }, lift: unchanged };
  },
};
