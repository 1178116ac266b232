// A Monge matrix has a best matching without crossing pairs (Hoffman), which dynamic programming finds. Labels that
// cover the cells next to the pairs then cover all cells. One pass over the matrix confirms that, and so the order.
import type { DenseMatrix } from '../../../model/graph.ts';
import { sortedPairs } from '../../../model/pair-index.ts';
import { type Counts, NO_ODD_SETS, roomAmong, type Solution } from '../../../model/solution.ts';
import { largestMagnitude, measureValues } from '../../../model/weight-range.ts';
import type { Context } from '../../../runtime/context.ts';
import type { WeightedGoal } from '../../contract.ts';
import type { Gains } from '../../gains.ts';
import { EdgeTable } from '../engine/edge-table.ts';
import { transportOfGoal } from '../engine/transport.ts';
import { isPreciseAt } from '../precision.ts';
import { findMongeOrder } from './order.ts';

/** The dynamic program keeps one bit for each entry of its table, and may have this many entries for each cell. */
const MOST_ENTRIES_A_CELL = 8;
/** With fractional gains, the widest gap that is accepted, as a share of the answer's weight. */
const LARGEST_GAP = 2 ** -34;
/**
 * With fractional gains, labels are raised by this share of the largest, so that a tie is covered however it rounds.
 */
const MARGIN = 2 ** -51;

/**
 * One side in Monge order, with a slot for each unit of capacity. A slot holds the offset of its row or column in
 * `cells`.
 */
type Slots = Int32Array;

interface Table {
  readonly gains: Gains<DenseMatrix>;
  /** The side with fewer slots. Each of them is matched to one slot of `many`. */
  readonly few: Slots;
  readonly many: Slots;
}

/** The size must fill a side, no pair may be forbidden, and on at least one side every capacity must be 1. */
export function suitsMonge(
  { graph: { leftCount, vertexCount } }: Gains<DenseMatrix>,
  { size, capacity, range }: WeightedGoal,
): boolean {
  if (size === null || size === 0 || range.hasForbidden) return false;
  if (capacity === null) return size === Math.min(leftCount, vertexCount - leftCount);
  const sides = [capacity.subarray(0, leftCount), capacity.subarray(leftCount)];
  const [few, many] = sides.map((side) => roomAmong(side, 0, side.length)).sort((a, b) => a - b);
  const fits =
    many + few * (many - few) <= MOST_ENTRIES_A_CELL * leftCount * (vertexCount - leftCount) &&
    many <= 16 * vertexCount;
  return size === few && fits && !capacity.includes(0) && sides.some((side) => side.every((room) => room === 1));
}

/** Null if the matrix is not Monge. O(rows × columns). */
export function solveMonge(gains: Gains<DenseMatrix>, goal: WeightedGoal, context: Context): Solution | null {
  const order = findMongeOrder(gains, goal.range);
  if (order === null) return null;
  const { leftCount, rightCount, vertexCount } = gains.graph;
  const rows = slotsOf(order.rows, goal.capacity?.subarray(0, leftCount), rightCount);
  const columns = slotsOf(order.columns, goal.capacity?.subarray(leftCount), 1);
  const isWide = rows.length <= columns.length;
  const table = { gains, few: isWide ? rows : columns, many: isWide ? columns : rows };
  const place = placeInOrder(table, context.progress);
  const { fewLabel, gain } = labelInOrder(table, place);

  const label = new Float64Array(vertexCount);
  const source = new Int32Array(place.length);
  const target = new Int32Array(place.length);
  const load = new Int32Array(vertexCount);
  for (let pair = 0; pair < place.length; pair++) {
    source[pair] = rows[isWide ? pair : place[pair]] / rightCount;
    target[pair] = leftCount + columns[isWide ? place[pair] : pair];
    const price = gain[pair] - fewLabel[pair];
    label[target[pair]] = isWide ? price : fewLabel[pair];
    label[source[pair]] = isWide ? fewLabel[pair] : price;
    load[target[pair]]++;
  }
  const roomOf = (vertex: number): number => goal.capacity?.[vertex] ?? 1;
  const isSquare = rows.length === columns.length;
  for (let column = leftCount; column < vertexCount && isWide && !isSquare; column++) {
    label[column] = load[column] < roomOf(column) ? 0 : Math.max(0, label[column]);
  }
  const weight = gain.reduce((sum, each) => sum + Math.abs(each), 0);
  const peak = largestMagnitude(measureValues(label));
  if (!isPreciseAt(peak, weight / gain.length, goal.range, vertexCount)) return null;
  let allowed = goal.range.isIntegral ? 0 : LARGEST_GAP * weight;
  const edges = new EdgeTable(transportOfGoal(gains, goal, context.budget), context);
  edges.price(label.map((own, vertex) => (vertex < leftCount ? own + gains.offset : -own)));
  for (let row = 0; row < leftCount; row++) {
    const edge = edges.bestEdgeOf(row);
    const best =
      -edges.costOf(edge) -
      gains.offset -
      label[edges.otherEnd(edge, row)] +
      (goal.range.isIntegral ? 0 : MARGIN * peak);
    const covering = isWide ? best : Math.max(0, best);
    allowed -= roomOf(row) * Math.abs(covering - label[row]);
    if (allowed < 0) return null;
    label[row] = covering;
  }
  const duals = { labels: label, oddSets: NO_ODD_SETS, pairLabel: 0 };
  return { pairs: sortedPairs({ source, target }, vertexCount), duals };
}

function slotsOf(order: Int32Array, capacity: Counts | undefined, step: number): Slots {
  const slots = new Int32Array(roomAmong(capacity ?? null, 0, order.length));
  let end = 0;
  for (const vertex of order) for (let left = capacity?.[vertex] ?? 1; left > 0; left--) slots[end++] = vertex * step;
  return slots;
}

/**
 * For each slot of the smaller side, the position of its partner in the order of the larger side. The positions
 * increase. Entry (i, s) of the table is the best gain of the first i slots of `few`, if s slots of `many` are skipped.
 */
function placeInOrder({ gains: { graph: matrix, sign }, few, many }: Table, progress: Context['progress']): Int32Array {
  const { cells } = matrix;
  const width = many.length - few.length + 1;
  const words = Math.ceil(width / 32);
  const best = new Float64Array(width);
  const isTaken = new Int32Array(few.length * words);
  for (let at = 0; at < few.length; at++) {
    if (at % 256 === 0) progress(at / few.length);
    const origin = few[at];
    let running = Number.NEGATIVE_INFINITY;
    for (let word = 0, skipped = 0; word < words; word++) {
      let bits = 0;
      for (const end = Math.min(width, skipped + 32); skipped < end; skipped++) {
        const taken = best[skipped] + sign * cells[origin + many[at + skipped]];
        if (taken > running) {
          running = taken;
          bits |= 1 << skipped;
        }
        best[skipped] = running;
      }
      isTaken[at * words + word] = bits;
    }
  }
  const place = new Int32Array(few.length);
  for (let at = few.length - 1, skipped = width - 1; at >= 0; at--) {
    while (((isTaken[at * words + (skipped >> 5)] >> skipped) & 1) === 0) skipped--;
    place[at] = at + skipped;
  }
  return place;
}

/**
 * The least labels for `few` that cover, for each slot, the slots of `many` from the previous slot's partner to the
 * next one's. An unmatched slot of `many` has the label 0.
 */
function labelInOrder({ gains, few, many }: Table, place: Int32Array): { fewLabel: Float64Array; gain: Float64Array } {
  const gainOf = (at: number, spot: number): number =>
    gains.sign * gains.graph.cells[few[at] + many[spot]] - gains.offset;
  const gain = new Float64Array(few.length).map((_, at) => gainOf(at, place[at]));
  const label = new Float64Array(few.length).fill(Number.NEGATIVE_INFINITY);
  if (few.length === many.length) label[0] = gain[0];
  for (let at = 0; at < few.length; at++) {
    for (let spot = (place[at - 1] ?? -1) + 1, end = place[at + 1] ?? many.length; spot < end; spot++) {
      if (spot !== place[at]) label[at] = Math.max(label[at], gainOf(at, spot));
    }
  }
  const follow = (at: number, other: number): void => {
    label[at] = Math.max(label[at], label[other] + (gainOf(at, place[other]) - gain[other]));
  };
  for (let at = 1; at < few.length; at++) follow(at, at - 1);
  for (let at = few.length - 2; at >= 0; at--) follow(at, at + 1);
  return { fewLabel: label, gain };
}
