// Under `manhattan`, or on a line, the longest pairs join opposite orthants around the median point, and all such pairs
// tie. A search would give every point the same few partners. Random partners fix the labels instead, and those labels
// then cover the other pairs too.
import { NONE } from '../../model/graph.ts';
import type { Level } from './level.ts';
import { axisAlongLine } from './line.ts';
import { MOST_BOXED_DIMENSIONS } from './tree.ts';

const PASSES = 8;
/** Opposite orthants differ by about √n points, so the center is moved by up to so many times √n ranks. */
const JITTER = 1.5;
const FEWEST_IN_AN_ORTHANT = 16;

/** Adds the first candidates for the longest pairs of a general cloud. Returns false if the cloud is not of this kind. */
export function addOpposites({ cloud, candidates }: Level): boolean {
  const { vertexCount, leftCount, dimension, coordinates, metric, maxDistance, restrictions } = cloud;
  const orthantCount = 2 ** dimension;
  const isFull = dimension <= MOST_BOXED_DIMENSIONS && vertexCount >= FEWEST_IN_AN_ORTHANT * orthantCount;
  const isSum = metric === 'manhattan' || (metric === 'euclidean' && axisAlongLine(cloud) !== NONE);
  const isLimited = maxDistance < Number.POSITIVE_INFINITY || Boolean(restrictions?.widths.length);
  if (!isSum || leftCount !== NONE || isLimited || !isFull) return false;
  const places = new Int32Array(vertexCount).map((_, place) => place);
  const byAxis = Array.from({ length: dimension }, (_, axis) =>
    places.toSorted((a, b) => coordinates[a * dimension + axis] - coordinates[b * dimension + axis]),
  );
  let seed = 1;
  const draw = (): number => {
    seed = (seed * 48_271) % 0x7fffffff;
    return seed / 0x7fffffff;
  };
  for (let pass = 0; pass < PASSES; pass++) {
    const orthantOf = new Uint8Array(vertexCount);
    for (const [axis, sorted] of byAxis.entries()) {
      const jitter = (pass / (PASSES - 1)) ** 2 * JITTER * Math.sqrt(vertexCount) * (draw() < 0.5 ? -1 : 1);
      for (const place of sorted.subarray(Math.round(vertexCount / 2 + jitter))) orthantOf[place] |= 1 << axis;
    }
    const members: number[][] = Array.from({ length: orthantCount }, () => []);
    for (let place = 0; place < vertexCount; place++) {
      // Each goes to a random position, which shuffles the list as it grows.
      const list = members[orthantOf[place]];
      const at = Math.floor(draw() * list.push(place));
      list[list.length - 1] = list[at];
      list[at] = place;
    }
    for (let orthant = 0; orthant < orthantCount / 2; orthant++) {
      const [own, opposite] = [members[orthant], members[orthantCount - 1 - orthant]];
      for (let at = 0; own.length > 0 && opposite.length > 0 && at < Math.max(own.length, opposite.length); at++)
        candidates.add(own[at % own.length], opposite[at % opposite.length]);
    }
  }
  return true;
}
