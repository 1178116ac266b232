// Points from a table for each side, where there is no main file.
import type { Query } from '../../../schemas/query.ts';
import { attempt, invalid } from '../../errors.ts';
import { NONE } from '../../model/graph.ts';
import { Names, quoted, VertexNames } from '../../model/names.ts';
import type { Body } from '../decode.ts';
import type { Input, Reading } from '../input.ts';
import type { PointList } from '../point-buffer.ts';
import { refuseOtherRoutes } from '../point-rows.ts';
import { isWholeNumber, isWord } from '../table/cells.ts';
import { folded, isIdName, isIndexName, isTotalName } from '../table/column-names.ts';
import { columnReference } from '../table/column-references.ts';
import { describeColumn } from '../table/plan.ts';
import { readPointTable } from '../table/read/points.ts';
import { takeSample } from '../table/sample.ts';
import type { Frame } from '../table/weigh/frame.ts';
import { inPart } from './in-part.ts';
import { frameOf, readingTable, tableOf } from './part-table.ts';
import { readColumns, titledColumns, type VertexTable } from './vertex-table.ts';

const COORDINATE_TITLE = /^([xyz]\d*|lat(itude)?|lon|lng|long(itude)?)$/;

interface Side {
  readonly input: Input;
  readonly table: VertexTable;
  /** The entries of `ignore=` that name none of its columns. */
  readonly unknown: readonly string[];
}

/** The table parameters hold for each table. `ignore=` may name columns that only one has. */
export function readPointTables(
  bodies: readonly (readonly [part: string, body: Body])[],
  reading: Reading,
): { input: Input; tables: VertexTable[] } {
  refuseOtherRoutes(reading);
  const unused = (['side', 'capacityColumn', 'sheet', 'format', 'zeros'] as const).find(
    (name) => name in reading.query,
  );
  if (unused) throw invalid(`The query parameter ${unused} is for a main file, and there is none. Drop it.`);
  // Each table is read as the points of a general graph, which have no column of sides.
  const sides = bodies.map(([part, body]) =>
    inPart(part, reading, (own) => readSide(part, body, own, reading), '/general/weighted', reading.query),
  );
  const unknown = sides[0].unknown.find((name) => sides.every((side) => side.unknown.includes(name)));
  if (unknown !== undefined) throw invalid(`The query parameter ignore names ${quoted(unknown)}, which is no column.`);
  reading.suggestions.reread = (trial) => readPointTables(bodies, trial);
  if (reading.warnings.some(({ code }) => code === 'metric-assumed'))
    reading.suggestions.offer({ metric: 'haversine' });
  const [left, right] = sides.map(({ input }) => input);
  return { input: right ? joinSides(left, right, reading) : left, tables: sides.map(({ table }) => table) };
}

function readSide(part: string, body: Body, own: Reading, ofCall: Reading): Side {
  const text = tableOf(part, body, own);
  return readingTable(text, own, () => {
    const { ignore, ...others } = own.query;
    own.query = others;
    const frame = frameOf(takeSample(text, own), true, own);
    const titled = titledColumns(frame, 0, ofCall);
    const named = ignore === undefined ? [] : frame.titles.includes(ignore) ? [ignore] : ignore.split(',');
    const columns = named.map((name) => attempt(() => frame.find(name.trim())) ?? NONE);
    const ignored = [...columns.filter((column) => column !== NONE), ...titled.values()];
    own.imply(idParameters(frame, ignored, own));
    if (ignored.length > 0) own.imply({ ignore: ignored.map((column) => columnReference(frame, column)).join() });
    const input = readPointTable(text, own);
    const ids = Array.from(input.names.left.keys, (_, vertex) => String(input.names.idOf(vertex)));
    if (isTotalName(ids.at(-1) ?? ''))
      own.warn(
        'total-kept',
        `The row ${quoted(ids[ids.length - 1])} was read as a point. If it is a total, take it out.`,
      );
    if (ids.length === 0) throw invalid('The table has no points.', frame.place);
    const table = { ids, title: frame.title(0), columns: titled.size > 0 ? readColumns(frame, titled, own) : {} };
    return { input, table, unknown: named.filter((_, at) => columns[at] === NONE) };
  });
}

/** Whole numbers in the first column are ids, unless their title is a coordinate's. Words are ids in any table of points. */
function idParameters(frame: Frame, ignored: readonly number[], reading: Reading): Query {
  const { rowNames, source } = reading.query;
  const title = frame.title(0);
  const cells = frame.body.map(({ cells }) => cells[0]);
  const isOpen = (rowNames ?? source) === undefined && !ignored.includes(0) && frame.sample.width > 1;
  if (!isOpen || !isWord(title) || COORDINATE_TITLE.test(folded(title)) || !cells.every(isWholeNumber)) return {};
  if (!isIdName(title) && !isIndexName(title) && cells.some((cell, row) => Number(cell) !== Number(cells[0]) + row))
    reading.warn(
      'layout-guessed',
      `Column ${describeColumn(frame, 0)} was read as the ids. If it is a coordinate, pass rowNames=false.`,
    );
  return { rowNames: true };
}

function joinSides(left: Input, right: Input, reading: Reading): Input {
  const [first, second] = [left.data, right.data] as PointList[];
  const { dimension } = first;
  const axes = axesInOrderOf(first, second, reading);
  const vertexCount = first.vertexCount + second.vertexCount;
  reading.budget.admitVertices(vertexCount);
  const coordinates = new Float64Array(vertexCount * dimension);
  coordinates.set(first.coordinates);
  for (let start = 0; start < second.coordinates.length; start += dimension) {
    for (let axis = 0; axis < dimension; axis++)
      coordinates[first.coordinates.length + start + axis] = second.coordinates[start + axes[axis]];
  }
  const { pool, keys } = right.names.left;
  const calipers = first.calipers?.map(({ vertices = [], ...rest }, at) => ({
    left: vertices,
    right: second.calipers?.[at]?.vertices ?? [],
    ...rest,
  }));
  return {
    names: new VertexNames(left.names.left, new Names(pool, keys, first.vertexCount)),
    data: { ...first, vertexCount, leftCount: first.vertexCount, coordinates, calipers },
  };
}

/** For each coordinate of the left points, its place among those of the right: by its title, or else by its position. */
function axesInOrderOf(left: PointList, right: PointList, reading: Reading): number[] {
  const [ofLeft, ofRight] = [left, right].map(
    ({ titles, dimension }) => titles?.map(quoted).join(', ') ?? `${dimension} without titles`,
  );
  const both = `The coordinates of the part "left" are ${ofLeft}, and those of the part "right" are ${ofRight}.`;
  if (left.dimension !== right.dimension)
    throw invalid(`${both} They must be as many: leave the others out with ignore=.`);
  const inOrder = Array.from({ length: left.dimension }, (_, axis) => axis);
  if (!left.titles || !right.titles || reading.query.metric === 'haversine') return inOrder;
  const rightTitles = right.titles.map(folded);
  const axes = left.titles.map((title) => rightTitles.indexOf(folded(title)));
  if (!axes.includes(NONE) && new Set(axes).size === axes.length) return axes;
  reading.warn('layout-guessed', `${both} They were paired in that order.`);
  return inOrder;
}
