import { ExactSum } from '../certificate/exact-sum.ts';
import { Excess } from '../certificate/excess.ts';
import { SetForest } from '../certificate/set-forest.ts';
import { UnionFind } from '../certificate/union-find.ts';
import { Reading } from '../formats/input.ts';
import { EdgeListReader } from '../formats/json/edges.ts';
import { Scanner } from '../formats/json/scanner.ts';
import { Lines } from '../formats/lines.ts';
import { poolsFor } from '../formats/numbering.ts';
import { JsonWriter } from '../formats/output/json-writer.ts';
import { EdgeRowReader } from '../formats/table/read/edges.ts';
import { Rows } from '../formats/table/read/rows.ts';
import { takeSample } from '../formats/table/sample.ts';
import { framesOf } from '../formats/table/weigh/frame.ts';
import { VertexNames } from '../model/names.ts';
import { PairIndex } from '../model/pair-index.ts';
import { NO_ODD_SETS, pairsOfMates } from '../model/solution.ts';
import { DEFAULT_LIMITS } from '../pipeline/call.ts';
import { Budget } from '../runtime/budget.ts';

const empty = Buffer.alloc(0);
const reading = new Reading('/assignment', {}, new Budget(DEFAULT_LIMITS));
const names = VertexNames.counting(0, 0, null);
const [frame] = framesOf(takeSample({ bytes: Buffer.from('a,b\n'), delimiter: 'comma' }, reading), reading);
const duals = { labels: new Float64Array(0), oddSets: NO_ODD_SETS, pairLabel: 0 };

/**
 * One empty object of each class that a hot loop uses. When the last object of a class is collected, V8 drops the
 * code that it compiled for the class, and each large request would start cold.
 */
export const KEPT_ALIVE: readonly object[] = [
  names,
  names.left.index,
  reading,
  new Lines(empty),
  new EdgeListReader(new Scanner(empty), '', [names.left.pool, names.left.pool], reading),
  new EdgeRowReader(new Rows(frame), { frame, source: 0, target: 1, weight: 1 }, poolsFor(reading), reading),
  new Excess(duals, new SetForest(NO_ODD_SETS), new ExactSum()),
  new PairIndex(pairsOfMates(new Int32Array(0)), 0),
  new UnionFind(0),
  new JsonWriter(empty),
];
