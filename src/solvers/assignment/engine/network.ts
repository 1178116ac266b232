// The arcs of a transport, as the simplex method starts with them.
import { NONE } from '../../../model/graph.ts';
import { loadOf, type Pairs } from '../../../model/solution.ts';
import type { Context } from '../../../runtime/context.ts';
import { Simplex } from '../../flow/simplex.ts';
import type { Costs } from '../../flow/solve.ts';
import type { EdgeTable } from './edge-table.ts';
import { groupNodeOf, marginalCostOf, type Side, type Transport } from './transport.ts';

/** The list has room for the picks of so many passes, and grows if that is too little. */
const LISTED_PASSES = 5.5;

/** Builds the network with the table's last picks, or with all its edges. Any given pairs are the first flow. */
export function networkOf(
  transport: Transport,
  table: EdgeTable,
  estimate: Float64Array,
  listsAll: boolean,
  context: Context,
  pairs?: Pairs,
): Simplex {
  const { graph, sides, size, edgeCount, mostPairs, hasAmounts, outlets } = transport;
  const mostUsed = hasAmounts ? graph.vertexCount : mostPairs;
  const edgeRoom = listsAll ? edgeCount : Math.min(edgeCount, Math.ceil(LISTED_PASSES * table.mostOffered + mostUsed));
  const outletRoom = Math.min(outlets?.end ?? 0, edgeRoom);
  const simplex = new Simplex(estimate, 3 * graph.vertexCount + edgeRoom + outletRoom + 2, context);
  const load = pairs && loadOf(pairs, graph.vertexCount);
  for (const side of sides) {
    for (let vertex = side.start; vertex < side.end; vertex++)
      addArcsOfVertex(transport, simplex, side, vertex, load?.[vertex]);
  }
  addArcsOfGroups(transport, simplex);
  table.outletNodes?.addCompulsory(simplex);
  if (size !== null) simplex.addArc(sides[1].terminal, sides[0].terminal, size, size, 0);
  if (pairs) table.listPairs(simplex, pairs);
  if (listsAll) table.listAll(simplex);
  else table.listPicks(simplex, Number.POSITIVE_INFINITY, 0);
  return simplex;
}

/** One arc for each run of partners that cost the same. The costs rise, so the arcs fill in order. */
function addArcsOfVertex(transport: Transport, simplex: Simplex, side: Side, vertex: number, load?: number): void {
  const { sign, isFilled } = side;
  const most = transport.most[vertex];
  const fewest = isFilled ? most : transport.least[vertex];
  const group = groupNodeOf(transport, vertex);
  const feeder = group === NONE ? side.terminal : group;
  const offset = group === NONE && sign > 0 ? transport.offset : 0;
  // The penalties of a filled side are the same for every answer.
  const stepCount = isFilled ? 1 : Math.min(most, transport.penalties?.steps[sign > 0 ? 0 : 1].length ?? 1);
  for (let start = 0, end = 1; start < most; start = end++) {
    const cost = marginalCostOf(transport, vertex, start);
    while (end < stepCount && marginalCostOf(transport, vertex, end) === cost) end++;
    if (end >= stepCount) end = most;
    const least = Math.max(0, Math.min(fewest, end) - start);
    const flow = load === undefined ? undefined : Math.max(least, Math.min(load, end) - start);
    if (sign > 0) simplex.addArc(feeder, vertex, least, end - start, offset + cost, flow);
    else simplex.addArc(vertex, feeder, least, end - start, cost, flow);
  }
}

/** A group's arc starts with the flow of its members' arcs, as far as its bounds allow. */
function addArcsOfGroups({ groups, groupOrigin, sides, offset, ceiling }: Transport, simplex: Simplex): void {
  groups?.list.forEach(({ total, isLeft }, group) => {
    if (total === null) return;
    const node = groupOrigin + group;
    const most = Math.min(total.most, ceiling);
    const flow = Math.max(total.least, Math.min(most, Math.abs(simplex.surplus[node])));
    if (isLeft) simplex.addArc(sides[0].terminal, node, total.least, most, offset, flow);
    else simplex.addArc(node, sides[1].terminal, total.least, most, 0, flow);
  });
}

/** Where all the listed edges tie, the spread is a guess that errs on the small side. */
export function costsOf({ isIntegral, largestCost }: Transport, simplex: Simplex): Costs {
  const spread = simplex.spread() || (isIntegral ? 1 : Math.min(1, largestCost) / 1024);
  return { isIntegral, largest: largestCost, spread: spread || 1 };
}
