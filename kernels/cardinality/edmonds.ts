// Edmonds's search from all unmatched vertices at once, breadth first. When two trees meet, the matching grows and
// those two trees die. The others are kept. A dead tree is never cleared: the states of its vertices just stop
// counting.
//
// Invariant: a neighbour of a scanned even vertex is in the same tree, or is watched. A watched vertex is on the list
// of the living tree that holds it, or is released and queued. So once nothing is queued, no tree can grow.
// src/solvers/cardinality/edmonds/search.ts checks this.

import { BATCH_SIZE, NONE, ODD, QUEUED, RELEASED, TREE_SHIFT, WATCHED } from '../constants';
import { Bytes, Ints, unset } from '../lib/arrays';
import { firstArc, head, preloadArcs } from '../lib/graph';
import { beginLists, pop, push } from '../lib/tree-lists';
import { augment, beginPaths, grow as growPath, mate, shrink, turnedEven } from './alternating-paths';

export { digest, firstArc, head } from '../lib/graph';
export { entries, firstEntry } from '../lib/tree-lists';
export { across, link, mate, passed, pending, rank, turnedEven, via } from './alternating-paths';

/** The flags that a vertex keeps from one tree to the next. */
const LASTING = QUEUED | WATCHED | RELEASED;

export let isStranded = unset<Bytes>();
export let state = unset<Ints>();
/** By tree. Tree 0 holds the vertices that were never reached, and is dead. */
export let isAlive = unset<Bytes>();
/** The queue consists of the rest of `generation`, followed by `nextGeneration`. */
export let generation = unset<Ints>();
export let nextGeneration = unset<Ints>();
/**
 * The ends of edges between even vertices of one tree. Shrinking is put off, as most trees die without needing a
 * blossom.
 */
export let bridges = unset<Ints>();

let vertexCount = 0;
let leftCount = NONE;
let front = 0;
let generationEnd = 0;
let nextGenerationEnd = 0;
let bridgesEnd = 0;
let arcsScanned: i64 = 0;

/** Plants a tree at each unmatched vertex that is not stranded. O(n). */
export function plant(vertices: i32, lefts: i32): void {
  vertexCount = vertices;
  leftCount = lefts;
  front = generationEnd = nextGenerationEnd = bridgesEnd = 0;
  arcsScanned = 0;
  beginPaths();
  let treeCount = 1;
  isAlive[0] = 0;
  for (let vertex = 0; vertex < vertices; vertex++) {
    if ((i32(mate[vertex] !== NONE) | isStranded[vertex]) === 1) continue;
    growPath(vertex, NONE);
    isAlive[treeCount] = 1;
    enqueue(vertex, treeCount++ << TREE_SHIFT);
  }
  beginLists(treeCount);
}

/** Returns true once the matching is maximum, or false once about `budget` arcs have been scanned since `plant`. */
export function search(budget: f64): bool {
  while (f64(arcsScanned) <= budget) {
    if (front < generationEnd) visitBatch();
    else if (nextGenerationEnd > 0 && !isOneSideDone()) beginGeneration();
    else if (bridgesEnd > 0) shrinkBlossoms();
    else return true;
  }
  return false;
}

/** In a bipartite graph every augmenting path joins both sides, so none is left once one side's trees cannot grow. */
function isOneSideDone(): bool {
  if (leftCount === NONE) return false;
  const isLeft = nextGeneration[0] < leftCount;
  for (let index = 0; index < nextGenerationEnd; index++) {
    const vertex = nextGeneration[index];
    if (vertex < leftCount !== isLeft || (state[vertex] & RELEASED) !== 0) return false;
  }
  return true;
}

function beginGeneration(): void {
  const spent = generation;
  generation = nextGeneration;
  nextGeneration = spent;
  front = 0;
  generationEnd = nextGenerationEnd;
  nextGenerationEnd = 0;
}

function visitBatch(): void {
  const end = min(front + BATCH_SIZE, generationEnd);
  preloadArcs(generation, front, end);
  for (let index = front; index < end; index++) {
    const vertex = generation[index];
    state[vertex] &= ~QUEUED;
    if (state[vertex] & RELEASED) rehome(vertex);
    if (isEven(state[vertex])) scan(vertex);
  }
  front = end;
}

function scan(vertex: i32): void {
  const tree = state[vertex] >> TREE_SHIFT;
  arcsScanned += firstArc[vertex + 1] - firstArc[vertex];
  for (let arc = firstArc[vertex], end = firstArc[vertex + 1]; arc < end; arc++) {
    const neighbor = head[arc];
    const theirs = state[neighbor];
    const otherTree = theirs >> TREE_SHIFT;
    if (otherTree === tree) {
      // An even neighbour that is still queued will find the bridge from its own end.
      if ((theirs & (ODD | QUEUED)) === 0) addBridge(vertex, neighbor);
    } else if (isAlive[otherTree] === 0) {
      grow(vertex, neighbor, tree);
    } else if (theirs & ODD) {
      if ((theirs & WATCHED) === 0) watch(neighbor);
    } else {
      augment(vertex, neighbor);
      retire(tree);
      retire(otherTree);
      return;
    }
  }
}

function grow(from: i32, odd: i32, tree: i32): void {
  const even = mate[odd];
  state[odd] = (tree << TREE_SHIFT) | (state[odd] & LASTING) | ODD;
  growPath(even, from);
  enqueue(even, (tree << TREE_SHIFT) | (state[even] & LASTING));
}

function addBridge(first: i32, second: i32): void {
  if (bridgesEnd + 2 > vertexCount) shrinkBlossoms();
  bridges[bridgesEnd++] = first;
  bridges[bridgesEnd++] = second;
}

function shrinkBlossoms(): void {
  for (let index = 0; index < bridgesEnd; index += 2) {
    const first = state[bridges[index]];
    const isStillBridge = isEven(first) && (first | LASTING) === (state[bridges[index + 1]] | LASTING);
    for (let count = isStillBridge ? shrink(bridges[index], bridges[index + 1]) : 0; count > 0; count--) {
      const vertex = turnedEven[count - 1];
      enqueue(vertex, state[vertex] & ~ODD);
    }
  }
  bridgesEnd = 0;
}

function watch(vertex: i32): void {
  state[vertex] |= WATCHED;
  push(state[vertex] >> TREE_SHIFT, vertex);
}

function retire(tree: i32): void {
  isAlive[tree] = 0;
  for (let vertex = pop(tree); vertex !== NONE; vertex = pop(tree)) {
    enqueue(vertex, state[vertex] | RELEASED);
  }
}

/** Adds a released vertex to a neighbouring living tree, unless a tree has taken it already. */
function rehome(vertex: i32): void {
  state[vertex] &= ~(WATCHED | RELEASED);
  for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1] && isAlive[state[vertex] >> TREE_SHIFT] === 0; arc++) {
    arcsScanned++;
    if (isEven(state[head[arc]])) grow(head[arc], vertex, state[head[arc]] >> TREE_SHIFT);
  }
  if (isAlive[state[vertex] >> TREE_SHIFT] === 1) watch(vertex);
}

/** Gives the vertex a new state, and queues it unless that state already has the flag QUEUED. */
function enqueue(vertex: i32, newState: i32): void {
  state[vertex] = newState | QUEUED;
  if ((newState & QUEUED) === 0) nextGeneration[nextGenerationEnd++] = vertex;
}

function isEven(own: i32): bool {
  return (own & ODD) === 0 && isAlive[own >> TREE_SHIFT] === 1;
}
