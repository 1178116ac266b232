// The most pairs under amounts or groups, which the cardinality solvers do not take: a flow in which each pair gains 1.
import { BARRIER, MISSABLE, verticesWhere } from '../../../model/decomposition.ts';
import type { Deficit } from '../../../model/demands.ts';
import { allocateMatrix } from '../../../model/dense-matrix.ts';
import { type ListedGraph, NONE } from '../../../model/graph.ts';
import type { Solution } from '../../../model/solution.ts';
import type { Context } from '../../../runtime/context.ts';
import type { MaximumMatching, WeightedGoal } from '../../contract.ts';
import { solveFlow } from '../../flow/solve.ts';
import { EdgeTable } from './edge-table.ts';
import { estimateByFirstChoices } from './estimate.ts';
import { groupLabelsOf } from './labels.ts';
import { costsOf, networkOf } from './network.ts';
import { readSolution } from './solution.ts';
import { groupNodeOf, type Transport, transportOfGoal } from './transport.ts';

export type LoadBounds = Pick<WeightedGoal, 'capacity' | 'minimum' | 'hasAmounts' | 'groups'>;

/** Flows stay exact while they are below this many times the least difference between two. */
const EXACT_RANGE = 2 ** 50;

/** A largest matching within all the bounds, or the lower bounds that cannot be met. Its barrier is a smallest cover. */
export function largestByFlow(graph: ListedGraph, bounds: LoadBounds, context: Context): MaximumMatching | Deficit {
  const found = countPairs(graph, bounds, null, context);
  if ('side' in found) return found;
  const part = Uint8Array.from(found.duals.labels, (label) => (label > 0 ? BARRIER : MISSABLE));
  return { pairs: found.pairs, part, sizeProof: found.duals };
}

/** Any matching of this size, which must be below the largest; or with no size, a largest with labels for unit weights. */
export function countPairs(
  graph: ListedGraph,
  { capacity, minimum, hasAmounts, groups }: LoadBounds,
  size: number | null,
  given: Context,
): Solution | Deficit {
  const context = { ...given, budget: given.budget.fork() };
  const range = { lowest: 1, highest: 1, isIntegral: true, hasForbidden: true };
  const goal = { capacity, minimum, hasAmounts, groups, size, range, maximum: null };
  const transport = transportOfGoal({ graph: weightless(graph, context), sign: 1, offset: -1 }, goal, context.budget);
  given.strategy = 'simplex';
  const found = circulate(transport, context);
  // With a little less asked of each bound, those that can just be met drop out of the cut, and only the culprits stay.
  const relief = 2 ** -Math.ceil(Math.log2(transport.nodeCount) + 1);
  if (!('side' in found) || transport.ceiling > relief * EXACT_RANGE) return found;
  return circulate(withRelief(transport, relief), context);
}

function withRelief(transport: Transport, relief: number): Transport {
  const { least, groups, outlets } = transport;
  const relieved = (bound: number): number => Math.max(0, bound - relief);
  const list = groups?.list.map(({ total, ...group }) => ({
    ...group,
    total: total && { ...total, least: relieved(total.least) },
  }));
  return {
    ...transport,
    least: least.map(relieved),
    groups: groups && list && { ...groups, list },
    outlets: outlets && { ...outlets, least: outlets.least.map(relieved) },
  };
}

function circulate(transport: Transport, context: Context): Solution | Deficit {
  const table = new EdgeTable(transport, context);
  const simplex = networkOf(transport, table, estimateByFirstChoices(transport, table), false, context);
  const { grain, peak, deficit } = solveFlow(simplex, table, costsOf(transport, simplex), false, context.progress);
  if (deficit === 0) return readSolution(transport, simplex, table, grain);
  table.takeAllBack(simplex);
  // The penalty on a deficit now dwarfs all costs, so the potentials lie in two bands, and the upper one is a cut.
  const isInCut = simplex.potential.map((potential) => Number(potential > peak / 2));
  table.outletNodes?.findLabels(isInCut);
  return deficitOf(transport, isInCut, table.outletNodes?.label);
}

function weightless(graph: ListedGraph, { budget, memory }: Context): Transport['graph'] {
  budget.admitBytes(graph.kind === 'dense' ? graph.cells.byteLength : 8 * graph.head.length);
  if (graph.kind === 'sparse') return { ...graph, weight: new Float64Array(graph.head.length) };
  const matrix = allocateMatrix(graph.leftCount, graph.rightCount, memory);
  // 0 × NaN keeps a forbidden pair forbidden.
  for (let cell = 0; cell < graph.cells.length; cell++) matrix.cells[cell] = 0 * graph.cells[cell];
  return matrix;
}

/** An arc that crosses the cut has the label 1 if it is held at its upper bound, and −1 at its lower (Hoffman). */
function deficitOf(transport: Transport, isInCut: Float64Array, outletLabel: Float64Array | undefined): Deficit {
  const { graph, sides, least, groups, groupOrigin, outletOrigin } = transport;
  const labels = new Float64Array(transport.nodeCount);
  const label = (node: number, feeder: number, sign: number, fewest: number): void => {
    labels[node] = Math.max(fewest > 0 ? -1 : 0, sign * (isInCut[node] - isInCut[feeder]));
  };
  if (outletLabel) labels.set(outletLabel.subarray(1), outletOrigin + 1);
  groups?.list.forEach(({ total, isLeft }, group) => {
    const { terminal, sign } = sides[isLeft ? 0 : 1];
    if (total) label(groupOrigin + group, terminal, sign, total.least);
  });
  for (const { start, end, terminal, sign } of sides) {
    for (let vertex = start; vertex < end; vertex++) {
      const group = groupNodeOf(transport, vertex);
      label(vertex, group === NONE ? terminal : group, sign, least[vertex]);
    }
  }
  const [source, sink] = sides.map(({ terminal }) => isInCut[terminal]);
  return {
    side: source > sink ? null : source === 1 ? 'left' : 'right',
    vertices: verticesWhere(0, graph.vertexCount, (vertex) => labels[vertex] < 0),
    full: verticesWhere(0, graph.vertexCount, (vertex) => labels[vertex] > 0),
    groups: groupLabelsOf(transport, labels),
  };
}
