import { TABLE_PARAMETER_NAMES } from '../../generated/parameters.ts';
import { invalid, isInvalid, unsupported } from '../errors.ts';
import type { Budget } from '../runtime/budget.ts';
import { Archive, isArchive } from './archive.ts';
import { charsetOfType, type Format, formatOfType, sniff } from './detect.ts';
import { readDimacs } from './dimacs.ts';
import { foreignArchive, refuseForeignBinary } from './foreign-files.ts';
import { inflate } from './inflate.ts';
import type { Input, Reading } from './input.ts';
import { adviceOnBareMatrix, foreignTable } from './json/foreign.ts';
import { readJsonRequest } from './json/request.ts';
import { Scanner } from './json/scanner.ts';
import { readMatrixMarket } from './matrix-market.ts';
import { networkxTable } from './networkx.ts';
import { isNpy, openNpy } from './numpy/array.ts';
import { readDenseArray } from './numpy/dense.ts';
import { readNpz } from './numpy/npz.ts';
import { readOrLibrary } from './or-library.ts';
import { withFinalLineEnd } from './table/row-scanner.ts';
import { readTable } from './table/table.ts';
import { refuseDamagedUtf8, refuseUndecoded, type Text, toUtf8 } from './text.ts';
import { readTsplib } from './tsplib.ts';
import { workbookPath, workbookTable } from './workbook/workbook.ts';
import { settleZeros } from './zeros.ts';

export interface Body {
  readonly body: Uint8Array;
  readonly contentType?: string | undefined;
  readonly contentEncoding?: string | undefined;
}

const ARRAY_PARAMETERS = ['layout', 'side', 'leftValue', 'values'];
const POINT_PARAMETERS = ['side', 'exact', 'caliper'];
const LINE_ENDS_ADVICE = 'The body has no line end. If curl -d removed them, send the file with --data-binary.';

/** Any body to a graph: inflate, decode the text, tell the format, read. */
export function decodeBody({ body, contentType, contentEncoding }: Body, reading: Reading): Input {
  const bytes = inflate(body, contentEncoding, reading.budget);
  refuseForeignBinary(bytes);
  const { format, side, leftValue, layout } = reading.query;
  const isBinary = isArchive(bytes) || isNpy(bytes) || format === 'npy' || format === 'npz' || format === 'xlsx';
  const read = (as: Reading): Input => (isBinary ? readBinary(bytes, as) : readText(bytes, contentType, as));
  reading.suggestions.reread = read;
  if (leftValue !== undefined && side === undefined)
    throw invalid('The query parameter leftValue is a value of the column in side. Add side=, or drop it.');
  const ofPoints = POINT_PARAMETERS.find((name) => isGiven(name, reading.query));
  if (ofPoints !== undefined && layout !== 'points') {
    reading.suggestions.offer({ layout: 'points' });
    throw invalid(`The query parameter ${ofPoints} is for a table of points. Add layout=points, or drop it.`);
  }
  return settleZeros(read(reading), reading);
}

/** These name themselves by their first bytes, whatever their Content-Type. */
function readBinary(bytes: Buffer, reading: Reading): Input {
  const stated = reading.query.format;
  const archive = isArchive(bytes) ? new Archive(bytes, reading.budget) : null;
  const workbook = archive && workbookPath(archive);
  if (archive && !workbook && !archive.names.some((name) => name.endsWith('.npy'))) throw foreignArchive(archive);
  const format = workbook ? 'xlsx' : archive ? 'npz' : 'npy';
  if (stated !== undefined && stated !== format) throw invalid(`The body is not ${stated}. Drop the parameter format.`);
  if (archive && workbook) return readTable(workbookTable(archive, workbook, reading), reading);
  refuseTableParameters(format, reading);
  return archive ? readNpz(archive, reading) : readDenseArray(openNpy(bytes), reading);
}

function readText(raw: Buffer, contentType: string | undefined, reading: Reading): Input {
  const { query, budget } = reading;
  const stated = query.format ?? formatOfType(contentType);
  if (stated === 'npy') return readBinary(raw, reading);
  const encoding = query.encoding ?? charsetOfType(contentType);
  const text = toUtf8(raw, encoding, budget);
  const { bytes } = text;
  const format = stated ?? sniffedFormat(bytes, reading);
  if (query.sheet !== undefined)
    throw invalid(`The query parameter sheet is for workbooks, but the body is ${format}. Drop it.`);
  // The other formats have no names, so a wrong guess could only garble their comments.
  if (format === 'csv' || format === 'json') settleEncoding(text, encoding, reading);
  if (format === 'json') return readJson(bytes, reading);
  const isOneLine = !bytes.includes('\n') && !bytes.includes('\r');
  try {
    const input = readLines(format, bytes, reading);
    const hasManyCells =
      isOneLine && format === 'csv' && bytes.toString('latin1', 0, 1000).split(/[,;\t|]| +/).length > 3;
    if (hasManyCells) reading.warn('one-line', LINE_ENDS_ADVICE);
    return input;
  } catch (error) {
    if (format === 'orlib' && stated === undefined && isInvalid(error)) reading.suggestions.offer({ format: 'csv' });
    if (isOneLine && isInvalid(error)) error.advise(LINE_ENDS_ADVICE);
    throw error;
  }
}

function sniffedFormat(bytes: Buffer, { query, isBipartite, suggestions }: Reading): Format {
  const expectsTable = TABLE_PARAMETER_NAMES.some((name) => name in query);
  try {
    return sniff(bytes, expectsTable, isBipartite);
  } catch (error) {
    if (isInvalid(error)) for (const format of ['csv', 'orlib'] as const) suggestions.offer({ format });
    throw error;
  }
}

/** For text with names in it: warns of a guessed encoding, and refuses bytes that would garble them. */
export function settleEncoding(text: Text, encoding: string | undefined, reading: Reading): void {
  if (text.guessedFrom) {
    refuseDamagedUtf8(text.guessedFrom);
    reading.warn(
      'encoding-guessed',
      'The text is not UTF-8, and was read as Windows-1252. If ids look wrong, pass encoding=.',
    );
  }
  refuseUndecoded(text);
  reading.settled.encoding = text.guessedFrom ? 'windows-1252' : encoding;
}

function readLines(format: Format, bytes: Buffer, reading: Reading): Input {
  if (format === 'csv') {
    const table = reading.query.delimiter ? null : networkxTable(bytes, reading);
    if (table !== null) return readTable(table, reading);
    const whole = withFinalLineEnd(bytes);
    if (whole !== bytes) reading.budget.admitBytes(whole.length);
    return readTable({ bytes: whole }, reading);
  }
  refuseTableParameters(format, reading);
  if (format === 'tsplib') return readTsplib(bytes, reading);
  if (format === 'mtx') return readMatrixMarket(bytes, reading);
  return format === 'dimacs' ? readDimacs(bytes, reading) : readOrLibrary(bytes, reading);
}

/** A request is tried first, so that it is never read twice. */
function readJson(bytes: Buffer, reading: Reading): Input {
  try {
    const scanner = new Scanner(bytes);
    const input = readJsonRequest(scanner, reading, '');
    scanner.expectEnd();
    refuseTableParameters('json', reading);
    return input;
  } catch (error) {
    if (!isInvalid(error)) throw error;
    const table = foreignTable(bytes, reading);
    if (table !== null) return readTable(table, reading);
    error.advise(adviceOnBareMatrix(bytes));
    throw error;
  }
}

/** Whether the query has the parameter, or its form for one column. */
function isGiven(name: string, query: Reading['query']): boolean {
  for (const given in query) if (given === name || given.startsWith(`${name}.`)) return true;
  return false;
}

function refuseTableParameters(format: Format, { query }: Reading): void {
  const isArray = format === 'npy' || format === 'npz';
  const name = [...TABLE_PARAMETER_NAMES, 'sheet'].find(
    (name) => isGiven(name, query) && !(isArray && ARRAY_PARAMETERS.includes(name)),
  );
  if (name !== undefined)
    throw invalid(`The query parameter ${name} is for tables, but the body is ${format}. Drop it.`);
}

/** The UTF-8 of a body that can only be JSON. */
export function jsonBytes({ body, contentType, contentEncoding }: Body, budget: Budget): Buffer {
  const bytes = inflate(body, contentEncoding, budget);
  refuseForeignBinary(bytes);
  if (isArchive(bytes)) throw unsupported('This route takes JSON, not a workbook or an archive.');
  const text = toUtf8(bytes, charsetOfType(contentType), budget);
  refuseUndecoded(text);
  return text.bytes;
}
