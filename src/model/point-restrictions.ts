// The pairs of a cloud that are not edges, however near their points are.
import { NONE } from '../../kernels/constants.ts';
import { PairIndex, sortedPairs } from './pair-index.ts';
import { placesIn } from './places.ts';
import type { Pairs } from './solution.ts';

export const NO_PAIRS: Pairs = { source: new Int32Array(0), target: new Int32Array(0) };

/** A pair is allowed only if, for each caliper, the values of its ends differ by at most the width. */
export interface Calipers {
  readonly widths: Float64Array;
  /** Point by point, one for each caliper. */
  readonly values: Float64Array;
}

export const NO_CALIPERS: Calipers = { widths: new Float64Array(0), values: new Float64Array(0) };

export class Restrictions implements Calipers {
  readonly widths: Float64Array;
  readonly values: Float64Array;
  /** Sorted. */
  readonly forbidden: Pairs;
  private readonly index: PairIndex | null;
  private readonly vertexCount: number;

  constructor(vertexCount: number, { widths, values }: Calipers, forbidden = NO_PAIRS) {
    this.widths = widths;
    this.values = values;
    this.forbidden = forbidden;
    this.index = forbidden.source.length > 0 ? new PairIndex(forbidden, vertexCount) : null;
    this.vertexCount = vertexCount;
  }

  allows(u: number, v: number): boolean {
    const { widths, values, index } = this;
    for (let caliper = 0, count = widths.length; caliper < count; caliper++)
      if (Math.abs(values[u * count + caliper] - values[v * count + caliper]) > widths[caliper]) return false;
    return index === null || index.find(u, v) === NONE;
  }

  /** The restrictions of the cloud whose vertex i is vertices[i]. O(n + f log f) for f forbidden pairs. */
  among(vertices: Int32Array): Restrictions {
    const { widths } = this;
    const values = new Float64Array(vertices.length * widths.length);
    for (let place = 0, at = 0, count = widths.length; place < vertices.length; place++)
      for (let caliper = 0; caliper < count; caliper++) values[at++] = this.values[vertices[place] * count + caliper];
    if (this.index === null) return new Restrictions(vertices.length, { widths, values });
    const forbidden = pairsAmong(this.forbidden, placesIn(vertices, this.vertexCount));
    return new Restrictions(vertices.length, { widths, values }, sortedPairs(forbidden, vertices.length));
  }
}

/** The pairs whose ends both have a new number in `place`, in those numbers. */
export function pairsAmong(pairs: Pairs, place: Int32Array): Pairs {
  const [source, target] = [pairs.source, pairs.target].map((ends) => ends.map((vertex) => place[vertex]));
  const stays = (_: number, pair: number): boolean => source[pair] !== NONE && target[pair] !== NONE;
  return { source: source.filter(stays), target: target.filter(stays) };
}
