import { NONE } from '../model/graph.ts';
import type { Problem } from '../model/problem.ts';
import { type Counts, NO_ODD_SETS, type Proof } from '../model/solution.ts';
import { GapAsWritten } from './as-written.ts';
import { BrokenRule } from './broken-rule.ts';
import { type Constraints, constraintsOf } from './constraints.ts';
import { ExactSum } from './exact-sum.ts';
import { Excess } from './excess.ts';
import { sizeOfFull } from './figures.ts';
import { GroupCover } from './groups.ts';
import type { CheckedMatching } from './matching.ts';
import { addPenalizedLabels } from './penalties.ts';
import { SetForest } from './set-forest.ts';
import { addTerms, type Choice, weightTerms } from './terms.ts';
import type { Evidence } from './verdict.ts';

const NO_SETS = new SetForest(NO_ODD_SETS);

/** The `gap` is bound − (weight − penalty), rounded up, or +∞ if that overflows a double. */
export interface Bound extends Omit<Evidence, keyof Choice> {
  /** The most by which the labels fall short of an edge, and that edge. */
  readonly largestExcess: number;
  readonly worstEdge: readonly [number, number];
}

/**
 * By how much a rival could beat the matching, according to `duals`: the formula of docs/certificate.md. If `matching`
 * is null, the bound is on the size: every edge gains 1, and penalties do not count. The caller checks the signs of the
 * vertex labels. O(m log n).
 */
export function measureGap(problem: Problem, duals: Proof, size: number, matching: CheckedMatching | null): Bound {
  const { graph, capacity, sign } = problem;
  const { labels, oddSets, pairLabel } = duals;
  if (labels.length !== graph.vertexCount) throw new BrokenRule('every vertex needs a label');
  if (!Number.isFinite(pairLabel)) throw new BrokenRule('pairLabel is not a finite number');
  const total = new ExactSum();
  const constraints = constraintsOf(problem);
  const fewest = constraints?.fewestPartners(matching === null || problem.cardinality === 'any' ? NONE : size);
  const penalties = matching && problem.penalties;
  const ofLabels = penalties ? null : total;
  let largestLabel = Math.max(Math.abs(pairLabel), addLabels(labels, constraints?.room ?? capacity, fewest, ofLabels));
  if (matching && penalties && constraints && fewest)
    addPenalizedLabels(problem, penalties, labels, { load: matching.load, room: constraints.room, fewest }, total);
  const groups = duals.groups && new GroupCover(problem, duals.groups);
  groups?.addTerms(total);
  for (const label of duals.groups?.label ?? []) largestLabel = Math.max(largestLabel, Math.abs(label));
  total.addTimes(pairLabel, size - (constraints?.settled.length ?? 0));
  if (constraints !== null && matching === null) total.add(constraints.settled.length);
  else if (constraints !== null) total.addAll(constraints.settled, sign);

  const forest = oddSets === NO_ODD_SETS ? NO_SETS : new SetForest(oddSets);
  if (oddSets.label.length > 0 && (graph.leftCount !== NONE || oddSets.setOfVertex.length !== graph.vertexCount)) {
    throw new BrokenRule('odd sets belong to general graphs only');
  }
  forest.memberCount.forEach((count, set) => {
    if (count < 3 || count % 2 === 0) {
      throw new BrokenRule(`odd set ${set} has ${count} members, but needs an odd number, at least 3`);
    }
    total.addTimes(oddSets.label[set], (count - 1) / 2);
    largestLabel = Math.max(largestLabel, forest.enclosing[set]);
  });

  const excess = new Excess(duals, forest, total, constraints, groups, problem.hasAmounts ? capacity : null);
  excess.addEdges(problem, matching && sign);

  if (matching === null) total.add(-size);
  else addTerms(total, weightTerms(matching), -sign);
  const gapAsWritten = matching === null ? 0 : measureGapAsWritten(problem, constraints, excess, matching);
  total.add(gapAsWritten);
  const gap = Number.isFinite(excess.largest) ? total.roundedUp() : excess.largest;
  const { count: excessCount, largest: largestExcess, worstEdge } = excess;
  return { gap, gapAsWritten, largestLabel, excessCount, largestExcess, worstEdge };
}

/**
 * Adds label × capacity to `total` for each vertex. A negative label is multiplied by `fewest` instead, if that is
 * given. Returns an upper bound on the magnitudes of the labels.
 */
function addLabels(
  labels: Proof['labels'],
  capacity: Counts | null,
  fewest: Counts | undefined,
  total: ExactSum | null,
): number {
  if (labels instanceof Uint8Array && capacity === null) {
    let sum = 0;
    let bits = 0;
    for (let vertex = 0; vertex < labels.length; vertex++) {
      sum += labels[vertex];
      bits |= labels[vertex];
    }
    total?.add(sum);
    return bits;
  }
  let largest = 0;
  for (let vertex = 0; vertex < labels.length; vertex++) {
    const label = labels[vertex];
    if (label === 0) continue;
    if (!Number.isFinite(label)) throw new BrokenRule('the label of {0} is not a finite number', vertex);
    largest = Math.max(largest, Math.abs(label));
    if (capacity === null) total?.add(label);
    else total?.addTimes(label, label < 0 && fewest ? fewest[vertex] : capacity[vertex]);
  }
  return largest;
}

function measureGapAsWritten(
  problem: Problem,
  constraints: Constraints | null,
  excess: Excess,
  matching: CheckedMatching,
): number {
  const { graph, sign, rounded, cardinality } = problem;
  if (rounded === undefined || graph.kind === 'points') return 0;
  const gap = new GapAsWritten(rounded);
  const visit = (u: number, v: number, weight: number): void => {
    if (rounded.errorOf(weight) > 0 && (constraints?.admits(u, v, weight) ?? true))
      gap.addEdge(weight, excess.shortfall(u, v, sign * weight), excess.usesOf(u, v));
  };
  if (graph.kind === 'dense') {
    const { cells, leftCount, rightCount } = graph;
    for (let at = 0; at < cells.length; at++)
      visit(Math.floor(at / rightCount), leftCount + (at % rightCount), cells[at]);
  } else {
    const { vertexCount, firstArc, head, weight } = graph;
    for (let u = 0; weight !== null && u < vertexCount; u++) {
      for (let arc = firstArc[u]; arc < firstArc[u + 1]; arc++) if (u < head[arc]) visit(u, head[arc], weight[arc]);
    }
  }
  return gap.total(weightTerms(matching), cardinality === 'any' ? Math.floor(sizeOfFull(problem)) : matching.size);
}
