// The state of the search. A step touches many fields of a few vertices, so the fields that are used together share a
// cache line. Each record takes RECORD_BYTES.
//
// A *node* is an outermost blossom or a vertex that is in none. All vertices of a node move together, so each node has
// one of them as its *leader*, which names the node everywhere. A field "of a node" counts only in its leader's record.
import { RECORD_BYTES } from '../../constants';
import { Bytes, unset } from '../../lib/arrays';

/** The fields that a scan reads of a neighbor. */
@unmanaged
export class Vertex {
  /** Of a node: its leader's label is intercept + rate × now. */
  intercept: f64;
  /** The vertex's label less its leader's. */
  relative: f64;
  leader: i32;
  /** Of a node: S, FREE or T. */
  rate: i32;
  /** Of a node: the one vertex that is not matched inside it. */
  base: i32;
  /** For the base of a node, its partner or NONE. It is stale for other vertices. */
  mate: i32;
}

/** A vertex's place in the forest, on its rim and in the queue. */
@unmanaged
export class Place {
  /** Of a node: the blossom that it is. */
  blossom: i32;
  /** Of a node in the forest: the unmatched vertex that names its tree. */
  tree: i32;
  /**
   * Of a T-node: the ends of the edge that it hangs by. The first is in its parent, and the second in the node itself.
   */
  parentVertex: i32;
  entryVertex: i32;
  /** The nodes of each tree form a ring. */
  nextMember: i32;
  previousMember: i32;
  /** The next vertex on its node's rim. */
  nextOnRim: i32;
  /** For a queued vertex: the one behind it, or itself if it is the last. NONE for a vertex that is not queued. */
  behind: i32;
}

/** A blossom is either a single vertex, with that vertex's number, or a *cycle*, with a number from vertexCount up. */
@unmanaged
export class Blossom {
  /** The next child of its parent, reached by the edge from linkSource to linkTarget. */
  sibling: i32;
  linkSource: i32;
  linkTarget: i32;
  /** The blossom has `size` vertices, which `nextVertex` links from `leader` to `lastVertex`. */
  leader: i32;
  size: i32;
  lastVertex: i32;
  /** The vertex with the lowest label. The labels of a blossom all move together, so this never changes. */
  lowestVertex: i32;
  /** Only a cycle has it. */
  largestChild: i32;
}

export let vertexRecords = unset<Bytes>();
export let placeRecords = unset<Bytes>();
export let blossomRecords = unset<Bytes>();
export let vertexCount = 0;

export function setVertexCount(count: i32): void {
  vertexCount = count;
}

export function vertexAt(vertex: i32): Vertex {
  return changetype<Vertex>(changetype<usize>(vertexRecords) + vertex * RECORD_BYTES);
}

export function placeAt(vertex: i32): Place {
  return changetype<Place>(changetype<usize>(placeRecords) + vertex * RECORD_BYTES);
}

export function blossomAt(blossom: i32): Blossom {
  return changetype<Blossom>(changetype<usize>(blossomRecords) + blossom * RECORD_BYTES);
}

export function nodeOf(vertex: i32): i32 {
  return vertexAt(vertex).leader;
}
