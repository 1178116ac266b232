// Points where they lie, to one scale on both axes, with their pairs.
import { svg } from '../dom.ts';
import { total } from '../words.ts';
import { type Box, extentOf, type Point, wallsOf, widthOf } from './geometry.ts';
import { drawEdges, placedText } from './lines.ts';
import type { Picture } from './picture.ts';
import { shortNames } from './short-names.ts';

const MOST_NAMED = 60;
const MARGIN = 36;
const TALLEST = 340;
const LANE = 70;

/** North is up, and the map's edge lies in the widest gap between longitudes. `turn` is the width of the whole globe. */
function mapOf(points: readonly (readonly number[])[]): { plane: Point[]; turn: number } {
  const eastOf = (from: number, to: number): number => (((to - from) % 360) + 360) % 360;
  const longitudes = points.map(([, longitude]) => eastOf(0, longitude)).sort((a, b) => a - b);
  const gaps = longitudes.map((longitude, at) => eastOf(longitudes.at(at - 1) ?? 0, longitude));
  const west = longitudes[gaps.indexOf(Math.max(...gaps))];
  const squeeze = Math.cos((total(points.map(([latitude]) => latitude)) / points.length) * (Math.PI / 180));
  const plane = points.map(([y, longitude]) => ({ x: squeeze * eastOf(west, eastOf(0, longitude)), y }));
  return { plane, turn: 360 * squeeze };
}

/** A pair whose short way crosses the map's edge leaves on one side and returns on the other, towards copies of its ends. */
function drawPairs(picture: Picture, dots: readonly Point[], turn: number): SVGElement[] {
  const [places, vertices] = [[...dots], [...picture.vertices]];
  const edges = picture.edges.flatMap((edge) => {
    const apart = dots[edge.v].x - dots[edge.u].x;
    if (Math.abs(apart) <= turn / 2) return [edge];
    const copy = (vertex: number, direction: number): number => {
      vertices.push(vertices[vertex]);
      return places.push({ x: dots[vertex].x + direction * turn, y: dots[vertex].y }) - 1;
    };
    return [
      { ...edge, v: copy(edge.v, -Math.sign(apart)) },
      { ...edge, u: copy(edge.u, Math.sign(apart)) },
    ];
  });
  return drawEdges({ ...picture, vertices, edges }, places, [], []);
}

/** `latitude` is the coordinate that holds the latitude, or -1 if the points lie on no map. */
export function drawPoints(picture: Picture, width: number, latitude: number): SVGElement {
  const { graph, vertices } = picture;
  const points = graph.points ?? [];
  const isRight = (vertex: number): boolean => graph.isBipartite && vertex >= graph.rows.length;
  const { plane, turn } =
    latitude < 0
      ? { plane: points.map(([x, y = 0]) => ({ x, y })), turn: Infinity }
      : mapOf(points.map((point) => [point[latitude], point[1 - latitude]]));
  const [across, up] = [extentOf(plane.map(({ x }) => x)), extentOf(plane.map(({ y }) => y))];
  const scale =
    1 /
    (Math.max(across.span / (width - 2 * MARGIN), up.span / (vertices.length > MOST_NAMED ? 2 * TALLEST : TALLEST)) ||
      1);
  // On a line, each side has a lane of its own.
  const lane = up.span === 0 && graph.isBipartite ? LANE : 0;
  const radius = vertices.length > 200 ? 2 : 4.5;
  const dots: Box[] = plane.map(({ x, y }, vertex) => ({
    x: width / 2 + scale * (x - across.least - across.span / 2),
    y: MARGIN + scale * (up.least + up.span - y) + (isRight(vertex) ? lane : 0),
    width: 2 * radius,
    height: 2 * radius,
  }));
  const taken = [...dots, ...wallsOf(width)];
  const names = shortNames(dots.length > MOST_NAMED ? [] : graph.names, 3 * MARGIN).flatMap((name, vertex) => {
    const { x, y } = dots[vertex];
    const aside = widthOf(name) / 2 + 8;
    const rise = isRight(vertex) ? 14 : -14;
    const places = [0, aside / 2, -aside / 2, aside, -aside].flatMap((dx) =>
      [rise, -rise, 0, 2 * rise].map((dy) => ({ x: x + dx, y: y + dy })),
    );
    return placedText(name, 'name', places, taken);
  });
  return svg(
    'svg',
    {
      width,
      height: scale * up.span + lane + 2 * MARGIN,
      role: 'img',
      'aria-label': 'The points and their pairs',
      class: 'points',
    },
    ...drawPairs(picture, dots, scale * turn),
    ...dots.map(({ x, y }, vertex) =>
      svg(
        'g',
        { class: `vertex ${isRight(vertex) ? 'right' : ''} ${vertices[vertex].mark ?? ''}` },
        svg('title', {}, vertices[vertex].name),
        svg('rect', {
          x: x - radius,
          y: y - radius,
          width: 2 * radius,
          height: 2 * radius,
          rx: isRight(vertex) ? 0 : radius,
          class: 'body',
        }),
      ),
    ),
    ...names,
  );
}
