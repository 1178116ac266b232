// Estimates of the potentials. They decide which edges are listed first, so they change the time and not the answer.
import { NONE } from '../../../model/graph.ts';
import type { Solution } from '../../../model/solution.ts';
import type { EdgeTable } from './edge-table.ts';
import { isLopsided, type SolvedSample } from './sample.ts';
import { bySize, floorOf, groupNodeOf, marginalCostOf, type Side, type Transport } from './transport.ts';

/** A sample pays if the first choices that are turned down exceed this share of the pairs. Random costs give 1/e. */
const OVERSUBSCRIBED_SHARE = 0.55;
const SAMPLED_CHOICES = 255;

/**
 * Gives all vertices of one side the same label, and lets each vertex of the other side cover its best edge. Leaves the
 * picks in the table.
 */
export function estimateByFirstChoices(transport: Transport, table: EdgeTable): Float64Array {
  const { size, offset, sides } = transport;
  const side = choosingSide(transport);
  const potential = new Float64Array(transport.nodeCount);
  table.price(potential);
  if (side.sign < 0) potential[sides[0].terminal] = -offset;
  if (size !== null) {
    // The floor is set so that the first choices which beat it are as many as the size allows.
    const costs = new Float64Array(Math.min(SAMPLED_CHOICES, side.count))
      .map((_, at, all) => {
        const vertex = side.start + Math.floor((at * side.count) / all.length);
        const edge = table.bestEdgeOf(vertex);
        return edge === NONE
          ? Number.NaN
          : table.costOf(edge) + (side.isFilled ? 0 : marginalCostOf(transport, vertex, 0));
      })
      .filter(Number.isFinite)
      .sort();
    const last = costs[Math.min(costs.length - 1, Math.floor((costs.length * size) / side.room))] ?? 0;
    potential[side.terminal] = side.sign > 0 ? -last - offset : last;
  }
  transport.groups?.list.forEach(({ isLeft }, group) => {
    potential[transport.groupOrigin + group] = floorOf(transport, sides[isLeft ? 0 : 1], potential);
  });
  tighten(transport, side, table, potential);
  return potential;
}

/** The side that is filled, or else the one whose unused places cost more, or else the one with more vertices. */
function choosingSide({ sides, penalties }: Transport): Side {
  const [left, right] = sides;
  if (left.isFilled !== right.isFilled) return left.isFilled ? left : right;
  const [ofLeft, ofRight] = sides.map(({ start, end, count }) =>
    penalties ? penalties.unmatched.subarray(start, end).reduce((mean, cost) => mean + cost / count, 0) : 0,
  );
  return ofLeft > 2 * Math.abs(ofRight) ? left : ofRight > 2 * Math.abs(ofLeft) ? right : bySize(sides)[1];
}

/** Gives each vertex of the side the least label that covers its best edge of the last pass. */
function tighten(transport: Transport, side: Side, table: EdgeTable, potential: Float64Array): void {
  const { least } = transport;
  const { start, end, sign, isFilled } = side;
  const ofSide = floorOf(transport, side, potential);
  for (let vertex = start; vertex < end; vertex++) {
    const group = groupNodeOf(transport, vertex);
    const floor = (group === NONE ? ofSide : potential[group]) + sign * marginalCostOf(transport, vertex, 0);
    const edge = table.bestEdgeOf(vertex);
    const tight = edge === NONE ? floor : potential[table.otherEnd(edge, vertex)] - sign * table.costOf(edge);
    potential[vertex] = isFilled || least[vertex] > 0 || sign * (tight - floor) > 0 ? tight : floor;
  }
}

/** After `estimateByFirstChoices`: whether the first choices crowd on a few vertices, so that prices matter. */
export function isOversubscribed(transport: Transport, table: EdgeTable, potential: Float64Array): boolean {
  const { most, mostPairs } = transport;
  const side = choosingSide(transport);
  const room = most.slice();
  let [wanted, granted] = [0, 0];
  for (let vertex = side.start; vertex < side.end; vertex++) {
    const edge = table.bestEdgeOf(vertex);
    if (edge === NONE || potential[vertex] !== -side.sign * table.costOf(edge)) continue;
    const other = table.otherEnd(edge, vertex);
    const taken = Math.min(most[vertex], room[other]);
    room[other] -= taken;
    wanted += most[vertex];
    granted += taken;
  }
  return Math.min(wanted, mostPairs) - granted > OVERSUBSCRIBED_SHARE * mostPairs;
}

/** The sample's potentials price the edges of the larger side, and those then price the smaller side's. Leaves the picks in the table. */
export function estimateBySample(transport: Transport, table: EdgeTable, sample: SolvedSample): Float64Array {
  const { sides, nodeCount, graph } = transport;
  const { vertices, potential: found } = sample;
  const [smaller, larger] = bySize(sides);
  // A vertex outside the sample gets an infinite label, so that it is nobody's best.
  const potential = new Float64Array(nodeCount).fill(smaller.sign * Number.POSITIVE_INFINITY, 0, graph.vertexCount);
  for (let at = 0; at < vertices.length; at++) potential[vertices[at]] = found[at];
  potential.set(found.subarray(vertices.length, sample.transport.outletOrigin + 1), graph.vertexCount);
  table.price(potential.fill(0, larger.start, larger.end));
  tighten(transport, larger, table, potential);
  if (isLopsided(transport)) return potential;
  table.price(potential.fill(0, smaller.start, smaller.end));
  tighten(transport, smaller, table, potential);
  table.price(potential);
  return potential;
}

/** The potentials that an earlier solution's labels stand for. Leaves the picks in the table. */
export function estimateByLabels(transport: Transport, table: EdgeTable, { duals }: Solution): Float64Array {
  const potential = new Float64Array(transport.nodeCount);
  if (transport.size !== null) potential[transport.sides[0].terminal] = duals.pairLabel;
  for (const side of transport.sides) {
    const floor = floorOf(transport, side, potential);
    for (let vertex = side.start; vertex < side.end; vertex++)
      potential[vertex] = floor + side.sign * duals.labels[vertex];
  }
  table.price(potential);
  return potential;
}
