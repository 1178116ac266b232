// What the tables of vertices and of pairs have in common: their text, their header and their rows.
import { attempt, invalid, isInvalid } from '../../errors.ts';
import { quoted } from '../../model/names.ts';
import { Archive, isArchive } from '../archive.ts';
import { type Body, settleEncoding } from '../decode.ts';
import { charsetOfType, formatOfType, sniff } from '../detect.ts';
import { foreignArchive, refuseForeignBinary } from '../foreign-files.ts';
import { inflate } from '../inflate.ts';
import type { Reading } from '../input.ts';
import { foreignTable } from '../json/foreign.ts';
import { isNpy } from '../numpy/array.ts';
import { describeColumn } from '../table/plan.ts';
import type { Rows } from '../table/read/rows.ts';
import type { Row } from '../table/row-scanner.ts';
import { withFinalLineEnd } from '../table/row-scanner.ts';
import { type Sample, type TableText, takeSample } from '../table/sample.ts';
import { atSheetCell } from '../table/sheet-facts.ts';
import { Frame } from '../table/weigh/frame.ts';
import { toUtf8 } from '../text.ts';
import { workbookPath, workbookTable } from '../workbook/workbook.ts';

const MOST_LISTED_COLUMNS = 10;
const MOST_TITLE_ROWS = 12;
const NO_TABLE = 'This is no table. Send CSV, a workbook, or a JSON list of rows or of records.';

export function tableOf(part: string, { body, contentType }: Body, reading: Reading): TableText {
  const { budget, query } = reading;
  const raw = inflate(body, undefined, budget);
  refuseForeignBinary(raw);
  if (isNpy(raw)) throw invalid(NO_TABLE);
  if (isArchive(raw)) return sheetOf(part, new Archive(raw, budget), reading);
  const encoding = query.encoding ?? charsetOfType(contentType);
  const text = toUtf8(raw, encoding, budget);
  settleEncoding(text, encoding, reading);
  if (/^[^\s,;]+\.(csv|tsv|txt|xlsx|json)$/i.test(text.bytes.toString('utf8', 0, 300)))
    throw invalid(`This is the name of a file. To send the file itself with curl, write -F ${part}=@FILE.`);
  if (text.bytes.toString('latin1', 0, 3) === '```')
    throw invalid('The table is inside a Markdown fence. Take out the lines with ```.');
  const format = formatOfType(contentType) ?? sniff(text.bytes, true, false);
  if (format === 'csv') {
    budget.admitBytes(text.bytes.length);
    return { bytes: withFinalLineEnd(text.bytes) };
  }
  const table = format === 'json' ? foreignTable(text.bytes, reading) : null;
  if (table === null) throw invalid(NO_TABLE);
  return table;
}

function sheetOf(part: string, archive: Archive, reading: Reading): TableText {
  const path = workbookPath(archive);
  if (path === undefined) throw foreignArchive(archive);
  return workbookTable(archive, path, reading, part);
}

/** Reads a table, and turns an error's line into its cell if that table is a workbook's. */
export function readingTable<Result>(text: TableText, reading: Reading, work: () => Result): Result {
  reading.imply(text.implied);
  try {
    return work();
  } catch (error) {
    if (text.sheet === undefined || !isInvalid(error)) throw error;
    throw atSheetCell(error, text, attempt(() => takeSample(text, reading))?.margin ?? 0);
  }
}

/** The sample without the titles above it. It starts at a sure header, and never below a row that is surely data. */
export function sampleFrom(
  text: TableText,
  isHeader: (row: Row) => boolean,
  isData: (row: Row) => boolean,
  reading: Reading,
): Sample {
  const guessed = takeSample(text, reading);
  const top = [...guessed.titles, ...guessed.rows].slice(0, MOST_TITLE_ROWS);
  const sure = top.find((row) => isHeader(row) || isData(row));
  const first = sure && (isHeader(sure) || sure.line < guessed.rows[0].line) ? sure : guessed.rows[0];
  const [title] = top;
  if (title !== first) {
    const skipped = quoted(title.cells.filter(Boolean).join(' '));
    reading.warn('title-skipped', `The text above line ${first.line}, ${skipped}, was skipped as a title.`);
  }
  if (first === guessed.rows[0]) return guessed;
  reading.query = { ...reading.query, skipRows: first.line - 1 };
  return takeSample(text, reading);
}

export function frameOf(sample: Sample, hasHeader: boolean, reading: Reading): Frame {
  const headed = new Frame(sample, 0, 0, reading);
  return hasHeader ? headed : new Frame(sample, 0, 0, reading, headed);
}

/** Whether the first column is a data frame's index: it has no title, and holds whole numbers. */
export function hasIndexColumn(frame: Frame): boolean {
  const isUntitled = frame.header !== null && /^(|Unnamed: 0|index)$/.test(frame.title(0));
  return isUntitled && frame.body.every(({ cells }) => /^\d+$/.test(cells[0]));
}

export function warnOfGuessedHeader({ top }: Frame, reading: Reading): void {
  const row = top.slice(0, MOST_LISTED_COLUMNS).map(quoted).join(', ');
  reading.warn('header-guessed', `The first row, ${row}, was read as a header. If it is data, put a header above it.`);
}

/** Names the columns that are not among `used`. */
export function warnOfUnusedColumns(frame: Frame, used: readonly number[], advice: string, reading: Reading): void {
  const unused = Array.from({ length: frame.sample.width }, (_, column) => column).filter(
    (column) => !used.includes(column) && !(column === 0 && hasIndexColumn(frame)),
  );
  if (unused.length === 0) return;
  const listed = unused.slice(0, MOST_LISTED_COLUMNS).map((column) => describeColumn(frame, column));
  const more = unused.length > listed.length ? ', …' : '';
  reading.warn('columns-unused', `These columns were not used: ${listed.join(', ')}${more}. ${advice}`);
}

/** Call it once the rows have been read. */
export function warnOfComments({ scanner }: Rows, reading: Reading): void {
  const [comment] = scanner.tightComments;
  if (comment === undefined) return;
  const message = `Line ${comment.line}, ${quoted(comment.text)}, was skipped as a comment. If it is data, quote its first cell.`;
  reading.warn('comment-skipped', message);
}
