import type { WeightedGraph } from '../../model/graph.ts';
import { measureValues } from '../../model/weight-range.ts';
import { Auction } from './auction/auction.ts';
import { DenseTable } from './costs/dense-table.ts';
import type { GainTable } from './costs/gain-table.ts';
import { SparseTable } from './costs/sparse-table.ts';
import { KnownArcs } from './hungarian/known-arcs.ts';
import { HungarianForest } from './hungarian/many-trees.ts';
import { Workspace } from './workspace.ts';

function objectsAround(table: GainTable): object[] {
  const range = measureValues(new Float64Array(0));
  const goal = { size: null, maximum: null, capacity: Int32Array.of(2, 2), range, progress: (): void => {} };
  const space = new Workspace(table, 1, goal, false);
  const { pairing, lists, outer, inner } = space;
  const auction = new Auction(space);
  auction.startPhase();
  return [auction, new HungarianForest(table, new KnownArcs(table, lists), pairing, outer, inner, 'shrink')];
}

const graph: WeightedGraph = {
  kind: 'sparse',
  vertexCount: 2,
  leftCount: 1,
  firstArc: new Int32Array(3),
  head: new Int32Array(0),
  weight: new Float64Array(0),
};
const memory = new WebAssembly.Memory({ initial: 1 });
const cells = new Float64Array(memory.buffer, 0, 1);

/** An unused object of each class. V8 drops the code that it compiled for a class along with the class's last object. */
export const KEPT_ALIVE: readonly object[] = [
  objectsAround(new SparseTable(graph)),
  objectsAround(
    new DenseTable({
      matrix: { kind: 'dense', vertexCount: 2, leftCount: 1, rightCount: 1, cells, memory },
      sign: 1,
      offset: 0,
    }),
  ),
];
