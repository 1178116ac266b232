// A table's way: list its possible readings, weigh them, read the best, and say what is in doubt.

import { VERTEX_PARAMETERS } from '../../../schemas/options.ts';
import { attempt, invalid, isInvalid } from '../../errors.ts';
import { NONE } from '../../model/graph.ts';
import { quoted } from '../../model/names.ts';
import type { Input, Reading } from '../input.ts';
import { adviseOnAnswer, adviseOnRefusal } from './advise/advise.ts';
import { refuseCoinToss } from './advise/rivals.ts';
import { warnOfNumberTitles } from './column-references.ts';
import { describePlan, type Note, type Plan, parametersOf } from './plan.ts';
import { readPointTable } from './read/points.ts';
import { readPlan } from './read/read-plan.ts';
import type { TableInput } from './read/weights.ts';
import { type TableText, takeSample } from './sample.ts';
import { atSheetCell } from './sheet-facts.ts';
import { weighPlans } from './weigh/weigh.ts';

const ECHOED_ROWS = 5;

export function readTable(text: TableText, reading: Reading): Input {
  reading.imply(text.implied);
  reading.suggestions.reread = (trial) => checkNamedVertices(readTable(text, trial), trial);
  refuseFence(text);
  try {
    return reading.query.layout === 'points' ? readPointTable(text, reading) : readLikeliest(text, reading);
  } catch (error) {
    if (text.sheet === undefined || !isInvalid(error)) throw error;
    throw atSheetCell(error, text, attempt(() => takeSample(text, reading.trial({})))?.margin ?? 0);
  } finally {
    if (reading.query.echo && !reading.isTrial) echoRows(text, reading);
  }
}

/** A table that was refused shows its rows too, so that a program can offer to read it another way. */
function echoRows(text: TableText, reading: Reading): void {
  const { skipRows } = reading.settled;
  const sample = attempt(() => takeSample(text, reading.trial(skipRows === undefined ? {} : { skipRows })));
  reading.rows = sample?.rows.slice(0, ECHOED_ROWS).map(({ cells }) => [...cells]);
  if (sample) reading.summary ||= 'A table';
}

/** A reading is not worth suggesting if it lacks a vertex that a parameter such as capacity.right.art names. */
function checkNamedVertices({ names }: Input, { query }: Reading): void {
  for (const name of Object.keys(query)) {
    const ofSide = VERTEX_PARAMETERS[0].exec(name)?.[1];
    const side = ofSide?.endsWith('left') ? names.left : names.right;
    if (ofSide && side.vertexOfText(name.slice(ofSide.length + 1)) === NONE)
      throw invalid(`${quoted(name)} names no vertex.`);
  }
}

function refuseFence({ bytes }: TableText): void {
  if (/[\r\n]```\s*$/.test(bytes.toString('latin1', Math.max(bytes.length - 16, 0))))
    throw invalid('The table stands in a Markdown code fence. Send only the lines between the two ```.');
}

function readLikeliest(text: TableText, reading: Reading): Input {
  const notes: Note[] = [];
  let plans: Plan[] = [];
  let input: TableInput;
  try {
    plans = weighPlans(text, reading);
    notes.push(...titleNotes(plans[0], reading), ...plans[0].notes);
    input = readPlan(plans[0], reading, notes);
  } catch (error) {
    if (!isInvalid(error) || reading.isTrial) throw error;
    if (plans.length > 0) settle(plans[0], reading);
    throw adviseOnRefusal(error, text, plans, reading);
  }
  const [plan] = plans;
  if (!reading.isTrial) {
    refuseCoinToss(plans, reading);
    adviseOnAnswer(plans, input, notes, reading);
    warnOfNumberTitles(plan.frame, reading);
  }
  settle(plan, reading, input);
  return input;
}

function settle(plan: Plan, reading: Reading, input?: TableInput): void {
  const { text, delimiter } = plan.frame.sample;
  Object.assign(reading.settled, parametersOf(plan));
  reading.settled.delimiter = text.delimiter ? undefined : delimiter;
  const unit = input?.unit ? `; the weights are in ${input.unit}` : '';
  reading.summary = `A${describePlan(plan, input).slice(1)}${unit}`;
}

function titleNotes({ frame }: Plan, { query }: Reading): Note[] {
  if (frame.skippedLines === 0 || query.skipRows !== undefined) return [];
  const [first] = [...frame.sample.titles, ...frame.sample.rows];
  const title = quoted(first.cells.filter((cell) => cell !== '').join(' '));
  const message = `The text above line ${frame.skippedLines + 1}, ${title}, was skipped as a title or a count.`;
  return [{ code: 'title-skipped', message, advice: { condition: 'To read it too', parameters: { skipRows: 0 } } }];
}
