// The penalties that an answer pays, and their terms in the bound. A vertex v with k partners costs
// cost(v, k) = unmatched(v) × (capacity(v) − k) + the sum of the first k steps of v's side.
import type { Problem } from '../model/problem.ts';
import type { Penalties } from '../model/rules.ts';
import type { Counts, Proof } from '../model/solution.ts';
import { checkpoint } from '../runtime/checkpoint.ts';
import { type ExactSum, roundingError } from './exact-sum.ts';
import type { Terms } from './terms.ts';

/** Σ cost(v, load(v)), without the terms that are 0. O(n + steps). */
export function penaltiesPaid(
  { graph, capacity }: Problem,
  { unmatched, steps, stepsTaken }: Penalties,
  load: Counts,
): Terms {
  const values: number[] = [];
  const counts: number[] = [];
  const pay = (cost: number, count: number): void => {
    if (cost === 0 || count === 0) return;
    values.push(cost);
    counts.push(count);
  };
  // By side and step: how many more vertices pay this step than the one before. The last step repeats, so the extra
  // entry at the end counts all the times that it is paid.
  const changes = steps.map((list) => new Float64Array(list.length + 1));
  for (let vertex = 0; vertex < load.length; vertex++) {
    pay(unmatched[vertex], (capacity?.[vertex] ?? 1) - load[vertex]);
    const change = changes[vertex < graph.leftCount ? 0 : 1];
    const last = change.length - 2;
    const from = stepsTaken?.[vertex] ?? 0;
    change[Math.min(from, last)]++;
    change[Math.min(from + load[vertex], last)]--;
    change[last + 1] += Math.max(from + load[vertex], last) - Math.max(from, last);
  }
  steps.forEach((list, side) => {
    for (let step = 0, takers = 0; step < list.length; step++) {
      takers += changes[side][step];
      pay(list[step], step + 1 < list.length ? takers : changes[side][list.length]);
    }
  });
  return { values: Float64Array.from(values), counts: Float64Array.from(counts) };
}

/**
 * Adds, for each vertex, the maximum of k × label − cost(k) + cost(load) over the loads k that a rival may give it.
 * That function is concave in k, so a climb from the answer's own load finds the maximum. `room`, `fewest` and the k
 * that multiplies the label all leave out the required pairs.
 */
export function addPenalizedLabels(
  { graph, capacity }: Problem,
  { unmatched, steps, stepsTaken }: Penalties,
  labels: Proof['labels'],
  { load, room, fewest }: Record<'load' | 'room' | 'fewest', Counts>,
  total: ExactSum,
): void {
  for (let vertex = 0; vertex < labels.length; vertex++) {
    const list = steps[vertex < graph.leftCount ? 0 : 1];
    const last = list.length - 1;
    const taken = stepsTaken?.[vertex] ?? 0;
    const most = taken + (capacity?.[vertex] ?? 1);
    const settled = most - room[vertex];
    const [own, least] = [taken + load[vertex], settled + fewest[vertex]];
    const worth = labels[vertex] + unmatched[vertex];
    const error = roundingError(labels[vertex], unmatched[vertex], worth);
    // What the function gains when k rises by 1. The sign is exact.
    const gainAfter = (k: number): number => worth - list[Math.min(k, last)] || error;
    let k = own;
    while (k < most && gainAfter(k) > 0) {
      const run = k < last ? 1 : most - k;
      total.addTimes(-list[Math.min(k, last)], run);
      k += run;
    }
    while (k > least && k <= own && gainAfter(k - 1) < 0) {
      const run = k <= last ? 1 : k - Math.max(least, last);
      k -= run;
      total.addTimes(list[Math.min(k, last)], run);
    }
    total.addTimes(labels[vertex], k - settled);
    total.addTimes(Math.sign(k - own) * unmatched[vertex], Math.abs(k - own));
    checkpoint(1 + Math.min(last, Math.abs(k - own)));
  }
}
