// The greedy start, for src/solvers/cardinality/karp-sipser.ts. It matches a batch of vertices between two updates of
// the degrees, so that their cache misses overlap.

import { BATCH_SIZE, GATHERED_ARCS, NONE } from '../constants';
import { Bytes, Ints, unset } from '../lib/arrays';
import { firstArc, gathered, gatherNeighbors, head, preloadArcs } from '../lib/graph';
import { advanceFront, beginFront, isNarrow, neediest } from '../lib/narrow-front';

export { digest, firstArc, gathered, head } from '../lib/graph';
export { border } from '../lib/narrow-front';

/**
 * Once guessing has begun, guesses fill each batch up to this size. A few more of them are wrong, but it is much
 * faster.
 */
const SMALLEST_BATCH = 32;
/** Degrees are bytes, so that they stay in the cache. This value means 255 or more. */
const MANY = 255;

/** While a vertex with more than MANY neighbours is unmatched, its entry is NONE − (the count beyond MANY). */
export let mate = unset<Ints>();
export let isStranded = unset<Bytes>();
/** How many unmatched neighbours each vertex has, up to MANY. 0 once it is matched itself. */
export let degree = unset<Bytes>();
/** A queue of the vertices whose degree has fallen to 1. */
export let forced = unset<Ints>();
export let batch = unset<Ints>();
/** The vertices that the batch has matched, and that still count in their neighbours' degrees. */
export let taken = unset<Ints>();

let vertexCount = 0;
let isCold = true;
let forcedFront = 0;
let forcedBack = 0;
let nextGuess = 0;
let hasGuessed = false;
let matchedCount = 0;

/** `mate` holds the pairs to keep, if there are any, and NONE elsewhere. */
export function begin(vertices: i32, hasPairs: bool, borderLength: i32): void {
  vertexCount = vertices;
  isCold = !hasPairs;
  forcedFront = forcedBack = nextGuess = matchedCount = 0;
  hasGuessed = false;
  beginFront(borderLength);
  countDegrees();
}

function countDegrees(): void {
  let back = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (mate[vertex] !== NONE) continue;
    let count = firstArc[vertex + 1] - firstArc[vertex];
    for (let arc = firstArc[vertex]; !isCold && arc < firstArc[vertex + 1]; arc++) count -= i32(mate[head[arc]] >= 0);
    if (count > MANY) mate[vertex] = NONE - (count - MANY);
    degree[vertex] = min(count, MANY);
    forced[back] = vertex;
    back += i32(count === 1);
  }
  forcedBack = back;
}

/** Returns how many vertices it has matched in all, or NONE when nothing is left to match. */
export function matchBatches(batchCount: i32): i32 {
  for (let done = 0; done < batchCount; done++) {
    const batchSize = fillBatch();
    if (batchSize === 0) return NONE;
    preloadArcs(batch, 0, batchSize);
    const takenCount = choosePartners(batchSize);
    discount(takenCount);
    if (isNarrow) advanceFront(taken, takenCount, degree);
  }
  return matchedCount;
}

/** Fills the batch with forced vertices first, and then with guesses. Returns its size. */
function fillBatch(): i32 {
  let size = 0;
  let front = forcedFront;
  for (; size < BATCH_SIZE && front < forcedBack; front++) {
    const vertex = forced[front];
    batch[size] = vertex;
    size += i32(degree[vertex] > 0);
  }
  // An empty queue starts again from the front, to touch less memory.
  if (front === forcedBack) forcedBack = front = 0;
  forcedFront = front;
  if (size === 0 && !hasGuessed) beginGuessing();
  if (size === 0 && isNarrow) {
    batch[0] = neediest(degree);
    size += i32(batch[0] !== NONE);
  }
  const wanted = hasGuessed && !isNarrow ? SMALLEST_BATCH : 1;
  let guess = nextGuess;
  for (; size < wanted && guess < vertexCount; guess++) {
    batch[size] = guess;
    size += i32(degree[guess] > 0);
  }
  nextGuess = guess;
  return size;
}

/** Marks the stranded vertices. That must happen before the first guess, while every pair is a forced one. */
function beginGuessing(): void {
  hasGuessed = true;
  for (let vertex = 0; isCold && vertex < vertexCount; vertex++) {
    isStranded[vertex] = i32(mate[vertex] === NONE) & i32(degree[vertex] === 0);
  }
}

/** Matches each vertex of the batch to its unmatched neighbour of least degree, or the first of those on a tie. */
function choosePartners(batchSize: i32): i32 {
  let takenCount = 0;
  for (let index = 0; index < batchSize; index++) {
    const vertex = batch[index];
    const choices = degree[vertex];
    if (choices === 0) continue;
    degree[vertex] = 0;
    let partner = NONE;
    let least = MANY;
    for (let arc = firstArc[vertex], end = firstArc[vertex + 1]; arc < end; arc++) {
      const neighbor = head[arc];
      // Degree 0 wraps round to MANY, and so is never chosen.
      const others = (degree[neighbor] - 1) & MANY;
      // A mask of all ones or all zeros, because a branch here could not be predicted.
      const isBetter = (others - least) >> 31;
      partner ^= (partner ^ neighbor) & isBetter;
      least ^= (least ^ others) & isBetter;
    }
    mate[vertex] = partner;
    if (partner === NONE) continue;
    mate[partner] = vertex;
    matchedCount += 2;
    degree[partner] = 0;
    taken[takenCount++] = partner;
    taken[takenCount] = vertex;
    takenCount += i32(choices > 1);
  }
  return takenCount;
}

/** Lowers the degrees of the neighbours of the newly matched vertices, with no unpredictable branch. */
function discount(takenCount: i32): void {
  discountAll(gathered, 0, gatherNeighbors(taken, 0, takenCount));
  for (let index = 0; index < takenCount; index++) {
    const rest = firstArc[taken[index]] + GATHERED_ARCS;
    if (rest < firstArc[taken[index] + 1]) discountAll(head, rest, firstArc[taken[index] + 1]);
  }
}

function discountAll(neighbors: Ints, start: i32, end: i32): void {
  const degrees = degree;
  const queue = forced;
  let back = forcedBack;
  for (let at = start; at < end; at++) {
    const neighbor = neighbors[at];
    const before = degrees[neighbor];
    if (before === MANY && mate[neighbor] < NONE) {
      mate[neighbor] += 1;
      continue;
    }
    degrees[neighbor] = before - i32(before > 0);
    queue[back] = neighbor;
    back += i32(before === 2);
  }
  forcedBack = back;
}
