/** One side of a bipartite graph: the vertices from `start` up to, but not including, `end`. */
export class Side {
  readonly start: number;
  readonly end: number;
  /**
   * The least label allowed on this side, which is the label of each vertex with room in an optimal answer.
   * The two floors add up to the pair label. −∞ on an outer side that the answer must fill.
   */
  floor = Number.NaN;

  constructor(start: number, end: number) {
    this.start = start;
    this.end = end;
  }
}

export function countOf(side: Side): number {
  return side.end - side.start;
}

/** The sum of a figure by vertex. */
export function totalOn({ start, end }: Side, figures: Int32Array): number {
  return figures.subarray(start, end).reduce((sum, figure) => sum + figure, 0);
}

/** The most pairs that a side can be in. */
export function roomOn(side: Side, capacity: Int32Array | null): number {
  return capacity ? totalOn(side, capacity) : countOf(side);
}
