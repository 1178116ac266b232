import { NONE } from '../../model/graph.ts';
import { sortedPairs } from '../../model/pair-index.ts';
import type { PointCloud } from '../../model/points.ts';
import { type Penalties, penaltiesAmong } from '../../model/rules.ts';
import { type Counts, countsLike, type Pairs } from '../../model/solution.ts';
import type { Context } from '../../runtime/context.ts';
import type { WeightedGoal } from '../contract.ts';
import { Candidates } from './candidates.ts';
import { PairSearch, type Valuation } from './pair-search.ts';
import { Picks } from './picks.ts';
import { Sieve } from './sieve.ts';
import { MOST_BOXED_DIMENSIONS, PointTree } from './tree.ts';

const BYTES_PER_PICK = 12;
const MOST_PICKS = 200;
/** If one side's vertices take over this many times as many partners as the other's, only the other side picks. */
const MOST_UNEVEN_LOAD = 8;

type LoadRules = Pick<WeightedGoal, 'minimum' | 'hasAmounts' | 'penalties'>;

interface Origin {
  /** The coordinates that the tree is split by, if they are not the cloud's own. */
  readonly shape?: Float64Array | null;
  /** A level of the same cloud, whose tree and candidates this one goes on with. */
  readonly earlier?: Level | undefined;
}

/** A cloud, or a sample of one, with its tree and the pairs that are thought to matter. All is numbered by place. */
export class Level {
  readonly given: PointCloud;
  readonly tree: PointTree;
  readonly cloud: PointCloud;
  readonly capacity: Counts | null;
  readonly minimum: Counts | undefined;
  readonly hasAmounts: boolean | undefined;
  readonly penalties: Penalties | undefined;
  readonly candidates: Candidates;
  private readonly sieve: Sieve;
  private readonly context: Context;

  constructor(
    given: PointCloud,
    capacity: Counts | null,
    context: Context,
    { minimum, hasAmounts, penalties }: LoadRules = {},
    { shape, earlier }: Origin = {},
  ) {
    this.given = given;
    this.context = context;
    this.tree = earlier?.tree ?? new PointTree(given, () => context.progress(0), shape);
    this.cloud = this.tree.cloud;
    const { order } = this.tree;
    this.capacity = capacity && countsLike(capacity, order.length, (place) => capacity[order[place]]);
    this.minimum = minimum && countsLike(minimum, order.length, (place) => minimum[order[place]]);
    this.hasAmounts = hasAmounts;
    this.penalties = penalties && penaltiesAmong(penalties, order);
    this.candidates = earlier?.candidates ?? new Candidates(this.cloud, context);
    this.sieve = earlier?.sieve ?? new Sieve(this.tree, context.memory);
  }

  /** Pairs of places as sorted pairs of the given cloud's vertices. */
  restorePairs(pairs: Pairs): Pairs {
    const { order } = this.tree;
    const [source, target] = [pairs.source, pairs.target].map((ends) => ends.map((place) => order[place]));
    return sortedPairs({ source, target, amount: pairs.amount }, order.length);
  }

  roomOf(place: number): number {
    return this.capacity === null ? 1 : this.capacity[place];
  }

  /**
   * Picks each vertex's best few partners within its radius, and more if the vertex takes many in a matching of this
   * size. If any pair is within the radius of both its ends, some vertex picks a pair.
   */
  pick(valuation: Valuation, radius: Float64Array, few: number, size: number): Picks {
    const { vertexCount, leftCount, dimension } = this.cloud;
    // Whatever their amounts, the pairs of a best flow form a forest.
    const pairCount = this.hasAmounts ? Math.min(size, vertexCount) : size;
    const loads = leftCount === NONE ? [1] : [pairCount / leftCount, pairCount / (vertexCount - leftCount)];
    // Of very unequal sides, those of the larger pick only if most of them are matched.
    const isPicking = loads.map(
      (load, side) =>
        (load >= 1 / MOST_UNEVEN_LOAD || load >= loads[1 - side]) &&
        !(load > MOST_UNEVEN_LOAD * Math.max(loads[1 - side], 1)),
    );
    if (!isPicking.includes(true)) isPicking.fill(true);
    const load = Math.max(1, ...loads.filter((_, side) => isPicking[side]));
    const most = Math.min(MOST_PICKS, Math.round(few + 1.5 * (load - 1)));
    this.context.budget.fork().admitBytes(BYTES_PER_PICK * most * vertexCount);
    this.sieve.radius.set(radius);
    const picks = new Picks(this.sieve.radius, most);
    const search = new PairSearch(this.tree, this.sieve, valuation, picks);
    const report = (): void => this.context.progress(0);
    if (leftCount === NONE) search.run(0, 0, true, report);
    else if (dimension > MOST_BOXED_DIMENSIONS && !isPicking.includes(false)) search.run(0, 1, true, report);
    else for (const side of [0, 1]) if (isPicking[side]) search.run(side, 1 - side, false, report);
    return picks;
  }

  /** Adds each vertex's best few partners, by the weights and the others' labels. */
  addBest(factor: number, label: Float64Array, few: number, size: number): void {
    const usable = label.map((own, place) => (this.roomOf(place) > 0 ? own : Number.POSITIVE_INFINITY));
    const radius = usable.map((own) => (Number.isFinite(own) ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY));
    this.pick({ factor, label: usable, shared: null, known: null, grain: 0 }, radius, few, size).addTo(this.candidates);
  }
}
