import { NONE } from '../../model/graph.ts';
import type { VertexNames } from '../../model/names.ts';
import { library } from '../libraries.ts';
import type { EdgeRows } from './lists.ts';

const ROWS_PER_PIECE = 10_000;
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

/** One row a pair. An id that would run as a formula gains a leading apostrophe. */
export function writeCsv(names: VertexNames, { source, target, weight, edge }: EdgeRows): Buffer {
  const { stringify } = library('csv-stringify/sync');
  const header = [...(names.isBipartite ? ['left', 'right'] : ['source', 'target']), 'weight', 'edge'];
  const width = edge !== null ? 4 : 3;
  const pieces: Buffer[] = [];
  let rows: (string | number)[][] = [header.slice(0, width)];
  const flush = (): void => {
    const options = {
      record_delimiter: '\r\n',
      quoted_match: [OTHER_DELIMITERS, /[\r\n]/],
      cast: { string: safeText },
    };
    pieces.push(Buffer.from(stringify(rows, options)));
    rows = [];
  };
  for (let row = 0; row < source.length; row++) {
    const cells = [
      names.idOf(source[row]),
      names.idOf(target[row]),
      weight[row],
      edge === null || edge[row] === NONE ? '' : edge[row],
    ];
    if (rows.push(cells.slice(0, width)) === ROWS_PER_PIECE) flush();
  }
  flush();
  // Excel reads UTF-8 only after a byte-order mark, which other readers trip over: it is sent only where needed.
  if (pieces.some((piece) => piece.some((byte) => byte > 0x7f))) pieces.unshift(Buffer.from('\ufeff'));
  return Buffer.concat(pieces);
}
