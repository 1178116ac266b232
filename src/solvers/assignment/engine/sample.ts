// Where costs come from a few features of each vertex, a sample of the vertices has nearly the same prices as all.
import { NONE, type WeightedGraph } from '../../../model/graph.ts';
import { type Groups, type Penalties, penaltiesAmong } from '../../../model/rules.ts';
import { subgraphOf, submatrixOf } from '../../../model/subgraph.ts';
import type { Context } from '../../../runtime/context.ts';
import { findOutlets } from './outlets.ts';
import { bySize, type Side, type Transport, transportOf } from './transport.ts';

/** A sample has one in this many vertices. */
const STRIDE = 5;
/** A problem with fewer vertices gets no sample, nor does one with a lower mean degree. */
const FEWEST_SAMPLED = { vertices: 100, degree: 4 * STRIDE } as const;
/** If one side is this many times the other, only the larger side is sampled. */
const LOPSIDED_RATIO = 3;
/** A sparse graph needs the arcs in both directions, and the copy that the pricing lays out. */
const BYTES_PER_EDGE = { dense: 8, sparse: 36 } as const;

export interface Sample {
  readonly transport: Transport;
  /** The old number of each vertex. */
  readonly vertices: Int32Array;
}

export interface SolvedSample extends Sample {
  readonly potential: Float64Array;
}

/** Whether a few vertices take many partners each, from a far larger side. */
export function isLopsided({ sides, mostPairs }: Transport): boolean {
  const [smaller, larger] = bySize(sides);
  return larger.count > LOPSIDED_RATIO * smaller.count && mostPairs > 2 * smaller.count;
}

export function canBeSampled(transport: Transport): boolean {
  const { count } = bySize(transport.sides)[1];
  return (
    count > FEWEST_SAMPLED.vertices && (isLopsided(transport) || transport.edgeCount > FEWEST_SAMPLED.degree * count)
  );
}

/**
 * Takes one vertex of each run of `STRIDE`, at an irregular position, so that no pattern of the input biases the
 * sample. A vertex's bounds shrink by the same factor as the other side.
 */
export function sampleOf(transport: Transport, { memory, budget }: Context): Sample {
  const { graph, sides, size, hasAmounts, ceiling, penalties, groups } = transport;
  const whole = isLopsided(transport) ? bySize(sides)[0] : null;
  const strideOf = (side: Side): number => (side === whole ? 1 : STRIDE);
  const counts = sides.map((side) => Math.ceil(side.count / strideOf(side)));
  const vertices = new Int32Array(counts[0] + counts[1]);
  const [least, most] = [new Float64Array(vertices.length), new Float64Array(vertices.length)];
  const rooms = sides.map((side, index) => {
    const stride = strideOf(side);
    // Fractions of a partner are carried on to the next vertex.
    let leastSum = 0.5;
    let mostSum = 0.5;
    for (let run = 0, at = index * counts[0]; run < counts[index]; run++, at++) {
      vertices[at] = Math.min(side.end - 1, side.start + Math.floor(stride * (run + ((at * Math.SQRT2) % 1))));
      const leastBefore = Math.floor(leastSum);
      const mostBefore = Math.floor(mostSum);
      leastSum += (transport.least[vertices[at]] * stride) / STRIDE;
      mostSum += (transport.most[vertices[at]] * stride) / STRIDE;
      most[at] = Math.floor(mostSum) - mostBefore;
      least[at] = Math.min(most[at], Math.floor(leastSum) - leastBefore);
    }
    return Math.floor(mostSum);
  });
  const wanted = size === null || sides.some(({ isFilled }) => isFilled) ? Number.POSITIVE_INFINITY : size / STRIDE;
  budget.admitBytes((BYTES_PER_EDGE[graph.kind] * transport.edgeCount) / STRIDE);
  const part =
    graph.kind === 'dense' ? submatrixOf(graph, vertices, memory) : (subgraphOf(graph, vertices) as WeightedGraph);
  const wholeSide = whole === null ? NONE : sides.indexOf(whole);
  const sampledGroups = groups && sampleGroups(groups, vertices, wholeSide);
  const bounds = {
    least,
    most,
    hasAmounts,
    ceiling,
    size: size === null ? null : Math.min(...rooms, Math.round(wanted)),
    penalties: penalties && samplePenalties(penalties, vertices, wholeSide),
    groups: sampledGroups,
    outlets: sampledGroups && findOutlets(part, sampledGroups, hasAmounts ? ceiling : 1, budget),
  };
  return { transport: transportOf(part, bounds, transport), vertices };
}

/** On a side that is kept whole, one partner stands for `STRIDE` partners, and costs their middle `loadCost`. */
function samplePenalties(penalties: Penalties, vertices: Int32Array, wholeSide: number): Penalties {
  const [left, right] = penalties.steps.map((steps, side) =>
    side === wholeSide
      ? new Float64Array(Math.ceil(steps.length / STRIDE) + 1).map(
          (_, run) => steps[Math.min(steps.length - 1, Math.floor(STRIDE * (run + 0.5)))],
        )
      : steps,
  );
  return { unmatched: penaltiesAmong(penalties, vertices).unmatched, steps: [left, right] };
}

/** A vertex keeps its `each` bounds if it keeps its capacity. If its capacity shrinks, those bounds are dropped. */
function sampleGroups({ list, eachOf, totalOf }: Groups, vertices: Int32Array, wholeSide: number): Groups {
  const sampled = list.map(({ isLeft, each, total }) => ({
    isLeft,
    each: wholeSide === (isLeft ? 1 : 0) ? null : each,
    total: total && { least: Math.round(total.least / STRIDE), most: Math.round(total.most / STRIDE) },
  }));
  return {
    list: sampled,
    eachOf: vertices.map((vertex) => (sampled[eachOf[vertex]]?.each ? eachOf[vertex] : NONE)),
    totalOf: vertices.map((vertex) => totalOf[vertex]),
  };
}
