// Points where they lie, to one scale on both axes, with their pairs.
import { svg } from '../dom.ts';
import { type Box, extentOf, shortened, wallsOf, widthOf } from './geometry.ts';
import { drawEdges, placedText } from './lines.ts';
import type { Picture } from './picture.ts';

const MOST_NAMED = 60;
const MARGIN = 36;
const TALLEST = 340;
const LANE = 70;

export function drawPoints(picture: Picture, width: number, isOnGlobe: boolean): SVGElement {
  const { graph, vertices } = picture;
  const points = graph.points ?? [];
  const isRight = (vertex: number): boolean => graph.isBipartite && vertex >= graph.rows.length;
  const latitude = points.reduce((sum, point) => sum + point[0], 0) / points.length;
  const plane = points.map(([a, b = 0]) =>
    isOnGlobe ? { x: b * Math.cos((latitude * Math.PI) / 180), y: a } : { x: a, y: b },
  );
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
  const names = dots.slice(0, dots.length > MOST_NAMED ? 0 : undefined).flatMap(({ x, y }, vertex) => {
    const name = shortened(vertices[vertex].name, 2 * MARGIN);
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
    ...drawEdges(picture, dots, taken, []),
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
