import { cloudOf, completed, type PointCloud, weightOfPair } from '../../model/points.ts';
import { penaltiesAmong } from '../../model/rules.ts';
import { countsLike, type Solution } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import { extendLongest, withoutSets } from './extension.ts';
import { Level } from './level.ts';
import { acrossShift } from './rays.ts';
import { GROUP_POINTS, PointTree } from './tree.ts';

/** Where most matchings nearly tie, a round costs more, and a sample's labels are further off. */
const PICKS = { usual: 10, withNearTies: 18 } as const;
/** A label is estimated from the sampled points of this many groups to either side. */
const NEAR_GROUPS = 2;

/** The first rank of each group, for the left side and then the right. The last entry is the end of the last group. */
function groupStarts({ cloud: { vertexCount, leftCount } }: Level): Int32Array {
  const leftGroups = Math.ceil(Math.max(leftCount, 0) / GROUP_POINTS);
  const first = Math.max(leftCount, 0);
  return new Int32Array(leftGroups + Math.ceil((vertexCount - first) / GROUP_POINTS) + 1).map((_, group) =>
    group < leftGroups ? GROUP_POINTS * group : Math.min(vertexCount, first + GROUP_POINTS * (group - leftGroups)),
  );
}

/** By group and axis. */
function meansOf({ coordinates, dimension }: PointCloud, placeAt: Int32Array, starts: Int32Array): Float64Array {
  const means = new Float64Array((starts.length - 1) * dimension);
  for (let group = 0; group + 1 < starts.length; group++) {
    const count = starts[group + 1] - starts[group];
    for (let rank = starts[group]; rank < starts[group + 1]; rank++) {
      for (let axis = 0; axis < dimension; axis++)
        means[group * dimension + axis] += coordinates[placeAt[rank] * dimension + axis] / count;
    }
  }
  return means;
}

interface Grouping {
  /** Whether the trees are split across the shift between the sides. */
  readonly isShifted?: boolean;
  /** For the longest pairs: coordinates, by place, in which a group's points are near. */
  readonly rays?: Float64Array | null;
  /**
   * Whether a group's mean stands for it. The first points of the groups all lie to one side, which would tilt every
   * ray.
   */
  readonly takesMeans?: boolean;
}

/** One point for each group of a level. */
export class Sample {
  readonly level: Level;
  /** The rays of the sampled points, by place in this level, if the whole level has rays. */
  readonly rays: Float64Array | null;
  private readonly whole: Level;
  private readonly factor: number;
  /** The places of the whole level, in an order in which each group is a range of *ranks*. */
  private readonly placeAt: Int32Array;
  private readonly starts: Int32Array;

  /** Each point has its own penalties and its group's mean capacity. */
  constructor(whole: Level, factor: number, { isShifted, rays, takesMeans }: Grouping, context: Context) {
    const { cloud, capacity, hasAmounts, penalties } = whole;
    const starts = groupStarts(whole);
    // The longest pairs cross. Thin wedges along their rays make good groups but bad boxes, so the groups come from a
    // tree of their own.
    const placeAt =
      factor < 0
        ? new PointTree(cloud, () => context.progress(0), rays ?? cloud.coordinates).order
        : new Int32Array(cloud.vertexCount).map((_, place) => place);
    const places = starts.subarray(0, -1).map((rank) => placeAt[rank]);
    const meanRoom = (group: number): number =>
      Math.ceil(
        placeAt.subarray(starts[group], starts[group + 1]).reduce((sum, place) => sum + whole.roomOf(place), 0) /
          GROUP_POINTS,
      );
    const points = cloudOf(cloud, places);
    if (takesMeans) points.coordinates.set(meansOf(cloud, placeAt, starts));
    this.level = new Level(
      points,
      capacity && countsLike(capacity, places.length, meanRoom),
      context,
      { hasAmounts, penalties: penalties && penaltiesAmong(penalties, places) },
      { shape: isShifted ? acrossShift(points) : null },
    );
    const inWhole = this.level.tree.order.map((vertex) => places[vertex]);
    this.rays = rays ? cloudOf({ ...completed(cloud), coordinates: rays }, inWhole).coordinates : null;
    this.whole = whole;
    this.factor = factor;
    this.placeAt = placeAt;
    this.starts = starts;
  }

  /**
   * Adds candidates to the whole level from the sample's solution, and returns the estimated labels. Each sampled pair
   * joins its two groups point by point, so that the candidates hold nearly enough pairs. Then each point adds its best
   * partners under the estimated labels.
   */
  carryOver(solution: Solution, hasNearTies: boolean, context: Context): Float64Array {
    const { whole, placeAt, starts } = this;
    const { order } = this.level.tree;
    const { source, target } = solution.pairs;
    for (let pair = 0; pair < source.length; pair++) {
      const [u, v] = [order[source[pair]], order[target[pair]]];
      for (let a = starts[u], b = starts[v]; a < starts[u + 1] && b < starts[v + 1]; )
        whole.candidates.add(placeAt[a++], placeAt[b++]);
    }
    const picks = hasNearTies ? PICKS.withNearTies : PICKS.usual;
    const labels = this.rays
      ? extendLongest(whole.cloud, this.level.cloud, solution.duals, context).labels
      : this.estimateLabels(solution);
    whole.addBest(this.factor, labels, picks, GROUP_POINTS * source.length);
    return labels;
  }

  /** A point's label is that of a sampled point near it, plus what it gains over that point at the same partner. */
  private estimateLabels({ pairs, duals }: Solution): Float64Array {
    const { factor, placeAt, starts } = this;
    const { order } = this.level.tree;
    const cloud = completed(this.whole.cloud);
    const { vertexCount, leftCount } = cloud;
    const label = new Float64Array(vertexCount).fill(Number.NEGATIVE_INFINITY);
    const ofSample = withoutSets(duals);
    const estimate = (sample: number, partner: number): void => {
      const group = order[sample];
      const there = placeAt[starts[order[partner]]];
      const base = ofSample[sample] + factor * weightOfPair(cloud, placeAt[starts[group]], there);
      const [from, to] = starts[group] < leftCount ? [0, leftCount] : [Math.max(0, leftCount), vertexCount];
      const end = Math.min(to, starts[group + 1] + GROUP_POINTS * NEAR_GROUPS);
      for (let rank = Math.max(from, starts[group] - GROUP_POINTS * NEAR_GROUPS); rank < end; rank++) {
        const place = placeAt[rank];
        label[place] = Math.max(label[place], base - factor * weightOfPair(cloud, place, there));
      }
    };
    for (let pair = 0; pair < pairs.source.length; pair++) {
      estimate(pairs.source[pair], pairs.target[pair]);
      estimate(pairs.target[pair], pairs.source[pair]);
    }
    for (let sample = 0; sample < order.length; sample++) {
      for (let rank = starts[order[sample]]; rank < starts[order[sample] + 1]; rank++) {
        const place = placeAt[rank];
        if (label[place] === Number.NEGATIVE_INFINITY || ofSample[sample] === 0)
          label[place] = Math.max(label[place], ofSample[sample]);
      }
    }
    return label;
  }
}
