// A graph as a table that always fits its width. It is shaded by rank, so that one huge weight washes out nothing.
import { element, shown } from '../dom.ts';
import { pairKey } from '../reply.ts';
import { shortened, widthOf } from './geometry.ts';
import { classesOf, type Picture } from './picture.ts';

const FONT = { measured: 13, largest: 15, smallest: 8.5 };
const WIDEST_CELL = 76;
const TALLEST_HEADING = 96;

export function drawMatrix({ graph, vertices, edges }: Picture, width: number, isShaded: boolean): HTMLElement {
  const { rows, columns } = graph;
  const edgeAt = new Map(edges.map((edge) => [pairKey([edge.u, edge.v]), edge]));
  const levels = [...new Set(edges.map(({ weight = 1 }) => weight))].sort((a, b) => a - b);
  const labels = vertices.flatMap(({ label }) => label ?? []);
  const widest = (texts: readonly string[]): number => Math.max(1, ...texts.map(widthOf));
  const nameWidth = Math.min(width / 5, widest(rows.map((row) => vertices[row].name)) + 30);
  const cellWidth = Math.min(WIDEST_CELL, (width - nameWidth) / (columns.length + 1));
  const fontFor = (texts: readonly string[]): number =>
    Math.min(FONT.largest, (FONT.measured * (cellWidth - 3)) / widest(texts));
  // Where the numbers would be too small to read, the shades alone show them, and a tooltip.
  const fitsIn = (numbers: readonly number[]): boolean => fontFor(numbers.map(shown)) >= FONT.smallest;
  const [hasWeights, hasLabels] = [fitsIn(levels), labels.length > 0 && fitsIn(labels)];
  const font = fontFor([...(hasWeights ? levels : []), ...(hasLabels ? labels : [])].map(shown).concat('00'));
  const isUpright = fontFor(columns.map((column) => `${vertices[column].name} `)) < Math.min(font, 12);

  const heading = (vertex: number, scope: string): HTMLElement => {
    const { name, mark = '' } = vertices[vertex];
    const room = scope === 'row' ? nameWidth - (mark ? 14 : 2) : TALLEST_HEADING;
    const text = shortened(name, (room * FONT.measured) / Math.min(font, FONT.measured));
    return element('th', { scope, className: mark, title: name }, element('span', {}, text));
  };
  const margin = (vertex: number): HTMLElement => {
    const { label } = vertices[vertex];
    return element(
      'td',
      {},
      hasLabels && label !== undefined ? element('span', { className: 'label' }, shown(label)) : '',
    );
  };
  const cell = (row: number, column: number): HTMLElement => {
    const edge = edgeAt.get(pairKey([row, column]));
    if (edge === undefined) return element('td', { ariaLabel: 'no pair' }, '·');
    const { weight = 1, isChosen } = edge;
    const title = `${vertices[row].name} – ${vertices[column].name}: ${weight}${isChosen ? ', chosen' : ''}`;
    const made = element('td', { className: `cell ${classesOf(edge)}`, title }, hasWeights ? shown(weight) : '');
    const lightness = 96 - (30 * levels.indexOf(weight)) / Math.max(levels.length - 1, 1);
    if (isShaded) made.style.setProperty('--shade', `hsl(212 80% ${lightness}%)`);
    return made;
  };
  const corner = element('td', {});
  corner.style.width = `${nameWidth}px`;
  const table = element(
    'table',
    { className: `matrix ${isUpright ? 'upright' : ''}`, ariaLabel: 'The matrix' },
    element('tr', {}, corner, ...columns.map((column) => heading(column, 'col')), element('td', {})),
    ...rows.map((row) =>
      element('tr', {}, heading(row, 'row'), ...columns.map((column) => cell(row, column)), margin(row)),
    ),
    element('tr', {}, element('td', {}), ...(graph.isBipartite ? columns.map(margin) : [])),
  );
  table.style.width = `${Math.floor(nameWidth + cellWidth * (columns.length + 1))}px`;
  table.style.fontSize = `${Math.max(font, 5)}px`;
  return table;
}
