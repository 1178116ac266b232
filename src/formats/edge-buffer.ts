import type { EdgeList } from '../model/edge-list.ts';
import { NONE } from '../model/graph.ts';
import type { VertexNames } from '../model/names.ts';
import type { Pairs } from '../model/solution.ts';
import type { Budget } from '../runtime/budget.ts';
import { checkpoint } from '../runtime/checkpoint.ts';
import type { Values } from '../runtime/kernel.ts';
import type { Memory } from '../runtime/memory.ts';
import { type ArrayKind, paddedBytes } from '../runtime/region.ts';

/** The budget hears of a growing list this often. */
const ADMISSION_STEP = 2 ** 14;

/** Clearing would touch every page. Only what has been written is ever read. */
export function unclearedBuffer(byteCount: number): ArrayBufferLike {
  return typeof Buffer === 'undefined' ? new ArrayBuffer(byteCount) : Buffer.allocUnsafeSlow(byteCount).buffer;
}

/**
 * Collects edges. Its arrays are sized once, for the most that the body could hold: pages never written cost
 * nothing, where doubling would copy. A reader writes at index `count`, then calls `advance`.
 */
export class EdgeBuffer {
  readonly source: Int32Array;
  readonly target: Int32Array;
  readonly weight: Float64Array | null;
  count = 0;
  /** Set by `finish`, if `forbid` was called: the ends of those edges. */
  forbiddenPairs: Pairs | undefined;
  /** Set by `finish`: how many edges lost their weight because another edge forbids their pair. */
  overruledCount = 0;
  private hasForbidden = false;
  private ignored: Float64Array | undefined;
  private ignoredCount = 0;
  private readonly budget: Budget;
  private nextAdmission: number;

  /** A request's one long list may be given the thread's memory, whose pages are already mapped. */
  constructor(mostEdges: number, isWeighted: boolean, budget: Budget, memory?: Memory) {
    const room = Math.min(Math.ceil(mostEdges), budget.limits.maxEdges) + 1;
    const region = memory?.takeReusableRegion(2 * paddedBytes(4 * room) + (isWeighted ? paddedBytes(8 * room) : 0));
    const arrayOf = <Kind extends Values>(kind: ArrayKind<Kind>): Kind =>
      region?.cut(kind, room, false) ??
      new kind(unclearedBuffer(kind.BYTES_PER_ELEMENT * room) as ArrayBuffer, 0, room);
    this.source = arrayOf(Int32Array);
    this.target = arrayOf(Int32Array);
    this.weight = isWeighted ? arrayOf(Float64Array) : null;
    this.budget = budget;
    this.nextAdmission = Math.min(ADMISSION_STEP, room);
  }

  advance(): void {
    if (++this.count < this.nextAdmission) return;
    this.budget.admitEdges(this.count);
    this.nextAdmission = Math.min(this.count + ADMISSION_STEP, this.source.length);
  }

  push(source: number, target: number, weight: number): void {
    this.source[this.count] = source;
    this.target[this.count] = target;
    if (this.weight !== null) this.weight[this.count] = weight;
    this.advance();
  }

  /**
   * Says that an edge forbids its pair, whatever other edges say of that pair. `finish` gives them all the weight NaN,
   * and `withoutForbidden` drops them. The buffer must have weights.
   */
  forbid(edge = this.count): void {
    (this.weight as Float64Array)[edge] = Number.NaN;
    this.hasForbidden = true;
  }

  /** By edge, up to the last that has one. NaN where it has none. */
  get ignoredWeights(): Float64Array | undefined {
    return this.ignored?.subarray(0, this.ignoredCount);
  }

  keepIgnoredWeight(weight: number): void {
    this.ignored ??= new Float64Array(unclearedBuffer(8 * this.source.length));
    this.ignored.fill(Number.NaN, this.ignoredCount, this.count);
    this.ignored[this.count] = weight;
    this.ignoredCount = this.count + 1;
  }

  /** Copies the first `count` edges of a window. */
  append(window: { source: Int32Array; target: Int32Array; weight: Float64Array }, count: number): void {
    this.budget.admitEdges(this.count + count);
    this.source.set(window.source.subarray(0, count), this.count);
    this.target.set(window.target.subarray(0, count), this.count);
    this.weight?.set(window.weight.subarray(0, count), this.count);
    this.count += count;
  }

  ends(): { source: Int32Array; target: Int32Array } {
    return { source: this.source.subarray(0, this.count), target: this.target.subarray(0, this.count) };
  }

  /** The list, once the ends are vertices. */
  finish({ vertexCount, leftCount }: VertexNames): EdgeList {
    this.budget.admitEdges(this.count);
    const { source, target } = this.ends();
    const weight = this.weight?.subarray(0, this.count) ?? null;
    if (weight !== null && this.hasForbidden) {
      this.forbiddenPairs = pairsWithoutWeight({ source, target }, weight);
      this.overruledCount = overrule({ source, target }, weight, this.forbiddenPairs, vertexCount);
    }
    return { vertexCount, leftCount, source, target, weight };
  }
}

function pairsWithoutWeight(ends: Pairs, weight: Float64Array): Pairs {
  const [source, target] = [0, 1].map(() => new Int32Array(unclearedBuffer(4 * weight.length)));
  let count = 0;
  for (let edge = 0; edge < weight.length; edge++) {
    if (!Number.isNaN(weight[edge])) continue;
    source[count] = ends.source[edge];
    target[count++] = ends.target[edge];
  }
  return { source: source.subarray(0, count), target: target.subarray(0, count) };
}

/** The same in either order. The high bits are the well mixed ones. */
function hashOfPair(u: number, v: number): number {
  return Math.imul(u + v, 0x9e3779b1) + Math.imul(Math.imul(u, v), 0x85ebca6b);
}

/**
 * Gives the weight NaN to each edge that joins a forbidden pair, in either direction, and returns how many had another
 * weight. Edges and pairs are chained by their smaller vertex, so the time is linear.
 */
export function overrule(
  { source, target }: Pairs,
  weight: Float64Array,
  forbidden: Pairs,
  vertexCount: number,
): number {
  const firstPair = new Int32Array(vertexCount).fill(NONE);
  const nextPair = new Int32Array(forbidden.source.length);
  // Following a chain misses the cache, so a filter of 16 to 32 bits a pair keeps nearly all other edges out of them.
  const shift = Math.max(Math.clz32(nextPair.length | 1) - 4, 2);
  const filter = new Int32Array(2 ** (32 - shift - 5));
  for (let pair = 0; pair < nextPair.length; pair++) {
    const bit = hashOfPair(forbidden.source[pair], forbidden.target[pair]) >>> shift;
    filter[bit >> 5] |= 1 << (bit & 31);
    const smaller = Math.min(forbidden.source[pair], forbidden.target[pair]);
    nextPair[pair] = firstPair[smaller];
    firstPair[smaller] = pair;
  }
  const firstEdge = new Int32Array(vertexCount).fill(NONE);
  const nextEdge = new Int32Array(unclearedBuffer(4 * weight.length));
  for (let edge = 0; edge < weight.length; edge++) {
    const bit = hashOfPair(source[edge], target[edge]) >>> shift;
    if ((filter[bit >> 5] & (1 << (bit & 31))) === 0 || Number.isNaN(weight[edge])) continue;
    const smaller = Math.min(source[edge], target[edge]);
    nextEdge[edge] = firstEdge[smaller];
    firstEdge[smaller] = edge;
  }
  const forbiddenWith = new Int32Array(vertexCount).fill(NONE);
  let count = 0;
  for (let smaller = 0; smaller < vertexCount; smaller++) {
    if (firstEdge[smaller] === NONE) continue;
    checkpoint(1);
    for (let pair = firstPair[smaller]; pair !== NONE; pair = nextPair[pair])
      forbiddenWith[Math.max(forbidden.source[pair], forbidden.target[pair])] = smaller;
    for (let edge = firstEdge[smaller]; edge !== NONE; edge = nextEdge[edge]) {
      if (forbiddenWith[Math.max(source[edge], target[edge])] !== smaller) continue;
      weight[edge] = Number.NaN;
      count++;
    }
  }
  return count;
}
