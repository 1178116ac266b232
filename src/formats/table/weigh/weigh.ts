import type { Query } from '../../../../schemas/query.ts';
import { invalid } from '../../../errors.ts';
import { quoted } from '../../../model/names.ts';
import type { Reading } from '../../input.ts';
import { type Plan, parametersOf } from '../plan.ts';
import { type Sample, type TableText, takeSample } from '../sample.ts';
import { hasUnit } from '../units.ts';
import { choicePlans } from './choice-plans.ts';
import { edgePlans } from './edge-plans.ts';
import { EVIDENCE } from './evidence.ts';
import { framesOf } from './frame.ts';
import { matrixPlans } from './matrix-plans.ts';

type Layout = Plan['layout'];

const PLANNERS = { edges: edgePlans, matrix: matrixPlans, choices: choicePlans };

/** The readings that the parameters allow, the likeliest first. There is at least one. */
export function weighPlans(text: TableText, reading: Reading): Plan[] {
  const sample = takeSample(text, reading);
  const plans = [...plansOf(sample, reading), ...unitPlans(sample, reading)];
  const likeliest = new Map<string, Plan>();
  for (const plan of withoutKeysAsWeights(plans, text, reading).sort((a, b) => a.surprise - b.surprise)) {
    const identity = identityOf(plan);
    if (!likeliest.has(identity)) likeliest.set(identity, plan);
  }
  return [...likeliest.values()];
}

function plansOf(sample: Sample, reading: Reading): Plan[] {
  const frames = framesOf(sample, reading);
  return layoutsAllowed(reading).flatMap((layout) =>
    frames.flatMap((frame): Plan[] => PLANNERS[layout](frame, reading)),
  );
}

/** The readings whose weights have a unit, weighed as if they were written without it. */
function unitPlans(sample: Sample, reading: Reading): Plan[] {
  if (!reading.isWeighted || !sample.rows.some(({ cells }) => cells.some(hasUnit))) return [];
  const hasUnitWeights = (plan: Plan): boolean => {
    const { frame } = plan;
    if (plan.layout === 'choices') return false;
    if (plan.layout === 'edges')
      return frame.holdsUnits(plan.weight) && !(frame.holdsUnits(plan.source) && frame.holdsUnits(plan.target));
    const columns = frame.examined.filter((column) => column !== plan.names && !plan.ignored.includes(column));
    // One column that mixes the two kinds is a fault to report, but whole columns of each kind are no matrix of units.
    const isPlain = (column: number): boolean => !frame.writtenBody.some(({ cells }) => hasUnit(cells[column] ?? ''));
    const hasWeights = (column: number): boolean => frame.column(column).values.some((value) => Math.abs(value) > 0);
    return !columns.every(isPlain) && !columns.some((column) => isPlain(column) && hasWeights(column));
  };
  return plansOf({ ...sample, dropsUnits: true }, reading)
    .filter((plan) => !plan.refusal && hasUnitWeights(plan))
    .map((plan) => ({ ...plan, surprise: plan.surprise + EVIDENCE.units }));
}

/** The caller's own `weight` or `rowNames=false` goes over what the source declares. */
function withoutKeysAsWeights(plans: Plan[], { keyTitles = [] }: TableText, { query }: Reading): Plan[] {
  if (keyTitles.length === 0 || query.weight !== undefined || query.rowNames === false) return plans;
  const holdsWeights = (plan: Plan, column: number): boolean =>
    plan.layout === 'edges'
      ? column === plan.weight
      : ![plan.names, plan.frame.capacityColumn, ...plan.ignored].includes(column);
  const kept = plans.filter(
    (plan) => !plan.frame.titles.some((title, column) => keyTitles.includes(title) && holdsWeights(plan, column)),
  );
  if (kept.length > 0) return kept;
  throw invalid(
    `The primaryKey, ${keyTitles.slice(0, 10).map(quoted).join(' and ')}, would be read as weights. Pass ignore= with a column of it, or weight=.`,
  );
}

export function identityOf(plan: Plan): string {
  return JSON.stringify(parametersOf(plan));
}

function layoutsAllowed({ query, route }: Reading): Layout[] {
  const has = (name: keyof Query): boolean => query[name] !== undefined;
  if (has('capacityColumn') && (query.layout === 'edges' || has('target') || has('weight'))) {
    throw invalid('capacityColumn is for a matrix or for choices, which have one row for each vertex.');
  }
  const isList = query.layout === undefined ? has('target') || has('weight') : query.layout === 'edges';
  const misfit = (['columns', 'separator', 'unlisted'] as const).find(
    (name) => has(name) && (isList || route === '/general/postman'),
  );
  if (misfit)
    throw invalid(
      `The query parameter ${misfit} means nothing for an edge list, whose columns are source=, target= and weight=.`,
    );
  if (has('separator') && query.layout === 'matrix')
    throw invalid('The query parameter separator is for choices, not for a matrix.');
  if (query.layout !== undefined) return [query.layout as Layout];
  if (isList) return ['edges'];
  if (has('separator')) return ['choices'];
  if (has('columns') || has('unlisted')) return ['matrix', 'choices'];
  if (has('source')) return has('capacityColumn') ? ['matrix', 'choices'] : ['edges', 'matrix', 'choices'];
  if (has('rowNames')) return ['matrix'];
  if (has('capacityColumn')) return ['matrix', 'choices'];
  return route === '/general/postman' ? ['edges'] : ['edges', 'matrix', 'choices'];
}
