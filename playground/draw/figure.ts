import { element, note } from '../dom.ts';
import type { Graph } from '../graph.ts';
import { SET_COLOURS } from './lines.ts';
import { drawMatrix } from './matrix.ts';
import { drawNetwork } from './network.ts';
import { MARKS, type Picture, product } from './picture.ts';
import { drawPoints } from './points.ts';

export type Drawer = (picture: Picture, width: number) => Element;

const MOST_DRAWN = { vertices: 120, edges: 600, columns: 40, rows: 80, points: 5000 };
const MOST_LISTED_SETS = 8;

/** As a matrix if `isGrid` and that fits. Null if it is too large to draw. */
export function drawerOf(graph: Graph, latitude: number, isGrid: boolean): Drawer | null {
  const { ids, rows, columns, edges, points } = graph;
  if (points) return ids.length > MOST_DRAWN.points ? null : (picture, width) => drawPoints(picture, width, latitude);
  if (isGrid && rows.length <= MOST_DRAWN.rows && columns.length <= MOST_DRAWN.columns)
    return (picture, width) => drawMatrix(picture, width, true);
  return ids.length <= MOST_DRAWN.vertices && edges.length <= MOST_DRAWN.edges ? drawNetwork : null;
}

/** Drawings side by side, and their legend. Each is drawn to its width in pixels, so that text keeps its size. */
export class Figure {
  readonly element = element('figure', {});
  private readonly panes: [HTMLElement, Drawer][];
  private readonly legend = element('figcaption', {});
  private picture: Picture | undefined;
  private width = 0;

  constructor(...drawers: Drawer[]) {
    this.panes = drawers.map((drawer) => [element('div', { className: 'drawing' }), drawer]);
    this.element.append(...this.panes.map(([pane]) => pane), this.legend);
    // Drawing changes the height, which an observer may not do within its own call.
    const redraw = (): void => void (this.width !== this.element.clientWidth && this.draw());
    new ResizeObserver(() => requestAnimationFrame(redraw)).observe(this.element);
  }

  show(picture: Picture): void {
    this.picture = picture;
    this.draw();
  }

  private draw(): void {
    this.width = this.element.clientWidth;
    if (this.picture === undefined || this.width === 0) return;
    for (const [pane, drawer] of this.panes) pane.replaceChildren(drawer(this.picture, pane.clientWidth));
    this.legend.replaceChildren(...this.legendOf(this.picture));
  }

  /** Only what the drawings show. */
  private legendOf({ graph, sets, vertices, chosenMeans }: Picture): HTMLElement[] {
    const has = (selector: string): boolean => this.element.querySelector(`.drawing ${selector}`) !== null;
    const entry = (className: string, text: string): HTMLElement =>
      element('span', {}, element('i', { className: `key ${className}` }), text);
    const words = { chosen: chosenMeans, label: 'label, for the proof', ...MARKS };
    const entries = Object.entries(words).flatMap(([name, text]) => (has(`.${name}`) ? [entry(name, text)] : []));
    const listed = sets.slice(0, MOST_LISTED_SETS).map(({ members, label, times }, set) => {
      const names =
        members.length > 8 ? `of ${members.length}` : `{${members.map((at) => vertices[at].name).join(', ')}}`;
      return entry(
        has('.set') ? `colour-${set % SET_COLOURS}` : '',
        `odd set ${names}, label ${product(times, label)}`,
      );
    });
    const notes = [
      has('.cell[style]') && 'Darker cells are heavier.',
      has('.step') && 'The discs number the steps, and point the way.',
      !has('.label') &&
        vertices.some(({ label }) => label) &&
        'The labels are not drawn here. The whole reply has them.',
      has('.points') && graph.isBipartite && 'Dots are the left side, and squares the right.',
      (graph.points?.[0]?.length ?? 0) > 2 && 'Only the first two coordinates are drawn.',
    ];
    return [...entries, ...listed, note(notes.filter(Boolean).join(' '))];
  }
}
