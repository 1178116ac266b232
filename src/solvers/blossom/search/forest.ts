import { NONE } from '../../../model/graph.ts';
import { assert } from '../../structures/invariant.ts';
import { Rings } from '../../structures/rings.ts';
import type { Blossoms } from './blossoms.ts';
import type { Events } from './events.ts';
import { FREE, type Labels, S, T } from './labels.ts';

/**
 * Alternating trees of nodes, and the four primal steps on them: grow, shrink, expand and augment.
 *
 * A tree is named by its unmatched vertex. A T-node hangs from an S-node by a tight edge, and an S-node
 * from its mate. No step looks at a label: the search decides when each is due.
 */
export class AlternatingForest {
  treeCount: number = 0;
  pairCount: number;
  /** For each node in the forest. */
  readonly treeOf: Int32Array;
  /** For each T-node, the ends of the edge that it hangs by: in its parent, and in itself. */
  readonly parentVertex: Int32Array;
  readonly entryVertex: Int32Array;
  /** The nodes of each tree. */
  readonly members: Rings;
  private readonly isOnPath: Uint8Array;
  private readonly labels: Labels;
  private readonly blossoms: Blossoms;
  private readonly events: Events;

  constructor(labels: Labels, blossoms: Blossoms, events: Events) {
    const vertexCount = labels.leader.length;
    let unmatchedCount = 0;
    for (let node = 0; node < vertexCount; node++)
      unmatchedCount += Number(labels.leader[node] === node && blossoms.mateOf(node) === NONE);
    this.pairCount = (vertexCount - unmatchedCount) / 2;
    this.treeOf = new Int32Array(vertexCount);
    this.parentVertex = new Int32Array(vertexCount);
    this.entryVertex = new Int32Array(vertexCount);
    this.members = new Rings(vertexCount);
    this.isOnPath = new Uint8Array(vertexCount);
    this.labels = labels;
    this.blossoms = blossoms;
    this.events = events;
  }

  /** Starts a tree at an unmatched vertex. */
  plant(root: number): void {
    this.treeCount++;
    this.events.watchNewTree(root);
    this.makeS(this.labels.leader[root], root);
  }

  /** Adds a matched node, and its mate, by a tight edge from an S-vertex. */
  grow(sVertex: number, freeVertex: number): void {
    const { leader } = this.labels;
    const tNode = this.hang(sVertex, freeVertex);
    const sNode = leader[this.blossoms.mateOf(tNode)];
    this.members.join(tNode, sNode);
    this.makeS(sNode, this.treeOf[tNode]);
  }

  /** Makes a blossom of the cycle that a tight edge closes between two S-nodes of one tree. O(its length). */
  shrink(vertex: number, neighbor: number): void {
    const { labels, blossoms } = this;
    const ancestor = this.commonAncestor(labels.leader[vertex], labels.leader[neighbor]);
    blossoms.link(vertex, neighbor);
    this.linkBranch(labels.leader[vertex], ancestor, true);
    this.linkBranch(labels.leader[neighbor], ancestor, false);
    const node = blossoms.shrink(ancestor);
    if (node !== ancestor) {
      this.members.join(ancestor, node);
      this.members.detach(ancestor);
      labels.setRate(node, S);
    }
    this.events.watchDelta1(node, this.treeOf[node]);
  }

  /** Opens a T-blossom whose label is 0. The even path through its cycle stays in the tree, and the rest leaves. */
  expand(node: number): void {
    const { labels, blossoms } = this;
    const { sibling, linkSource, linkTarget, leaderOf } = blossoms;
    let from = this.parentVertex[node];
    let to = this.entryVertex[node];
    this.members.detach(node);
    labels.setRate(node, FREE);
    const baseChild = blossoms.expand(node);
    blossoms.exposeChildren(node);
    const entryChild = blossoms.blossomOf[labels.leader[to]];
    if (entryChild === baseChild || blossoms.mateOf(leaderOf[entryChild]) === linkTarget[entryChild]) {
      for (let child = entryChild; child !== baseChild; child = sibling[sibling[child]]) {
        this.grow(from, to);
        from = linkSource[sibling[child]];
        to = linkTarget[sibling[child]];
      }
    } else {
      // The path runs against the cycle's links, so it is grown from its far end, which a walk along them meets first.
      const path: number[] = [];
      for (let child = baseChild; child !== entryChild; child = sibling[sibling[child]]) path.push(child);
      for (const child of path.reverse()) {
        this.grow(from, to);
        from = linkTarget[child];
        to = linkSource[child];
      }
    }
    this.hang(from, to);
    let child = baseChild;
    do {
      if (labels.rate[leaderOf[child]] === FREE) this.events.wake(leaderOf[child]);
      child = sibling[child];
    } while (child !== baseChild);
  }

  /** Matches a tight edge from an S-vertex to another tree, or to an unmatched node outside the forest. */
  augment(sVertex: number, other: number): void {
    if (this.labels.rate[this.labels.leader[other]] === S) this.flipPath(other, sVertex);
    else this.blossoms.rematch(other, sVertex);
    this.flipPath(sVertex, other);
    this.pairCount++;
  }

  /** Leaves an S-vertex unmatched in place of its root. */
  release(sVertex: number): void {
    this.flipPath(sVertex, NONE);
  }

  /** Takes the node's whole tree out of the forest. Its blossoms stay. */
  uproot(member: number): void {
    const { labels, members } = this;
    const hasOtherTrees = --this.treeCount > 0;
    for (let node = member, isLast = false; !isLast; ) {
      const following = members.next[node];
      isLast = following === node;
      members.detach(node);
      if (hasOtherTrees && labels.rate[node] === T) this.events.wake(node);
      labels.setRate(node, FREE);
      node = following;
    }
  }

  /** Gives an S-vertex a new partner, flips the path to its root, and takes the tree down. Other trees stay. */
  private flipPath(vertex: number, partner: number): void {
    const { blossoms } = this;
    const { leader } = this.labels;
    for (let sVertex = vertex, mate = partner; ; ) {
      const formerMate = blossoms.mateOf(leader[sVertex]);
      blossoms.rematch(sVertex, mate);
      if (formerMate === NONE) break;
      sVertex = this.parentVertex[leader[formerMate]];
      mate = this.entryVertex[leader[formerMate]];
      blossoms.rematch(mate, sVertex);
    }
    this.uproot(leader[vertex]);
  }

  checkInvariant(): void {
    const { leader, rate } = this.labels;
    let rootCount = 0;
    this.members.checkInvariant();
    leader.forEach((node, vertex) => {
      if (node !== vertex || rate[node] === FREE) {
        assert(this.members.isAlone(vertex), `Vertex ${vertex} leads no node of a tree, yet is a member.`);
        return;
      }
      const above = rate[node] === T ? this.parentVertex[node] : this.blossoms.mateOf(node);
      if (above === NONE) rootCount++;
      else assert(rate[leader[above]] === -rate[node], `Node ${node} does not alternate with its parent.`);
      const tree = above === NONE ? this.blossoms.base[node] : this.treeOf[leader[above]];
      assert(
        this.treeOf[node] === tree && this.members.holds(leader[tree], node),
        `Node ${node} is in the wrong tree.`,
      );
    });
    assert(rootCount === this.treeCount, 'The trees are miscounted.');
  }

  private makeS(node: number, tree: number): void {
    this.treeOf[node] = tree;
    this.labels.setRate(node, S);
    this.events.wake(node);
    this.events.watchDelta1(node, tree);
  }

  /** Makes a T-node of the one that holds `entry`, and returns it. */
  private hang(sVertex: number, entry: number): number {
    const parent = this.labels.leader[sVertex];
    const node = this.labels.leader[entry];
    this.parentVertex[node] = sVertex;
    this.entryVertex[node] = entry;
    this.members.join(parent, node);
    this.treeOf[node] = this.treeOf[parent];
    this.labels.setRate(node, T);
    this.events.watchDelta4(node);
    return node;
  }

  /** The S-node two steps nearer the root, or NONE. */
  private grandparent(sNode: number): number {
    const { leader } = this.labels;
    const mate = this.blossoms.mateOf(sNode);
    return mate === NONE ? NONE : leader[this.parentVertex[leader[mate]]];
  }

  /** Climbs from both nodes in turn, so the cost is that of the cycle, not of the tree's depth. */
  private commonAncestor(first: number, second: number): number {
    const { isOnPath } = this;
    let climber = first;
    for (let waiting = second; climber === NONE || !isOnPath[climber]; ) {
      const above = climber === NONE ? NONE : this.grandparent(climber);
      if (climber !== NONE) isOnPath[climber] = 1;
      climber = waiting;
      waiting = above;
    }
    for (let node = first; node !== NONE && isOnPath[node]; node = this.grandparent(node)) isOnPath[node] = 0;
    for (let node = second; node !== NONE && isOnPath[node]; node = this.grandparent(node)) isOnPath[node] = 0;
    return climber;
  }

  /** Links the tree's path between an S-node and its ancestor into a cycle, and takes it out of the tree. */
  private linkBranch(start: number, ancestor: number, isDownward: boolean): void {
    const { blossoms } = this;
    const { leader } = this.labels;
    for (let sNode = start; sNode !== ancestor; ) {
      const mate = blossoms.mateOf(sNode);
      const tNode = leader[mate];
      if (isDownward) {
        blossoms.link(mate, blossoms.base[sNode]);
        blossoms.link(this.parentVertex[tNode], this.entryVertex[tNode]);
      } else {
        blossoms.link(blossoms.base[sNode], mate);
        blossoms.link(this.entryVertex[tNode], this.parentVertex[tNode]);
      }
      this.events.wake(tNode);
      this.members.detach(sNode);
      this.members.detach(tNode);
      sNode = leader[this.parentVertex[tNode]];
    }
  }
}
