import { searchExactly } from '../hungarian/search.ts';
import { countOf } from '../side.ts';
import type { Workspace } from '../workspace.ts';
import { Auction } from './auction.ts';
import type { BidScale } from './bid-scale.ts';
import { crossOver } from './crossover.ts';

/** ε is divided by this after each phase. */
const SCALING_FACTOR = 5;
/** A phase is given up after this many rounds, each of as many steps as there are bidders. */
const MOST_ROUNDS = 40;
const FEWEST_STEPS_A_ROUND = 256;
const STEPS_BETWEEN_REPORTS = 4096;
/** The pairs are nearly final once a phase changes their mean gain by less than this share of the last ε. */
const SETTLED_CHANGE = 0.006;
const NO_CHANGE = 1e-6;
/** No search is tried if the crossover loses more than this share of the pairs. */
const MOST_LOST = 0.3;
/** The passes allowed to the first search. Each later one gets twice as many as the last. */
const FIRST_PASSES = 6;
/** With fractional gains, this share of the mean gain is far inside the promised gap. */
const FINE_EPSILON = 2 ** -37;
/** Once ε is falling, a phase may leave this share of the bids to the next. */
const STRAGGLERS = 0.002;
const MOST_PHASES = 60;
/** If ε must rise this far, the answer needs some "never" costs, and prices of that size would blur all the others. */
const LARGEST_RISE = 2 ** 36;

/**
 * Runs auction phases with a shrinking ε, and crosses over to the exact search when the pairs have stopped changing.
 * A search that runs over its budget sends it back to the auction. The last search has no budget, so the result never
 * rests on how well the auction did. Returns false if the gains do not suit an auction.
 */
export function solveByScaling(space: Workspace, scale: BidScale): boolean {
  const { lists, goal, outerSlots } = space;
  const { isIntegral } = goal.range;
  const auction = new Auction(space);
  let { grain } = scale;
  let epsilon = 2 * scale.lead;
  let budget = FIRST_PASSES * space.passCost();
  let lastTotal = Number.NaN;
  let settledChange = SETTLED_CHANGE;
  let mayRise = true;
  for (let phase = 1; ; phase++) {
    const scannedBefore = lists.scanned;
    epsilon = runPhase(space, auction, epsilon, mayRise, 1 - 0.85 ** phase);
    if (epsilon > LARGEST_RISE * scale.lead) return false;
    const [total, magnitude] = auction.market.measure();
    const change = Math.abs(total - lastTotal) / (outerSlots * epsilon * SCALING_FACTOR);
    const isStalled: boolean = auction.unsettled() > (mayRise ? 0 : outerSlots * STRAGGLERS);
    // Gains that tie but for rounding would never let the search take over.
    const isFine = !isIntegral && !isStalled && epsilon <= (FINE_EPSILON * Math.abs(total)) / outerSlots;
    // Below grain / n the pairs are optimal, and below the other limit a bid would be lost in rounding.
    const isLast =
      phase === MOST_PHASES ||
      isFine ||
      (!isStalled && epsilon < Math.max(Number(isIntegral) / outerSlots, magnitude * 2 ** -46));
    // While shortlists keep running out, ε is still too coarse to tell the items apart, however small the change.
    const isBlurred = lists.scanned - scannedBefore > space.table.edgeCount && change > NO_CHANGE;
    if (isLast || isStalled || (change < settledChange && !isBlurred)) {
      crossOver(space, auction, isFine ? 0 : grain, magnitude, isFine ? 2 * epsilon : 0);
      const shortfall = space.shortfall(space.outer);
      if (isLast || isStalled || shortfall < outerSlots * MOST_LOST) {
        if (searchExactly(space, isLast ? Number.POSITIVE_INFINITY : isStalled ? 4 * budget : budget)) return true;
        budget *= 2;
      }
      lists.forget();
      if (epsilon < grain / 64) grain = Number(isIntegral);
      if (!isStalled) settledChange = Math.max(change / 4, NO_CHANGE);
    }
    lastTotal = total;
    mayRise = isStalled;
    if (!isStalled) epsilon /= SCALING_FACTOR;
  }
}

/** Returns the ε that the phase ended with: if it may, it rises whenever a round makes little headway. */
function runPhase(
  space: Workspace,
  auction: Auction,
  firstEpsilon: number,
  mayRise: boolean,
  progress: number,
): number {
  const steps = Math.max(countOf(space.outer), space.outerSlots >> 5, FEWEST_STEPS_A_ROUND);
  const { lowest, highest } = space.goal.range;
  let epsilon = firstEpsilon;
  auction.startPhase();
  let before = auction.unsettled();
  for (let round = 0; round < MOST_ROUNDS && before > 0; round++) {
    for (let done = 0; done < steps; done += STEPS_BETWEEN_REPORTS) {
      auction.run(epsilon, Math.min(STEPS_BETWEEN_REPORTS, steps - done));
      space.report(progress);
    }
    const after = auction.unsettled();
    // The last few bids take many rounds in any auction, so those are given more time.
    const isSlow = after > space.outerSlots / 100 ? after > 0.75 * before : round > 16 && round % 2 === 0;
    if (mayRise && isSlow && epsilon < highest - lowest) epsilon *= 4;
    before = after;
  }
  return epsilon;
}
