// TSPLIB (Reinelt 1991): lines of "KEYWORD : value", and then sections of numbers.
import { unsupported } from '../errors.ts';
import { allocateMatrix } from '../model/dense-matrix.ts';
import { NONE } from '../model/graph.ts';
import { counted, Names, quoted, VertexNames } from '../model/names.ts';
import { FIRST_UNSAFE_INTEGER } from '../model/rounded-integers.ts';
import type { Input, Reading } from './input.ts';
import { Lines } from './lines.ts';
import { poolsFor } from './numbering.ts';
import { PointBuffer, type PointList } from './point-buffer.ts';
import { refuseOtherRoutes } from './point-rows.ts';
import { makeSymmetric } from './symmetry.ts';

const MEASURES: Readonly<Record<string, NonNullable<PointList['own']>>> = {
  EUC_2D: { metric: 'euclidean', round: true },
  EUC_3D: { metric: 'euclidean', round: true },
  MAN_2D: { metric: 'manhattan', round: true },
  MAN_3D: { metric: 'manhattan', round: true },
  CEIL_2D: { metric: 'tsplib-ceil' },
  ATT: { metric: 'tsplib-att' },
  GEO: { metric: 'tsplib-geo' },
};
const MATRIX_FORMAT = /^(FULL_MATRIX|(UPPER|LOWER)_(DIAG_)?(ROW|COL))$/;
const KEYWORD_LINE = /^([A-Z_]+)\s*:?\s*(\S*)/i;

export function isTsplib(opening: string): boolean {
  return (
    /^(NAME|TYPE|COMMENT|DIMENSION|EDGE_WEIGHT_TYPE)[ \t]*:/i.test(opening) &&
    /^[ \t]*(DIMENSION[ \t]*:|EDGE_WEIGHT_TYPE|NODE_COORD_SECTION)/im.test(opening)
  );
}

/** Only the distances are read. Sections about tours, demands, depots and drawing are passed over. */
export function readTsplib(bytes: Buffer, reading: Reading): Input {
  const lines = new Lines(bytes);
  const said = new Map<string, string>();
  let input: Input | undefined;
  for (; lines.seekWord(); lines.skipLine()) {
    const [, word = '', value] = KEYWORD_LINE.exec(lines.preview()) ?? [];
    const keyword = word.toUpperCase();
    if (keyword === 'EOF') break;
    if (keyword === 'FIXED_EDGES_SECTION' || keyword === 'EDGE_DATA_SECTION')
      throw unsupported(`TSPLIB's ${keyword} is not read here. Remove it, or send the edges as a list.`);
    if (['DIMENSION', 'EDGE_WEIGHT_TYPE', 'EDGE_WEIGHT_FORMAT'].includes(keyword))
      said.set(keyword, value.toUpperCase());
    const type = said.get('EDGE_WEIGHT_TYPE');
    if (keyword !== (type === 'EXPLICIT' ? 'EDGE_WEIGHT_SECTION' : 'NODE_COORD_SECTION')) continue;
    const count = Number(said.get('DIMENSION') || Number.NaN);
    if (type === undefined || !Number.isInteger(count) || count < 0)
      throw lines.fault(`${keyword} needs EDGE_WEIGHT_TYPE and DIMENSION, a whole number, above it.`);
    reading.budget.admitVertices(count);
    lines.skipLine();
    input =
      type === 'EXPLICIT'
        ? readWeights(lines, count, said.get('EDGE_WEIGHT_FORMAT') ?? '', reading)
        : readNodes(lines, count, type, reading);
    const ahead = Object.assign(new Lines(bytes), lines);
    if (ahead.seekWord() && !Number.isNaN(ahead.tryNumber()))
      throw ahead.fault(`${keyword} goes on past what DIMENSION ${count} allows.`);
  }
  if (input === undefined)
    throw lines.fault(
      'the file has no NODE_COORD_SECTION, nor an EDGE_WEIGHT_SECTION under EDGE_WEIGHT_TYPE: EXPLICIT.',
    );
  if (reading.isWeighted) reading.imply({ objective: 'min' });
  return input;
}

function readNodes(lines: Lines, count: number, type: string, reading: Reading): Input {
  if (!Object.hasOwn(MEASURES, type))
    throw unsupported(
      `TSPLIB's ${quoted(type)} is not read here. These are: ${Object.keys(MEASURES).join(', ')} and EXPLICIT.`,
    );
  refuseOtherRoutes(reading);
  if (reading.isBipartite) throw lines.fault("TSPLIB's points have no sides. Send them to /general/weighted.");
  const points = new PointBuffer(reading.budget);
  const [pool] = poolsFor(reading);
  const keys: number[] = [];
  while (points.count < count) {
    lines.seekWord();
    keys.push(pool.keyOf(lines.count(`node ${points.count + 1} of ${count}`)));
    for (let axis = type.endsWith('3D') ? 3 : 2; axis > 0; axis--) {
      const start = lines.at;
      const coordinate = lines.tryNumber();
      if (!Number.isFinite(coordinate)) throw lines.expected('a coordinate');
      if (Math.abs(coordinate) >= FIRST_UNSAFE_INTEGER)
        reading.rounded.noteText(lines.bytes.toString('latin1', start, lines.at).trim(), coordinate);
      points.push(coordinate);
    }
    lines.expectLineEnd();
    points.endPoint();
  }
  const names = new VertexNames(new Names(pool, Int32Array.from(keys), 0));
  const repeat = names.left.index.firstRepeat;
  if (repeat !== NONE) throw lines.fault(`node ${names.idOf(repeat)} is listed twice.`);
  reading.summary = `A TSPLIB list of ${counted(count, 'point')}, measured as ${type}`;
  return { names, data: { ...PointBuffer.join([points]), own: MEASURES[type] } };
}

/** The diagonal is no distance, whatever it holds. A triangle by columns is the other one by rows. */
function readWeights(lines: Lines, count: number, format: string, reading: Reading): Input {
  const [, , half, diagonal, order] = MATRIX_FORMAT.exec(format) ?? [];
  if (!MATRIX_FORMAT.test(format))
    throw lines.fault(
      `EDGE_WEIGHT_FORMAT must be FULL_MATRIX, UPPER_ROW, LOWER_DIAG_ROW or the like, not ${quoted(format)}.`,
    );
  if (count * (count - 1) > lines.bytes.length) throw lines.fault(`the file is too short for DIMENSION ${count}.`);
  reading.budget.admitMatrix(count, count);
  const matrix = allocateMatrix(count, count, reading.memory);
  const isUpper = (half === 'UPPER') === (order === 'ROW');
  const skipped = diagonal ? 0 : 1;
  for (let row = 0; row < count; row++) {
    const [from, to] = half === undefined ? [0, count] : isUpper ? [row + skipped, count] : [0, row + 1 - skipped];
    for (let column = from; column < to; column++) {
      lines.seekWord();
      matrix.cells[row * count + column] = lines.weight(reading);
      if (half !== undefined) matrix.cells[column * count + row] = matrix.cells[row * count + column];
    }
    matrix.cells[row * (count + 1)] = Number.NaN;
  }
  const names = VertexNames.counting(1, count, reading.isBipartite ? count : null);
  if (!reading.isBipartite) makeSymmetric(matrix, names, reading);
  reading.summary = `A TSPLIB matrix of ${counted(count, 'node')}, without its diagonal`;
  reading.imply({ zeros: 'keep' });
  return { names, data: matrix, objective: reading.isWeighted ? (reading.query.objective ?? 'min') : undefined };
}
