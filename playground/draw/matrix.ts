// A graph as a table that always fits its width. It is shaded by rank, so that one huge weight washes out nothing.
import { element } from '../dom.ts';
import { pairKey } from '../reply.ts';
import { widthOf } from './geometry.ts';
import { classesOf, type Picture, product } from './picture.ts';
import { shortNames } from './short-names.ts';

const FONT = { measured: 13, largest: 15, smallest: 8.5 };
const WIDEST_CELL = 76;
const TALLEST_HEADING = 170;

export function drawMatrix({ graph, vertices, edges }: Picture, width: number, isShaded: boolean): HTMLElement {
  const { rows, columns } = graph;
  // Someone may list a choice twice. The cell shows the chosen edge, or else the first.
  const byPriority = edges.toReversed().sort((a, b) => Number(a.isChosen) - Number(b.isChosen));
  const edgeAt = new Map(byPriority.map((edge) => [pairKey([edge.u, edge.v]), edge]));
  const levels = [...new Set(edges.map(({ weight = 1 }) => weight))].sort((a, b) => a - b);
  const labels = vertices.map(({ label, times }) => product(times, label));
  const weights = [...new Set(edges.map(({ weight = 1, amount }) => product(amount, weight)))];
  // A product may break into two lines, after its sign.
  const linesOf = (texts: readonly string[]): string[] => texts.flatMap((text) => text.split(/(?<=×) /));
  const widest = (texts: readonly string[]): number => Math.max(1, ...texts.map(widthOf));
  const nameWidth = Math.min(width / 4, widest(rows.map((row) => vertices[row].name)) + 30);
  const cellWidth = Math.min(WIDEST_CELL, (width - nameWidth) / (columns.length + 1));
  const fontFor = (texts: readonly string[]): number =>
    Math.min(FONT.largest, (FONT.measured * (cellWidth - 3)) / widest(texts));
  // Where the numbers would be too small to read, the shades alone show them, and a tooltip.
  const fitsIn = (numbers: readonly string[]): boolean => fontFor(linesOf(numbers)) >= FONT.smallest;
  const [hasWeights, hasLabels] = [fitsIn(weights), fitsIn(labels)];
  const font = fontFor(linesOf([...(hasWeights ? weights : []), ...(hasLabels ? labels : []), '00']));
  const isUpright = fontFor(columns.map((column) => `${vertices[column].name} `)) < Math.min(font, 12);

  const cut = (side: readonly number[], room: number): string[] =>
    shortNames(
      side.map((vertex) => vertices[vertex].name),
      (room * FONT.measured) / Math.min(font, FONT.measured),
    );
  const hasLetters = vertices.some(({ mark }) => mark === 'S' || mark === 'T');
  const [rowNames, columnNames] = [cut(rows, nameWidth - (hasLetters ? 14 : 2)), cut(columns, TALLEST_HEADING)];
  const heading = (vertex: number, scope: string, text: string): HTMLElement => {
    const { name, mark = '' } = vertices[vertex];
    return element('th', { scope, className: mark, title: name }, element('span', {}, text));
  };
  const margin = (vertex: number): HTMLElement => {
    return element(
      'td',
      {},
      hasLabels && labels[vertex] ? element('span', { className: 'label' }, labels[vertex]) : '',
    );
  };
  const cell = (row: number, column: number): HTMLElement => {
    const edge = edgeAt.get(pairKey([row, column]));
    if (edge === undefined) return element('td', { ariaLabel: 'no pair' }, '·');
    const { weight = 1, amount, isChosen } = edge;
    const title = `${vertices[row].name} – ${vertices[column].name}: ${weight}${isChosen ? ', chosen' : ''}`;
    const made = element(
      'td',
      { className: `cell ${classesOf(edge)}`, title },
      hasWeights ? product(amount, weight) : '',
    );
    const lightness = 96 - (30 * levels.indexOf(weight)) / Math.max(levels.length - 1, 4);
    if (isShaded) made.style.setProperty('--shade', `hsl(212 80% ${lightness}%)`);
    return made;
  };
  const corner = element('td', {});
  corner.style.width = `${nameWidth}px`;
  const table = element(
    'table',
    { className: `matrix ${isUpright ? 'upright' : ''}`, ariaLabel: 'The matrix' },
    element(
      'tr',
      {},
      corner,
      ...columns.map((column, at) => heading(column, 'col', columnNames[at])),
      element('td', {}),
    ),
    ...rows.map((row, at) =>
      element('tr', {}, heading(row, 'row', rowNames[at]), ...columns.map((column) => cell(row, column)), margin(row)),
    ),
    element('tr', {}, element('td', {}), ...(graph.isBipartite ? columns.map(margin) : [])),
  );
  table.style.width = `${Math.floor(nameWidth + cellWidth * (columns.length + 1))}px`;
  table.style.fontSize = `${Math.max(font, 5)}px`;
  return table;
}
