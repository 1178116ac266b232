// The best matchings of a contest in order: Murty's partition, with the improvements of Miller, Stone and Cox.

import { type Cells, type Contest, WHOLE } from '../../model/contest.ts';
import { NONE } from '../../model/graph.ts';
import { matesOfPairs, type Pairs } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import { BlossomSolver } from './blossoms.ts';
import type { CellSolution, CellSolver } from './cell-solver.ts';
import { PathSolver } from './paths.ts';

const PAIRS_BETWEEN_REPORTS = 64;

interface Waiting {
  readonly cell: number;
  readonly loss: number;
  readonly parent: CellSolution;
  readonly edge: number;
}

function tightPairs(
  { edges: { vertexCount, source, target, weight }, duals: { labels } }: Contest,
  pairs: Pairs,
): Int32Array {
  const mate = matesOfPairs(pairs, vertexCount);
  const edgeAt = new Int32Array(vertexCount).fill(NONE);
  for (let edge = 0; edge < source.length; edge++) {
    const [u, v] = [source[edge], target[edge]];
    if (mate[u] === v && labels[u] + labels[v] === weight[edge]) edgeAt[u] = edgeAt[v] = edge;
  }
  return edgeAt;
}

/** Lists the `count` matchings of least loss, or all that are within reach. */
export class Murty {
  private readonly contest: Contest;
  private readonly count: number;
  private readonly context: Context;
  private readonly cells: Cells;
  private readonly solver: CellSolver;
  /** By vertex: the next edge of a walk that has entered there, or NONE. */
  private readonly cursor: Int32Array;
  /** By loss, and no more than can still be listed. */
  private readonly waiting: Waiting[] = [];

  constructor(contest: Contest, cells: Cells, count: number, context: Context) {
    const { edges, size } = contest;
    this.contest = contest;
    this.count = count;
    this.context = context;
    this.cells = cells;
    const hasPaths = edges.leftCount !== NONE && size === null && !context.withheld.includes('paths');
    this.solver = hasPaths ? new PathSolver(contest, cells, context) : new BlossomSolver(contest, cells, context);
    this.cursor = new Int32Array(edges.vertexCount).fill(NONE);
  }

  /** `start` is the best, or nearly. */
  run(start: Pairs): void {
    const { contest, cells, solver, waiting } = this;
    waiting.push({
      cell: WHOLE,
      loss: 0,
      edge: NONE,
      parent: { edgeAt: tightPairs(contest, start), duals: contest.duals },
    });
    for (let next = waiting.shift(); next !== undefined; next = waiting.shift()) {
      this.report();
      const opened = cells.open(next.cell);
      const best = solver.solve(next.parent, next.edge, opened);
      if (best === null) break;
      const loss = cells.relabel(best.duals);
      if (loss >= this.contest.reach) break;
      cells.listed.push(best.edgeAt);
      if (this.splitPairs(best, loss, opened) && this.splitAdditions(best, loss, opened)) cells.setAsideListed();
    }
  }

  private report(): void {
    this.context.progress(this.cells.listed.length / this.count);
  }

  /** The loss from which a cell is of no use. */
  private cutoff(): number {
    const { waiting } = this;
    const wanted = this.count - this.cells.listed.length;
    return wanted === 0
      ? Number.NEGATIVE_INFINITY
      : waiting.length < wanted
        ? this.contest.reach
        : waiting[wanted - 1].loss;
  }

  private offer(cell: number, parent: CellSolution, edge: number): void {
    const { waiting, cells } = this;
    const loss = cells.leastLossOf(cell);
    if (loss >= this.cutoff()) return;
    let at = waiting.length;
    for (; at > 0 && waiting[at - 1].loss > loss; at--) waiting[at] = waiting[at - 1];
    waiting[at] = { cell, loss, parent, edge };
    if (waiting.length > this.count - cells.listed.length) waiting.pop();
  }

  /**
   * Splits off, for each pair in turn, those that lack it. The pairs that cost most to lack go first, so that the cells
   * which will be listed have the fewest left open. False if the rest of the cell came to be of no use.
   */
  private splitPairs(best: CellSolution, loss: number, opened: Int32Array): boolean {
    const { cells, solver } = this;
    const pairs = this.openPairs(best, opened);
    if (loss < this.cutoff()) solver.keepAtOnce?.(pairs, this.cutoff() - loss);
    const hopeful: { pair: number; others: number[]; extraLoss: number }[] = [];
    const { source } = this.contest.edges;
    for (let pair = pairs.pop(); pair !== undefined; pair = pairs.pop()) {
      const room = this.cutoff() - loss;
      if (room <= 0) return false;
      if (!cells.isOpen(pair)) continue;
      if (pairs.length % PAIRS_BETWEEN_REPORTS === 0) this.report();
      const { extraLoss, edgeAt, proof } = solver.without(pair, room);
      if (extraLoss === 0 || extraLoss >= room || edgeAt === null) {
        this.offer(cells.keep(pair, proof), best, pair);
        continue;
      }
      const others: number[] = [];
      hopeful.push({ pair, others, extraLoss });
      // The other pairs that this matching lacks cost no more, and need no search to say so.
      let count = 0;
      for (const other of pairs) {
        if (edgeAt[source[other]] === other) pairs[count++] = other;
        else others.push(other);
      }
      pairs.length = count;
    }
    for (const { pair, others } of hopeful.sort((a, b) => b.extraLoss - a.extraLoss)) {
      if (!this.splitOff([pair], best, loss) || !this.splitOff(others, best, loss)) return false;
    }
    return true;
  }

  private splitOff(pairs: number[], best: CellSolution, loss: number): boolean {
    const { cells, solver } = this;
    if (loss < this.cutoff()) solver.keepAtOnce?.(pairs, this.cutoff() - loss);
    for (let at = pairs.length - 1; at >= 0; at--) {
      const room = this.cutoff() - loss;
      if (room <= 0) return false;
      if (at % PAIRS_BETWEEN_REPORTS === 1) this.report();
      if (cells.isOpen(pairs[at]))
        this.offer(cells.keep(pairs[at], solver.without(pairs[at], room).proof), best, pairs[at]);
    }
    return true;
  }

  /** With any size, those that add an edge to the matching are left. */
  private splitAdditions(best: CellSolution, loss: number, opened: Int32Array): boolean {
    const { cells, contest } = this;
    for (let at = 0; at < opened.length && contest.size === null; at++) {
      const edge = opened[at];
      if (!cells.isOpen(edge)) continue;
      if (this.cutoff() <= loss) return false;
      if (cells.lossWith(edge) < this.cutoff()) this.offer(cells.bar(edge), best, edge);
    }
    return true;
  }

  /**
   * In the order in which a walk along open edges leaves them, and to be taken from the end. So each is kept before
   * those that lead to it, and their searches stop there.
   */
  private openPairs({ edgeAt }: CellSolution, opened: Int32Array): number[] {
    const { cells, cursor } = this;
    const { source, target } = this.contest.edges;
    const { first, edgeAt: incident } = this.contest.incidence;
    const [pairs, trail]: number[][] = [[], []];
    const enter = (pair: number): void => {
      if (pair === NONE || cursor[source[pair]] !== NONE) return;
      cursor[source[pair]] = first[source[pair]];
      trail.push(pair);
    };
    for (let at = 0; at < opened.length; at++) {
      for (enter(edgeAt[source[opened[at]]]); trail.length > 0; ) {
        const u = source[trail[trail.length - 1]];
        if (cursor[u] === first[u + 1]) pairs.push(trail.pop() as number);
        else {
          const edge = incident[cursor[u]++];
          if (cells.isOpen(edge)) enter(edgeAt[source[edge] + target[edge] - u]);
        }
      }
    }
    for (const pair of pairs) cursor[source[pair]] = NONE;
    return pairs.reverse();
  }
}
