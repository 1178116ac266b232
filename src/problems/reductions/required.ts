// Takes the required pairs out of a problem, and puts them back into its solution.

import type { Claim } from '../../certificate/check.ts';
import type { Structure } from '../../certificate/decomposition.ts';
import { weighPairs } from '../../certificate/matching.ts';
import type { Obstruction } from '../../certificate/obstruction.ts';
import { CORE, verticesWhere } from '../../model/decomposition.ts';
import { type Graph, NONE, type SparseGraph } from '../../model/graph.ts';
import { joinedPairs, PairIndex, pairsNotIn } from '../../model/pair-index.ts';
import { placesIn } from '../../model/places.ts';
import { pairsAmong } from '../../model/point-restrictions.ts';
import { cloudOf } from '../../model/points.ts';
import { type Problem, worstGain } from '../../model/problem.ts';
import { type Groups, penaltiesAmong } from '../../model/rules.ts';
import { type Counts, countsLike, type Pairs, type Proof } from '../../model/solution.ts';
import { byOldNumber, cloudWithout, restoreDuals, subgraphOf, submatrixOf } from '../../model/subgraph.ts';
import type { Context } from '../../runtime/context.ts';
import type { MatchingOrRefusal, Reduced, ReducedProblem, Reduction } from './reduction.ts';

const BYTES_PER_ARC = 12;

export const requiredPairs: Reduction = {
  apply: (problem, context) => (problem.required ? new Rest(problem, problem.required, context) : null),
};

/** Each vertex's capacity, less the required pairs that it is in. O(n). */
export function roomAfterRequired({ graph, capacity, required }: Problem): Counts {
  const room = capacity?.slice() ?? new Int32Array(graph.vertexCount).fill(1);
  for (const ends of required ? [required.source, required.target] : []) for (const vertex of ends) room[vertex]--;
  return room;
}

/** The problem that remains on the vertices that still have room after the required pairs. They are renumbered. */
class Rest implements Reduced {
  readonly problem: ReducedProblem;
  private readonly whole: Problem;
  private readonly required: Pairs;
  /** By new number: the vertex's number in the whole problem. */
  private readonly vertices: Int32Array;

  constructor(whole: ReducedProblem, required: Pairs, context: Context) {
    const { graph, sign, pairCount, capacity, minimum, initial, penalties, groups } = whole;
    const room = roomAfterRequired(whole);
    const load = room.map((own, vertex) => (capacity?.[vertex] ?? 1) - own);
    // With groups every vertex stays, because a full vertex may still break a group's lower bound.
    const vertices = verticesWhere(0, room.length, (vertex) => room[vertex] > 0 || groups !== undefined);
    const among = (like: Counts, countOf: (vertex: number) => number): Counts =>
      countsLike(like, vertices.length, (place) => countOf(vertices[place]));
    this.whole = whole;
    this.required = required;
    this.vertices = vertices;
    this.problem = {
      ...whole,
      graph: graphWithout(graph, vertices, required, context),
      pairCount: pairCount === null ? null : pairCount - required.source.length,
      capacity: capacity && among(capacity, (vertex) => room[vertex]),
      minimum: minimum && among(minimum, (vertex) => Math.max(0, minimum[vertex] - load[vertex])),
      penalties: penalties && {
        ...penaltiesAmong(penalties, vertices),
        stepsTaken: vertices.map((vertex) => load[vertex]),
      },
      groups: groups && groupsAfter(groups, required, load),
      initial: initial && this.among(initial),
      required: undefined,
      worstRequiredGain: worstGain(sign, weighPairs(graph, required)),
    };
  }

  readonly lift = (outcome: MatchingOrRefusal): MatchingOrRefusal => {
    if (outcome.kind === 'required') return outcome;
    if (outcome.kind === 'minimum') {
      const { deficit } = outcome;
      return {
        ...outcome,
        deficit: { ...deficit, vertices: this.restore(deficit.vertices), full: this.restore(deficit.full) },
      };
    }
    const obstruction = outcome.obstruction && this.restoreObstruction(outcome.obstruction);
    if (outcome.kind === 'size')
      return {
        ...outcome,
        pairs: this.withRequired(outcome.pairs),
        sizeProof: this.restoreProof(outcome.sizeProof),
        obstruction,
      };
    const structure = outcome.structure && this.restoreStructure(outcome.structure);
    return { ...outcome, claim: this.restoreClaim(outcome.claim), obstruction, structure };
  };

  /**
   * The pairs that are not required, in the new numbers. They must form a matching together with the required pairs.
   */
  private among(pairs: Pairs): Pairs {
    const { vertexCount } = this.whole.graph;
    const place = placesIn(this.vertices, vertexCount);
    const { source, target } = pairsNotIn(this.required, pairs, vertexCount);
    return { source: source.map((vertex) => place[vertex]), target: target.map((vertex) => place[vertex]) };
  }

  private restoreClaim({ pairs, duals, sizeProof, bottleneckProof }: Claim): Claim {
    return {
      pairs: this.withRequired(pairs),
      duals: this.restoreProof(duals),
      sizeProof: sizeProof && this.restoreProof(sizeProof),
      bottleneckProof: bottleneckProof && this.restoreProof(bottleneckProof),
    };
  }

  private restoreObstruction(obstruction: Obstruction): Obstruction {
    const vertices = this.restore(obstruction.vertices);
    if ('side' in obstruction) return { ...obstruction, vertices, neighbors: this.restore(obstruction.neighbors) };
    const { groupOfVertex: groups } = obstruction;
    const groupOfVertex =
      groups && byOldNumber(groups, this.vertices, new Int32Array(this.whole.graph.vertexCount).fill(NONE));
    return { ...obstruction, vertices, groupOfVertex };
  }

  /** A vertex that its required pairs fill is in the part CORE, and its other edges are in no matching. */
  private restoreStructure({ part, edges }: Structure): Structure {
    const { required } = this;
    const { vertexCount, leftCount, firstArc, head } = this.whole.graph as SparseGraph;
    const restored = byOldNumber(part, this.vertices, new Uint8Array(vertexCount).fill(CORE));
    if (edges === null) return { part: restored, edges };
    const place = placesIn(this.vertices, vertexCount);
    const index = new PairIndex(required, vertexCount);
    const [source, target] = [new Int32Array(firstArc[leftCount]), new Int32Array(firstArc[leftCount])];
    let count = 0;
    for (let u = 0; u < leftCount; u++) {
      for (const v of head.subarray(firstArc[u], firstArc[u + 1])) {
        if ((place[u] !== NONE && place[v] !== NONE) || index.find(u, v) !== NONE) continue;
        source[count] = u;
        target[count++] = v;
      }
    }
    const excluded = { source: source.subarray(0, count), target: target.subarray(0, count) };
    const never = joinedPairs(this.restorePairs(edges.never), excluded, vertexCount);
    return { part: restored, edges: { always: this.withRequired(edges.always), never } };
  }

  private withRequired(pairs: Pairs): Pairs {
    return joinedPairs(this.restorePairs(pairs), this.required, this.whole.graph.vertexCount);
  }

  private restorePairs({ source, target }: Pairs): Pairs {
    return { source: this.restore(source), target: this.restore(target) };
  }

  private restore(some: Int32Array): Int32Array {
    return some.map((vertex) => this.vertices[vertex]);
  }

  private restoreProof(proof: Proof): Proof {
    return restoreDuals(proof, this.vertices, this.whole.graph.vertexCount);
  }
}

function groupsAfter(groups: Groups, required: Pairs, load: Counts): Groups {
  const taken = new Float64Array(groups.list.length);
  groups.totalOf.forEach((group, vertex) => {
    if (group !== NONE) taken[group] += load[vertex];
  });
  const list = groups.list.map(({ total, ...rest }, group) => ({
    ...rest,
    total: total && { least: Math.max(0, total.least - taken[group]), most: total.most - taken[group] },
  }));
  return { ...groups, list, taken: required };
}

/** The graph on `vertices`. A required pair is removed as an edge even if both its ends stay, as it is already used. */
function graphWithout(graph: Graph, vertices: Int32Array, required: Pairs, context: Context): Graph {
  if (graph.kind === 'sparse') {
    const index = new PairIndex(required, graph.vertexCount);
    context.budget.admitBytes(BYTES_PER_ARC * graph.head.length);
    return subgraphOf(graph, vertices, (u, v) => index.find(u, v) === NONE);
  }
  const staying = pairsAmong(required, placesIn(vertices, graph.vertexCount));
  if (graph.kind === 'points') return cloudWithout(cloudOf(graph, vertices), staying);
  context.budget.admitBytes(graph.cells.byteLength);
  const matrix = submatrixOf(graph, vertices, context.memory);
  for (const [pair, row] of staying.source.entries())
    matrix.cells[row * matrix.rightCount + staying.target[pair] - matrix.leftCount] = Number.NaN;
  return matrix;
}
