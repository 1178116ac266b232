// Small graphs, and the answers to them by exhaustion, for the tests of the cardinality solvers.

import fc from 'fast-check';
import { buildAdjacency } from '../../src/model/adjacency.ts';
import { BARRIER, CORE, MISSABLE } from '../../src/model/decomposition.ts';
import { NONE } from '../../src/model/graph.ts';
import { maximumMatching as solve } from '../../src/solvers/cardinality/solve.ts';
import { contextWith, memory } from '../support/solver-checks.js';

export const PLAIN = { initial: null, capacity: null };

export const maximumMatching = (graph, options) => solve(graph, options, contextWith());

/** Allows a guard so many phases. */
export function atMost(phaseCount) {
  let left = phaseCount;
  return () => left-- > 0;
}

export function pairsOf(edges) {
  return { source: Int32Array.from(edges, ([u]) => u), target: Int32Array.from(edges, ([, v]) => v) };
}

export function listOf({ source, target }) {
  return Array.from(source, (u, pair) => [u, target[pair]]);
}

export function unweighted(vertexCount, edges, leftCount = NONE) {
  return buildAdjacency({ vertexCount, leftCount, ...pairsOf(edges), weight: null }, 1, memory).graph;
}

/** Paths of letters, in which = is a matched edge and - an unmatched one. */
export function drawn(picture) {
  const steps = [...picture.matchAll(/(?=([a-z])([-=])([a-z]))/g)].map(([, from, kind, to]) => ({
    kind,
    edge: [from, to].map((letter) => letter.charCodeAt(0) - 'a'.charCodeAt(0)),
  }));
  const edges = steps.map(({ edge }) => edge);
  const matched = steps.filter(({ kind }) => kind === '=').map(({ edge }) => edge);
  return { graph: unweighted(Math.max(...edges.flat()) + 1, edges), initial: pairsOf(matched) };
}

export function neighborsOf({ firstArc, head }, vertex) {
  return [...head.subarray(firstArc[vertex], firstArc[vertex + 1])];
}

/** Those of the edges that fit, taken in order. */
export function fitting(edges, capacityOf = () => 1) {
  const load = new Map();
  const taken = new Set();
  return edges.filter(([u, v]) => {
    if (u === v || taken.has(`${u} ${v}`) || [u, v].some((end) => (load.get(end) ?? 0) >= capacityOf(end)))
      return false;
    for (const end of [u, v]) load.set(end, (load.get(end) ?? 0) + 1);
    return taken.add(`${u} ${v}`);
  });
}

/** Edges between two ranges of vertices, and some of them to start from. */
function edgesBetween(source, target, most) {
  return fc
    .array(fc.tuple(fc.noBias(fc.integer(source)), fc.noBias(fc.integer(target))), { maxLength: most, size: 'max' })
    .chain((edges) => fc.record({ edges: fc.constant(edges), seeds: fc.shuffledSubarray(edges) }));
}

export function generalGraphs(mostVertices, edgesPerVertex = 3) {
  return fc.noBias(fc.integer({ min: 1, max: mostVertices })).chain((count) => {
    const all = { min: 0, max: count - 1 };
    return edgesBetween(all, all, edgesPerVertex * count).map((drawn) => ({
      ...drawn,
      graph: unweighted(count, drawn.edges),
    }));
  });
}

export function bipartiteGraphs(mostPerSide, mostEdges) {
  const side = fc.noBias(fc.integer({ min: 1, max: mostPerSide }));
  return fc.tuple(side, side).chain(([left, right]) =>
    edgesBetween({ min: 0, max: left - 1 }, { min: left, max: left + right - 1 }, mostEdges).map((drawn) => ({
      ...drawn,
      graph: unweighted(left + right, drawn.edges, left),
    })),
  );
}

/** The size of a maximum matching and the Gallai–Edmonds parts, from their definitions. */
export function exhaust(graph) {
  const vertices = [...Array(graph.vertexCount).keys()];
  const neighbors = vertices.map((vertex) => neighborsOf(graph, vertex));
  const known = new Map([[0, 0]]);
  const sizeWithin = (set) => {
    if (!known.has(set)) {
      const vertex = 31 - Math.clz32(set);
      const rest = set ^ (1 << vertex);
      const partners = neighbors[vertex].filter((neighbor) => rest & (1 << neighbor));
      known.set(set, Math.max(sizeWithin(rest), ...partners.map((partner) => 1 + sizeWithin(rest ^ (1 << partner)))));
    }
    return known.get(set);
  };
  const all = 2 ** graph.vertexCount - 1;
  const size = sizeWithin(all);
  const isMissable = (vertex) => sizeWithin(all ^ (1 << vertex)) === size;
  const partOf = (vertex) => (isMissable(vertex) ? MISSABLE : neighbors[vertex].some(isMissable) ? BARRIER : CORE);
  return { size, part: vertices.map(partOf) };
}

/** How many partners each vertex has. Throws unless the pairs are distinct edges that fit the capacities. */
export function loadsOf(graph, pairs, capacity = null) {
  const load = Array(graph.vertexCount).fill(0);
  const list = listOf(pairs);
  if (new Set(list.map(String)).size < list.length) throw new Error('A pair is used twice');
  for (const [u, v] of list) {
    if (u > v || !graph.head.subarray(graph.firstArc[u], graph.firstArc[u + 1]).includes(v))
      throw new Error(`${u}, ${v} is no edge, smaller end first`);
    for (const end of [u, v]) if (++load[end] > (capacity?.[end] ?? 1)) throw new Error(`${end} is overfull`);
  }
  return load;
}

/** The Tutte–Berge bound that the BARRIER vertices give: no matching is larger. */
export function tutteBergeBound(graph, part) {
  const seen = Array.from(part, (kind) => kind === BARRIER);
  let bound = seen.filter(Boolean).length;
  for (let start = 0; start < graph.vertexCount; start++) {
    if (seen[start]) continue;
    const component = [start];
    seen[start] = true;
    for (const vertex of component) {
      for (const neighbor of neighborsOf(graph, vertex)) {
        if (!seen[neighbor]) component.push(neighbor);
        seen[neighbor] = true;
      }
    }
    bound += component.length >> 1;
  }
  return bound;
}
