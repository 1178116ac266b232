// The front is the set of unmatched vertices next to matched ones. It is kept only while it is small. In a long, thin
// graph, each stretch that is matched separately leaves a vertex unmatched, far from the next such vertex. A single
// sweep that follows the front leaves almost none.
// `degree` is the greedy matcher's count of unmatched neighbours, and 0 for a matched vertex.

import { NONE } from '../constants';
import { Bytes, Ints, unset } from './arrays';
import { firstArc, head } from './graph';

export let border = unset<Ints>();
/** It turns false for good when the front outgrows `border`: the graph is not thin. */
export let isNarrow = true;
let widest = 0;
let borderSize = 0;

export function beginFront(borderLength: i32): void {
  isNarrow = true;
  widest = borderLength;
  borderSize = 0;
}

/** Moves the front past some newly matched vertices. Linear in their degrees. */
export function advanceFront(matched: Ints, matchedCount: i32, degree: Bytes): void {
  let size = 0;
  for (let index = 0; index < borderSize; index++) if (degree[border[index]] > 0) border[size++] = border[index];
  for (let index = 0; index < matchedCount && isNarrow; index++) {
    for (let arc = firstArc[matched[index]], end = firstArc[matched[index] + 1]; arc < end; arc++) {
      if (degree[head[arc]] === 0) continue;
      if (size === widest) isNarrow = false;
      else border[size++] = head[arc];
    }
  }
  borderSize = size;
}

/** The front vertex of least degree, or a neighbour of it with a lower degree still. NONE if the front is empty. */
export function neediest(degree: Bytes): i32 {
  const onFront = leastOf(NONE, border, 0, borderSize, degree);
  return onFront === NONE ? NONE : leastOf(onFront, head, firstArc[onFront], firstArc[onFront + 1], degree);
}

function leastOf(leastSoFar: i32, candidates: Ints, start: i32, end: i32, degree: Bytes): i32 {
  let least = leastSoFar;
  for (let index = start; index < end; index++) {
    const own = degree[candidates[index]];
    if (own > 0 && (least === NONE || own < degree[least])) least = candidates[index];
  }
  return least;
}
