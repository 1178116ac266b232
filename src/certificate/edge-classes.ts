// Checks the lists of the pairs that are in every maximum matching of a bipartite graph, and of those in none.
import { NONE } from '../model/graph.ts';
import { PairIndex } from '../model/pair-index.ts';
import type { Pairs } from '../model/solution.ts';
import { BrokenRule } from './broken-rule.ts';
import type { ProvenMaximum } from './decomposition.ts';

/** The arcs of a directed graph, in one linked list for each tail. */
class ArcLists {
  readonly first: Int32Array;
  readonly next: Int32Array;
  readonly head: Int32Array;
  private count = 0;

  constructor(nodeCount: number, mostArcs: number) {
    this.first = new Int32Array(nodeCount).fill(NONE);
    this.next = new Int32Array(mostArcs);
    this.head = new Int32Array(mostArcs);
  }

  add(tail: number, head: number): void {
    this.head[this.count] = head;
    this.next[this.count] = this.first[tail];
    this.first[tail] = this.count++;
  }

  /**
   * Gives `mark` to the unmarked nodes that `start` reaches, and calls `finish` on each in postorder. The arcs that it
   * follows are removed.
   */
  search(start: number, marks: Int32Array, mark: number, finish?: (node: number) => void): void {
    if (marks[start] !== NONE) return;
    marks[start] = mark;
    for (const path = [start]; path.length > 0; ) {
      const node = path[path.length - 1];
      const arc = this.first[node];
      if (arc === NONE) {
        path.pop();
        finish?.(node);
        continue;
      }
      this.first[node] = this.next[arc];
      if (marks[this.head[arc]] !== NONE) continue;
      marks[this.head[arc]] = mark;
      path.push(this.head[arc]);
    }
  }
}

/**
 * An edge is in some but not all maximum matchings exactly if it lies on a cycle of the residual network. That network
 * has an extra node for each side, through which a vertex can hand a partner to a vertex with room. `always` and
 * `never` must be sorted. O(m log n).
 */
export function checkEdgeClasses(maximum: ProvenMaximum, always: Pairs, never: Pairs): void {
  const { vertexCount, leftCount, firstArc, head } = maximum.graph;
  const [matched, inAlways, inNever] = [maximum.pairs, always, never].map((pairs) => new PairIndex(pairs, vertexCount));
  const component = residualComponents(maximum, matched);
  let fixedCount = 0;
  for (let u = 0; u < leftCount; u++) {
    for (let arc = firstArc[u]; arc < firstArc[u + 1]; arc++) {
      const v = head[arc];
      if (maximum.constraints?.forbids(u, v)) continue;
      const isFixed = component[u] !== component[v] || maximum.constraints?.admits(u, v, 1) === false;
      const isMatched = matched.find(u, v) !== NONE;
      if (isFixed) fixedCount++;
      if (
        (inAlways.find(u, v) !== NONE) === (isFixed && isMatched) &&
        (inNever.find(u, v) !== NONE) === (isFixed && !isMatched)
      )
        continue;
      const truth = isFixed ? (isMatched ? 'every' : 'no') : 'some but not every';
      throw new BrokenRule(`the structure is wrong: {0} and {1} are paired in ${truth} maximum matching`, u, v);
    }
  }
  if (fixedCount !== always.source.length + never.source.length) {
    throw new BrokenRule('the structure lists a pair twice, or one that is no edge');
  }
}

/** The strong components of the residual network, by Kosaraju's algorithm. */
function residualComponents({ graph, load, capacity, constraints }: ProvenMaximum, matched: PairIndex): Int32Array {
  const { vertexCount, leftCount, firstArc, head } = graph;
  const nodeCount = vertexCount + 2;
  const [forward, backward] = [0, 1].map(() => new ArcLists(nodeCount, head.length / 2 + 2 * vertexCount));
  const add = (tail: number, to: number, isTurned: boolean): void => {
    (isTurned ? backward : forward).add(tail, to);
    (isTurned ? forward : backward).add(to, tail);
  };
  for (let u = 0; u < vertexCount; u++) {
    const isRight = u >= leftCount;
    const extra = vertexCount + Number(isRight);
    if (load[u] < (capacity?.[u] ?? 1)) add(extra, u, isRight);
    if (load[u] > 0) add(u, extra, isRight);
    if (isRight) continue;
    for (let arc = firstArc[u]; arc < firstArc[u + 1]; arc++)
      if (constraints?.admits(u, head[arc], 1) ?? true) add(u, head[arc], matched.find(u, head[arc]) !== NONE);
  }
  const finished: number[] = [];
  const component = new Int32Array(nodeCount).fill(NONE);
  for (let node = 0; node < nodeCount; node++) forward.search(node, component, 0, (done) => finished.push(done));
  component.fill(NONE);
  for (const node of finished.reverse()) backward.search(node, component, node);
  return component;
}
