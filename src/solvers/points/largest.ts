// The most pairs in a cloud: a maximum matching of the candidates, until no other pair could add to it.

import { BARRIER, CORE, MISSABLE, verticesWhere } from '../../model/decomposition.ts';
import { NONE, type WeightedGraph } from '../../model/graph.ts';
import { isComplete, type PointCloud } from '../../model/points.ts';
import { type Counts, countsLike, loadOf, type OddSets, type Pairs, roomAmong, sizeOf } from '../../model/solution.ts';
import { byOldNumber } from '../../model/subgraph.ts';
import { type Context, forStep } from '../../runtime/context.ts';
import { SharedLabels } from '../blossom/pricing/shared-labels.ts';
import { missableComponents } from '../cardinality/gallai-edmonds.ts';
import type { Components, MaximumMatching } from '../contract.ts';
import { type Capacities, largestWithin } from '../largest.ts';
import { Level } from './level.ts';

const PICKS = 6;

export interface MaximumOfPoints extends MaximumMatching {
  /** The level that was searched, if one was. Its candidates hold the matching, and each vertex's nearest partners. */
  readonly level?: Level;
}

/**
 * Adds candidates until they hold `wanted` pairs. If they never do, their decomposition is that of the whole cloud,
 * since no pair joins two parts that it keeps apart.
 */
export function growCandidates(
  level: Level,
  wanted: number,
  context: Context,
  capacity = level.capacity,
): MaximumMatching {
  const { cloud, candidates, hasAmounts } = level;
  for (let graph = candidates.toGraph(), round = 0; ; round++) {
    const maximum = largestWithin(graph, { capacity: capacity?.slice() ?? null, hasAmounts }, null, forStep(context));
    if (sizeOf(maximum.pairs) >= wanted) return maximum;
    const components = cloud.leftCount === NONE ? missableComponents(graph, maximum.part, context.memory) : undefined;
    // Where every pair is an edge, joining the vertices that are left over is nearly always enough.
    joinLeftovers(level, capacity, maximum.pairs);
    const isSearched = round > 0 || !isComplete(cloud);
    if (isSearched) addCrossings(level, graph, maximum, components);
    const grown = candidates.toGraph();
    if (isSearched && grown.head.length === graph.head.length) return { ...maximum, components };
    graph = grown;
  }
}

/** Pairs the vertices with room in the order of their places, in which neighbors are near. */
function joinLeftovers(level: Level, capacity: Counts | null, pairs: Pairs): void {
  const { vertexCount, leftCount } = level.cloud;
  const load = loadOf(pairs, vertexCount);
  const room = countsLike(capacity, vertexCount, (vertex) => (capacity?.[vertex] ?? 1) - load[vertex]);
  const open = verticesWhere(0, vertexCount, (vertex) => room[vertex] > 0);
  if (leftCount === NONE) {
    for (let at = 1; at < open.length; at++) level.candidates.add(open[at - 1], open[at]);
    return;
  }
  const lefts = open.filter((vertex) => vertex < leftCount);
  let rights = open.subarray(lefts.length);
  let next = 0;
  for (const left of lefts) {
    for (let count = rights.length; count > 0 && room[left] > 0 && rights.length > 0; count--) {
      const units = level.hasAmounts ? Math.min(room[left], room[rights[next]]) : 1;
      level.candidates.add(left, rights[next]);
      room[left] -= units;
      room[rights[next]] -= units;
      // With amounts, a vertex stays next until it is full.
      if (level.hasAmounts && room[rights[next]] > 0) continue;
      if (++next < rights.length) continue;
      rights = rights.filter((right) => room[right] > 0);
      next = 0;
    }
  }
}

/** A set of label 1 for each missable component, and one for the core. */
export function separateParts(part: Uint8Array, components: Components | undefined): OddSets {
  const coreSet = components?.setCount ?? 0;
  const setOfVertex = new Int32Array(part.length).map((_, vertex) =>
    part[vertex] === CORE ? coreSet : (components?.setOfVertex[vertex] ?? NONE),
  );
  return { label: new Float64Array(coreSet + 1).fill(1), parent: new Int32Array(coreSet + 1).fill(NONE), setOfVertex };
}

/** Adds pairs that have no end in the barrier, and lie neither in the core nor in one missable component. */
function addCrossings(
  level: Level,
  known: WeightedGraph,
  { pairs, part }: MaximumMatching,
  components: Components | undefined,
): void {
  const label = Float64Array.from(part, (own) => Number(own === BARRIER));
  const valuation = { factor: 0, label, shared: new SharedLabels(separateParts(part, components)), known, grain: 0 };
  const radius = label.map((own) => 1 - own);
  level.pick(valuation, radius, PICKS, pairs.source.length).addTo(level.candidates);
}

/** A maximum matching of the cloud, with its decomposition. `fullSize` is the most that its capacities allow. */
export function maximumOfPoints(
  cloud: PointCloud,
  { capacity, hasAmounts }: Capacities,
  fullSize: number,
  context: Context,
): MaximumOfPoints {
  const { vertexCount, leftCount } = cloud;
  if (capacity === null && isComplete(cloud)) {
    const source = new Int32Array(Math.floor(fullSize)).map((_, pair) => (leftCount === NONE ? 2 * pair : pair));
    return filling(cloud, null, { source, target: source.map((vertex) => vertex + Math.max(1, leftCount)) });
  }
  const level = new Level(cloud, capacity, context, { hasAmounts });
  level.addBest(1, new Float64Array(vertexCount), PICKS, fullSize);
  const { pairs, part, components } = growCandidates(level, Math.floor(fullSize), context);
  const { order } = level.tree;
  const restored = level.restorePairs(pairs);
  if (sizeOf(pairs) === Math.floor(fullSize)) return { ...filling(cloud, capacity, restored), level };
  return {
    level,
    pairs: restored,
    part: byOldNumber(part, order, part.slice()),
    components: components && {
      ...components,
      setOfVertex: byOldNumber(components.setOfVertex, order, components.setOfVertex.slice()),
    },
  };
}

/** Pairs that fill a side, or all vertices but one. The parts of a complete graph prove that there can be no more. */
function filling({ vertexCount, leftCount }: PointCloud, capacity: Counts | null, pairs: Pairs): MaximumMatching {
  const part = new Uint8Array(vertexCount).fill(MISSABLE);
  if (leftCount === NONE) {
    const isOdd = vertexCount % 2 === 1;
    const setOfVertex = new Int32Array(vertexCount).fill(isOdd ? 0 : NONE);
    return { pairs, part: isOdd ? part : part.fill(CORE), components: { setOfVertex, setCount: Number(isOdd) } };
  }
  const isLeftFilled = roomAmong(capacity, 0, leftCount) === sizeOf(pairs);
  return { pairs, part: isLeftFilled ? part.fill(BARRIER, 0, leftCount) : part.fill(BARRIER, leftCount) };
}
