// The nodes for the `each` bounds of groups. The edges between a vertex and the members of a group pass through an
// outlet of that vertex, whose arc has the bounds. Most outlets never bind, so one joins the network only with its first
// listed edge, and until then its edges are priced as the vertex's own.
import { type DenseMatrix, NONE, type WeightedGraph } from '../../../model/graph.ts';
import type { Groups, Limits } from '../../../model/rules.ts';
import type { Budget } from '../../../runtime/budget.ts';
import { checkpoint } from '../../../runtime/checkpoint.ts';

const BYTES = { anEdge: 16, anOutlet: 48 } as const;

/** Outlets are numbered from 1, and 0 stands for none. */
export interface Outlets {
  /** The highest number, plus 1. */
  readonly end: number;
  readonly owner: Int32Array;
  readonly group: Int32Array;
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** By edge: the outlet at its left end, and at its right. Null for a side that has none. */
  readonly ofEdge: readonly [left: Int32Array | null, right: Int32Array | null];
}

/**
 * `mostUses` is the most that one edge carries. An outlet whose bounds cannot bind is left out, and the result is
 * undefined if none remains. O(n + m).
 */
export function findOutlets(
  graph: DenseMatrix | WeightedGraph,
  groups: Groups,
  mostUses: number,
  budget: Budget,
): Outlets | undefined {
  if (groups.list.every(({ each }) => each === null)) return undefined;
  const { vertexCount, leftCount } = graph;
  const edgeCount = graph.kind === 'dense' ? graph.cells.length : graph.firstArc[leftCount];
  const ownersOf = (isLeft: boolean): [number, number] => (isLeft ? [leftCount, vertexCount] : [0, leftCount]);
  let [compulsory, optional] = [0, 0];
  for (const { each, isLeft } of groups.list) {
    const [start, end] = ownersOf(isLeft);
    if (each?.least) compulsory += end - start;
    else if (each) optional += end - start;
  }
  const room = 1 + compulsory + Math.min(optional, 2 * edgeCount);
  budget.admitBytes(BYTES.anEdge * edgeCount + BYTES.anOutlet * room);
  const found = new FoundOutlets(room, groups);
  groups.list.forEach(({ each, isLeft }, group) => {
    if (each?.least) found.addForAll(group, ...ownersOf(isLeft));
  });
  const [left, right] = [true, false].map((isOwnerLeft) =>
    groups.list.some(({ each, isLeft }) => each && isLeft !== isOwnerLeft)
      ? found.assignEdges(graph, edgeCount, isOwnerLeft)
      : null,
  );
  const outlets = found.keepBinding([left, right], mostUses);
  return outlets.end > 1 ? outlets : undefined;
}

export class FoundOutlets {
  private end = 1;
  private readonly owner: Int32Array;
  private readonly group: Int32Array;
  private readonly edgeCount: Int32Array;
  /** By group with a lower bound: what to add to an owner to get its outlet. */
  private readonly origin: (number | undefined)[] = [];
  private readonly groups: Groups;

  constructor(room: number, groups: Groups) {
    this.owner = new Int32Array(room);
    this.group = new Int32Array(room);
    this.edgeCount = new Int32Array(room);
    this.groups = groups;
  }

  /** A lower bound holds for a vertex that has no edge to the group, too. */
  addForAll(group: number, start: number, end: number): void {
    this.origin[group] = this.end - start;
    for (let owner = start; owner < end; owner++) this.add(owner, group);
  }

  /**
   * Takes the rows in an order in which each outlet's edges are consecutive, so that a stamp finds the outlet again.
   */
  assignEdges(graph: DenseMatrix | WeightedGraph, edgeCount: number, isOwnerLeft: boolean): Int32Array {
    const { vertexCount, leftCount } = graph;
    const { eachOf, list } = this.groups;
    const outletOf = new Int32Array(edgeCount);
    const rows = new Int32Array(leftCount).map((_, row) => row);
    if (!isOwnerLeft) rows.sort((a, b) => eachOf[a] - eachOf[b]);
    const stamp = new Int32Array(isOwnerLeft ? list.length : vertexCount).fill(NONE);
    const latest = new Int32Array(stamp.length);
    const [head, cells] = graph.kind === 'dense' ? [null, graph.cells] : [graph.head, null];
    for (const u of rows) {
      const first = graph.kind === 'dense' ? u * graph.rightCount : graph.firstArc[u];
      const end = graph.kind === 'dense' ? first + graph.rightCount : graph.firstArc[u + 1];
      const run = isOwnerLeft ? u : eachOf[u];
      checkpoint(end - first);
      for (let edge = first; edge < end; edge++) {
        const v = head === null ? leftCount + edge - first : head[edge];
        const group = eachOf[isOwnerLeft ? v : u];
        if (group === NONE || (cells !== null && Number.isNaN(cells[edge]))) continue;
        const key = isOwnerLeft ? group : v;
        if (stamp[key] !== run) {
          stamp[key] = run;
          const owner = isOwnerLeft ? u : v;
          const origin = this.origin[group];
          latest[key] = origin === undefined ? this.add(owner, group) : origin + owner;
        }
        outletOf[edge] = latest[key];
        this.edgeCount[latest[key]]++;
      }
    }
    return outletOf;
  }

  keepBinding(ofEdge: Outlets['ofEdge'], mostUses: number): Outlets {
    const { owner, group, edgeCount } = this;
    const [least, most] = [new Float64Array(this.end), new Float64Array(this.end)];
    const takenAt = countTaken(this.groups);
    const renumbered = edgeCount;
    let end = 1;
    for (let outlet = 1; outlet < this.end; outlet++) {
      const limits = this.groups.list[group[outlet]].each as Limits;
      const taken = takenAt(owner[outlet], group[outlet]);
      least[end] = Math.max(0, limits.least - taken);
      most[end] = limits.most - taken;
      owner[end] = owner[outlet];
      group[end] = group[outlet];
      renumbered[outlet] = least[end] > 0 || most[end] < mostUses * edgeCount[outlet] ? end++ : 0;
    }
    for (const outletOf of end < this.end ? ofEdge : [])
      for (let edge = 0; outletOf !== null && edge < outletOf.length; edge++)
        outletOf[edge] = renumbered[outletOf[edge]];
    return { end, owner, group, least, most, ofEdge };
  }

  private add(owner: number, group: number): number {
    this.owner[this.end] = owner;
    this.group[this.end] = group;
    return this.end++;
  }
}

/** Returns how many of the pairs that a reduction took out join a vertex to the members of a group. */
function countTaken({ taken, eachOf, list }: Groups): (owner: number, group: number) => number {
  if (taken === undefined) return () => 0;
  const counts = new Map<number, number>();
  const count = (owner: number, member: number): void => {
    const key = owner * list.length + eachOf[member];
    if (eachOf[member] !== NONE) counts.set(key, (counts.get(key) ?? 0) + 1);
  };
  taken.source.forEach((u, pair) => {
    count(u, taken.target[pair]);
    count(taken.target[pair], u);
  });
  return (owner, group) => counts.get(owner * list.length + group) ?? 0;
}
