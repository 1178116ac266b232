// Where the vertices of a general graph go. Nothing is random, so an input is drawn alike each time.
import { forceCollide, forceLink, forceSimulation, type SimulationLinkDatum } from 'd3-force';
import type { Edge, Graph } from '../graph.ts';
import { type Box, extentOf, overlap, type Point } from './geometry.ts';

const EDGE_LENGTH = 100;
const TURNS = 24;
const SPACING = 8;

/** The fewest edges between each two vertices (Floyd and Warshall). Components count as a little further apart. */
function distancesOf({ ids, edges }: Graph): number[][] {
  const distance = ids.map((_, u) => ids.map((_, v) => (u === v ? 0 : Infinity)));
  for (const { u, v } of edges) if (u !== v) distance[u][v] = distance[v][u] = 1;
  for (const via of distance.keys()) {
    for (const row of distance) for (const to of row.keys()) row[to] = Math.min(row[to], row[via] + distance[via][to]);
  }
  const apart = 1 + Math.max(...distance.flat().filter(Number.isFinite));
  return distance.map((row) => row.map((value) => Math.min(value, apart)));
}

/** A spring between each two vertices, as long as their distance (Kamada and Kawai). */
function relaxed(distance: readonly number[][], start: number): Point[] {
  const points = distance.map((_, at) => ({
    x: EDGE_LENGTH * Math.cos(start * at * at + at),
    y: EDGE_LENGTH * Math.sin(start * at * at + at),
  }));
  const springs = distance.flatMap((row, source) =>
    row.slice(0, source).map((steps, target) => ({ source, target, steps })),
  );
  const force = forceLink<Point, SimulationLinkDatum<Point> & { steps: number }>(springs)
    .distance(({ steps }) => EDGE_LENGTH * steps)
    .strength(({ steps }) => 0.6 / steps ** 2);
  forceSimulation(points).force('springs', force).stop().tick(300);
  return points;
}

/** Crossings, and worse, edges that run through a vertex. */
function clutterOf(points: readonly Point[], edges: readonly Edge[]): number {
  const length = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
  const turn = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  const lines = edges.map(({ u, v }) => [points[u], points[v]]);
  let clutter = 0;
  for (const [a, b] of lines) {
    for (const [c, d] of lines) if (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) clutter++;
    for (const c of points) if (c !== a && c !== b && length(a, c) + length(c, b) < 1.08 * length(a, b)) clutter += 6;
  }
  return clutter;
}

/** The clearest of several drawings, turned to lie flat. */
export function shapeOf(graph: Graph): Point[] {
  const distance = distancesOf(graph);
  const starts = Array.from({ length: distance.length <= 30 ? 16 : 1 }, (_, start) => relaxed(distance, start));
  const shape = least(starts, (points) => clutterOf(points, graph.edges));
  const turned = Array.from({ length: TURNS }, (_, step) => {
    const [cos, sin] = [Math.cos, Math.sin].map((part) => part((Math.PI * step) / TURNS));
    return shape.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
  });
  return least(turned, (points) => extentOf(points.map(({ y }) => y)).span);
}

function least<Item>(items: readonly Item[], costOf: (item: Item) => number): Item {
  const costs = items.map(costOf);
  return items[costs.indexOf(Math.min(...costs))];
}

/** Fits a shape to a width, upright if that is narrow. The height grows until no two boxes overlap. */
export function fitted(
  shape: readonly Point[],
  sizes: readonly Omit<Box, keyof Point>[],
  width: number,
  margin: number,
): Box[] {
  const points = width < 480 ? shape.map(({ x, y }) => ({ x: y, y: x })) : shape;
  const [across, down] = [extentOf(points.map(({ x }) => x)), extentOf(points.map(({ y }) => y))];
  const inset = Math.max(margin, ...sizes.map((size) => size.width / 2 + 2));
  const room = Math.min(width - 2 * inset, 1.6 * across.span);
  const startHeight = Math.min(Math.max(220, 90 * Math.sqrt(points.length)), 1.3 * down.span) + 1;
  for (let height = startHeight; ; height = 1.15 * height + 10) {
    const boxes = points.map(({ x, y }, at) => ({
      ...sizes[at],
      x: (width - room) / 2 + (room * (x - across.least)) / (across.span || 1),
      y: (height * (y - down.least)) / (down.span || 1),
    }));
    const apart = forceCollide<Box>((box) => Math.hypot(box.width, box.height) / 2 + SPACING);
    const simulation = forceSimulation<Box>(boxes).force('apart', apart).stop();
    for (let tick = 0; tick < 60; tick++) {
      simulation.tick();
      for (const box of boxes) box.x = Math.min(Math.max(box.x, inset), width - inset);
    }
    if (boxes.some((box, at) => boxes.slice(0, at).some((other) => overlap(box, other)))) continue;
    const top = extentOf(boxes.map(({ y }) => y)).least - margin;
    return boxes.map((box) => ({ ...box, y: box.y - top }));
  }
}
