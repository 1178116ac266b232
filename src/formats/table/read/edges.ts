import { invalid } from '../../../errors.ts';
import { NONE } from '../../../graph/graph.ts';
import { distinctKeys } from '../../../graph/key-index.ts';
import { EdgeBuffer } from '../../edge-buffer.ts';
import type { Input, Reading } from '../../input.ts';
import { numberEdges, numberEdgesByArrival, poolsFor } from '../../numbering.ts';
import type { EdgePlan } from '../plan.ts';
import { IdReader } from './ids.ts';
import type { Rows } from './rows.ts';
import { WeightReader } from './weights.ts';

const SHORTEST_ROW = 'a,b\n'.length;
/** Few enough that the loop over them is called often, and so is compiled whole. */
const ROWS_AT_A_TIME = 2 ** 10;

/** One edge a row. A row whose weight forbids the pair still declares its vertices. */
export function readEdges(rows: Rows, plan: EdgePlan, reading: Reading): Input {
  const { frame, weight } = plan;
  const { budget, isBipartite } = reading;
  const { bytes, hasNumberIds = false, isolated = [[], []] } = frame.sample.text;
  const weights = new WeightReader(rows, frame, weight === NONE ? [] : [weight], reading);
  const pools = poolsFor(reading);
  const edges = new EdgeBuffer(bytes.length / SHORTEST_ROW, weight !== NONE, budget);
  const leftIds = new IdReader(rows, pools[0], hasNumberIds);
  const rightIds = isBipartite ? new IdReader(rows, pools[1], hasNumberIds) : leftIds;
  for (let hasMore = true; hasMore; ) {
    const first = edges.count;
    hasMore = readSome(
      rows,
      [plan.source, plan.target, weight],
      leftIds,
      rightIds,
      weights,
      edges,
      reading.route !== '/general/postman',
    );
    settleEnds(edges, first, leftIds, rightIds);
    budget.admitVertices(Math.max(pools[0].tokenCount, pools[1].tokenCount));
  }
  reading.settled.decimal = weights.mark;
  if (!hasNumberIds) return numberEdgesByArrival(edges, pools, reading);
  const { source, target } = edges.ends();
  const keysOf = (end: number, used: Int32Array[]): Int32Array =>
    distinctKeys([...used, Int32Array.from(isolated[end], (id) => pools[end].keyOf(id))]);
  const left = keysOf(0, isBipartite ? [source] : [source, target]);
  return numberEdges(edges, pools, reading, [left, isBipartite ? keysOf(1, [target]) : undefined]);
}

function settleEnds({ source, target, count }: EdgeBuffer, first: number, leftIds: IdReader, rightIds: IdReader): void {
  for (let edge = first; edge < count; edge++) {
    source[edge] = leftIds.settle(source[edge]);
    target[edge] = rightIds.settle(target[edge]);
  }
}

/** False once the rows have ended. */
function readSome(
  rows: Rows,
  [source, target, weight]: readonly number[],
  leftIds: IdReader,
  rightIds: IdReader,
  weights: WeightReader,
  edges: EdgeBuffer,
  allowsGaps: boolean,
): boolean {
  for (let row = 0; row < ROWS_AT_A_TIME; row++) {
    if (!rows.next()) return false;
    const { count } = edges;
    edges.source[count] = leftIds.keyAt(source);
    edges.target[count] = rightIds.keyAt(target);
    if (edges.weight !== null) {
      const isReached = rows.width > weight;
      if (isReached) weights.read(weight, edges.weight, count);
      if (!isReached || (!allowsGaps && Number.isNaN(edges.weight[count]))) {
        throw invalid(`the weight in column ${weight + 1} is missing.`, rows.place(weight));
      }
    }
    edges.advance();
  }
  return true;
}
