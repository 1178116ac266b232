// Many members that take one partner each, and a few hubs that take many: people to sites, points to clusters.
import { verticesWhere } from '../../../model/decomposition.ts';
import { NO_ODD_SETS, type Solution } from '../../../model/solution.ts';
import type { Context } from '../../../runtime/context.ts';
import type { WeightedGoal } from '../../contract.ts';
import type { GainTable } from '../costs/gain-table.ts';
import { largestFiniteMagnitude } from '../hungarian/search.ts';
import { countOf, Side, totalOn } from '../side.ts';
import { isPreciseAt } from '../solution.ts';
import { HubNetwork } from './network.ts';

/** A path costs the square of the hubs, so there must be this many pairs for each of that. */
const FEWEST_PAIRS_A_SQUARE = 4;
const FEWEST_PAIRS_A_HUB = 24;
/** Each sample is this many times the one before, and the first has about so many members for each hub. */
const SAMPLE = { growth: 6, membersAHub: 4 } as const;
const PATHS_BETWEEN_REPORTS = 64;
const BYTES_PER_MOVE = 16;

/** The side of the hubs and that of the members, or null if the problem is not of that kind. */
export function sidesOfHubs(
  leftCount: number,
  { capacity, minimum, size }: WeightedGoal,
): [hubs: Side, members: Side] | null {
  if (capacity === null) return null;
  const [hubs, members] = [new Side(0, leftCount), new Side(leftCount, capacity.length)].sort(
    (a, b) => countOf(a) - countOf(b),
  );
  if (minimum && totalOn(members, minimum) > 0) return null;
  const slots = totalOn(hubs, capacity);
  const pairsAHub = (size ?? Math.min(slots, countOf(members))) / countOf(hubs);
  const isFew = pairsAHub >= Math.max(FEWEST_PAIRS_A_HUB, FEWEST_PAIRS_A_SQUARE * countOf(hubs));
  return isFew && capacity.subarray(members.start, members.end).every((room) => room <= 1) ? [hubs, members] : null;
}

/** Ever larger samples of the members give each other their prices. Null if those grow too large to be precise. */
export function solveByHubs(
  table: GainTable,
  [hubs, side]: [Side, Side],
  goal: WeightedGoal,
  { budget, progress }: Context,
): Solution | null {
  const capacity = goal.capacity as Int32Array;
  const all = verticesWhere(side.start, side.end, (member) => capacity[member] > 0);
  const rest = countOf(hubs);
  const price = new Float64Array(rest + 2);
  budget.admitBytes(BYTES_PER_MOVE * table.edgeCount);
  let stride = 1;
  while (all.length / stride > SAMPLE.growth * SAMPLE.membersAHub * rest) stride *= SAMPLE.growth;
  for (let peak = 0; ; stride /= SAMPLE.growth) {
    // One from each run, at a place that follows no pattern of the input's.
    const members = new Int32Array(Math.floor(all.length / stride)).map(
      (_, run) => all[Math.floor(stride * (run + ((run * Math.SQRT2) % 1)))],
    );
    const scaled = (count: number): number =>
      Math.min(members.length, Math.ceil((count * members.length) / all.length));
    const most = Int32Array.from([...capacity.subarray(hubs.start, hubs.end), all.length - (goal.size ?? 0)], scaled);
    const least = most.map((_, hub) =>
      Math.floor(((goal.minimum?.[hubs.start + hub] ?? 0) * members.length) / all.length),
    );
    least[rest] = goal.size === null ? 0 : most[rest];
    const network = new HubNetwork(table, hubs, members, least, most, price, () => progress(0));
    const first = network.unsettled();
    for (let path = 1; network.augment(); path++) {
      if (path % PATHS_BETWEEN_REPORTS === 0) progress(stride > 1 ? 0 : 1 - network.unsettled() / first);
    }
    peak = Math.max(peak, largestFiniteMagnitude(price));
    if (stride === 1) return network.unsettled() > 0 ? null : readHubs(table, hubs, side, network, goal, peak);
  }
}

function readHubs(
  table: GainTable,
  hubs: Side,
  side: Side,
  { price, home }: HubNetwork,
  goal: WeightedGoal,
  peak: number,
): Solution | null {
  const capacity = goal.capacity as Int32Array;
  const rest = countOf(hubs);
  const level = price[rest + 1];
  const size = home.reduce((sum, hub) => sum + Number(hub !== rest), 0);
  const isFilled = goal.size === home.length;
  const pairLabel = goal.size === null || isFilled ? 0 : level - price[rest];
  const labels = new Float64Array(table.label.length);
  for (let hub = 0; hub < rest; hub++) {
    labels[hubs.start + hub] = Math.max(
      goal.minimum?.[hubs.start + hub] ? Number.NEGATIVE_INFINITY : 0,
      price[hub] - level,
    );
  }
  const [members, partners] = [new Int32Array(size), new Int32Array(size)];
  let total = 0;
  for (let member = side.start, at = 0, pair = 0; member < side.end; member++) {
    const { head, gain, start, end } = table.arcsOf(member);
    const hub = capacity[member] > 0 ? home[at++] : rest;
    let best = isFilled && capacity[member] > 0 ? Number.NEGATIVE_INFINITY : 0;
    for (let arc = start; arc < end; arc++) {
      best = Math.max(best, gain[arc] - labels[head[arc]] - pairLabel);
      if (head[arc] === hubs.start + hub) total += Math.abs(gain[arc]);
    }
    labels[member] = best;
    if (hub === rest) continue;
    members[pair] = member;
    partners[pair++] = hubs.start + hub;
  }
  if (!isPreciseAt(peak, total / Math.max(1, size), goal.range, labels.length)) return null;
  const pairs = hubs.start === 0 ? { source: partners, target: members } : { source: members, target: partners };
  return { pairs, duals: { labels, oddSets: NO_ODD_SETS, pairLabel } };
}
