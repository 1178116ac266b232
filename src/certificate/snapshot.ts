// Solvers and reductions work in the memory that the checker reads. A snapshot shows that this memory still holds the
// problem as it was posed. Its digests guard against faults, and not against an adversary: no caller can write there.

import { CHECK, DIGESTS } from '../../generated/kernels.ts';
import { type EdgeList, forEachEdgeWindow, WINDOW_EDGES } from '../model/edge-list.ts';
import { type DenseMatrix, type Graph, NONE, type SparseGraph } from '../model/graph.ts';
import { NO_CALIPERS } from '../model/point-restrictions.ts';
import type { CoverProblem, MatchingProblem, PosedProblem, PostmanProblem } from '../model/problem.ts';
import type { ArraysOf, ExportsOf } from '../runtime/kernel.ts';
import { uncleared } from '../runtime/layout.ts';
import type { Memory } from '../runtime/memory.ts';
import { BrokenRule } from './broken-rule.ts';

/** Returns the problem as it was posed, or throws BrokenRule if one of its arrays has changed since. O(n + m). */
export type Snapshot = () => PosedProblem;

/** The snapshot must be taken before any solver or reduction sees the problem. */
export function snapshotOf(problem: PosedProblem, memory: Memory): Snapshot {
  const posed = { ...problem };
  const confirm = posed.kind === 'postman' ? watchStreets(posed) : watchMatchingProblem(posed, memory);
  return () => {
    confirm();
    return posed;
  };
}

function watchStreets({ edges }: PostmanProblem): () => void {
  return watch(() => [edges.source, edges.target, wordsOf(edges.weight)].reduce(withWords, 0));
}

function watchMatchingProblem(problem: MatchingProblem | CoverProblem, memory: Memory): () => void {
  const { graph, edges, sign, capacity, minimum, required, forbidden, initial, penalties, groups } = problem;
  const confirmGraph =
    edges !== null && graph.kind === 'sparse'
      ? watchAdjacency(graph, edges, sign, memory)
      : watch(() => digestOfGraph(graph, memory));
  if (!capacity && !minimum && !required && !forbidden && !initial && !penalties) return confirmGraph;
  const rules = [
    ...[capacity, minimum, penalties?.unmatched, ...(penalties?.steps ?? []), groups?.eachOf, groups?.totalOf],
    ...[required, forbidden, initial].flatMap((some) => [some?.source, some?.target]),
  ].map((values) => (values instanceof Float64Array ? wordsOf(values) : values));
  const confirmRules = watch(() => rules.reduce(withWords, 0));
  return () => {
    confirmGraph();
    confirmRules();
  };
}

/** Returns a function that throws unless the digest is still what it is now. */
function watch(digest: () => number): () => void {
  const before = digest();
  return () => {
    if (digest() !== before) throw changed();
  };
}

/**
 * Watches adjacency arrays that a kernel has built from an edge list. They are compared with the list itself, which
 * lies outside the memory of the solvers and kernels. `sign` says which of two parallel edges is the better.
 */
function watchAdjacency(graph: SparseGraph, edges: EdgeList, sign: number, memory: Memory): () => void {
  let expected: number | undefined;
  return () => {
    expected ??= digestOfEdges(edges, memory);
    const found = digestOfArcs(graph, memory);
    if (found === expected) return;
    // The list's digest counts parallel edges, which the adjacency arrays leave out. Try again without them.
    expected = digestOfEdges(withoutParallels(edges, sign), memory);
    if (found !== expected) throw changed();
  };
}

function changed(): BrokenRule {
  return new BrokenRule("the problem that was solved is not the request's");
}

/** It is one-to-one in each argument, so a change of a single word always changes the digest. */
function mixed(digest: number, word: number): number {
  const product = Math.imul(digest ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function wordsOf({ buffer, byteOffset, length }: Float64Array): Int32Array {
  return new Int32Array(buffer, byteOffset, 2 * length);
}

function withWords(digest: number, words: Int32Array | null | undefined): number {
  let result = digest;
  for (let at = 0; words && at < words.length; at++) result = mixed(result, words[at]);
  return result;
}

function digestOfGraph(graph: Graph, memory: Memory): number {
  if (graph.kind === 'points') {
    const { widths, values } = graph.restrictions ?? NO_CALIPERS;
    return [graph.coordinates, widths, values].map(wordsOf).reduce(withWords, 0);
  }
  return graph.kind === 'dense' ? digestOfCells(graph) : digestOfArcs(graph, memory);
}

function digestOfCells({ region, address, cells }: DenseMatrix): number {
  return region.bind(CHECK, {}).digestCells(address, cells.length);
}

/** The factor is odd, so multiplying by it is one-to-one modulo 2^32. */
function factorOf(tail: number): number {
  return mixed(tail, 0x85ebca6b) | 1;
}

/** Calls `digest` with the kernel, and with a window through which to show it a list of `length` edges or arcs. */
function withWindow(
  length: number,
  memory: Memory,
  digest: (kernel: ExportsOf<typeof DIGESTS>, window: ArraysOf<typeof DIGESTS>) => number,
): number {
  return memory.briefly(() => {
    const room = Math.min(length + 3, WINDOW_EDGES);
    const ends = uncleared(Int32Array, room);
    const window = memory.layOut({ source: ends, target: ends, edgeWeight: uncleared(Float64Array, room) });
    return digest(memory.bind(DIGESTS, window), window);
  });
}

/**
 * The sum over the arcs of the tail's factor times the head's digest, so the order of the arcs does not matter. The
 * kernel makes prefix sums over a window of arcs, and each vertex takes the difference of two of them. That avoids a
 * loop over each vertex's arcs, whose end the processor could not predict.
 */
function digestOfArcs({ vertexCount, firstArc, head, weight }: SparseGraph, memory: Memory): number {
  if (firstArc[0] !== 0 || firstArc[vertexCount] !== head.length) throw changed();
  return withWindow(head.length, memory, (kernel, { source: sums, target, edgeWeight }) => {
    let digest = 0;
    let tail = 0;
    // Skip the leading vertices without arcs. Each later vertex then finds its sum in the window where its arcs end.
    while (tail < vertexCount && firstArc[tail + 1] === 0) tail++;
    for (let start = 0, carried = 0, before = 0; start < head.length; start += WINDOW_EDGES) {
      const end = Math.min(head.length, start + WINDOW_EDGES);
      target.set(head.subarray(start, end));
      if (weight !== null) edgeWeight.set(weight.subarray(start, end));
      kernel.sumHeads(end - start, weight !== null, carried);
      carried = sums[end - start - 1];
      for (; tail < vertexCount && firstArc[tail + 1] <= end; tail++) {
        if (firstArc[tail + 1] < firstArc[tail]) throw changed();
        const after = sums[firstArc[tail + 1] - start - 1];
        digest = (digest + Math.imul(factorOf(tail), after - before)) | 0;
        before = after;
      }
    }
    if (tail < vertexCount) throw changed();
    return digest;
  });
}

function digestOfEdges(edges: EdgeList, memory: Memory): number {
  return withWindow(edges.source.length, memory, (kernel, window) => {
    let digest = 0;
    forEachEdgeWindow(edges, window, (count) => {
      digest = (digest + kernel.digestEdges(count, edges.weight !== null)) | 0;
    });
    return digest;
  });
}

/**
 * Keeps the best of each set of parallel edges, or the first on a tie. The others become loops, which no digest counts.
 */
function withoutParallels(edges: EdgeList, sign: number): EdgeList {
  const { vertexCount, source, target, weight } = edges;
  const first = new Int32Array(vertexCount).fill(NONE);
  const next = new Int32Array(source.length);
  for (let edge = source.length - 1; edge >= 0; edge--) {
    const smaller = Math.min(source[edge], target[edge]);
    next[edge] = first[smaller];
    first[smaller] = edge;
  }
  const bestInto = new Int32Array(vertexCount);
  const latestFrom = new Int32Array(vertexCount).fill(NONE);
  for (let u = 0; u < vertexCount; u++) {
    for (let edge = first[u], following = NONE; edge !== NONE; edge = following) {
      const v = source[edge] + target[edge] - u;
      const best = bestInto[v];
      following = next[edge];
      // This entry of `next` has been followed, so it is reused for the edge's new target.
      next[edge] = source[edge];
      if (latestFrom[v] === u) {
        if (weight === null || !(sign * weight[edge] > sign * weight[best])) continue;
        next[best] = source[best];
      }
      next[edge] = target[edge];
      bestInto[v] = edge;
      latestFrom[v] = u;
    }
  }
  return { ...edges, target: next };
}
