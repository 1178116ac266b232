// The edges and odd sets of a drawing, between vertices that have their places.
import { svg } from '../dom.ts';
import { pairKey } from '../reply.ts';
import { total } from '../words.ts';
import { type Box, distanceToLine, overlap, type Point, widthOf } from './geometry.ts';
import { classesOf, type DrawnEdge, type Picture, product } from './picture.ts';

/** With more edges than this, only the chosen ones show their weights. */
const MOST_WEIGHED = 40;
const CLEAR = 9;
const BEND = 44;
const LOOP = 56;
const STEP = 10;
export const SET_COLOURS = 4;

/** A cubic Bézier curve. A loop hangs below its vertex. Parallel edges bend ever further, the first away from `middle`. */
function curveOf(a: Point, b: Point, parallels: number, middle: Point): Point[] {
  if (a === b) {
    const size = LOOP + 20 * parallels;
    return [a, { x: a.x - size, y: a.y + size }, { x: a.x + size, y: a.y + size }, a];
  }
  const inwards = Math.sign((middle.x - a.x) * (a.y - b.y) + (middle.y - a.y) * (b.x - a.x)) || 1;
  const bend =
    (inwards * (-1) ** parallels * Math.ceil(parallels / 2) * BEND) / (Math.hypot(b.x - a.x, b.y - a.y) || 1);
  const at = (t: number): Point => ({
    x: a.x + t * (b.x - a.x) + bend * (a.y - b.y),
    y: a.y + t * (b.y - a.y) + bend * (b.x - a.x),
  });
  return [a, at(1 / 3), at(2 / 3), b];
}

/** How far parallel edges, with their weights, reach beyond the straight line between their ends. */
export function bulgeOf(edges: readonly DrawnEdge[]): number {
  const counts = new Map<string, number>();
  for (const { u, v } of edges) if (u !== v) counts.set(pairKey([u, v]), (counts.get(pairKey([u, v])) ?? 0) + 1);
  return 0.75 * BEND * (Math.max(0, ...counts.values()) >> 1) + STEP;
}

function along(curve: readonly Point[], t: number): Point {
  const shares = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  const mean = (axis: keyof Point): number => curve.reduce((sum, point, at) => sum + shares[at] * point[axis], 0);
  return { x: mean('x'), y: mean('y') };
}

/** Text at the first of its places that covers nothing, if there is one. That place is then taken. */
export function placedText(text: string, className: string, places: readonly Point[], taken: Box[]): SVGElement[] {
  const boxes = places.map((place) => ({ ...place, width: widthOf(text) + 4, height: 15 }));
  const box = boxes.find((free) => !taken.some((other) => overlap(free, other)));
  if (box === undefined) return [];
  taken.push(box);
  return [svg('text', { x: box.x, y: box.y, class: className }, text)];
}

/** A step's number in a disc, with a tip that points the way of the walk. */
function drawStep(step: number, curve: readonly Point[], taken: Box[]): SVGElement {
  const boxAt = (t: number): Box => ({ ...along(curve, t), width: 2 * STEP + 4, height: 2 * STEP + 4 });
  const t = [0.5, 0.4, 0.6, 0.3, 0.7].find((spot) => !taken.some((other) => overlap(boxAt(spot), other))) ?? 0.5;
  const [box, ahead] = [boxAt(t), along(curve, t + 0.01)];
  taken.push(box);
  const degrees = (Math.atan2(ahead.y - box.y, ahead.x - box.x) * 180) / Math.PI;
  return svg(
    'g',
    { class: 'step', transform: `translate(${box.x},${box.y})` },
    svg('polygon', { points: `${2 * STEP},0 5,-8.6 5,8.6`, transform: `rotate(${degrees})` }),
    svg('circle', { r: STEP }),
    svg('text', {}, String(step)),
  );
}

/** `spots` are the fractions along an edge where its weight may stand, the best first. */
export function drawEdges(
  { edges, vertices }: Picture,
  places: readonly Point[],
  taken: Box[],
  spots: readonly number[],
): SVGElement[] {
  const seen = new Map<string, number>();
  const [x, y] = (['x', 'y'] as const).map((axis) => total(places.map((place) => place[axis])) / places.length);
  const curves = edges.map((edge): [DrawnEdge, Point[]] => {
    const key = pairKey([edge.u, edge.v]);
    const parallels = seen.get(key) ?? 0;
    seen.set(key, parallels + 1);
    return [edge, curveOf(places[Math.min(edge.u, edge.v)], places[Math.max(edge.u, edge.v)], parallels, { x, y })];
  });
  const layerOf = ({ isChosen, mark }: DrawnEdge): number => (isChosen ? 2 : mark ? 1 : 0);
  curves.sort(([a], [b]) => layerOf(a) - layerOf(b));
  const lines = curves.map(([edge, [start, ...rest]]) => {
    const d = `M${start.x},${start.y}C${rest.map(({ x, y }) => `${x},${y}`).join(' ')}`;
    const title = svg('title', {}, `${vertices[edge.u].name} – ${vertices[edge.v].name} ${edge.weight ?? ''}`);
    return svg(
      'g',
      { class: `edge ${classesOf(edge)}` },
      title,
      svg('path', { d, class: 'halo' }),
      svg('path', { d, class: 'line' }),
    );
  });
  const steps = curves.flatMap(([{ step, u, v }, curve]) =>
    step === undefined ? [] : drawStep(step, u <= v ? curve : curve.toReversed(), taken),
  );
  const weights = curves.toReversed().flatMap(([{ weight, amount, isChosen }, curve]) => {
    if (weight === undefined || (!isChosen && edges.length > MOST_WEIGHED) || taken.length > 300) return [];
    // Where another edge passes, a weight could be that one's.
    const clearance = (point: Point): number =>
      Math.min(
        CLEAR,
        ...curves.map(([, other]) => (other === curve ? CLEAR : distanceToLine(point, other[0], other[3]))),
      );
    const options = spots.map((t) => along(curve, t)).sort((a, b) => clearance(b) - clearance(a));
    return placedText(product(amount, weight), isChosen ? 'weight chosen' : 'weight', options, taken);
  });
  return [...lines, ...steps, ...weights];
}

/** A set is a band along its members and the edges among them, so it covers no other vertex as a hull might. */
export function drawSets({ sets, edges }: Picture, places: readonly Point[], radius: number): SVGElement[] {
  const bands = sets.map(({ members }, set) => {
    const depth = sets.slice(0, set).filter((inner) => members.includes(inner.members[0])).length;
    const inside = edges.filter(({ u, v }) => members.includes(u) && members.includes(v));
    const d = [...members.map((u) => ({ u, v: u })), ...inside]
      .map(({ u, v }) => `M${places[u].x},${places[u].y}L${places[v].x},${places[v].y}`)
      .join('');
    return svg('path', {
      d,
      class: `set colour-${set % SET_COLOURS}`,
      'stroke-width': 2 * radius + 6 * Math.min(depth, 3),
    });
  });
  return bands.reverse();
}
