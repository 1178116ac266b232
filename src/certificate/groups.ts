// Checks that a matching obeys the bounds of groups, and adds the labels of those bounds to the proof's sums.
import { NONE } from '../model/graph.ts';
import { PairIndex, sortedPairs } from '../model/pair-index.ts';
import type { Problem } from '../model/problem.ts';
import type { Groups, Limits } from '../model/rules.ts';
import { chainBySource, type GroupLabels, type Pairs, type Proof } from '../model/solution.ts';
import { BrokenRule } from './broken-rule.ts';
import { type ExactSum, sumRoundedDown } from './exact-sum.ts';

type BoundVisitor = (group: number, vertex: number, count: number) => void;

/** Visits each bound that applies to some pairs, with their count. For a `total`, the vertex is NONE. O(n + pairs). */
function forEachCount({ list, eachOf, totalOf }: Groups, { source, target, amount }: Pairs, visit: BoundVisitor): void {
  const [ofEach, ofTotal] = [new Float64Array(list.length), new Float64Array(list.length)];
  for (const [owners, members] of [
    [source, target],
    [target, source],
  ]) {
    const { first, next } = chainBySource({ source: owners, target: members }, eachOf.length);
    for (let owner = 0; owner < first.length; owner++) {
      for (let pair = first[owner]; pair !== NONE; pair = next[pair]) {
        const member = members[pair];
        if (eachOf[member] !== NONE) ofEach[eachOf[member]] += amount?.[pair] ?? 1;
        if (totalOf[member] !== NONE) ofTotal[totalOf[member]] += amount?.[pair] ?? 1;
      }
      for (let pair = first[owner]; pair !== NONE; pair = next[pair]) {
        const group = eachOf[members[pair]];
        if (group === NONE || ofEach[group] === 0) continue;
        visit(group, owner, ofEach[group]);
        ofEach[group] = 0;
      }
    }
  }
  ofTotal.forEach((count, group) => {
    if (count > 0) visit(group, NONE, count);
  });
}

export function checkGroups({ graph: { vertexCount, leftCount } }: Problem, groups: Groups, pairs: Pairs): void {
  const { list } = groups;
  const check: BoundVisitor = (group, vertex, count) => {
    const { least, most } = (vertex === NONE ? list[group].total : list[group].each) as Limits;
    if (count >= least && count <= most) return;
    const limit = count < least ? `needs ${least}` : `may have only ${most}`;
    if (vertex === NONE) throw new BrokenRule(`{0} has ${count} pairs but ${limit}`, ~group);
    throw new BrokenRule(`{0} has ${count} partners in {1} but ${limit}`, vertex, ~group);
  };
  // By group: the first vertex not yet seen with a partner in the group. `forEachCount` visits the vertices in order.
  const unseen = Int32Array.from(list, ({ isLeft }) => (isLeft ? leftCount : 0));
  const hasPairs = new Uint8Array(list.length);
  forEachCount(groups, pairs, (group, vertex, count) => {
    check(group, vertex, count);
    if (vertex === NONE) hasPairs[group] = 1;
    else if (vertex === unseen[group]) unseen[group]++;
  });
  list.forEach(({ each, total, isLeft }, group) => {
    if (total && hasPairs[group] === 0) check(group, NONE, 0);
    if (each && unseen[group] < (isLeft ? vertexCount : leftCount)) check(group, unseen[group], 0);
  });
}

/** The labels that a proof gives to the bounds of groups. The constructor throws BrokenRule on an invalid label. */
export class GroupCover {
  /** By label: the bound that it multiplies, less what the required pairs already count towards that bound. */
  readonly limit: Float64Array;
  private readonly labels: GroupLabels;
  private readonly groups: Groups;
  private readonly ofTotal: Float64Array;
  /** Finds the label of an `each` bound, by the pair (vertex, vertexCount + 1 + group). */
  private readonly index: PairIndex;
  private readonly ofEach: Float64Array;

  constructor({ graph, groups, required }: Problem, labels: GroupLabels) {
    if (groups === undefined) throw new BrokenRule('the request has no groups to label');
    const { vertexCount, leftCount } = graph;
    const { list } = groups;
    const taken = new Map<number, number>();
    if (required)
      forEachCount(groups, required, (group, vertex, count) => taken.set(vertex * list.length + group, count));
    this.labels = labels;
    this.groups = groups;
    this.ofTotal = new Float64Array(list.length);
    this.limit = labels.label.map((label, at) => {
      const [group, vertex] = [labels.group[at], labels.vertex[at]];
      if (list[group] === undefined || !Number.isFinite(label)) throw new BrokenRule(`group label ${at} is malformed`);
      const { each, total, isLeft } = list[group];
      const isOwner = isLeft ? vertex >= leftCount && vertex < vertexCount : vertex >= 0 && vertex < leftCount;
      const limits = vertex === NONE ? total : isOwner ? each : null;
      if (limits === null) throw new BrokenRule(`group label ${at} belongs to no bound of {0}`, ~group);
      if (label > 0 && limits.most === Number.POSITIVE_INFINITY)
        throw new BrokenRule(`group label ${at} has the wrong sign for a bound of {0} that has no max`, ~group);
      if (vertex === NONE) this.ofTotal[group] = label;
      return Math.max(0, (label > 0 ? limits.most : limits.least) - (taken.get(vertex * list.length + group) ?? 0));
    });
    // The label of a `total` is filed under the vertex `vertexCount`, so that the test for repeats covers it too.
    const source = labels.vertex.map((vertex) => (vertex === NONE ? vertexCount : vertex));
    const target = labels.group.map((group) => vertexCount + 1 + group);
    const sorted = sortedPairs({ source, target, amount: labels.label }, vertexCount + 1 + list.length);
    if (
      sorted.source.some(
        (vertex, at) => vertex === sorted.source[at - 1] && sorted.target[at] === sorted.target[at - 1],
      )
    )
      throw new BrokenRule('a bound of a group has two labels');
    this.index = new PairIndex(sorted, vertexCount + 1);
    this.ofEach = sorted.amount as Float64Array;
  }

  addTerms(total: ExactSum): void {
    this.labels.label.forEach((label, at) => {
      total.addTimes(label, this.limit[at]);
    });
  }

  /** A lower bound on the sum of the labels of the bounds that apply to the pair uv. It is exact if no step rounds. */
  between(u: number, v: number): number {
    return sumRoundedDown(this.atEnd(u, v), this.atEnd(v, u));
  }

  /** Vertex labels that, on their own, cover no edge by more than `labels` and the group labels do together. */
  foldedInto(labels: Proof['labels']): Float64Array {
    const { vertex, label } = this.labels;
    const lowest = new Float64Array(labels.length);
    for (let at = 0; at < label.length; at++)
      if (vertex[at] !== NONE) lowest[vertex[at]] = Math.min(lowest[vertex[at]], label[at]);
    return lowest.map((ofEach, own) => sumRoundedDown(labels[own], sumRoundedDown(ofEach, this.ofTotalOf(own))));
  }

  private atEnd(end: number, other: number): number {
    const { eachOf } = this.groups;
    const at = eachOf[other] === NONE ? NONE : this.index.find(end, eachOf.length + 1 + eachOf[other]);
    return at === NONE ? this.ofTotalOf(end) : sumRoundedDown(this.ofTotalOf(end), this.ofEach[at]);
  }

  private ofTotalOf(vertex: number): number {
    const group = this.groups.totalOf[vertex];
    return group === NONE ? 0 : this.ofTotal[group];
  }
}
