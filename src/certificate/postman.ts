// The checker of postman rounds. It sees the edges, a walk and a packing of cuts, and no solver.
import type { EdgeList } from '../model/edge-list.ts';
import { NONE } from '../model/graph.ts';
import type { PostmanRound } from '../model/round.ts';
import type { RoundedIntegers } from '../model/rounded-integers.ts';
import type { OddSets } from '../model/solution.ts';
import { GapAsWritten } from './as-written.ts';
import { BrokenRule } from './broken-rule.ts';
import { ExactSum, sumRoundedUp } from './exact-sum.ts';
import { SetForest } from './set-forest.ts';
import type { Evidence } from './verdict.ts';

/** For a round, `chosen` holds the lengths of the repeated edges. */
export interface CheckedRound extends Evidence {
  /** The length of the walk. */
  readonly weight: number;
}

/**
 * Throws BrokenRule unless the walk ends where it should and takes every edge, and every cut is odd. O((n + m) log n + walk).
 *
 * Any round takes each edge once, and repeats an edge of each odd cut. So none is shorter than all lengths + all
 * labels − excess, where the excess is what the cuts charge each edge beyond its length (Edmonds and Johnson).
 */
export function checkPostman(edges: EdgeList, round: PostmanRound, rounded?: RoundedIntegers): CheckedRound {
  const uses = countUses(edges, round);
  const length = edges.weight ?? new Float64Array(uses.length).fill(1);
  const forest = checkCuts(edges, round);
  const total = new ExactSum();
  const gap = new ExactSum();
  const chosen = new Float64Array(round.walk.length - uses.length);
  for (let edge = 0, count = 0; edge < uses.length; edge++) {
    total.addTimes(length[edge], uses[edge]);
    gap.addTimes(length[edge], uses[edge] - 1);
    for (let use = 1; use < uses[edge]; use++) chosen[count++] = length[edge];
  }
  for (const label of round.cuts.label) gap.add(-label);
  const asWritten = rounded && new GapAsWritten(rounded);
  let excessCount = 0;
  forEachShortfall(edges, length, round.cuts, forest, (edge, shortfall) => {
    asWritten?.addEdge(length[edge], shortfall, 1);
    if (shortfall <= 0) return;
    gap.add(shortfall);
    excessCount++;
  });
  const gapAsWritten = asWritten?.total({ values: chosen }, uses.length) ?? 0;
  gap.add(gapAsWritten);
  // The labels are differences of path lengths, and carry their rounding. So the walk's length is `largestLabel`.
  const weight = total.rounded();
  return { weight, chosen, gap: gap.roundedUp(), gapAsWritten, excessCount, largestLabel: weight };
}

/** Follows the walk, and returns how often it takes each edge. */
function countUses({ source, target }: EdgeList, { start, end, walk }: PostmanRound): Int32Array {
  const uses = new Int32Array(source.length);
  let vertex = start;
  for (let step = 0; step < walk.length; step++) {
    const edge = walk[step];
    if (!(edge >= 0 && edge < uses.length)) throw new BrokenRule(`step ${step} of the walk is no edge of the request`);
    if (source[edge] !== vertex && target[edge] !== vertex) {
      const rule = `step ${step} takes edge ${edge} between {0} and {1}, but the walk is at neither`;
      throw new BrokenRule(rule, source[edge], target[edge]);
    }
    vertex = source[edge] + target[edge] - vertex;
    uses[edge]++;
  }
  if (vertex !== end)
    throw new BrokenRule(`the walk ends at {0}, not ${end === start ? 'back ' : ''}at {1}`, vertex, end);
  const missed = uses.indexOf(0);
  if (missed !== NONE) {
    throw new BrokenRule(`the walk never takes edge ${missed} between {0} and {1}`, source[missed], target[missed]);
  }
  return uses;
}

function checkCuts({ vertexCount, source, target }: EdgeList, { start, end, cuts }: PostmanRound): SetForest {
  const { label, parent, setOfVertex } = cuts;
  if (parent.length !== label.length || (label.length > 0 && setOfVertex.length !== vertexCount)) {
    throw new BrokenRule('the odd sets must give a parent for each set, and a set or none for each vertex');
  }
  const forest = new SetForest(cuts);
  if (label.length === 0) return forest;
  // A set holds an odd number of odd-degree vertices exactly if it holds an odd number of edge ends.
  // An open walk counts as one more edge.
  const isOdd = new Uint8Array(label.length);
  for (const ends of [source, target, Int32Array.from(start === end ? [] : [start, end])]) {
    for (let edge = 0; edge < ends.length; edge++) {
      if (setOfVertex[ends[edge]] !== NONE) isOdd[setOfVertex[ends[edge]]] ^= 1;
    }
  }
  for (let set = 0; set < label.length; set++) {
    if (!isOdd[set])
      throw new BrokenRule(
        `odd set ${set} holds an even number of odd-degree vertices${start === end ? '' : ' and ends of the walk'}`,
      );
    if (parent[set] !== NONE) isOdd[parent[set]] ^= 1;
  }
  return forest;
}

/**
 * Visits each edge with what the cuts charge it beyond its length. Every rounding is upwards, and small integers and
 * halves are not rounded.
 */
function forEachShortfall(
  { source, target }: EdgeList,
  length: Float64Array,
  cuts: OddSets,
  forest: SetForest,
  visit: (edge: number, shortfall: number) => void,
): void {
  const { label, parent, setOfVertex } = cuts;
  if (label.length === 0) return;
  // A set's depth exceeds its parent's by at least its label, so differences of depths bound sums of labels.
  const depth = new Float64Array(label.length);
  const depthOf = (set: number): number => (set === NONE ? 0 : depth[set]);
  for (let set = label.length - 1; set >= 0; set--) depth[set] = sumRoundedUp(depthOf(parent[set]), label[set]);
  for (let edge = 0; edge < source.length; edge++) {
    const shared = depthOf(forest.smallestAround(source[edge], target[edge]));
    const atSource = sumRoundedUp(depthOf(setOfVertex[source[edge]]), -shared);
    const atTarget = sumRoundedUp(depthOf(setOfVertex[target[edge]]), -shared);
    const excess = sumRoundedUp(sumRoundedUp(atSource, -length[edge]), atTarget);
    if (!Number.isFinite(excess))
      throw new BrokenRule(`the labels of the sets that edge ${edge} leaves overflow a double`);
    visit(edge, excess);
  }
}
