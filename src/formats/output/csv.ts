import { isAscii } from 'node:buffer';
import { NONE } from '../../model/graph.ts';
import type { VertexNames } from '../../model/names.ts';
import type { Budget } from '../../runtime/budget.ts';
import { library } from '../libraries.ts';
import type { JsonWriter } from './json-writer.ts';
import type { EdgeRows } from './lists.ts';

const PIECE = { rows: 10_000, characters: 2 ** 20 } as const;
/** What a character of an id may take in the strings that are made on its way. */
const BYTES_PER_CHARACTER = 12;
const BYTE_ORDER_MARK = '\ufeff';
/** What a spreadsheet would run as a formula, also after blanks and in the full-width forms. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;
/** Some locales split cells at these, which would let a formula start in mid-id. */
const OTHER_DELIMITERS = /[;\t]/;

export function wantsCsv(accept: string | undefined): boolean {
  if (accept === undefined || !/csv/i.test(accept)) return false;
  const offers = ['application/json', 'text/csv;charset=utf-8'];
  const Negotiator = library('negotiator');
  return new Negotiator({ headers: { accept } }).mediaType(offers) === offers[1];
}

function safeText(text: string): string {
  return (FORMULA.test(text) ? `'${text}` : text).replace(/([;\t])([^\S\t]*[=+\-@＝＋－＠])/g, "$1'$2");
}

/** One row a pair. With alternatives, a last column gives each one's rank, and 0 for the best. An id that would run as a formula gains a leading apostrophe. */
export function writeCsv(
  out: JsonWriter,
  names: VertexNames,
  best: EdgeRows,
  alternatives: readonly EdgeRows[] | undefined,
  budget: Budget,
): Buffer {
  const { stringify } = library('csv-stringify/sync');
  const header = [
    ...(names.isBipartite ? ['left', 'right'] : ['source', 'target']),
    'weight',
    ...(best.amount ? ['amount'] : []),
    'edge',
  ];
  const width = header.length - Number(best.edge === null);
  const rowOf = (cells: (string | number)[], last: string | number): (string | number)[] =>
    alternatives ? [...cells.slice(0, width), last] : cells.slice(0, width);
  let characters = 0;
  let rows: (string | number)[][] = [rowOf(header, 'alternative')];
  const flush = (): void => {
    const options = {
      record_delimiter: '\r\n',
      quoted_match: [OTHER_DELIMITERS, /[\r\n]/],
      cast: { string: safeText },
    };
    budget.fork().admitBytes(BYTES_PER_CHARACTER * characters);
    out.text(stringify(rows, options));
    rows = [];
    characters = 0;
  };
  out.text(BYTE_ORDER_MARK);
  for (const [rank, { source, target, weight, amount, edge }] of [best, ...(alternatives ?? [])].entries()) {
    for (let row = 0; row < source.length; row++) {
      const cells = [
        names.idOf(source[row]),
        names.idOf(target[row]),
        weight[row],
        ...(amount ? [amount[row]] : []),
        edge === null || edge[row] === NONE ? '' : edge[row],
      ];
      characters += String(cells[0]).length + String(cells[1]).length;
      if (rows.push(rowOf(cells, rank)) === PIECE.rows || characters > PIECE.characters) flush();
    }
  }
  flush();
  // Excel reads UTF-8 only after a byte-order mark, which other readers trip over: it is sent only where needed.
  const unmarked = out.finish().subarray(Buffer.byteLength(BYTE_ORDER_MARK));
  return isAscii(unmarked) ? unmarked : out.finish();
}
