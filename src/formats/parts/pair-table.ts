// A table with a row for each forbidden or required pair.
import { invalid, type Place } from '../../errors.ts';
import { NONE } from '../../model/graph.ts';
import { counted, quoted, type VertexNames } from '../../model/names.ts';
import type { Pairs } from '../../model/solution.ts';
import { EdgeBuffer } from '../edge-buffer.ts';
import type { Reading } from '../input.ts';
import { findEnds, folded, isIdName } from '../table/column-names.ts';
import { describeColumn } from '../table/plan.ts';
import { Rows } from '../table/read/rows.ts';
import type { Row } from '../table/row-scanner.ts';
import type { TableText } from '../table/sample.ts';
import { checkUsedCells } from '../table/used-cells.ts';
import type { Frame } from '../table/weigh/frame.ts';
import {
  frameOf,
  hasIndexColumn,
  sampleFrom,
  warnOfComments,
  warnOfGuessedHeader,
  warnOfUnusedColumns,
} from './part-table.ts';

/** The graph that the pairs speak of. */
export interface Graph {
  readonly names: VertexNames;
  /** By side, the titles that the other files have over its ids. */
  readonly titles: readonly (readonly string[])[];
  /** By side, whether a pair with an unknown id there is passed over, with a warning. Otherwise it is refused. */
  readonly isOpen: readonly boolean[];
}

/** Turns pairs of ids, as text, into pairs of vertices. */
export class PairCollector {
  private readonly graph: Graph;
  private readonly reading: Reading;
  private readonly pairs: EdgeBuffer;
  private firstUnknown = '';
  private unknownCount = 0;

  constructor(graph: Graph, mostPairs: number, reading: Reading) {
    this.graph = graph;
    this.reading = reading;
    this.pairs = new EdgeBuffer(mostPairs, false, reading.budget);
  }

  add(ids: readonly string[], placeOf: (end: number) => Place): void {
    const { names, isOpen } = this.graph;
    const ends = [names.left.vertexOfText(ids[0]), names.right.vertexOfText(ids[1])];
    for (const [end, vertex] of ends.entries()) {
      if (vertex !== NONE) continue;
      const complaint = `${quoted(ids[end])} is no ${names.isBipartite ? ['left ', 'right '][end] : ''}vertex of the graph.`;
      if (!isOpen[end]) throw invalid(complaint, placeOf(end));
      this.firstUnknown ||= complaint;
    }
    if (ends.includes(NONE)) this.unknownCount++;
    else this.pairs.push(ends[0], ends[1], 0);
  }

  finish(): Pairs {
    if (this.unknownCount > 0)
      this.reading.warn(
        'forbidden-unknown',
        `${this.firstUnknown} Pairs with such an id forbid nothing: ${this.unknownCount}.`,
      );
    return this.pairs.ends();
  }
}

export function readPairTable(text: TableText, graph: Graph, reading: Reading): Pairs {
  const frame = chooseFrame(text, graph, reading);
  const columns = chooseEnds(frame, graph);
  checkUsedCells(frame, { ids: columns, numbers: [] }, reading);
  const rows = new Rows(frame);
  const pairs = new PairCollector(graph, text.bytes.length / 'a,b\n'.length, reading);
  let count = 0;
  for (; rows.next(); count++) {
    const ids = columns.map((column) => rows.text(column));
    const empty = columns[ids.indexOf('')];
    if (empty !== undefined)
      throw invalid(`column ${empty + 1} has no id. Every row needs both ends.`, rows.place(empty));
    pairs.add(ids, (end) => rows.place(columns[end]));
  }
  warnOfComments(rows, reading);
  warnOfUnusedColumns(frame, columns, 'Every row was read as one pair, whatever they say.', reading);
  const ends = columns.map((column) => describeColumn(frame, column)).join(' and ');
  reading.summary = `${counted(count, 'pair')} with ${frame.header ? 'a' : 'no'} header, ends in columns ${ends}`;
  return pairs.finish();
}

/** The first row is a header if it names no vertex. */
function chooseFrame(text: TableText, { names, titles }: Graph, reading: Reading): Frame {
  const isVertex = (cell: string): boolean =>
    names.left.vertexOfText(cell) !== NONE || names.right.vertexOfText(cell) !== NONE;
  // Under an empty corner, pandas titles its columns 0 and 1, which may be ids too.
  const isData = ({ cells }: Row): boolean => cells[0] !== '' && cells.some(isVertex);
  const sample = sampleFrom(text, () => false, isData, reading);
  const frame = frameOf(sample, reading.query.header ?? !isData(sample.rows[0]), reading);
  const isTitle = (cell: string): boolean =>
    cell === '' || isIdName(cell) || titles.flat().some((title) => folded(title) === folded(cell));
  const isSure = reading.query.header || findEnds(frame.titles) !== null || frame.titles.some(isTitle);
  if (frame.header !== null && !isSure) warnOfGuessedHeader(frame, reading);
  return frame;
}

/** The left end's column and the right's: by their titles, or else the first two, in the order that fits the graph. */
function chooseEnds(frame: Frame, { names, titles }: Graph): number[] {
  const titled = titles.map((ofSide) =>
    frame.titles.findIndex((cell) => cell !== '' && ofSide.some((title) => folded(title) === folded(cell))),
  );
  if (!titled.includes(NONE) && titled[0] !== titled[1]) return titled;
  const first = Number(frame.sample.width > 2 && hasIndexColumn(frame));
  if (frame.sample.width < 2) throw invalid('a pair needs two columns, but there is one.', frame.place);
  const fitOf = ([left, right]: readonly number[]): number =>
    frame.body.filter(({ cells }) => names.left.vertexOfText(cells[left] ?? '') !== NONE).length +
    frame.body.filter(({ cells }) => names.right.vertexOfText(cells[right] ?? '') !== NONE).length;
  const [inOrder, reversed] = [
    [first, first + 1],
    [first + 1, first],
  ];
  return fitOf(reversed) > fitOf(inOrder) ? reversed : inOrder;
}
