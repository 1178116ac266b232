import { cloudOf, completed, weightOfPair } from '../../model/points.ts';
import { penaltiesAmong } from '../../model/rules.ts';
import { countsLike, roomAmong, type Solution } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import { Level } from './level.ts';
import { GROUP_POINTS } from './tree.ts';

const PICKS = 10;
/** A label is estimated from the samples of so many groups to either side. */
const NEAR_GROUPS = 2;

/** The first place of each group, side by side, and then the end of the last. */
function groupStarts({ cloud: { vertexCount, leftCount } }: Level): Int32Array {
  const leftGroups = Math.ceil(Math.max(leftCount, 0) / GROUP_POINTS);
  const first = Math.max(leftCount, 0);
  return new Int32Array(leftGroups + Math.ceil((vertexCount - first) / GROUP_POINTS) + 1).map((_, group) =>
    group < leftGroups ? GROUP_POINTS * group : Math.min(vertexCount, first + GROUP_POINTS * (group - leftGroups)),
  );
}

/** The first point of each group, with its own penalties and the group's mean capacity. */
export function coarser(level: Level, context: Context): Level {
  const starts = groupStarts(level);
  const places = starts.subarray(0, -1);
  const { capacity, hasAmounts, penalties } = level;
  const meanRoom = (group: number): number =>
    Math.ceil(roomAmong(capacity, starts[group], starts[group + 1]) / GROUP_POINTS);
  return new Level(cloudOf(level.cloud, places), capacity && countsLike(capacity, places.length, meanRoom), context, {
    hasAmounts,
    penalties: penalties && penaltiesAmong(penalties, places),
  });
}

/**
 * A coarse pair joins its two groups point by point, so the candidates hold nearly enough pairs. A point's label is
 * that of a sample near it, changed by what it would gain at that sample's partner.
 */
export function addFromCoarser(level: Level, coarse: Level, { pairs, duals }: Solution, factor: number): void {
  const { cloud, candidates } = level;
  const unlimited = completed(cloud);
  const starts = groupStarts(level);
  const { order } = coarse.tree;
  const label = new Float64Array(cloud.vertexCount).fill(Number.NEGATIVE_INFINITY);
  const estimate = (sample: number, partner: number): void => {
    const group = order[sample];
    const there = starts[order[partner]];
    const base = duals.labels[sample] + factor * weightOfPair(unlimited, starts[group], there);
    const [from, to] =
      starts[group] < cloud.leftCount ? [0, cloud.leftCount] : [Math.max(0, cloud.leftCount), cloud.vertexCount];
    const end = Math.min(to, starts[group + 1] + GROUP_POINTS * NEAR_GROUPS);
    for (let place = Math.max(from, starts[group] - GROUP_POINTS * NEAR_GROUPS); place < end; place++) {
      label[place] = Math.max(label[place], base - factor * weightOfPair(unlimited, place, there));
    }
  };
  for (let pair = 0; pair < pairs.source.length; pair++) {
    const [u, v] = [pairs.source[pair], pairs.target[pair]];
    estimate(u, v);
    estimate(v, u);
    for (let a = starts[order[u]], b = starts[order[v]]; a < starts[order[u] + 1] && b < starts[order[v] + 1]; )
      candidates.add(a++, b++);
  }
  for (let sample = 0; sample < order.length; sample++) {
    for (let place = starts[order[sample]]; place < starts[order[sample] + 1]; place++) {
      if (label[place] === Number.NEGATIVE_INFINITY || duals.labels[sample] === 0)
        label[place] = Math.max(label[place], duals.labels[sample]);
    }
  }
  level.addBest(factor, label, PICKS, GROUP_POINTS * pairs.source.length);
}
