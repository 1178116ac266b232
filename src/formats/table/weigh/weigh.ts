import type { Query } from '../../../../schemas/query.ts';
import { invalid } from '../../../errors.ts';
import type { Reading } from '../../input.ts';
import { type Plan, parametersOf } from '../plan.ts';
import { type TableText, takeSample } from '../sample.ts';
import { choicePlans } from './choice-plans.ts';
import { edgePlans } from './edge-plans.ts';
import { framesOf } from './frame.ts';
import { matrixPlans } from './matrix-plans.ts';

type Layout = Plan['layout'];

const PLANNERS = { edges: edgePlans, matrix: matrixPlans, choices: choicePlans };

/** The readings that the parameters allow, the likeliest first. There is at least one. */
export function weighPlans(text: TableText, reading: Reading): Plan[] {
  const frames = framesOf(takeSample(text, reading), reading);
  const plans = layoutsAllowed(reading).flatMap((layout) =>
    frames.flatMap((frame): Plan[] => PLANNERS[layout](frame, reading)),
  );
  const likeliest = new Map<string, Plan>();
  for (const plan of plans.sort((a, b) => a.surprise - b.surprise)) {
    const identity = identityOf(plan);
    if (!likeliest.has(identity)) likeliest.set(identity, plan);
  }
  return [...likeliest.values()];
}

export function identityOf(plan: Plan): string {
  return JSON.stringify(parametersOf(plan));
}

function layoutsAllowed({ query, route }: Reading): Layout[] {
  const has = (name: keyof Query): boolean => query[name] !== undefined;
  if (has('capacityColumn') && (query.layout === 'edges' || has('target') || has('weight'))) {
    throw invalid('capacityColumn is for a matrix or for choices, which have one row for each vertex.');
  }
  if (query.layout !== undefined) return [query.layout as Layout];
  if (has('target') || has('weight')) return ['edges'];
  if (has('source')) return has('capacityColumn') ? ['matrix', 'choices'] : ['edges', 'choices'];
  if (has('rowNames')) return ['matrix'];
  if (has('capacityColumn')) return ['matrix', 'choices'];
  return route === '/general/postman' ? ['edges'] : ['edges', 'matrix', 'choices'];
}
