import type { Workspace } from '../workspace.ts';

const SAMPLE_SIZE = 64;
/** The quartiles of the leads are about five times apart where the gains have no heavy tail. */
const WIDEST_QUARTILES = 10;
const FEWEST_FOR_GRAIN = 8;
/** Differences that share only a divisor this much smaller than they are share it by accident. */
const FINEST_GRAIN = 2 ** -16;

/** Far enough from underflow that ε, and a divisor of the leads, stay positive however often they are divided. */
const LEAST_LEAD = 2 ** -800;

/** The scale of the gains that matter, which the extremes of a matrix do not tell. */
export interface BidScale {
  /** By how much a price must typically rise before a conflict over an item ends. Positive. */
  readonly lead: number;
  /** A number of which gains seem to differ by whole multiples, or 0. */
  readonly grain: number;
  /** Whether most conflicts are ties, or their leads differ so much that no one ε suits them. */
  readonly isErratic: boolean;
}

/** Looks at a sample of the vertices that a greedy start left without their best item, and at who holds it. */
export function measureBidScale(space: Workspace): BidScale {
  const { table, lists, pairing, outer, goal } = space;
  const { label } = table;
  const { room, partner, firstSlot } = pairing;
  const stride = Math.ceil(space.shortfall(outer) / SAMPLE_SIZE);
  const leads: number[] = [];
  let magnitude = 0;
  let tieCount = 0;
  for (let vertex = outer.start, seen = 0; vertex < outer.end; vertex++) {
    if (room[vertex] === 0 || label[vertex] <= outer.floor) continue;
    seen += firstSlot[vertex + 1] - pairing.endSlot[vertex];
    if (seen < stride) continue;
    seen = 0;
    const { head, gain, start, end } = lists.holdingBest(vertex, firstSlot[vertex + 1] - firstSlot[vertex]);
    let arc = start;
    while (arc < end && (gain[arc] - label[head[arc]] !== label[vertex] || room[head[arc]] > 0)) arc++;
    if (arc === end) continue;
    const holder = partner[firstSlot[head[arc]]];
    const lead = Math.min(leadOf(space, vertex), leadOf(space, holder));
    if (lead > LEAST_LEAD && lead < Number.POSITIVE_INFINITY) leads.push(lead);
    else if (lead === 0) tieCount++;
    magnitude = Math.max(magnitude, Math.abs(label[vertex]));
  }
  const { isIntegral, lowest, highest } = goal.range;
  leads.sort((a, b) => a - b);
  const lead =
    leads[leads.length >> 1] ?? (isIntegral ? 1 : (magnitude || Math.min(1, highest - lowest) || 1) * 2 ** -20);
  const grain = commonDivisor(leads);
  const quarter = leads.length >> 2;
  const isErratic = tieCount > leads.length || leads[leads.length - 1 - quarter] > WIDEST_QUARTILES * leads[quarter];
  return { lead: Math.max(lead, LEAST_LEAD), grain: isIntegral ? Math.max(1, Math.round(grain)) : grain, isErratic };
}

/** How far the vertex's label is above its next lower value, or 0 if that is not on its list. */
function leadOf({ table, lists, pairing, outer }: Workspace, vertex: number): number {
  const { label } = table;
  const slots = pairing.firstSlot[vertex + 1] - pairing.firstSlot[vertex];
  const { head, gain, start, end, bound } = lists.holdingBest(vertex, slots);
  let next = Math.max(outer.floor, bound);
  for (let arc = start; arc < end; arc++) {
    const value = gain[arc] - label[head[arc]];
    if (value < label[vertex] && value > next) next = value;
  }
  return label[vertex] - next;
}

/** Euclid's algorithm over ascending numbers, forgiving rounding. 0 if they have no divisor worth the name. */
function commonDivisor(ascending: number[]): number {
  if (ascending.length < FEWEST_FOR_GRAIN) return 0;
  let divisor = 0;
  for (const number of ascending) {
    let [larger, smaller] = [number, divisor];
    while (smaller > number * FINEST_GRAIN ** 2)
      [larger, smaller] = [smaller, Math.abs(larger - smaller * Math.round(larger / smaller))];
    if (larger < number * FINEST_GRAIN) return 0;
    divisor = number / Math.round(number / larger);
  }
  return divisor;
}
