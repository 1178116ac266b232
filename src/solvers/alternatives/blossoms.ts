import { buildAdjacency } from '../../model/adjacency.ts';
import { type Cells, type Contest, KEPT } from '../../model/contest.ts';
import { verticesWhere } from '../../model/decomposition.ts';
import { NONE, type WeightedGraph } from '../../model/graph.ts';
import { type Duals, matesOfPairs, type Pairs, type Proof, type Solution } from '../../model/solution.ts';
import { restoreDuals } from '../../model/subgraph.ts';
import { measureValues } from '../../model/weight-range.ts';
import { type Context, forStep } from '../../runtime/context.ts';
import { SharedLabels } from '../blossom/pricing/shared-labels.ts';
import { solveFrom } from '../blossom/solve-from.ts';
import { bidFrom } from '../blossom/start/bidding.ts';
import { maximumMatching } from '../cardinality/solve.ts';
import { unitDuals } from '../cardinality/unit-duals.ts';
import type { Branch, CellSolution, CellSolver } from './cell-solver.ts';

/** Fewer pairs are tried one by one. */
const FEWEST_AT_ONCE = 8;

/** For any graph and size: the blossom search on the edges that a cell leaves open, from its parent's labels. */
export class BlossomSolver implements CellSolver {
  private readonly contest: Contest;
  private readonly cells: Cells;
  private readonly context: Context;
  private last: Duals;
  private opened: Int32Array = new Int32Array(0);

  constructor(contest: Contest, cells: Cells, context: Context) {
    this.contest = contest;
    this.cells = cells;
    this.context = forStep(context);
    this.last = contest.duals;
  }

  solve(parent: CellSolution, _edge: number, opened: Int32Array): CellSolution | null {
    this.opened = opened;
    this.last = parent.duals;
    const { edgeAt, duals } = this.solveOpen(NONE, this.contest.edges.weight);
    this.last = duals;
    return edgeAt && { edgeAt, duals };
  }

  /** If the pairs stay the best with each gain cut by `room`, the labels of that fall short of each by as much. */
  keepAtOnce(pairs: number[], room: number): void {
    const { cells } = this;
    const { source, weight } = this.contest.edges;
    for (let firm = pairs; firm.length >= FEWEST_AT_ONCE; ) {
      const gains = weight.slice();
      for (const pair of firm) gains[pair] -= room;
      const { edgeAt, duals } = this.solveOpen(NONE, gains);
      const held = firm.filter((pair) => edgeAt?.[source[pair]] === pair);
      if (held.length === firm.length) {
        cells.relabel(duals);
        for (const pair of firm) cells.keep(pair);
        cells.relabel(this.last);
        return;
      }
      firm = held;
    }
  }

  without(pair: number): Branch {
    const { edgeAt, duals } = this.solveOpen(pair, this.contest.edges.weight);
    return { extraLoss: this.cells.lossWithout(pair, duals) - this.cells.lossWith(pair), edgeAt, proof: duals };
  }

  /** With too few pairs for the size there is no matching, and the labels put the cell out of reach. */
  private solveOpen(barred: number, gains: Float64Array): { edgeAt: Int32Array | null; duals: Duals } {
    const { cells, context, contest } = this;
    const { vertexCount, source, target } = contest.edges;
    const open = this.opened.filter((edge) => edge !== barred && cells.isOpen(edge));
    const kept = verticesWhere(0, gains.length, (edge) => cells.state[edge] === KEPT);
    const place = new Int32Array(vertexCount).fill(NONE);
    const vertices: number[] = [];
    const [from, to] = [source, target].map((ends) =>
      open.map((edge) => {
        if (place[ends[edge]] === NONE) place[ends[edge]] = vertices.push(ends[edge]) - 1;
        return place[ends[edge]];
      }),
    );
    const weight = Float64Array.from(open, (edge) => gains[edge]);
    const size = contest.size === null ? null : contest.size - kept.length;
    context.progress(0);
    return context.memory.briefly(() => {
      const list = { vertexCount: vertices.length, leftCount: NONE, source: from, target: to, weight };
      const { pairs, duals } = this.solveGraph(
        buildAdjacency(list, 1, context.memory).graph as WeightedGraph,
        size,
        vertices,
      );
      // The solver's own `parent` does not outlast `briefly`.
      const oddSets = { ...duals.oddSets, parent: duals.oddSets.parent.slice() };
      const restored = restoreDuals({ ...duals, oddSets }, Int32Array.from(vertices), vertexCount);
      if (pairs === null) return { edgeAt: null, duals: restored };
      const mate = matesOfPairs(pairs, vertices.length);
      const edgeAt = new Int32Array(vertexCount).fill(NONE);
      for (const edges of [kept, open.filter((_, at) => mate[from[at]] === to[at])]) {
        for (const edge of edges) edgeAt[source[edge]] = edgeAt[target[edge]] = edge;
      }
      return { edgeAt, duals: restored };
    });
  }

  private solveGraph(
    graph: WeightedGraph,
    size: number | null,
    vertices: number[],
  ): { pairs: Pairs | null; duals: Duals } {
    const { contest, context, last } = this;
    const maximum = size === null ? null : maximumMatching(graph, { initial: null, capacity: null }, context);
    if (maximum !== null && maximum.pairs.source.length < (size ?? 0))
      return { pairs: null, duals: outOfReach(contest, unitDuals(graph, maximum, context.memory)) };
    // Each vertex takes half of the labels that it shares, which keeps every edge covered.
    const sets = new SharedLabels(last.oddSets);
    const shared = (vertex: number): number =>
      last.pairLabel + (last.oddSets.label.length > 0 ? sets.between(vertex, vertex) : 0);
    const labels = Float64Array.from(vertices, (vertex) => Math.ceil(last.labels[vertex] + shared(vertex) / 2));
    const isPerfect = 2 * (size ?? NONE) === graph.vertexCount;
    const start = bidFrom(
      graph,
      labels,
      isPerfect ? Number.NEGATIVE_INFINITY : Math.ceil(last.pairLabel / 2),
      context.memory,
    );
    const goal = { size, maximum, capacity: null, range: measureValues(graph.weight) };
    const { pairs, duals } = solveFrom(graph, goal, start, Number.POSITIVE_INFINITY, context) as Solution;
    // In a perfect matching labels may be negative, and the pair label can take that from them.
    const lowest = duals.labels.reduce((least, label) => Math.min(least, label), 0);
    return {
      pairs,
      duals: { ...duals, labels: duals.labels.map((label) => label - lowest), pairLabel: duals.pairLabel + 2 * lowest },
    };
  }
}

/** A cover that is a pair short, taken so many times that the lack outweighs all gains. */
function outOfReach({ edges, size, reach }: Contest, { labels, oddSets }: Proof): Duals {
  const { highest } = measureValues(edges.weight);
  const gain = Math.max(0, highest);
  const times = gain * (size ?? 0) + reach;
  return {
    labels: Float64Array.from(labels, (label) => times * label),
    oddSets: { ...oddSets, label: oddSets.label.map((label) => times * label) },
    pairLabel: gain - times,
  };
}
