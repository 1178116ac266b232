import { invalid } from '../../../errors.ts';
import { NONE } from '../../../model/graph.ts';
import { findUsedKeys } from '../../../model/used-keys.ts';
import { EdgeBuffer } from '../../edge-buffer.ts';
import type { Input, Reading } from '../../input.ts';
import { numberEdges, numberEdgesByArrival, type Pools, poolsFor } from '../../numbering.ts';
import { warnOfOverruled } from '../../zeros.ts';
import type { EdgePlan, Note } from '../plan.ts';
import { DELIMITERS } from '../row-scanner.ts';
import type { TableText } from '../sample.ts';
import { IdReader } from './ids.ts';
import { PlainEdges } from './plain-edges.ts';
import type { Rows } from './rows.ts';
import { chooseSides } from './sides.ts';
import { type TableInput, WeightReader } from './weights.ts';

const SHORTEST_ROW = 'a,b\n'.length;
/** Few enough that the loop over them is called often, and so is compiled whole. */
const ROWS_AT_A_TIME = 2 ** 10;

/** One edge a row. A row whose weight forbids the pair still declares its vertices, and overrules the pair's other rows. */
export function readEdges(rows: Rows, plan: EdgePlan, reading: Reading, notes: Note[]): TableInput {
  const pools = poolsFor(reading);
  const reader = new EdgeRowReader(rows, plan, pools, reading);
  while (reader.readSome()) reading.budget.admitVertices(Math.max(pools[0].tokenCount, pools[1].tokenCount));
  const { edges } = reader;
  reading.settled.decimal = reader.weights.settledMark;
  const { weight } = edges;
  // Streets that join the same two corners are different streets, so one of length 0 says nothing of the others.
  if (
    weight !== null &&
    reading.route !== '/general/postman' &&
    (!reading.isWeighted || reading.query.zeros === 'forbid')
  ) {
    for (let edge = 0; edge < edges.count; edge++) if (weight[edge] === 0) edges.forbid(edge);
  }
  const input = chooseSides(numbered(edges, pools, plan.frame.sample.text, reading), edges, reading, notes);
  warnOfOverruled(edges.overruledCount, reading);
  return { ...input, unit: reader.weights.unit };
}

function numbered(edges: EdgeBuffer, pools: Pools, text: TableText, reading: Reading): Input {
  const { isBipartite } = reading;
  const { hasNumberIds, isolated = [[], []] } = text;
  if (!hasNumberIds) return numberEdgesByArrival(edges, pools, reading);
  const { source, target } = edges.ends();
  const keysOf = (end: number, used: Int32Array[]): Int32Array =>
    findUsedKeys([...used, Int32Array.from(isolated[end], (id) => pools[end].keyOf(id))], reading.memory).keys;
  const left = keysOf(0, isBipartite ? [source] : [source, target]);
  return numberEdges(edges, pools, reading, [left, isBipartite ? keysOf(1, [target]) : undefined]);
}

export class EdgeRowReader {
  readonly edges: EdgeBuffer;
  readonly weights: WeightReader;
  private readonly rows: Rows;
  private readonly columns: readonly number[];
  private readonly leftIds: IdReader;
  private readonly rightIds: IdReader;
  private readonly plainRows: PlainEdges | null;
  private readonly allowsGaps: boolean;

  constructor(
    rows: Rows,
    { frame, source, target, weight }: Pick<EdgePlan, 'frame' | 'source' | 'target' | 'weight'>,
    pools: Pools,
    reading: Reading,
  ) {
    const { text, delimiter, width, margin } = frame.sample;
    const { bytes, hasNumberIds = false } = text;
    this.rows = rows;
    this.columns = [source, target, weight];
    this.edges = new EdgeBuffer(bytes.length / SHORTEST_ROW, weight !== NONE, reading.budget);
    this.weights = new WeightReader(rows, frame, weight === NONE ? [] : [weight], reading);
    const hasJoinedIds = frame.joined.size > 0;
    this.leftIds = new IdReader(rows, pools[0], hasNumberIds, hasJoinedIds);
    this.rightIds = reading.isBipartite ? new IdReader(rows, pools[1], hasNumberIds, hasJoinedIds) : this.leftIds;
    this.allowsGaps = reading.route !== '/general/postman';
    const mayBePlain =
      !hasNumberIds && !hasJoinedIds && margin === 0 && (reading.query.values ?? reading.query.ranks) === undefined;
    const separator = DELIMITERS[delimiter].charCodeAt(0);
    this.plainRows = mayBePlain
      ? new PlainEdges(bytes, separator, width, this.columns, this.leftIds.largestNumber)
      : null;
  }

  /** False once the rows have ended. */
  readSome(): boolean {
    const { rows, edges, plainRows, leftIds, rightIds } = this;
    const { source, target } = edges;
    const until = edges.count + ROWS_AT_A_TIME;
    while (edges.count < until && rows.next()) {
      this.readRow();
      if (plainRows === null || this.weights.unit !== undefined) continue;
      const first = edges.count;
      const at = plainRows.read(rows.scanner.at, this.weights.markByte, edges, until);
      rows.scanner.skipTo(at, edges.count - first);
      // In a loop of their own, the cache misses overlap.
      for (let edge = first, { count } = edges; edge < count; edge++) {
        source[edge] = leftIds.keyOfDigits(source[edge]);
        target[edge] = rightIds.keyOfDigits(target[edge]);
      }
    }
    return edges.count === until;
  }

  private readRow(): void {
    const { rows, edges, columns } = this;
    const { count } = edges;
    const weight = columns[2];
    edges.source[count] = this.leftIds.keyAt(columns[0]);
    edges.target[count] = this.rightIds.keyAt(columns[1]);
    if (edges.weight !== null) {
      const isReached = rows.width > weight;
      if (isReached) this.weights.read(weight, edges.weight, count);
      if (!isReached || (!this.allowsGaps && Number.isNaN(edges.weight[count]))) {
        throw invalid(`the weight in column ${weight + 1} is missing.`, rows.place(weight));
      }
      if (Number.isNaN(edges.weight[count])) edges.forbid();
    }
    edges.advance();
  }
}
