// Any assignment problem, solved as a flow of least cost.
import { loadOf, type Pairs, type Solution } from '../../../model/solution.ts';
import { type Context, forStep } from '../../../runtime/context.ts';
import type { WeightedGoal } from '../../contract.ts';
import { scaleCosts } from '../../flow/scaling.ts';
import { Simplex } from '../../flow/simplex.ts';
import { type Costs, solveFlow } from '../../flow/solve.ts';
import type { Gains } from '../../gains.ts';
import { isPreciseAt } from '../precision.ts';
import { EdgeTable } from './edge-table.ts';
import { estimateByFirstChoices, estimateByLabels, estimateBySample, isContested } from './estimate.ts';
import { canBeSampled, isLopsided, type SolvedSample, sampleOf } from './sample.ts';
import { readSolution } from './solution.ts';
import { type Transport, transportOfGoal } from './transport.ts';

/** The list has room for the picks of so many passes, and grows if that is too little. */
const LISTED_PASSES = 4.5;

/** Where the first potentials come from. Only with `plain` do they stay as small as the answer allows. */
export type Start =
  { readonly kind: 'scaled' | 'sampled' | 'plain' } | { readonly kind: 'resumed'; readonly earlier: Solution };

/** Null if the start has made the potentials too large to be precise, which `plain` never does. */
export function solveByEngine(gains: Gains, goal: WeightedGoal, start: Start, context: Context): Solution | null {
  const transport = transportOfGoal(gains, goal);
  const { solution, peak, meanCost, wasPlain } = solveTransport(transport, start, context);
  return wasPlain || isPreciseAt(peak, meanCost, goal.range, transport.graph.vertexCount) ? solution : null;
}

export function solveTransport(
  transport: Transport,
  start: Start,
  given: Context,
): { solution: Solution; peak: number; meanCost: number; wasPlain: boolean } {
  // Points take many solves, and each one's arrays are done with when it ends.
  const context = { ...given, budget: given.budget.fork() };
  const table = new EdgeTable(transport, context);
  const earlier = start.kind === 'resumed' ? start.earlier : undefined;
  const { estimate, isSampled } = earlier
    ? { estimate: estimateByLabels(transport, table, earlier), isSampled: false }
    : estimateAfresh(transport, table, start.kind === 'sampled', context);
  const simplex = networkOf(transport, table, estimate, start.kind === 'scaled', context, earlier?.pairs);
  const costs = costsOf(transport, simplex);
  if (start.kind === 'scaled') scaleCosts(simplex, costs, context);
  const { grain, peak } = solveFlow(simplex, table, costs, false, context.progress);
  const wasPlain = start.kind === 'plain' || (start.kind === 'sampled' && !isSampled);
  const meanCost = simplex.meanCost();
  return { solution: readSolution(transport, simplex, table, grain), peak, meanCost, wasPlain };
}

/** A sample pays where a few vertices take many partners, or where the first choices crowd on a few. */
function estimateAfresh(
  transport: Transport,
  table: EdgeTable,
  maySample: boolean,
  context: Context,
): { estimate: Float64Array; isSampled: boolean } {
  const canSample = maySample && canBeSampled(transport);
  if (!(canSample && isLopsided(transport))) {
    const estimate = estimateByFirstChoices(transport, table);
    if (!(canSample && isContested(transport, table, estimate))) return { estimate, isSampled: false };
  }
  return { estimate: sampleEstimate(transport, table, context), isSampled: true };
}

/** A sample has a sample of its own, down to a small one. Each is solved roughly, and gives the next its estimate. */
function sampleEstimate(transport: Transport, table: EdgeTable, given: Context): Float64Array {
  const context = forStep(given);
  const samples = [sampleOf(transport, context)];
  while (canBeSampled(samples[0].transport)) samples.unshift(sampleOf(samples[0].transport, context));
  let solved: SolvedSample | undefined;
  for (const sample of samples) {
    const part = sample.transport;
    const own = new EdgeTable(part, context);
    const estimate = solved ? estimateBySample(part, own, solved) : estimateByFirstChoices(part, own);
    const simplex = networkOf(part, own, estimate, false, context);
    solveFlow(simplex, own, costsOf(part, simplex), true, context.progress);
    solved = { ...sample, potential: simplex.potential };
  }
  return estimateBySample(transport, table, solved as SolvedSample);
}

/** With the table's last picks, or with all its edges. The first flow is that of the pairs, if there are any. */
function networkOf(
  transport: Transport,
  table: EdgeTable,
  estimate: Float64Array,
  listsAll: boolean,
  context: Context,
  pairs?: Pairs,
): Simplex {
  const { graph, sides, least, most, size, offset, edgeCount, mostPairs } = transport;
  const edgeRoom = listsAll ? edgeCount : Math.min(edgeCount, Math.ceil(LISTED_PASSES * table.mostOffered + mostPairs));
  const simplex = new Simplex(estimate, 3 * graph.vertexCount + edgeRoom + 2, context);
  const load = pairs && loadOf(pairs, graph.vertexCount);
  for (const { start, end, sign, terminal, isFilled } of sides) {
    for (let vertex = start; vertex < end; vertex++) {
      const fewest = isFilled ? most[vertex] : least[vertex];
      const flow = load && Math.max(fewest, load[vertex]);
      if (sign > 0) simplex.addArc(terminal, vertex, fewest, most[vertex], offset, flow);
      else simplex.addArc(vertex, terminal, fewest, most[vertex], 0, flow);
    }
  }
  if (size !== null) simplex.addArc(sides[1].terminal, sides[0].terminal, size, size, 0);
  if (pairs) table.listPairs(simplex, pairs);
  if (listsAll) table.listAll(simplex);
  else table.listPicks(simplex, Number.POSITIVE_INFINITY, 0);
  return simplex;
}

/** Where all the listed edges tie, the spread is a guess that errs on the small side. */
function costsOf({ isIntegral, largestCost }: Transport, simplex: Simplex): Costs {
  const spread = simplex.spread() || (isIntegral ? 1 : Math.min(1, largestCost) / 1024);
  return { isIntegral, largest: largestCost, spread: spread || 1 };
}
