// A cell that was read as a weight or an option, but may only mark that there is none.
import { quoted } from '../../../model/names.ts';
import type { Input, Reading } from '../../input.ts';
import { cellsOf } from '../content/word-blocks.ts';
import { isNoChoice } from '../content/word-scale.ts';
import type { ChoicePlan, Note, Plan } from '../plan.ts';
import { SIZES } from '../weigh/evidence.ts';

export function markerNotes(plan: Plan, { data }: Input, { query }: Reading): Note[] {
  if (query.values !== undefined) return [];
  if (plan.layout === 'choices') return noChoiceNotes(plan);
  const weights = 'cells' in data ? data.cells : 'weight' in data ? data.weight : null;
  const marker =
    weights && query.objective === 'min' && query.ranks === undefined ? negativeMarker(weights) : undefined;
  if (marker === undefined) return [];
  const advice = { condition: 'If it marks a pair that is not possible', parameters: { values: `${marker}:` } };
  const message = `The only negative weight is ${marker}, so those pairs were read as the best.`;
  return [{ code: 'marker-kept', message, advice }];
}

/** Programs mark a pair that is not possible by one number such as −1 or −999, which under `min` would be the best. */
function negativeMarker(weights: Float64Array): number | undefined {
  let [marker, count, hasLarger] = [0, 0, false];
  for (let at = 0; at < Math.min(weights.length, SIZES.sampledWeights); at++) {
    hasLarger ||= weights[at] > 1;
    if (!(weights[at] < 0)) continue;
    if (count++ > 0 && weights[at] !== marker) return undefined;
    marker = weights[at];
  }
  return count > 1 && hasLarger && /^-(9+|10*)$/.test(`${marker}`) ? marker : undefined;
}

/** A 0 may be an option's number, unless a row has it twice. */
function noChoiceNotes({ frame, choices }: ChoicePlan): Note[] {
  const rows = cellsOf(
    frame,
    choices.map(({ column }) => column),
  );
  const marker =
    rows.flat().find(isNoChoice) ?? (rows.some((row) => row.indexOf('0') !== row.lastIndexOf('0')) ? '0' : undefined);
  if (marker === undefined) return [];
  const advice = { condition: 'If it stands for no choice', parameters: { values: `${marker.toLowerCase()}:` } };
  return [{ code: 'marker-kept', message: `${quoted(marker)} was read as an option.`, advice }];
}
