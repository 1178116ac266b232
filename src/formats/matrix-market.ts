import { allocateMatrix } from '../model/dense-matrix.ts';
import { NONE } from '../model/graph.ts';
import { quoted, VertexNames } from '../model/names.ts';
import { EdgeBuffer } from './edge-buffer.ts';
import type { Input, Reading } from './input.ts';
import { Lines, skipTitle } from './lines.ts';
import { checkSquare, makeSymmetric } from './symmetry.ts';
import { withoutPairs } from './zeros.ts';

export const MATRIX_MARKET_BANNER = /^%%?\s?MatrixMarket\b/i;

interface Banner {
  readonly isArray: boolean;
  readonly isPattern: boolean;
  /** What entry (i, j) says of (j, i): the same, its negative, or nothing. */
  readonly mirror: 1 | -1 | 0;
  readonly rows: number;
  readonly columns: number;
  readonly entryCount: number;
}

type Visit = (row: number, column: number, value: number, entry: number) => void;

export function readMatrixMarket(bytes: Buffer, reading: Reading): Input {
  const lines = new Lines(bytes);
  const header = readHeader(lines, reading);
  const { isArray, mirror, rows, columns } = header;
  const { isBipartite, isWeighted, budget } = reading;
  if (isArray) budget.admitMatrix(rows, columns);
  else budget.admitEdges(header.entryCount);
  budget.admitVertices(isBipartite ? rows + columns : rows);
  if (2 * header.entryCount > bytes.length) throw cutOff(lines, header);
  const names = VertexNames.counting(1, rows, isBipartite ? columns : null);
  if (isArray && (isBipartite || mirror === 0)) {
    const matrix = allocateMatrix(rows, columns, reading.memory);
    readEntries(lines, header, reading, (row, column, value) => {
      matrix.cells[row * columns + column] = value;
      if (mirror !== 0 && row !== column) matrix.cells[column * columns + row] = mirror * value;
    });
    if (!isBipartite) makeSymmetric(matrix, names, reading);
    return { names, data: matrix };
  }
  const isMirrored = isBipartite && mirror !== 0;
  const edges = new EdgeBuffer((isMirrored ? 2 : 1) * header.entryCount, isWeighted, budget);
  const indexOfEdge = new Int32Array(edges.source.length);
  const forbidden = new EdgeBuffer(edges.source.length, false, budget);
  const add: Visit = (row, column, value, entry) => {
    indexOfEdge[edges.count] = isArray && reading.route !== '/general/postman' ? NONE : entry;
    (Number.isNaN(value) ? forbidden : edges).push(row, names.right.first + column, value);
  };
  readEntries(lines, header, reading, (row, column, value, entry) => {
    if ((value === 0 && !isWeighted) || (isArray && row === column)) return;
    add(row, column, value, entry);
    if (isMirrored && row !== column) add(column, row, mirror * value, entry);
  });
  return withoutPairs({ names, data: edges.finish(names), indexOfEdge }, forbidden.ends(), reading);
}

function readHeader(lines: Lines, reading: Reading): Banner {
  while (lines.seekWord() && !MATRIX_MARKET_BANNER.test(lines.preview())) skipTitle(lines, reading);
  const banner = lines.preview().replace(MATRIX_MARKET_BANNER, '').trim();
  const [object, format, field, symmetry = 'general'] = banner.toLowerCase().split(/\s+/);
  if (field === 'complex' || symmetry === 'hermitian') {
    throw lines.fault('complex matrices have no order of weights. Save the magnitudes as real, or the pattern.');
  }
  const isArray = format === 'array';
  const isPattern = field === 'pattern';
  const symmetries = ['skew-symmetric', 'general', 'symmetric'];
  const isKnownField = ['real', 'double', 'integer', 'unsigned-integer'].includes(field) || (isPattern && !isArray);
  if (object !== 'matrix' || !(isArray || format === 'coordinate') || !isKnownField || !symmetries.includes(symmetry)) {
    throw lines.fault(
      `expected "%%MatrixMarket matrix", then coordinate or array; real, integer or pattern; and general, symmetric or skew-symmetric. Found ${quoted(banner)}.`,
    );
  }
  const mirror = (symmetries.indexOf(symmetry) - 1) as Banner['mirror'];
  lines.seekData();
  const rows = lines.count('the number of rows');
  const columns = lines.count('the number of columns');
  const arrayCount = mirror === 0 ? rows * columns : (rows * (rows + mirror)) / 2;
  const entryCount = isArray ? arrayCount : lines.count('the number of entries');
  lines.expectLineEnd();
  if (mirror !== 0 && rows !== columns) throw lines.fault(`a ${symmetry} matrix must be square.`);
  if (!reading.isBipartite) checkSquare(rows, columns, lines.place());
  return { isArray, isPattern, mirror, rows, columns, entryCount };
}

/** Visits each entry, with its row and column counted from 0. An array is stored by columns. */
function readEntries(lines: Lines, header: Banner, reading: Reading, visit: Visit): void {
  const { isArray, isPattern, mirror, rows, columns, entryCount } = header;
  const firstRowOf = (column: number): number => (mirror === 0 ? 0 : column + (mirror < 0 ? 1 : 0));
  let row = firstRowOf(0);
  let column = 0;
  for (let entry = 0; entry < entryCount; entry++) {
    if (!lines.seekData()) throw cutOff(lines, header);
    if (!isArray) {
      row = lines.vertex('the row', rows) - 1;
      column = lines.vertex('the column', columns) - 1;
    }
    visit(row, column, isPattern ? 1 : lines.weight(reading), entry);
    if (!isArray) lines.expectLineEnd();
    else if (++row === rows) row = firstRowOf(++column);
  }
  if (lines.seekData())
    throw lines.fault(`the file declares ${entryCount} entries, but goes on. Correct its size line.`);
}

function cutOff(lines: Lines, { entryCount }: Banner): Error {
  return lines.fault(`the file declares ${entryCount} entries, but has fewer. It seems cut off.`);
}
