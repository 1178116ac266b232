// Which format a body is in.

import type { Query } from '../../schemas/query.ts';
import { invalid, unsupported } from '../errors.ts';
import { quoted } from '../model/names.ts';
import { DIMACS_PROBLEM_LINE, seekDimacsLine } from './dimacs.ts';
import { READ_HERE, refuseForeignText, refuseMetis } from './foreign-files.ts';
import { Lines } from './lines.ts';
import { MATRIX_MARKET_BANNER } from './matrix-market.ts';
import { isTsplib } from './tsplib.ts';

export type Format = NonNullable<Query['format']>;

/**
 * An object or a list of lists, also below a comment or a code fence; not an id in braces.
 * A line can match in only one way, or a few lines that end in blanks would take exponential time.
 */
const JSON_OPENING = /^((\/\/|```).*[\r\n]\s*)*((\/\/|```).*\s)?(\{\s*(["'}]|\w+\s*:|$)|\[\s*[[\]{])/;
const MOST_TITLE_LINES = 5;

const FORMAT_OF_TYPE: readonly [RegExp, Format][] = [
  [/^(application|text)\/(.+\+)?json$/, 'json'],
  [/^(application|text)\/(x-)?(csv|tsv|tab-separated-values)$/, 'csv'],
  [/^(application|text)\/(x-)?(matrix-?market|mtx)$/, 'mtx'],
  [/^(application|text)\/(x-)?dimacs$/, 'dimacs'],
  [/^application\/(x-)?(npy|numpy)$/, 'npy'],
];
const FOREIGN_TYPE =
  /^(image|audio|video|font|multipart)\/|^(application|text)\/(x-)?(xml|html|pdf|yaml|msgpack|protobuf|cbor)$/;

function mediaTypeOf(contentType: string | undefined): string {
  return contentType?.split(';', 1)[0].trim().toLowerCase() ?? '';
}

/** The same for any two Content-Types under which a body is read alike. */
export function meaningOfType(contentType: string | undefined): string {
  if (FOREIGN_TYPE.test(mediaTypeOf(contentType))) return String(contentType);
  return `${formatOfType(contentType)} ${charsetOfType(contentType)?.toLowerCase()}`;
}

/** The format that a Content-Type names. Most name none: curl marks every file as a form. */
export function formatOfType(contentType: string | undefined): Format | undefined {
  const type = mediaTypeOf(contentType);
  if (FOREIGN_TYPE.test(type)) throw unsupported(`Content-Type ${quoted(type)} is not read here. ${READ_HERE}`);
  return FORMAT_OF_TYPE.find(([pattern]) => pattern.test(type))?.[1];
}

/** The charset of a Content-Type, unless it is one that clients add to any body by default. */
export function charsetOfType(contentType: string | undefined): string | undefined {
  const charset = /;\s*charset="?([^\s";]+)/i.exec(contentType ?? '')?.[1];
  return /^(utf-?8|us-ascii|iso-8859-1)$/i.test(charset ?? '') ? undefined : charset;
}

/** Tells the format of UTF-8 text from its content. Bare numbers are a table where the query speaks of one. */
export function sniff(bytes: Buffer, expectsTable: boolean, isBipartite: boolean): Format {
  const lines = new Lines(bytes);
  if (!lines.seekWord()) throw invalid('The body is empty. Send JSON, or a file: curl --data-binary @file.');
  const opening = bytes.toString('latin1', lines.at, lines.at + 1024);
  if (JSON_OPENING.test(opening)) return 'json';
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these mark a binary file
  if (/[\0-\x08]/.test(opening))
    throw unsupported(`The body has NUL or other control bytes, so it is no text. ${READ_HERE}`);
  refuseForeignText(opening);
  if (isTsplib(opening)) return 'tsplib';
  for (let line = 0; line <= MOST_TITLE_LINES && lines.seekWord(); line++, lines.skipLine()) {
    if (MATRIX_MARKET_BANNER.test(lines.preview())) return 'mtx';
  }
  if (hasProblemLine(new Lines(bytes))) return 'dimacs';
  if (expectsTable) return 'csv';
  refuseMetis(bytes);
  return isOrLibrary(new Lines(bytes), isBipartite) ? 'orlib' : 'csv';
}

function hasProblemLine(lines: Lines): boolean {
  for (let line = 0; line <= MOST_TITLE_LINES && seekDimacsLine(lines); line++, lines.skipLine()) {
    const text = lines.preview();
    // "p q 1 2" may as well be a row of a table, so the kind of problem has to be a longer word.
    if (DIMACS_PROBLEM_LINE.test(text) && /^p\s+(sp|[a-z]{3})/i.test(text)) return true;
  }
  return false;
}

/** n alone on a line with only numbers after it, or n and exactly n² numbers that do not line up as a table. */
function isOrLibrary(lines: Lines, isBipartite: boolean): boolean {
  lines.seekData();
  const size = lines.tryNumber();
  if (!Number.isInteger(size) || size < 0) return false;
  if (!lines.hasData()) return !lines.seekData() || !Number.isNaN(lines.tryNumber());
  if (2 * size * size > lines.bytes.length) return false;
  const firstLine = lines.line;
  let firstWidth = 1;
  let count = 1;
  let lineCount = 0;
  let second = Number.NaN;
  for (let line = firstLine; lines.seekData(); count++) {
    const value = lines.tryNumber();
    if (count > size * size || Number.isNaN(value)) return false;
    if (count === 1) second = value;
    if (lines.line === firstLine) firstWidth++;
    if (lines.line !== line) lineCount++;
    line = lines.line;
  }
  // "vertices edges" above a list, or a lone edge, may have that many numbers by chance.
  const isList = firstWidth === 2 && (size > 2 ? second === lineCount : !isBipartite);
  if (count !== size * size + 1 || isList) return false;
  if (count % firstWidth !== 0 || count === firstWidth) return true;
  throw invalid(
    `This is either a table of ${firstWidth} columns or an OR-Library matrix with n = ${size}. Pass format=csv or format=orlib.`,
    { line: firstLine, column: 1 },
  );
}
