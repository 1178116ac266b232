// The spanning tree of the network simplex method, with the potentials that make its arcs tight.
//
// The thread is a ring through the root and the nodes that have children, in preorder. Leaves are left out of it, and a
// leaf's potential is read from its parent's. Where one side far outnumbers the other, nearly all nodes are leaves, so
// moving a subtree costs no more than the smaller side.
import { Floats, Ints, unset } from './arrays';

export let parent = unset<Ints>();
export let childCount = unset<Ints>();
/** By node, for the arc to its parent: the id and cost in that direction, and the residual capacity each way. */
export let upId = unset<Ints>();
export let upCost = unset<Floats>();
export let upRoom = unset<Floats>();
export let downRoom = unset<Floats>();
/** These four are kept up to date only for the nodes in the thread. */
export let next = unset<Ints>();
export let previous = unset<Ints>();
export let depth = unset<Ints>();
export let potential = unset<Floats>();
/** An Anchor for each node. */
export let anchors = unset<Floats>();

/** A node's potential is the number at the address `base`, plus `offset`. The base of a leaf is its parent's potential. */
@unmanaged
export class Anchor {
  offset: f64;
  base: usize;
  isInThread: bool;
}

/** 2^52 grains. Adding this number and subtracting it again rounds a smaller one to a multiple of the grain. */
let rounder: f64 = 0;

function anchorOf(node: i32): Anchor {
  return changetype<Anchor>(changetype<usize>(anchors) + (node << 4));
}

export function potentialOf(node: i32): f64 {
  return load<f64>(anchorOf(node).base) + anchorOf(node).offset;
}

function anchor(node: i32, at: i32, offset: f64): void {
  const own = anchorOf(node);
  own.base = changetype<usize>(potential) + (at << 3);
  own.offset = offset;
  own.isInThread = at === node;
}

/** A tree arc counts with its cost rounded to a multiple of the grain, a power of two, so that potentials add up exactly. */
export function rounded(cost: f64): f64 {
  return abs(cost) < rounder ? copysign(abs(cost) + rounder - rounder, cost) : cost;
}

function link(first: i32, second: i32): void {
  next[first] = second;
  previous[second] = first;
}

/** Puts a leaf into the thread, so that it can get a child. Any other node is there already. */
export function enterThread(node: i32): void {
  if (anchorOf(node).isInThread) return;
  const above = parent[node];
  potential[node] = potentialOf(node);
  depth[node] = depth[above] + 1;
  anchor(node, node, 0);
  link(node, next[above]);
  link(above, node);
}

/** Takes the node out of the thread if it has become a leaf. */
export function leaveThread(node: i32): void {
  if (childCount[node] > 0 || !anchorOf(node).isInThread) return;
  link(previous[node], next[node]);
  anchor(node, parent[node], -rounded(upCost[node]));
}

/**
 * Makes every node a leaf under the root, which is the last node. The caller then sets their arcs, and calls
 * `settlePotentials`.
 */
export function plantStar(root: i32): void {
  for (let node = 0; node <= root; node++) {
    parent[node] = root;
    childCount[node] = 0;
  }
  childCount[root] = root;
  depth[root] = 0;
  potential[root] = 0;
  link(root, root);
}

/** Works out the potentials again on a new grain, writes them to `all`, and returns their largest magnitude. O(n). */
export function settlePotentials(root: i32, grain: f64, all: Floats): f64 {
  anchor(root, root, 0);
  rounder = f64(1 << 26) * f64(1 << 26) * grain;
  for (let node = next[root]; node !== root; node = next[node]) {
    potential[node] = potential[parent[node]] - rounded(upCost[node]);
  }
  let largest: f64 = 0;
  for (let node = 0; node < root; node++) {
    const own = potential[parent[node]] - rounded(upCost[node]);
    if (childCount[node] > 0) anchor(node, node, 0);
    else anchor(node, parent[node], -rounded(upCost[node]));
    all[node] = own;
    if (abs(own) > largest) largest = abs(own);
  }
  return largest;
}

/**
 * Cuts off the subtree of `top`, and hangs it from `above` by its node `bottom`, with the given arc. The path from
 * `bottom` to `top` is turned over, and the potentials of the subtree change by `shift`. Both ends of the arc must be in
 * the thread. Returns how many nodes it visited.
 */
export function rehang(top: i32, bottom: i32, above: i32, shift: f64, id: i32, cost: f64, up: f64, down: f64): i32 {
  const nexts = next;
  const depths = depth;
  const potentials = potential;
  const oldParent = parent[top];
  const before = previous[top];
  let visited = 0;
  // So far the new preorder ends at `last`. `rest` is the first node of the old preorder after all that has been moved.
  let last = -1;
  let rest = nexts[bottom];
  let beforeChild = bottom;
  for (let node = bottom, newParent = above; ; ) {
    const oldDepth = depths[node];
    const deeper = depths[newParent] + 1 - oldDepth;
    const beforeNode = previous[node];
    // First come the node and its descendants before the child on the path, and then those after that child's subtree.
    if (last >= 0) link(last, node);
    for (last = node; ; last = nexts[last]) {
      potentials[last] += shift;
      depths[last] += deeper;
      visited++;
      if (last === beforeChild) break;
    }
    if (depths[rest] > oldDepth) {
      link(last, rest);
      do {
        last = rest;
        potentials[last] += shift;
        depths[last] += deeper;
        visited++;
        rest = nexts[last];
      } while (depths[rest] > oldDepth);
    }
    const following = parent[node];
    const oldId = upId[node];
    const oldCost = upCost[node];
    const oldUp = upRoom[node];
    const oldDown = downRoom[node];
    parent[node] = newParent;
    upId[node] = id;
    upCost[node] = cost;
    upRoom[node] = up;
    downRoom[node] = down;
    if (node === top) break;
    id = ~oldId;
    cost = -oldCost;
    up = oldDown;
    down = oldUp;
    beforeChild = beforeNode;
    newParent = node;
    node = following;
  }
  link(before, rest);
  link(last, nexts[above]);
  link(above, bottom);
  childCount[oldParent] -= 1;
  childCount[top] -= 1;
  childCount[bottom] += 1;
  childCount[above] += 1;
  leaveThread(top);
  leaveThread(oldParent);
  return visited;
}
