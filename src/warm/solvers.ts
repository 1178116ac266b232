// When the last object of a class is collected, V8 drops the code that it compiled for the class, and the next large
// call spends its first tenth of a second compiling that again. So one idle object of each hot class is kept.

import { Constraints } from '../certificate/constraints.ts';
import { coreOf } from '../certificate/core.ts';
import { ExactSum } from '../certificate/exact-sum.ts';
import { Excess } from '../certificate/excess.ts';
import { GroupCover } from '../certificate/groups.ts';
import { Partition } from '../certificate/partition.ts';
import { PointPairs } from '../certificate/point-pairs.ts';
import { residualGraphOf } from '../certificate/residual-graph.ts';
import { SetForest } from '../certificate/set-forest.ts';
import { UnionFind } from '../certificate/union-find.ts';
import { allocateMatrix } from '../model/dense-matrix.ts';
import { type DenseMatrix, NONE, type WeightedGraph } from '../model/graph.ts';
import { GrowingEdges } from '../model/growing-edges.ts';
import { VertexNames } from '../model/names.ts';
import { PairIndex } from '../model/pair-index.ts';
import type { PointCloud } from '../model/points.ts';
import { NO_ODD_SETS, pairsOfMates } from '../model/solution.ts';
import { measureValues } from '../model/weight-range.ts';
import { contextOf } from '../runtime/context.ts';
import { Memory } from '../runtime/memory.ts';
import { CycleSearch } from '../solvers/alternatives/cycles.ts';
import { Murty } from '../solvers/alternatives/murty.ts';
import { EdgeTable } from '../solvers/assignment/engine/edge-table.ts';
import { FoundOutlets } from '../solvers/assignment/engine/outlets.ts';
import { transportOfGoal } from '../solvers/assignment/engine/transport.ts';
import { CandidateEdges } from '../solvers/blossom/pricing/candidate-edges.ts';
import { SharedLabels } from '../solvers/blossom/pricing/shared-labels.ts';
import { BlossomSearch } from '../solvers/blossom/search/search.ts';
import { biddingStart } from '../solvers/blossom/start/bidding.ts';
import { BMatching } from '../solvers/cardinality/hopcroft-karp/b-matching.ts';
import { MatrixSearch } from '../solvers/cardinality/hopcroft-karp/matrix.ts';
import { HopcroftKarp } from '../solvers/cardinality/hopcroft-karp/phases.ts';
import { MaxFlow } from '../solvers/flow/max-flow.ts';
import { Simplex } from '../solvers/flow/simplex.ts';
import { Level } from '../solvers/points/level.ts';
import { PairSearch } from '../solvers/points/pair-search.ts';
import { Picks } from '../solvers/points/picks.ts';
import { Sieve } from '../solvers/points/sieve.ts';

let kept: readonly object[] | undefined;

/** Only the first call does anything. */
export function keepSolversCompiled(): readonly object[] {
  kept ??= idleObjects();
  return kept;
}

function idleObjects(): object[] {
  const matrix = allocateMatrix(1, 1, new Memory());
  const [firstArc, head, weight] = [new Int32Array(3), new Int32Array(0), new Float64Array(0)];
  const graph: WeightedGraph = { kind: 'sparse', vertexCount: 2, leftCount: 1, firstArc, head, weight };
  const context = contextOf(new Memory());
  const start = biddingStart(graph, 0, context.memory);
  const names = VertexNames.counting(0, 0, null);
  return [
    names,
    names.left.index,
    new Excess({ labels: weight, oddSets: NO_ODD_SETS, pairLabel: 0 }, new SetForest(NO_ODD_SETS), new ExactSum()),
    new PairIndex(pairsOfMates(head), 0),
    new UnionFind(0),
    new HopcroftKarp(new BMatching(graph, null, null)),
    new MatrixSearch(matrix, null),
    flowObjects(graph),
    flowObjects(matrix),
    groupObjects(graph),
    start,
    new BlossomSearch(graph, start, Infinity, context),
    new CandidateEdges(graph, start),
    new SharedLabels(NO_ODD_SETS),
    pointObjects(),
    rankingObjects(graph),
  ];
}

function rankingObjects(graph: WeightedGraph): object[] {
  const context = contextOf(new Memory());
  const problem = { graph, sign: 1, cardinality: 'any', threshold: 0, pairCount: null, capacity: null } as const;
  const core = coreOf(
    problem,
    { labels: new Float64Array(2), oddSets: NO_ODD_SETS, pairLabel: 0 },
    0,
    1,
    context.budget,
  );
  const noPairs = { source: new Int32Array(0), target: new Int32Array(0) };
  return [
    new Murty(core, new Partition(core), 1, context),
    new CycleSearch(residualGraphOf(core, noPairs, undefined, 1, context.memory), 1, 1, context),
    new Constraints(problem),
    new GrowingEdges(graph, context.budget),
  ];
}

function pointObjects(): object[] {
  const coordinates = new Float64Array(1);
  const cloud: PointCloud = {
    kind: 'points',
    vertexCount: 1,
    leftCount: NONE,
    dimension: 1,
    coordinates,
    metric: 'euclidean',
    rounding: 'none',
    maxDistance: Infinity,
  };
  const memory = new Memory();
  const level = new Level(cloud, null, contextOf(memory));
  const valuation = { factor: 1, label: coordinates, shared: null, known: null, grain: 0.5 };
  const duals = { labels: coordinates, oddSets: NO_ODD_SETS, pairLabel: 0 };
  return [
    level,
    new PairSearch(level.tree, new Sieve(level.tree, memory), valuation, new Picks(coordinates, 1)),
    new PointPairs(cloud, duals, new SetForest(NO_ODD_SETS), -1),
  ];
}

function flowObjects(graph: DenseMatrix | WeightedGraph): object[] {
  const context = contextOf(new Memory());
  const goal = { size: null, maximum: null, capacity: null, range: measureValues(new Float64Array(0)) };
  const transport = transportOfGoal({ graph, sign: 1, offset: 0 }, goal, context.budget);
  return [transport, new EdgeTable(transport, context), new Simplex(new Float64Array(1), 1, context)];
}

function groupObjects(graph: WeightedGraph): object[] {
  const context = contextOf(new Memory());
  const list = [{ isLeft: true, each: { least: 1, most: 1 }, total: null }];
  const groups = { list, eachOf: Int32Array.of(0, NONE), totalOf: Int32Array.of(NONE, NONE) };
  const goal = { size: null, maximum: null, capacity: null, groups, range: measureValues(new Float64Array(0)) };
  const problem = {
    graph,
    sign: 1,
    cardinality: 'any',
    threshold: 0,
    pairCount: null,
    capacity: null,
    groups,
  } as const;
  return [
    new EdgeTable(transportOfGoal({ graph, sign: 1, offset: 0 }, goal, context.budget), context),
    new FoundOutlets(1, groups),
    new MaxFlow(0, () => {}, context),
    new GroupCover(problem, { group: graph.head, vertex: graph.head, label: graph.weight }),
  ];
}
