// The building blocks that the families share.

import Delaunator from 'delaunator';
import { buildAdjacency } from '../../src/model/adjacency.ts';
import { NONE } from '../../src/model/graph.ts';
import { Memory } from '../../src/runtime/memory.ts';
import type { EdgeInstance } from '../family.ts';
import type { Random } from '../random.ts';

/** An even count near count × scale. */
export function scaled(count: number, scale: number): number {
  return Math.max(2, 2 * Math.floor((count * scale) / 2));
}

/** The distinct edges, less loops, among those that `emit` adds; ordered by source, with no weights. */
export function simpleGraph(
  leftCount: number,
  rightCount: number | null,
  emit: (add: (source: number, target: number) => void) => void,
): EdgeInstance {
  const offset = rightCount === null ? 0 : leftCount;
  const sources: number[] = [];
  const targets: number[] = [];
  emit((source, target) => {
    sources.push(source);
    targets.push(target + offset);
  });
  const vertexCount = leftCount + (rightCount ?? 0);
  const ends = { source: Int32Array.from(sources), target: Int32Array.from(targets) };
  const { firstArc, head } = buildAdjacency(
    { vertexCount, leftCount: NONE, ...ends, weight: null },
    1,
    new Memory(),
  ).graph;
  const source = new Int32Array(head.length / 2);
  const target = new Int32Array(head.length / 2);
  for (let vertex = 0, edge = 0; vertex < leftCount; vertex++) {
    for (const neighbor of head.subarray(firstArc[vertex], firstArc[vertex + 1]).sort()) {
      if (neighbor < vertex) continue;
      source[edge] = vertex;
      target[edge++] = neighbor - offset;
    }
  }
  return { leftCount, rightCount, source, target, weight: null };
}

export function randomGraph(random: Random, leftCount: number, rightCount: number | null, draws: number): EdgeInstance {
  return simpleGraph(leftCount, rightCount, (add) => {
    for (let draw = 0; draw < draws; draw++) add(random.below(leftCount), random.below(rightCount ?? leftCount));
  });
}

export function withWeights(graph: EdgeInstance, weigh: (source: number, target: number) => number): EdgeInstance {
  return { ...graph, weight: Float64Array.from(graph.source, (source, edge) => weigh(source, graph.target[edge])) };
}

/** The same graph with its vertices renumbered and its edges reordered, so that no order helps a solver. */
export function shuffled(random: Random, graph: EdgeInstance): EdgeInstance {
  const left = random.permutation(graph.leftCount);
  const right = graph.rightCount === null ? left : random.permutation(graph.rightCount);
  const order = random.permutation(graph.source.length);
  const { weight } = graph;
  return {
    ...graph,
    source: order.map((edge) => left[graph.source[edge]]),
    target: order.map((edge) => right[graph.target[edge]]),
    weight: weight && Float64Array.from(order, (edge) => weight[edge]),
  };
}

/** Points in a square of the given side, as x0, y0, x1, y1, … */
export function randomPoints(random: Random, count: number, side: number): Float64Array {
  return Float64Array.from({ length: 2 * count }, () => side * random.fraction());
}

export function distance(points: Float64Array, a: number, b: number): number {
  return Math.hypot(points[2 * a] - points[2 * b], points[2 * a + 1] - points[2 * b + 1]);
}

/** The Delaunay triangulation of the points, weighted by rounded length. */
export function delaunayGraph(points: Float64Array): EdgeInstance {
  const { triangles } = new Delaunator(points);
  const graph = simpleGraph(points.length / 2, null, (add) => {
    for (let at = 0; at < triangles.length; at++) add(triangles[at], triangles[at % 3 === 2 ? at - 2 : at + 1]);
  });
  return withWeights(graph, (a, b) => Math.round(distance(points, a, b)));
}
