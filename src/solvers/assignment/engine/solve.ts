// Any assignment problem, solved as a flow of least cost.
import type { Solution } from '../../../model/solution.ts';
import { type Context, forStep } from '../../../runtime/context.ts';
import type { WeightedGoal } from '../../contract.ts';
import { scaleCosts } from '../../flow/scaling.ts';
import { solveFlow } from '../../flow/solve.ts';
import type { Gains } from '../../gains.ts';
import { isPreciseAt } from '../precision.ts';
import { EdgeTable } from './edge-table.ts';
import { estimateByFirstChoices, estimateByLabels, estimateBySample, isOversubscribed } from './estimate.ts';
import { costsOf, networkOf } from './network.ts';
import { canBeSampled, isLopsided, type SolvedSample, sampleOf } from './sample.ts';
import { readSolution } from './solution.ts';
import { type Transport, transportOfGoal } from './transport.ts';

/** Where the first potentials come from. Only with `plain` do they stay as small as the answer allows. */
export type Start =
  { readonly kind: 'scaled' | 'sampled' | 'plain' } | { readonly kind: 'resumed'; readonly earlier: Solution };

/** Null if the start has made the potentials too large to be precise, which `plain` never does. */
export function solveByEngine(gains: Gains, goal: WeightedGoal, start: Start, given: Context): Solution | null {
  // Points take many solves. A forked budget lets each solve give back its arrays when it ends.
  const context = { ...given, budget: given.budget.fork() };
  const transport = transportOfGoal(gains, goal, context.budget);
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
  const range = { ...goal.range, isIntegral: transport.isIntegral };
  if (wasPlain || isPreciseAt(peak, simplex.meanCost(), range, transport.graph.vertexCount))
    return readSolution(transport, simplex, table, grain);
  table.takeAllBack(simplex);
  return null;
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
    if (!(canSample && isOversubscribed(transport, table, estimate))) return { estimate, isSampled: false };
  }
  return { estimate: sampleEstimate(transport, table, context), isSampled: true };
}

/** A sample is sampled in turn, down to a small one. Each is solved roughly, as an estimate for the next larger. */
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
