import { NONE, type WeightedGraph } from '../../model/graph.ts';
import { NO_ODD_SETS } from '../../model/solution.ts';
import { CandidateEdges } from './pricing/candidate-edges.ts';
import { SharedLabels } from './pricing/shared-labels.ts';
import { BlossomSearch } from './search/search.ts';
import { biddingStart } from './start/bidding.ts';

const graph: WeightedGraph = {
  kind: 'sparse',
  vertexCount: 0,
  leftCount: NONE,
  firstArc: new Int32Array(1),
  head: new Int32Array(0),
  weight: new Float64Array(0),
};
const start = biddingStart(graph, 0);

/**
 * One empty object of each class, never used. When the last object of a class is collected, V8 drops the code that it
 * compiled for the class, and the next solve would spend its first tenth of a second compiling that again.
 */
export const KEPT_ALIVE: readonly object[] = [
  graph,
  start,
  new BlossomSearch(graph, start, Infinity, () => {}),
  new CandidateEdges(graph, start),
  new SharedLabels(NO_ODD_SETS),
];
