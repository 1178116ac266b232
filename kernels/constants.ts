// The numbers that a kernel and its caller must agree on. Both compilers read this file.

/** Stands for "no vertex", "no mate" or "no set" wherever links are integers. */
export const NONE = -1;
/** How many vertices a search preloads at once. A larger batch is no faster. */
export const BATCH_SIZE = 64;
/** So many arcs of a vertex are copied at once, as two vectors, whatever its degree. */
export const GATHERED_ARCS = 8;

/** A vertex's part in the Gallai–Edmonds (bipartite: Dulmage–Mendelsohn) decomposition. This is the set C. */
export const CORE = 0;
/** The set D: some maximum matching leaves this vertex with room. */
export const MISSABLE = 1;
/** The set A: not missable, but an alternating path from a vertex with room reaches it. */
export const BARRIER = 2;

// In Edmonds's search a vertex's state is its tree and four flags in one word, so that reading it costs one cache miss.
export const ODD = 1;
export const QUEUED = 2;
/** An even vertex of another tree has seen this vertex, and may take it once this vertex's tree is dead. */
export const WATCHED = 4;
/** The vertex is watched, and the tree that listed it is dead. */
export const RELEASED = 8;
export const TREE_SHIFT = 4;

// A node's place in the blossom search's forest: S at an even distance from its root, T at an odd one, or in no tree.
// Each is also the rate at which the labels of its vertices change in a δ step.
export const S = -1;
export const FREE = 0;
export const T = 1;
/**
 * The blossom search sets one alarm for each run of this many arcs, so an event at a vertex of high degree rescans one
 * run.
 */
export const RUN_LENGTH = 32;
/** The size of each record of the blossom search. */
export const RECORD_BYTES = 32;

/**
 * The Hungarian kernel reads STEP_CELLS cells at a time, and needs room for HUNGARIAN_LINES arrays of a row's length.
 */
export const STEP_CELLS = 4;
export const HUNGARIAN_LINES = 8;

/** The decimal kernel's table has the leading 64 bits of POWER_COUNT powers of ten, from 10^LEAST_POWER up. */
export const LEAST_POWER = -80;
export const POWER_COUNT = 100;

/**
 * The kernel that writes rows of numbers takes up to WINDOW_ROWS at once, with up to ROW_TEXT_BYTES of text before a
 * number.
 */
export const WINDOW_ROWS = 1024;
export const ROW_TEXT_BYTES = 16;

/** The separations kernel takes up to this many points a side at once. It is also the length of a row of its output. */
export const BLOCK_POINTS = 64;

/** The id of the arcs that join nodes to the root of a simplex tree. */
export const ARTIFICIAL = 0x7fffffff;
/** A pricing pass marks each value with its edge's index times this odd number, which scatters the winners among ties. */
export const SCATTER = 0x1e3779b1;
