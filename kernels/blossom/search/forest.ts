// Alternating trees of nodes, and the four primal steps on them: grow, shrink, expand and augment.
//
// A tree is named by its unmatched vertex. A T-node hangs from an S-node by a tight edge, and an S-node
// from its mate. No step looks at a label: the search decides when each is due.
import { FREE, NONE, S, T } from '../../constants';
import { Bytes, Ints, unset } from '../../lib/arrays';
import { blossomAround, closeCycle, exposeChildren, link, mateOf, openCycle, rematch, siblingOf } from './blossoms';
import { wake, watchDelta1, watchDelta4, watchNewTree } from './events';
import { setRate } from './labels';
import { blossomAt, nodeOf, placeAt, vertexAt, vertexCount } from './records';

/** All zeros between steps. */
export let isOnPath = unset<Bytes>();
/** Scratch space for a list of blossoms. */
export let stack = unset<Ints>();
export let treeCount = 0;
export let pairCount = 0;

export function beginForest(): void {
  let unmatchedCount = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    unmatchedCount += i32(nodeOf(vertex) === vertex && mateOf(vertex) === NONE);
    linkMembers(vertex, vertex);
  }
  treeCount = 0;
  pairCount = (vertexCount - unmatchedCount) >> 1;
}

/** Starts a tree at an unmatched vertex. */
export function plant(root: i32): void {
  treeCount++;
  watchNewTree(root);
  makeS(nodeOf(root), root);
}

/** Adds a matched node and its mate to the tree, by a tight edge from an S-vertex. */
export function grow(sVertex: i32, freeVertex: i32): void {
  const tNode = hang(sVertex, freeVertex);
  const sNode = nodeOf(mateOf(tNode));
  addMember(tNode, sNode);
  makeS(sNode, placeAt(tNode).tree);
}

/**
 * Makes a blossom of the cycle that a tight edge closes between two S-nodes of one tree, in time linear in its length.
 */
export function shrink(vertex: i32, neighbor: i32): void {
  const ancestor = commonAncestor(nodeOf(vertex), nodeOf(neighbor));
  link(vertex, neighbor);
  linkBranch(nodeOf(vertex), ancestor, true);
  linkBranch(nodeOf(neighbor), ancestor, false);
  const node = closeCycle(ancestor);
  if (node !== ancestor) {
    addMember(ancestor, node);
    removeMember(ancestor);
    setRate(node, S);
  }
  watchDelta1(node, placeAt(node).tree);
}

/**
 * Opens a T-blossom whose label is 0. The even path through its cycle stays in the tree, and the other children leave.
 */
export function expand(node: i32): void {
  let from = placeAt(node).parentVertex;
  let to = placeAt(node).entryVertex;
  removeMember(node);
  setRate(node, FREE);
  const baseChild = openCycle(node);
  exposeChildren(node);
  const entryChild = blossomAround(to);
  if (entryChild === baseChild || mateOf(nodeOf(to)) === blossomAt(entryChild).linkTarget) {
    for (let child = entryChild; child !== baseChild; child = siblingOf(siblingOf(child))) {
      grow(from, to);
      from = blossomAt(siblingOf(child)).linkSource;
      to = blossomAt(siblingOf(child)).linkTarget;
    }
  } else {
    // The path runs against the direction of the cycle's links, so its children are stacked first and then grown in
    // reverse.
    let length = 0;
    for (let child = baseChild; child !== entryChild; child = siblingOf(siblingOf(child))) stack[length++] = child;
    while (length > 0) {
      grow(from, to);
      const child = blossomAt(stack[--length]);
      from = child.linkTarget;
      to = child.linkSource;
    }
  }
  hang(from, to);
  let child = baseChild;
  do {
    if (vertexAt(blossomAt(child).leader).rate === FREE) wake(blossomAt(child).leader);
    child = siblingOf(child);
  } while (child !== baseChild);
}

/** Matches a tight edge from an S-vertex to another tree, or to an unmatched node outside the forest. */
export function augment(sVertex: i32, other: i32): void {
  if (vertexAt(nodeOf(other)).rate === S) flipPath(other, sVertex);
  else rematch(other, sVertex);
  flipPath(sVertex, other);
  pairCount++;
}

/** Makes an S-vertex unmatched in place of its root, which gets a partner. */
export function release(sVertex: i32): void {
  flipPath(sVertex, NONE);
}

/** If the vertex is in a tree, takes that whole tree out of the forest. Its blossoms stay shrunk. */
export function uproot(vertex: i32): void {
  const first = nodeOf(vertex);
  if (vertexAt(first).rate === FREE) return;
  const hasOtherTrees = --treeCount > 0;
  let node = first;
  do {
    const following = placeAt(node).nextMember;
    linkMembers(node, node);
    if (hasOtherTrees && vertexAt(node).rate === T) wake(node);
    inline.always(setRate(node, FREE));
    node = following;
  } while (node !== first);
}

/** Gives an S-vertex a new partner, flips the path to its root, and takes the tree down. Other trees stay. */
function flipPath(vertex: i32, partner: i32): void {
  for (let sVertex = vertex, mate = partner; ; ) {
    const formerMate = mateOf(nodeOf(sVertex));
    rematch(sVertex, mate);
    if (formerMate === NONE) break;
    sVertex = placeAt(nodeOf(formerMate)).parentVertex;
    mate = placeAt(nodeOf(formerMate)).entryVertex;
    rematch(mate, sVertex);
  }
  uproot(vertex);
}

function makeS(node: i32, tree: i32): void {
  placeAt(node).tree = tree;
  inline.always(setRate(node, S));
  wake(node);
  watchDelta1(node, tree);
}

/** Makes the node that holds `entry` a T-node below `sVertex`, and returns that node. */
function hang(sVertex: i32, entry: i32): i32 {
  const parent = nodeOf(sVertex);
  const node = nodeOf(entry);
  const place = placeAt(node);
  place.parentVertex = sVertex;
  place.entryVertex = entry;
  place.tree = placeAt(parent).tree;
  addMember(parent, node);
  inline.always(setRate(node, T));
  watchDelta4(node);
  return node;
}

/** The S-node two steps nearer the root, or NONE. */
function grandparent(sNode: i32): i32 {
  const mate = mateOf(sNode);
  return mate === NONE ? NONE : nodeOf(placeAt(nodeOf(mate)).parentVertex);
}

/** Climbs from both nodes in turn, so the cost is that of the cycle, not of the tree's depth. */
function commonAncestor(first: i32, second: i32): i32 {
  let climber = first;
  for (let waiting = second; climber === NONE || isOnPath[climber] === 0; ) {
    const above = climber === NONE ? NONE : grandparent(climber);
    if (climber !== NONE) isOnPath[climber] = 1;
    climber = waiting;
    waiting = above;
  }
  for (let node = first; node !== NONE && isOnPath[node] === 1; node = grandparent(node)) isOnPath[node] = 0;
  for (let node = second; node !== NONE && isOnPath[node] === 1; node = grandparent(node)) isOnPath[node] = 0;
  return climber;
}

/** Links the tree's path from an S-node up to `ancestor` into the new cycle, and takes its nodes out of the tree. */
function linkBranch(start: i32, ancestor: i32, isDownward: bool): void {
  for (let sNode = start; sNode !== ancestor; ) {
    const base = vertexAt(sNode).base;
    const mate = mateOf(sNode);
    const tNode = nodeOf(mate);
    const place = placeAt(tNode);
    if (isDownward) {
      link(mate, base);
      link(place.parentVertex, place.entryVertex);
    } else {
      link(base, mate);
      link(place.entryVertex, place.parentVertex);
    }
    wake(tNode);
    removeMember(sNode);
    removeMember(tNode);
    sNode = nodeOf(place.parentVertex);
  }
}

/** Inserts `node`, which is in no ring, into the ring of a tree just before `member`. */
function addMember(member: i32, node: i32): void {
  linkMembers(placeAt(member).previousMember, node);
  linkMembers(node, member);
}

function removeMember(node: i32): void {
  linkMembers(placeAt(node).previousMember, placeAt(node).nextMember);
  linkMembers(node, node);
}

function linkMembers(node: i32, next: i32): void {
  placeAt(node).nextMember = next;
  placeAt(next).previousMember = node;
}
