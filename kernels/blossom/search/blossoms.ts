// The nested blossoms, and the matching between the nodes that they form.
//
// A cycle is an odd number of blossoms joined by tight edges. It inherits the leader of its largest child, so shrinking
// and expanding touch only the vertices of the other children. So nesting or peeling k vertices costs O(k log k),
// however deep the blossoms go. The matching inside a blossom follows from its base, so it is written only when the
// blossom is expanded.
import { FREE, NONE } from '../../constants';
import { Floats, Ints, unset } from '../../lib/arrays';
import { labelOf, labelOfNode } from './labels';
import { blossomAt, nodeOf, placeAt, vertexAt, vertexCount } from './records';
import { expose, joinRims } from './rims';

export let nextVertex = unset<Ints>();
/**
 * At index cycle − vertexCount: the leader's label when the cycle formed. The cycle's own label is twice what the
 * leader has lost since.
 */
export let labelAtBirth = unset<Floats>();
/** The lowest number that no blossom has had yet. */
export let blossomCount = 0;
/**
 * The number of the cycle that was expanded last, or NONE. The other numbers that are free for reuse follow along
 * `sibling`.
 */
export let firstSpare = NONE;

export function setNumbers(count: i32, spare: i32): void {
  blossomCount = count;
  firstSpare = spare;
}

/** Makes the vertex a node by itself, outside the forest. */
export function makeTrivial(vertex: i32, label: f64, mate: i32): void {
  const record = vertexAt(vertex);
  record.intercept = label;
  record.relative = 0;
  record.leader = record.base = vertex;
  record.rate = FREE;
  record.mate = mate;
  placeAt(vertex).blossom = vertex;
  const blossom = blossomAt(vertex);
  blossom.leader = blossom.lastVertex = blossom.lowestVertex = vertex;
  blossom.size = 1;
}

export function isCycle(node: i32): bool {
  return placeAt(node).blossom !== node;
}

/** The partner of the node's base, or NONE. */
export function mateOf(node: i32): i32 {
  return vertexAt(vertexAt(node).base).mate;
}

/** Makes the vertex the base of its node, with this partner or NONE. */
export function rematch(vertex: i32, partner: i32): void {
  vertexAt(nodeOf(vertex)).base = vertex;
  vertexAt(vertex).mate = partner;
}

/**
 * The label that the leader has when the label of its outermost cycle is 0. The cycle gains 2 for each unit below that.
 */
export function exhaustedAt(node: i32): f64 {
  return labelAtBirth[placeAt(node).blossom - vertexCount];
}

/** The outermost blossom that holds the vertex. */
export function blossomAround(vertex: i32): i32 {
  return placeAt(nodeOf(vertex)).blossom;
}

export function siblingOf(blossom: i32): i32 {
  return blossomAt(blossom).sibling;
}

/** Records one edge of a cycle that is about to be shrunk. */
export function link(source: i32, target: i32): void {
  const blossom = blossomAt(blossomAround(source));
  blossom.sibling = blossomAround(target);
  blossom.linkSource = source;
  blossom.linkTarget = target;
}

/** Makes a blossom of the cycle through `baseNode` that `link` has recorded, and returns its node. */
export function closeCycle(baseNode: i32): i32 {
  const start = placeAt(baseNode).blossom;
  let largest = start;
  for (let child = siblingOf(start); child !== start; child = siblingOf(child)) {
    if (blossomAt(child).size > blossomAt(largest).size) largest = child;
  }
  const number = firstSpare === NONE ? blossomCount++ : firstSpare;
  if (firstSpare !== NONE) firstSpare = siblingOf(firstSpare);
  const cycle = blossomAt(number);
  const node = blossomAt(largest).leader;
  cycle.leader = node;
  cycle.largestChild = largest;
  cycle.size = blossomAt(largest).size;
  cycle.lastVertex = blossomAt(largest).lastVertex;
  cycle.lowestVertex = blossomAt(largest).lowestVertex;
  labelAtBirth[number - vertexCount] = labelOfNode(node);
  for (let child = siblingOf(largest); child !== largest; child = siblingOf(child)) {
    const own = blossomAt(child);
    setLeader(child, node, labelOfNode(own.leader) - labelOfNode(node));
    joinRims(node, own.leader);
    nextVertex[cycle.lastVertex] = own.leader;
    cycle.lastVertex = own.lastVertex;
    cycle.size += own.size;
    if (vertexAt(own.lowestVertex).relative < vertexAt(cycle.lowestVertex).relative)
      cycle.lowestVertex = own.lowestVertex;
  }
  placeAt(node).blossom = number;
  vertexAt(node).base = vertexAt(baseNode).base;
  return node;
}

/**
 * Turns each child of a cycle outside the forest into a node, and matches the children around the base. Returns the
 * child that holds the base. The rims are left to `exposeChildren`.
 */
export function openCycle(node: i32): i32 {
  const number = placeAt(node).blossom;
  const base = vertexAt(node).base;
  const largest = blossomAt(number).largestChild;
  for (let child = siblingOf(largest); child !== largest; child = siblingOf(child)) {
    const first = blossomAt(child).leader;
    vertexAt(first).intercept = labelOf(first);
    vertexAt(first).rate = vertexAt(node).rate;
    setLeader(child, first, -vertexAt(first).relative);
    placeAt(first).blossom = child;
  }
  placeAt(node).blossom = largest;
  blossomAt(number).sibling = firstSpare;
  firstSpare = number;
  vertexAt(nodeOf(base)).base = base;
  const baseChild = blossomAround(base);
  for (let child = siblingOf(baseChild); child !== baseChild; child = siblingOf(siblingOf(child))) {
    rematch(blossomAt(child).linkSource, blossomAt(child).linkTarget);
    rematch(blossomAt(child).linkTarget, blossomAt(child).linkSource);
  }
  return baseChild;
}

/** Call it right after `openCycle(node)`. It gives each child of that cycle a rim of its own. */
export function exposeChildren(node: i32): void {
  const largest = placeAt(node).blossom;
  for (let child = siblingOf(largest); child !== largest; child = siblingOf(child)) {
    for (let vertex = blossomAt(child).leader, left = blossomAt(child).size; left > 0; left--) {
      expose(vertex, node);
      vertex = nextVertex[vertex];
    }
  }
}

/**
 * Raises the label of `vertex` until its edge to `other` is covered. There must be no trees. The blossoms around the
 * vertex hand their labels down to their vertices, from the outside in, and are opened when their label is 0. Each node
 * whose labels rise loses its mate. The rims are left to `exposeAll`.
 */
export function cover(vertex: i32, other: i32, gain: f64): void {
  for (;;) {
    const node = nodeOf(vertex);
    const needed = node === nodeOf(other) ? Infinity : gain - labelOf(vertex) - labelOf(other);
    if (needed <= 0) return;
    const available = isCycle(node) ? exhaustedAt(node) - labelOfNode(node) : Infinity;
    const partner = mateOf(node);
    if (available > 0 && partner !== NONE) vertexAt(partner).mate = vertexAt(vertexAt(node).base).mate = NONE;
    if (needed < available || !isCycle(node)) {
      vertexAt(node).intercept += needed;
      return;
    }
    vertexAt(node).intercept = exhaustedAt(node);
    openCycle(node);
  }
}

/** Gives the vertices of a blossom a new leader, whose label is `drop` below that of the old one. */
function setLeader(blossom: i32, newLeader: i32, drop: f64): void {
  for (let vertex = blossomAt(blossom).leader, left = blossomAt(blossom).size; left > 0; left--) {
    vertexAt(vertex).leader = newLeader;
    vertexAt(vertex).relative += drop;
    vertex = nextVertex[vertex];
  }
}
