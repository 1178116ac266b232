// The state of the search. A step touches many fields of a few vertices, so the fields that are used together share a
// cache line. Each record takes RECORD_BYTES.
//
// A *node* is an outermost blossom or a vertex that is in none. All vertices of a node move together, so each node has
// one of them as its *leader*, which names the node everywhere. A field "of a node" counts only in its leader's record.
import { RECORD_BYTES } from '../../constants';
import { Bytes, unset } from '../../lib/arrays';

/** All that a scan reads of a neighbor. */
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

/** What the steps on the trees need besides. */
@unmanaged
export class Place {
  /** Of a node: the blossom that it is. */
  blossom: i32;
  /** Of a node in the forest: the unmatched vertex that names its tree. */
  tree: i32;
  /** Of a T-node, the ends of the edge that it hangs by: in its parent, and in itself. */
  parentVertex: i32;
  entryVertex: i32;
  /** The nodes of each tree form a ring. */
  nextMember: i32;
  previousMember: i32;
  /** The next vertex on its node's rim. */
  nextOnRim: i32;
  /** For a queued vertex, the one behind it; the last points at itself. NONE for the rest. */
  behind: i32;
}

/** A blossom is trivial, a vertex under its own number, or else a *cycle*, numbered from the count of vertices up. */
@unmanaged
export class Blossom {
  /** The next child of its parent, reached by the edge from linkSource to linkTarget. */
  sibling: i32;
  linkSource: i32;
  linkTarget: i32;
  /** Its vertices are `size` steps along `nextVertex`, from its leader to its last vertex. */
  leader: i32;
  size: i32;
  lastVertex: i32;
  /** The vertex with the lowest label. They all move together, so it never changes. */
  lowestVertex: i32;
  /** Of a cycle. */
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
