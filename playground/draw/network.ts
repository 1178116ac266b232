// A graph as vertices and edges: two columns if it is bipartite.
import { svg } from '../dom.ts';
import type { Graph } from '../graph.ts';
import { type Box, type Point, wallsOf, widthOf } from './geometry.ts';
import { fitted, shapeOf } from './layout.ts';
import { bulgeOf, drawEdges, drawSets } from './lines.ts';
import { type DrawnVertex, type Picture, product } from './picture.ts';
import { shortNames } from './short-names.ts';

/** In a larger general graph a vertex is a dot, named by its tooltip. */
const MOST_NAMED = 30;
const PILL = { height: 26, leastWidth: 32, padding: 14 };
const TAG = { height: 17, padding: 8 };
const DOT = 12;
const ROW = 48;

const shapes = new WeakMap<Graph, Point[]>();

export function drawNetwork(picture: Picture, width: number): SVGElement {
  const { graph, vertices, edges } = picture;
  const isNamed = graph.isBipartite || vertices.length <= MOST_NAMED;
  const names = shortNames(graph.names, graph.isBipartite ? Math.min(width / 3.6, 180) : Math.min(width / 5, 110));
  // A vertex keeps its room whatever a step calls it, so that nothing moves.
  const sizes = names.map((name, vertex) => {
    const room = Math.max(pillWidth(name), tagWidth(tagOf(vertices[vertex])));
    return isNamed ? { width: room, height: PILL.height + TAG.height } : { width: DOT, height: DOT };
  });
  const nameAt = (at: number): string => (vertices[at].name === graph.names[at] ? names[at] : vertices[at].name);
  const bulge = Math.min(width / 4, bulgeOf(edges));
  const margin = Math.max(isNamed ? 44 : 20, bulge);
  let boxes: Box[];
  if (graph.isBipartite) boxes = inColumns(graph, sizes, width, Math.max(36, bulge));
  else {
    if (!shapes.has(graph)) shapes.set(graph, shapeOf(graph));
    boxes = fitted(shapes.get(graph) ?? [], sizes, width, margin);
  }
  const taken = boxes.map((box) => ({ ...box, y: box.y - (isNamed ? TAG.height / 2 : 0) })).concat(wallsOf(width));
  const spots = graph.isBipartite
    ? [0.25, 0.75, 0.33, 0.67, 0.18, 0.82, 0.42, 0.58, 0.12, 0.88]
    : [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78];
  const below = (graph.isBipartite ? Math.max(22, bulge) : margin) + (edges.some(({ u, v }) => u === v) ? 30 : 0);
  return svg(
    'svg',
    { width, height: Math.max(0, ...boxes.map(({ y }) => y)) + below, role: 'img', 'aria-label': 'The graph' },
    ...drawSets(picture, boxes, isNamed ? 32 : 12),
    ...drawEdges(picture, boxes, taken, spots),
    ...vertices.flatMap((vertex, at) =>
      vertex.isHidden ? [] : [drawVertex(vertex, boxes[at], isNamed ? nameAt(at) : null)],
    ),
  );
}

function inColumns(
  { rows, columns }: Graph,
  sizes: readonly Omit<Box, keyof Point>[],
  width: number,
  top: number,
): Box[] {
  const height = ROW * (Math.max(rows.length, columns.length) - 1);
  const reach = Math.min(230, width / 2 - Math.max(0, ...sizes.map((size) => size.width)) / 2 - 4);
  return [rows, columns].flatMap((side, isRight) => {
    const pitch = Math.min(2 * ROW, height / Math.max(1, side.length - 1));
    return side.map((vertex, place) => ({
      ...sizes[vertex],
      x: width / 2 + (isRight ? reach : -reach),
      y: top + height / 2 + pitch * (place - (side.length - 1) / 2),
    }));
  });
}

const pillWidth = (name: string): number => Math.max(PILL.leastWidth, widthOf(name) + PILL.padding);
const tagWidth = (tag: string): number => widthOf(tag) + TAG.padding;
const tagOf = ({ label, times }: DrawnVertex): string => product(times, label);

/** The id is in the vertex, and its label on a tag above it. Some marks are written there too, besides their colours. */
function drawVertex(vertex: DrawnVertex, { x, y }: Point, name: string | null): SVGElement {
  const title = svg('title', {}, vertex.name);
  const drawn = svg('g', { class: `vertex ${vertex.mark ?? ''}`, transform: `translate(${x},${y})` }, title);
  const rectangle = (width: number, height: number, middle: number, rx: number, className: string): SVGElement =>
    svg('rect', { x: -width / 2, y: middle - height / 2, width, height, rx, class: className });
  if (name === null) {
    drawn.append(rectangle(DOT, DOT, 0, DOT, 'body'));
    return drawn;
  }
  drawn.append(rectangle(pillWidth(name), PILL.height, 0, PILL.height / 2, 'body'), svg('text', {}, name));
  const tag = tagOf(vertex);
  const above = -(PILL.height + TAG.height) / 2 + 2;
  if (tag !== '')
    drawn.append(rectangle(tagWidth(tag), TAG.height, above, 2, 'tag'), svg('text', { y: above, class: 'label' }, tag));
  else if (vertex.mark && ['S', 'T', 'start', 'end'].includes(vertex.mark))
    drawn.append(svg('text', { y: above, class: 'weight' }, vertex.mark));
  return drawn;
}
