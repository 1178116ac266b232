// A start for the simplex method on a large sparse network, where the paths in a tree are long and a pivot is dear.
// Push–relabel with a shrinking ε brings the first flow and the estimate close to optimal, and the pivots do the rest.
import { SCALING } from '../../../generated/kernels.ts';
import { largestMagnitude, measureValues } from '../../model/weight-range.ts';
import type { Context } from '../../runtime/context.ts';
import { uncleared, zeros } from '../../runtime/layout.ts';
import type { Simplex } from './simplex.ts';
import type { Costs } from './solve.ts';

/** ε is divided by this after each phase. */
const SCALING_FACTOR = 16;
/** A global update follows the work of `passes` passes. It searches up to `radius` × nodes steps of ε. */
const UPDATE = { passes: 3, radius: 2 } as const;
/** The budget is this many updates for each doubling of the nodes. */
const MOST_UPDATES = 40;
/** A push lowers a potential by at most this many times ε, so that a very bad second choice cannot blow it up. */
const LARGEST_LEAD = 64;
/** The flow is nearly final once a phase changes its cost by less than this share of ε, for each node that it woke. */
const SETTLED_CHANGE = 0.01;
/** A smaller share of the potentials would be lost in rounding. */
const FINEST_EPSILON = 2 ** -47;
const WORK_BETWEEN_REPORTS = 2 ** 21;
const BYTES = { anArc: 76, aNode: 56 } as const;

/** Before `plant`, with every edge listed. A circulation must exist, and each arc's room must be below 2^31. */
export function scaleCosts(simplex: Simplex, { spread, largest }: Costs, { memory, budget, progress }: Context): void {
  const { nodeCount, arcCount, estimate } = simplex;
  const { tail, head, cost, room } = simplex.arrays;
  const farthest = UPDATE.radius * nodeCount;
  budget.fork().admitBytes(BYTES.anArc * arcCount + BYTES.aNode * nodeCount);
  const arrays = memory.layOut({
    ...{ tail, head, cost, room },
    sent: uncleared(Int32Array, arcCount),
    records: uncleared(Float64Array, 6 * arcCount),
    firstRecord: zeros(Int32Array, nodeCount + 1),
    currentRecord: uncleared(Int32Array, nodeCount + 1),
    potential: uncleared(Float64Array, nodeCount + 1),
    surplus: simplex.surplus.slice(),
    waiting: uncleared(Int32Array, nodeCount),
    distance: uncleared(Int32Array, nodeCount),
    next: uncleared(Int32Array, nodeCount + farthest + 1),
    previous: uncleared(Int32Array, nodeCount + farthest + 1),
  });
  const potential = arrays.potential.fill(Number.NEGATIVE_INFINITY).subarray(0, nodeCount);
  const kernel = memory.bind(SCALING, arrays);
  const { waitingCount, phaseCost } = kernel;
  potential.set(estimate);
  kernel.begin(nodeCount, arcCount);
  let updatesLeft = MOST_UPDATES * Math.log2(nodeCount);
  for (
    let phase = 1, epsilon = 2 ** Math.floor(Math.log2(spread));
    updatesLeft-- > 0;
    phase++, epsilon /= SCALING_FACTOR
  ) {
    kernel.startPhase(epsilon);
    const woken = waitingCount.value;
    for (let work = 0; waitingCount.value > 0 && updatesLeft > 0; progress(1 - 0.7 ** phase)) {
      work += kernel.discharge(epsilon, LARGEST_LEAD * epsilon, Math.min(WORK_BETWEEN_REPORTS, arcCount));
      if (waitingCount.value === 0 || work < UPDATE.passes * (2 * arcCount + 4 * nodeCount)) continue;
      [work, updatesLeft] = [0, updatesLeft - 1];
      const unreached = kernel.updatePotentials(epsilon, farthest);
      if (unreached === waitingCount.value && epsilon < largest) epsilon *= SCALING_FACTOR;
    }
    const isSettled = phase > 1 && Math.abs(phaseCost.value) <= SETTLED_CHANGE * epsilon * woken;
    if (isSettled || epsilon <= FINEST_EPSILON * largestMagnitude(measureValues(potential))) break;
  }
  kernel.finish(arcCount);
  estimate.set(potential);
  for (let arc = 0; arc < arcCount; arc++) if (arrays.sent[arc] > 0) simplex.send(arc, arrays.sent[arc]);
}
