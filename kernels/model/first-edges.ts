// Finds the edge of each pair for src/model/first-edges.ts, which hands it the edges a window at a time.
import { Bytes, Floats, Ints, unset } from '../lib/arrays';

const LOW_BITS = 127;
const ONE_PARTNER = 128;
const SEVERAL_PARTNERS = 1;

export let pairSource = unset<Ints>();
export let pairTarget = unset<Ints>();
export let pairWeight = unset<Floats>();
export let edgeOfPair = unset<Ints>();
/** For each vertex, the first pair whose source is that vertex or a later one. */
export let firstPair = unset<Ints>();
/**
 * For each vertex: 0, SEVERAL_PARTNERS, or ONE_PARTNER with that partner's low bits. At one byte a vertex it stays in
 * the cache, and it rules out nearly all the edges that are not pairs.
 */
export let hint = unset<Bytes>();
export let source = unset<Ints>();
export let target = unset<Ints>();
export let edgeWeight = unset<Floats>();
/** The window's edges that the hints do not rule out, and for each the pair at which its search begins. */
export let candidates = unset<Ints>();
export let firstOfCandidate = unset<Ints>();

/** `hint` and `firstPair` begin as zeros. */
export function indexPairs(pairCount: i32, vertexCount: i32, isGeneral: bool): void {
  for (let pair = 0; pair < pairCount; pair++) {
    firstPair[pairSource[pair] + 1] = pair + 1;
    inline.always(addHint(pairSource[pair], pairTarget[pair]));
    if (isGeneral) inline.always(addHint(pairTarget[pair], pairSource[pair]));
  }
  for (let vertex = 0, first = 0; vertex <= vertexCount; vertex++) {
    first = max(first, firstPair[vertex]);
    firstPair[vertex] = first;
  }
}

function addHint(vertex: i32, partner: i32): void {
  hint[vertex] = hint[vertex] === 0 ? ONE_PARTNER | (partner & LOW_BITS) : SEVERAL_PARTNERS;
}

/** Goes backwards, so that a pair's first edge is written last. The window begins at the edge `firstEdge`. */
export function findEdges(firstEdge: i32, edgeCount: i32, isWeighted: bool): void {
  const count = findCandidates(edgeCount);
  // In a loop of their own these cache misses overlap.
  for (let index = 0; index < count; index++)
    firstOfCandidate[index] = firstPair[min(source[candidates[index]], target[candidates[index]])];
  for (let index = 0; index < count; index++) {
    const edge = candidates[index];
    const larger = max(source[edge], target[edge]);
    const end = firstPair[min(source[edge], target[edge]) + 1];
    let pair = firstOfCandidate[index];
    for (let length = end - pair; length > 1; length -= length >> 1)
      pair += pairTarget[pair + (length >> 1)] <= larger ? length >> 1 : 0;
    if (pair < end && pairTarget[pair] === larger && (!isWeighted || edgeWeight[edge] === pairWeight[pair]))
      edgeOfPair[pair] = firstEdge + edge;
  }
}

/** Lists the candidates with no branch on the data, and returns their number. */
function findCandidates(edgeCount: i32): i32 {
  const sources = source;
  const targets = target;
  const hints = hint;
  const found = candidates;
  let count = 0;
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    const own = hints[sources[edge]];
    found[count] = edge;
    count += i32(own === (ONE_PARTNER | (targets[edge] & LOW_BITS))) | i32(own === SEVERAL_PARTNERS);
  }
  return count;
}
