// A cell that was read as a weight or an option, but may only mark that there is none.
import { quoted } from '../../../model/names.ts';
import type { Input, Reading } from '../../input.ts';
import { cellsOf } from '../content/word-blocks.ts';
import { isNoChoice } from '../content/word-scale.ts';
import { type ChoicePlan, type MatrixPlan, matrixColumns, type Note, type Plan } from '../plan.ts';
import { SIZES } from '../weigh/evidence.ts';
import { repeatsRank } from './doubts.ts';

export function markerNotes(plan: Plan, { data }: Input, { query }: Reading): Note[] {
  if (query.values !== undefined) return [];
  if (plan.layout === 'choices') return repeatsRank(plan) ? [] : noChoiceNotes(plan);
  const weights = 'cells' in data ? data.cells : 'weight' in data ? data.weight : null;
  const marker =
    weights && query.objective === 'min' && query.ranks === undefined ? negativeMarker(weights) : undefined;
  if (marker === undefined)
    return plan.layout === 'matrix' && query.objective === 'min' && query.zeros === undefined
      ? unrankedNotes(plan)
      : [];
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

/** Where rows rank the columns from 1 and repeat only a 0, the 0 is no rank. Under `min` it would be the best. */
function unrankedNotes(plan: MatrixPlan): Note[] {
  const { frame } = plan;
  if (frame.sample.width > SIZES.mostRanks || frame.body.length < SIZES.fewestRows || !frame.isBipartite) return [];
  const rows = cellsOf(frame, matrixColumns(plan)).map((row) => row.map(Number));
  const ranksFromOne = (row: readonly number[]): boolean =>
    row
      .filter(Boolean)
      .sort((a, b) => a - b)
      .every((rank, at) => rank === at + 1);
  if (!rows.every(ranksFromOne) || !rows.some((row) => row.includes(2) && row.indexOf(0) < row.lastIndexOf(0)))
    return [];
  const advice = { condition: 'If 0 means not ranked', parameters: { zeros: 'forbid' } } as const;
  return [{ code: 'zeros-kept', message: 'The rows are ranks, and a 0 was read as better than a 1.', advice }];
}

/** A filler such as 0 is told from an option by a row that has it twice, and by no choice that ever follows it. */
function noChoiceNotes({ frame, choices }: ChoicePlan): Note[] {
  const rows = cellsOf(
    frame,
    choices.map(({ column }) => column),
  );
  const followed = new Set(rows.flatMap((row) => row.filter((cell, at) => cell !== (row[at + 1] ?? cell))));
  const isFiller = (cell: string, at: number, row: readonly string[]): boolean =>
    cell === row[at - 1] && (cell === '0' || !followed.has(cell)) && cell.length <= SIZES.longestWord;
  const found = rows.flatMap((row) => row.filter((cell, at) => isNoChoice(cell) || isFiller(cell, at, row)));
  const markers = [...new Set(found)].slice(0, SIZES.mostGrades);
  if (markers.length === 0) return [];
  const values = [...new Set(markers.map((marker) => `${marker.toLowerCase()}:`))].join();
  const advice = { condition: 'If that stands for no choice', parameters: { values } };
  const message = `${markers.map(quoted).join(', ')} ${markers.length > 1 ? 'were read as options' : 'was read as an option'}.`;
  return [{ code: 'marker-kept', message, advice }];
}
