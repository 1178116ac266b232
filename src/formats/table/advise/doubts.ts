// Whether a reading that succeeded makes sense of the whole table.
import type { Query } from '../../../../schemas/query.ts';
import { NONE } from '../../../model/graph.ts';
import { counted, quoted } from '../../../model/names.ts';
import type { Input, Reading } from '../../input.ts';
import { isTotalName } from '../column-names.ts';
import { evidenceOfChoices, ranksTitles } from '../content/number-blocks.ts';
import { oddColumns } from '../content/odd-columns.ts';
import { describeColumn, describeColumns, type MatrixPlan, matrixColumns, type Note, type Plan } from '../plan.ts';
import { DELIMITERS, type Delimiter } from '../row-scanner.ts';
import { BITS, SHARES, SIZES } from '../weigh/evidence.ts';
import { holdsTimestamps } from '../weigh/names.ts';
import { listColumns } from './list-columns.ts';

/** A sentence for each thing that is odd about the reading. What the caller has said is not doubted. */
export function doubtsOn(plan: Plan, input: Input, reading: Reading): string[] {
  const { frame } = plan;
  const { query } = reading;
  const doubts: string[] = [];
  const { titles, rows } = frame.sample;
  if (titles.length > Math.max(rows.length, 1)) doubts.push(`It skips most of the rows: ${titles.length} at the top.`);
  const ids = plan.layout === 'edges' ? [plan.source, plan.target] : [plan.names];
  const timed = ids.find(
    (column) => ![NONE, frame.source, frame.target].includes(column) && holdsTimestamps(frame, column),
  );
  if (timed !== undefined) doubts.push(`It matches the timestamps in column ${describeColumn(frame, timed)}.`);
  const { left } = input.names;
  const last = left.keys.length > 1 && plan.layout !== 'matrix' ? `${input.names.idOf(left.keys.length - 1)}` : '';
  if (/total|sum/i.test(last) && isTotalName(last))
    doubts.push(`It takes ${quoted(last)} for a vertex. If that row is a total, delete it.`);
  if ((query.layout !== undefined && query.header !== undefined) || frame.chosen) return doubts;
  if (plan.layout === 'matrix' && reading.isBipartite) doubts.push(...matrixDoubts(plan, reading));
  const usedCount = frame.sample.width - plan.ignored.length;
  if (plan.layout === 'matrix' && usedCount < SHARES.most * frame.sample.width && query.ignore === undefined)
    doubts.push(`It uses only ${usedCount} of the ${frame.sample.width} columns.`);
  return doubts;
}

/** A total has warnings of its own. */
export function withoutTotals(plan: MatrixPlan): number[] {
  return matrixColumns(plan).filter((column, at, all) => at < all.length - 1 || !isTotalName(plan.frame.title(column)));
}

function matrixDoubts(plan: MatrixPlan, { query, isWeighted }: Reading): string[] {
  const { frame } = plan;
  const columns = withoutTotals(plan);
  const odd = oddColumns(frame, columns);
  if (odd.length > 0) return [`The ${describeColumns(frame, odd)} ${odd.length > 1 ? 'are' : 'is'} unlike the others.`];
  if (query.layout !== undefined || columns.length > SIZES.mostRanks) return [];
  const isLong = frame.rowCount > SIZES.magnitude * columns.length;
  if (isLong && plan.names === NONE && listColumns(frame, isWeighted, BITS.fault).length > 0)
    return [`It takes some ${counted(frame.rowCount, 'row')} with repeating ids for a matrix.`];
  if (
    frame.rowCount !== columns.length &&
    !ranksTitles(frame, columns) &&
    evidenceOfChoices(frame, columns) >= BITS.doubt
  )
    return ['Rows do not repeat a number, as if the numbers were choices in their order.'];
  return [];
}

/** The other delimiter in names such as "ana,3", if it may part a name from a list that the table's delimiter has cut up. */
export function delimiterInNames(plan: Plan, { query }: Reading): Delimiter | undefined {
  const { frame } = plan;
  if (query.delimiter !== undefined || frame.sample.text.delimiter !== undefined || frame.body.length < 2)
    return undefined;
  const later = new Set(frame.body.flatMap(({ cells }) => cells.slice(1, SIZES.mostRanks)));
  return (['comma', 'semicolon', 'pipe'] as const).find((name) => {
    const parts = frame.body.map(({ cells }) => cells[0].split(DELIMITERS[name]));
    return (
      parts.every((two) => two.length === 2 && /\p{L}/u.test(two[0])) &&
      parts.some(([, item]) => later.has(item.trim()))
    );
  });
}

/** Programs mark a pair that is not possible by one negative number, which under `min` would be the best. */
export function markerNotes({ data }: Input, { query }: Reading): Note[] {
  const weights = 'cells' in data ? data.cells : 'weight' in data ? data.weight : null;
  if (query.objective !== 'min' || query.values !== undefined || weights === null) return [];
  const sample = weights.subarray(0, SIZES.sampledWeights);
  const negative = sample.filter((weight) => weight < 0);
  const [marker] = negative;
  const isMarker =
    /^-(1|9+|10+)$/.test(`${marker}`) && negative.length > 1 && negative.every((weight) => weight === marker);
  if (!isMarker || !sample.some((weight) => weight > 1)) return [];
  const parameters: Query = { values: `${marker}:` };
  const message = `The only negative weight is ${marker}, so those pairs were read as the best.`;
  return [
    { code: 'negatives-kept', message, advice: { condition: 'If it marks a pair that is not possible', parameters } },
  ];
}
