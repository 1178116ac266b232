export interface Point {
  x: number;
  y: number;
}

/** By its centre. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
}

/** What lies to the left and right of a drawing. */
export function wallsOf(width: number): Box[] {
  return [-width / 2, 1.5 * width].map((x) => ({ x, y: 0, width, height: Infinity }));
}

export function extentOf(values: readonly number[]): { least: number; span: number } {
  const least = Math.min(...values);
  return { least, span: Math.max(...values) - least };
}

const ruler = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
ruler.font = '600 13px system-ui, sans-serif';

/** In pixels, in the drawings' own font. */
export function widthOf(text: string): number {
  return ruler.measureText(text).width;
}

export function distanceToLine(point: Point, a: Point, b: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const t = Math.min(1, Math.max(0, ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(a.x + t * dx - point.x, a.y + t * dy - point.y);
}
