// NetworkX's edge list: a b {'weight': 5}. A node may be a tuple.

import { invalid } from '../errors.ts';
import { checkpoint } from '../runtime/checkpoint.ts';
import type { Reading } from './input.ts';
import { parseDict, splitOutside } from './python-literal.ts';
import { type Fields, textCell, writeRecords } from './table/csv-writer.ts';
import type { TableText } from './table/sample.ts';
import { lineEndOf } from './text.ts';

const LONGEST_LINE = 2 ** 16;
const WITH_DICT = /^[^{]+?([ \t,;|])\{(['"].*)?\}$/;
const OF_TUPLES = /^\([^(),]*,[^()]*\)([ \t,;|])\([^(),]*,[^()]*\)/;

/** What a graph from NetworkX says of itself as a table. Its edges run either way. */
export function graphTable(bytes: Buffer, { isBipartite }: Reading): TableText {
  const implied = { layout: 'edges', header: true, skipRows: 0, source: '1', target: '2' } as const;
  return { bytes, delimiter: 'comma', firstLine: 0, implied: isBipartite ? { ...implied, sides: 'graph' } : implied };
}

/** The list as a table with a column for each attribute, or null if the text is no such list. */
export function networkxTable(bytes: Buffer, reading: Reading): TableText | null {
  const [first] = linesOf(bytes.subarray(0, LONGEST_LINE));
  const separator = first && (WITH_DICT.exec(first.text) ?? OF_TUPLES.exec(first.text))?.[1];
  if (!separator) return null;
  function* records(): Iterable<Fields> {
    for (const { text, line } of linesOf(bytes)) yield fieldsOf(text, separator as string, line);
  }
  // NetworkX takes a missing weight for 1. Here it is refused, as no number.
  return graphTable(writeRecords(records, 'None', reading.budget), reading);
}

function* linesOf(bytes: Buffer): Iterable<{ text: string; line: number }> {
  const lineEnd = lineEndOf(bytes);
  for (let start = 0, line = 1; start < bytes.length; line++) {
    checkpoint(1);
    const found = bytes.indexOf(lineEnd, start);
    const end = found < 0 ? bytes.length : found;
    if (end - start > LONGEST_LINE) throw invalid(`an edge has over ${LONGEST_LINE} bytes.`, { line, column: 1 });
    const text = bytes.toString('utf8', start, end).trim();
    if (text !== '' && !text.startsWith('#')) yield { text, line };
    start = end + 1;
  }
}

function fieldsOf(text: string, separator: string, line: number): Fields {
  const [source, target, data = '{}', ...more] = splitOutside(text, separator)?.filter(Boolean) ?? [];
  const attributes = data.startsWith('{')
    ? parseDict(data)
    : Number.isNaN(Number(data))
      ? null
      : new Map([['weight', data]]);
  if (target === undefined || target.startsWith('{') || attributes === null || more.length > 0) {
    throw invalid(
      "expected two nodes and their data, as in a b {'weight': 5}. If names have blanks, write the list with delimiter='\\t'.",
      { line, column: 1 },
    );
  }
  const others = [...attributes].filter(([name]) => name !== 'source' && name !== 'target');
  return [['source', source], ['target', target], ...others].map(([name, value]) => [name, textCell(value)]);
}
