import { quoted } from '../../../model/names.ts';
import type { Reading } from '../../input.ts';
import { refuseClash } from '../../numbering.ts';
import { matrixColumns, type Note, type Plan } from '../plan.ts';
import { DELIMITERS } from '../row-scanner.ts';
import type { UsedColumns } from '../used-cells.ts';
import { checkUsedCells } from '../used-cells.ts';
import { readChoices } from './choices.ts';
import { readEdges } from './edges.ts';
import { warnOfLookalikes } from './lookalikes.ts';
import { readMatrix } from './matrix.ts';
import { Rows } from './rows.ts';
import type { TableInput } from './weights.ts';

/** Reads the whole table in one way. What it notices is added to `notes`. */
export function readPlan(plan: Plan, reading: Reading, notes: Note[]): TableInput {
  if (plan.refusal) throw plan.refusal;
  const { frame } = plan;
  if (frame.sample.text.sheet) checkUsedCells(frame, usedColumns(plan, reading), reading);
  const rows = new Rows(frame);
  let input: TableInput;
  if (plan.layout === 'matrix') input = readMatrix(rows, plan, reading, notes);
  else if (plan.layout === 'choices') input = readChoices(rows, plan, reading);
  else input = readEdges(rows, plan, reading, notes);
  const { width, delimiter, text } = frame.sample;
  for (const side of new Set([input.names.left, input.names.right])) {
    if (text.hasNumberIds) refuseClash(side);
    warnOfLookalikes(side, reading);
  }
  const comment = rows.scanner.tightComments.find(({ text }) => text.split(DELIMITERS[delimiter]).length === width);
  if (comment && width > 1) {
    const message = `Line ${comment.line}, ${quoted(comment.text)}, was skipped as a comment.`;
    notes.push({
      code: 'comment-skipped',
      message,
      advice: { condition: 'If it is data', parameters: { comments: false } },
    });
  }
  return input;
}

function usedColumns(plan: Plan, { query: { totals } }: Reading): UsedColumns {
  if (plan.layout === 'edges')
    return { ids: [plan.source, plan.target].flatMap((end) => plan.frame.partsOf(end)), numbers: [plan.weight] };
  const ids = plan.frame.partsOf(plan.names);
  if (plan.layout === 'choices') return { ids, numbers: [], choices: plan.choices.map(({ column }) => column) };
  const numbers = matrixColumns(plan);
  if (totals === 'column' || totals === 'both') numbers.pop();
  return { ids, numbers, captions: numbers, skipsLastRow: totals === 'row' || totals === 'both' };
}
