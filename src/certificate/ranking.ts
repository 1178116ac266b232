// The checker of a search for the next best matchings. It splits a contest's matchings into cells itself, one edge at a
// time, and gives each cell the least loss that the search's labels prove. So the search can overlook none.

import { BARRED, type Cells, type Contest, FREE, KEPT, type Relabelling, WHOLE } from '../model/contest.ts';
import { NONE } from '../model/graph.ts';
import type { Duals, Pairs } from '../model/solution.ts';
import type { Allocator } from '../runtime/memory.ts';
import { BrokenRule } from './broken-rule.ts';
import { ExactSum, sumRoundedDown, WholeSum } from './exact-sum.ts';
import { SetForest } from './set-forest.ts';

export class Ranking implements Cells {
  readonly listed: Int32Array[] = [];
  readonly state: Uint8Array;
  readonly isTaken: Uint8Array;
  readonly contest: Contest;
  /** The matchings that no cell's loss accounts for, each as the edge at each vertex. The search cannot reach this list. */
  private readonly setAside: Int32Array[] = [];
  /** A cell is its parent with one more edge kept or barred. Only those that are not split have a finite loss. */
  private readonly cells = { parent: [NONE], edge: [NONE], state: [FREE], leastLoss: [0] };
  private cell = WHOLE;
  private readonly kept: Int32Array;
  private keptCount = 0;
  /** The edges that were open when the cell was opened. */
  private readonly opened: Int32Array;
  private openedCount = 0;
  private readonly labels: Float64Array;
  private pairLabel = 0;
  /** Whether those are whole, with no pair label and no sets. */
  private isPlain = false;
  private forest: SetForest;
  private readonly ownForest: SetForest;
  /** A copy of the labels, to try changes in. */
  private readonly trial: Float64Array;
  /** The least loss in the open cell, by the present labels. */
  private loss = Number.NEGATIVE_INFINITY;

  constructor(contest: Contest) {
    this.contest = contest;
    this.state = new Uint8Array(contest.edges.source.length);
    this.isTaken = new Uint8Array(contest.edges.vertexCount);
    this.kept = new Int32Array(contest.edges.vertexCount);
    this.opened = new Int32Array(this.state.length);
    this.labels = new Float64Array(contest.edges.vertexCount);
    this.forest = this.ownForest = new SetForest(contest.duals.oddSets);
    this.trial = new Float64Array(contest.edges.vertexCount);
  }

  /** The least loss of a matching that has not been set aside. */
  unlistedLoss(): number {
    return this.cells.leastLoss.reduce((least, loss) => Math.min(least, loss), this.contest.reach);
  }

  isOpen(edge: number): boolean {
    const { source, target } = this.contest.edges;
    return this.state[edge] === FREE && this.isTaken[source[edge]] === 0 && this.isTaken[target[edge]] === 0;
  }

  open(cell: number): Int32Array {
    const { parent, edge, state } = this.cells;
    this.state.fill(FREE);
    this.isTaken.fill(0);
    this.keptCount = 0;
    this.cell = cell;
    this.loss = Number.NEGATIVE_INFINITY;
    for (let at = cell; at !== WHOLE; at = parent[at]) this.decide(edge[at], state[at]);
    const { isTaken, opened } = this;
    const { source, vertexCount, leftCount } = this.contest.edges;
    const { first, edgeAt } = this.contest.incidence;
    let count = 0;
    for (let u = 0, tails = leftCount === NONE ? vertexCount : leftCount; u < tails; u++) {
      if (isTaken[u] === 1) continue;
      for (let at = first[u]; at < first[u + 1]; at++)
        if (source[edgeAt[at]] === u && this.isOpen(edgeAt[at])) opened[count++] = edgeAt[at];
    }
    this.openedCount = count;
    return opened.subarray(0, count);
  }

  relabel(duals: Duals): number {
    this.trial.set(duals.labels);
    this.labels.set(duals.labels);
    this.pairLabel = duals.pairLabel;
    this.isPlain = duals.pairLabel === 0 && duals.oddSets.label.length === 0 && areWhole(duals.labels);
    this.forest = this.forestOf(duals);
    this.loss = this.measure(
      { labels: this.labels, oddSets: duals.oddSets, pairLabel: duals.pairLabel },
      this.forest,
      NONE,
    );
    this.raise(this.cell, this.loss);
    return this.loss;
  }

  lossWithout(edge: number, proof?: Relabelling | Duals): number {
    if (proof !== undefined && 'oddSets' in proof) return this.measure(proof, this.forestOf(proof), edge);
    const loss = sumRoundedDown(this.loss, Math.max(0, -this.slackOf(edge)));
    return proof === undefined ? loss : this.measureChanges(loss, proof, edge);
  }

  keep(edge: number, proof?: Relabelling | Duals): number {
    return this.split(edge, KEPT, this.lossWithout(edge, proof), this.lossWith(edge));
  }

  bar(edge: number): number {
    return this.split(edge, BARRED, this.lossWith(edge), this.loss);
  }

  lossWith(edge: number): number {
    return sumRoundedDown(this.loss, Math.max(0, this.slackOf(edge)));
  }

  leastLossOf(cell: number): number {
    return this.cells.leastLoss[cell];
  }

  setAsideListed(): void {
    const { state, contest } = this;
    const last = this.listed[this.listed.length - 1];
    let ends = 0;
    for (let vertex = 0; vertex < last.length; vertex++)
      if (last[vertex] !== NONE) ends += state[last[vertex]] === KEPT ? 1 : Number.NaN;
    if (ends !== 2 * this.keptCount) throw new BrokenRule('a cell was closed on a matching that it does not fix');
    const edgeAt = new Int32Array(last.length).fill(NONE);
    for (const edge of this.kept.subarray(0, this.keptCount))
      edgeAt[contest.edges.source[edge]] = edgeAt[contest.edges.target[edge]] = edge;
    this.setAside.push(edgeAt);
    let least = Number.POSITIVE_INFINITY;
    for (let at = 0; at < this.openedCount && contest.size !== this.keptCount; at++)
      if (this.isOpen(this.opened[at])) least = Math.min(least, this.lossWith(this.opened[at]));
    this.raise(this.cell, least);
  }

  /** The listed matchings as sorted pairs. */
  listedPairs(memory: Allocator): Pairs[] {
    return this.toPairs(this.listed, memory);
  }

  setAsidePairs(memory: Allocator): Pairs[] {
    return this.toPairs(this.setAside, memory);
  }

  private toPairs(matchings: readonly Int32Array[], memory: Allocator): Pairs[] {
    const { source, target } = this.contest.edges;
    return matchings.map((edgeAt) => {
      let size = 0;
      for (let vertex = 0; vertex < edgeAt.length; vertex++) size += Number(edgeAt[vertex] !== NONE);
      const pairs = { source: memory.int32s(size >> 1), target: memory.int32s(size >> 1) };
      for (let vertex = 0, pair = 0; vertex < edgeAt.length && 2 * pair < size; vertex++) {
        if (edgeAt[vertex] === NONE || source[edgeAt[vertex]] !== vertex) continue;
        pairs.source[pair] = vertex;
        pairs.target[pair++] = target[edgeAt[vertex]];
      }
      return pairs;
    });
  }

  private split(edge: number, state: number, lossOfOther: number, loss: number): number {
    const { cells, cell } = this;
    if (!this.isOpen(edge)) throw new BrokenRule('a cell was split on an edge that it has decided');
    const known = cells.leastLoss[cell];
    cells.leastLoss[cell] = Number.POSITIVE_INFINITY;
    cells.parent.push(cell, cell);
    cells.edge.push(edge, edge);
    cells.state.push(KEPT + BARRED - state, state);
    this.cell = cells.leastLoss.push(known, known) - 1;
    this.raise(this.cell - 1, lossOfOther);
    this.raise(this.cell, loss);
    this.loss = loss;
    this.decide(edge, state);
    return this.cell - 1;
  }

  private raise(cell: number, loss: number): void {
    if (loss > this.cells.leastLoss[cell]) this.cells.leastLoss[cell] = loss;
  }

  private decide(edge: number, state: number): void {
    const { source, target } = this.contest.edges;
    this.state[edge] = state;
    if (state !== KEPT) return;
    this.isTaken[source[edge]] = this.isTaken[target[edge]] = 1;
    this.kept[this.keptCount++] = edge;
  }

  private forestOf({ oddSets }: Duals): SetForest {
    return oddSets === this.contest.duals.oddSets ? this.ownForest : new SetForest(oddSets);
  }

  /** At most cover − gain. */
  private slackOf(edge: number, labels = this.labels, pairLabel = this.pairLabel, forest = this.forest): number {
    const { source, target, weight } = this.contest.edges;
    if (this.isPlain && labels === this.labels) return labels[source[edge]] + labels[target[edge]] - weight[edge];
    let slack = sumRoundedDown(sumRoundedDown(labels[source[edge]], -weight[edge]), labels[target[edge]]);
    if (pairLabel !== 0) slack = sumRoundedDown(slack, pairLabel);
    const set = forest.smallestAround(source[edge], target[edge]);
    return set === NONE
      ? slack
      : sumRoundedDown(sumRoundedDown(slack, forest.enclosing[set]), forest.enclosingRest[set]);
  }

  /** The contest's bound less that of these labels, which a kept edge lowers by its slack, and an open one may raise. */
  private measure({ labels, oddSets, pairLabel }: Duals, forest: SetForest, without: number): number {
    const { kept, opened, contest } = this;
    const own = contest.duals.labels;
    if (contest.size === null && pairLabel !== 0) throw new BrokenRule('a cell of any size has a pair label');
    const lead = new ExactSum();
    lead.addTimes(pairLabel, contest.size ?? 0);
    for (let vertex = 0; vertex < own.length; vertex++) {
      if (labels[vertex] !== own[vertex]) lead.add(-sumRoundedDown(own[vertex], -checked(labels[vertex])));
    }
    addSets(lead, oddSets.label, forest, 1);
    addSets(lead, contest.duals.oddSets.label, this.ownForest, -1);
    for (let at = 0; at < this.keptCount; at++) {
      const slack = this.slackOf(kept[at], labels, pairLabel, forest);
      if (slack !== 0) lead.add(-slack);
    }
    for (let at = 0; at < this.openedCount; at++) {
      const slack = this.slackOf(opened[at], labels, pairLabel, forest);
      if (slack < 0 && opened[at] !== without && this.isOpen(opened[at])) lead.add(-slack);
    }
    return -lead.roundedUp();
  }

  /** Only an edge at a label that fell can have lost its cover, so it costs the degrees of those. All sums are exact. */
  private measureChanges(before: number, { labels: changed, vertices, count }: Relabelling, without: number): number {
    const { labels, trial, isTaken, state } = this;
    const { source, target, weight } = this.contest.edges;
    const { first, edgeAt } = this.contest.incidence;
    if (!this.isPlain) throw new BrokenRule('only whole labels on vertices can be changed');
    const fall = new WholeSum();
    for (let at = 0; at < count; at++) {
      const vertex = vertices[at];
      const label = changed[vertex];
      if (isTaken[vertex] === 1 || !isWhole(label))
        throw new BrokenRule(`a label was changed to ${label}, or at a kept pair`);
      fall.add(trial[vertex] - label);
      trial[vertex] = label;
    }
    for (let at = 0; at < count; at++) {
      const u = vertices[at];
      if (trial[u] >= labels[u]) continue;
      for (let end = first[u]; end < first[u + 1]; end++) {
        const edge = edgeAt[end];
        const v = source[edge] + target[edge] - u;
        const excess = weight[edge] - trial[u] - trial[v];
        if (excess > 0 && isTaken[v] === 0 && state[edge] === FREE && edge !== without) fall.add(-excess);
      }
    }
    for (let at = 0; at < count; at++) trial[vertices[at]] = labels[vertices[at]];
    return sumRoundedDown(before, fall.roundedDown());
  }
}

function isWhole(label: number): boolean {
  return label >= 0 && label <= 2 ** 50 && Math.floor(label) === label;
}

function areWhole(labels: Float64Array): boolean {
  for (let vertex = 0; vertex < labels.length; vertex++) if (!isWhole(labels[vertex])) return false;
  return true;
}

function checked(label: number): number {
  if (label >= 0 && label < Number.POSITIVE_INFINITY) return label;
  throw new BrokenRule(`a cell has the label ${label}`);
}

function addSets(total: ExactSum, label: Float64Array, { memberCount }: SetForest, sign: number): void {
  for (let set = 0; set < label.length; set++) total.addTimes(sign * label[set], memberCount[set] >> 1);
}
