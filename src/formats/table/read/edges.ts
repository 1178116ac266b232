import { invalid } from '../../../errors.ts';
import { NONE } from '../../../graph/graph.ts';
import type { IdPool } from '../../../graph/id-pool.ts';
import { distinctKeys } from '../../../graph/key-index.ts';
import { EdgeBuffer } from '../../edge-buffer.ts';
import type { Input, Reading } from '../../input.ts';
import { numberEdges, poolsFor } from '../../numbering.ts';
import type { EdgePlan } from '../plan.ts';
import { idAt, textKeyAt } from './ids.ts';
import type { Rows } from './rows.ts';
import { WeightReader } from './weights.ts';

const SHORTEST_ROW = 'a,b\n'.length;

/** One edge a row. A row whose weight forbids the pair still declares its vertices. */
export function readEdges(rows: Rows, { frame, source, target, weight }: EdgePlan, reading: Reading): Input {
  const { budget, route } = reading;
  const { bytes, hasNumberIds = false, isolated } = frame.sample.text;
  const weights = new WeightReader(rows, frame, weight === NONE ? [] : [weight], reading);
  const pools = poolsFor(reading);
  const edges = new EdgeBuffer((bytes.length + 1) / SHORTEST_ROW, weight !== NONE, budget);
  const keyAt = (column: number, pool: IdPool): number => {
    if (!rows.scanner.isEmpty(rows.margin + column)) {
      return hasNumberIds ? pool.keyOf(idAt(rows, column, true)) : textKeyAt(rows, column, pool);
    }
    throw invalid(
      `column ${column + 1} has no vertex. Every row needs both ends; start a note with #.`,
      rows.place(column),
    );
  };
  while (rows.next()) {
    const { count } = edges;
    edges.source[count] = keyAt(source, pools[0]);
    edges.target[count] = keyAt(target, pools[1]);
    if (edges.weight !== null) {
      if (rows.width > weight) weights.read(weight, edges.weight, count);
      if (rows.width <= weight || (route === '/general/postman' && Number.isNaN(edges.weight[count]))) {
        throw invalid(`the weight in column ${weight + 1} is missing.`, rows.place(weight));
      }
    }
    edges.advance();
    if (count % 2 ** 14 === 0) budget.admitVertices(Math.max(pools[0].tokenCount, pools[1].tokenCount));
  }
  reading.settled.decimal = weights.mark;
  const { source: firsts, target: seconds } = edges.ends();
  const lonely = (isolated ?? []).map((ids, end) => Int32Array.from(ids, (id) => pools[end].keyOf(id)));
  const sides = reading.isBipartite ? [[firsts], [seconds]] : [[firsts, seconds]];
  const [left, right] = isolated ? sides.map((ends, end) => distinctKeys([...ends, lonely[end]])) : [];
  return numberEdges(edges, pools, reading, [left, right]);
}
