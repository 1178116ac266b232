import { BARRIER, CORE, MISSABLE } from '../../../model/decomposition.ts';
import { type DenseMatrix, NONE } from '../../../model/graph.ts';
import type { Pairs } from '../../../model/solution.ts';
import type { Progress } from '../../../runtime/context.ts';
import { type CardinalityOptions, type MaximumMatching, withLazyParts } from '../../contract.ts';
import { allowedCells, BitRows } from './bit-rows.ts';

/** A maximum matching on the cells that are not NaN. It reads the matrix once, and each phase costs a 32nd of that. */
export function maximumMatrixMatching(
  matrix: DenseMatrix,
  options: CardinalityOptions,
  progress: Progress,
): MaximumMatching {
  const search = new MatrixSearch(matrix, options.capacity);
  progress(0.5);
  while (search.buildLayers()) search.augmentAlongLayers();
  return withLazyParts(search.pairs(), () => search.parts());
}

/** The rows or the columns. Within a side, vertices count from 0. */
interface BitSide {
  readonly count: number;
  /** The vertex number of the side's first vertex. */
  readonly offset: number;
  /**
   * Where an alternating path can go next: from a row to its allowed unmatched columns, from a column to its matched
   * rows.
   */
  readonly successors: BitRows;
  /** A single set: the vertices that the latest layering did not reach. */
  readonly unreached: BitRows;
  /** Set k holds the vertices that are k matched edges away from a row with room. Dead ends are removed. */
  readonly layers: BitRows;
}

/**
 * Runs the phases of phases.ts on bit sets, without adjacency lists. Rows are at even depths, and columns at odd ones.
 */
export class MatrixSearch {
  private readonly sides: readonly [BitSide, BitSide];
  private readonly room: Int32Array;
  /** By vertex: the first successor that the phase has not ruled out. */
  private readonly cursor: Int32Array;
  /** The queue while layering, and then the path. */
  private readonly trail: Int32Array;
  private size = 0;

  constructor(matrix: DenseMatrix, capacity: Int32Array | null) {
    const { vertexCount, leftCount, rightCount } = matrix;
    const side = (count: number, offset: number, successors: BitRows): BitSide => {
      const layers = new BitRows(Math.min(leftCount, rightCount) + 1, count);
      return { count, offset, successors, unreached: new BitRows(1, count), layers };
    };
    this.sides = [
      side(leftCount, 0, allowedCells(matrix)),
      side(rightCount, leftCount, new BitRows(rightCount, leftCount)),
    ];
    this.room = capacity?.slice() ?? new Int32Array(vertexCount).fill(1);
    this.cursor = new Int32Array(vertexCount);
    this.trail = new Int32Array(vertexCount);
  }

  /** Returns whether an alternating path reaches a column with room. */
  buildLayers(): boolean {
    const { sides, room, trail: queue } = this;
    for (const { unreached, layers } of sides) {
      unreached.words.fill(~0);
      layers.words.fill(0);
    }
    let back = 0;
    let hasPath = false;
    for (let row = 0; row < sides[0].count; row++) {
      if (room[row] === 0) continue;
      sides[0].unreached.remove(0, row);
      queue[back++] = row;
    }
    for (let front = 0, depth = 1; front < back; depth++) {
      const { successors } = sides[(depth - 1) & 1];
      const { offset, unreached, layers } = sides[depth & 1];
      for (const layerEnd = back; front < layerEnd; front++) {
        let next = successors.firstShared(queue[front], unreached, 0, 0);
        for (; next !== NONE; next = successors.firstShared(queue[front], unreached, 0, next)) {
          unreached.remove(0, next);
          layers.add(depth >> 1, next);
          queue[back++] = next;
          if (room[offset + next] > 0) hasPath = true;
        }
      }
    }
    return hasPath;
  }

  augmentAlongLayers(): void {
    this.cursor.fill(0);
    for (let root = 0; root < this.sides[0].count; root++) {
      while (this.room[root] > 0 && this.augmentFrom(root)) this.size++;
    }
  }

  /** The pairs, ordered by column. */
  pairs(): Pairs {
    const [rows, columns] = this.sides;
    const source = new Int32Array(this.size);
    const target = new Int32Array(this.size);
    for (let column = 0, pair = 0; column < columns.count; column++) {
      columns.successors.forEach(column, (row) => {
        source[pair] = row;
        target[pair++] = rows.count + column;
      });
    }
    return { source, target };
  }

  /** The Dulmage–Mendelsohn parts, after a layering that found no path. */
  parts(): Uint8Array {
    const { sides, room } = this;
    const part = new Uint8Array(room.length).fill(CORE);
    const core: [number[], number[]] = [[], []];
    let reached: number[] = [];
    sides.forEach(({ count, offset, unreached }, side) => {
      for (let vertex = 0; vertex < count; vertex++) {
        if (!unreached.has(0, vertex)) part[offset + vertex] = side === 0 ? MISSABLE : BARRIER;
        else if (room[offset + vertex] > 0) reached.push(vertex);
        else core[side].push(vertex);
      }
    });
    // Paths from the columns with room run against the successor sets, so each step tests every vertex still in CORE.
    for (let side = 1; reached.length > 0; side ^= 1) {
      const { successors } = sides[side ^ 1];
      const layer = reached;
      for (const vertex of layer) part[sides[side].offset + vertex] = side === 0 ? BARRIER : MISSABLE;
      reached = [];
      const kept: number[] = [];
      for (const other of core[side ^ 1]) {
        (layer.some((vertex) => successors.has(other, vertex)) ? reached : kept).push(other);
      }
      core[side ^ 1] = kept;
    }
    return part;
  }

  /** Returns false if the root is a dead end. */
  private augmentFrom(root: number): boolean {
    const { sides, room, cursor, trail: path } = this;
    path[0] = root;
    for (let depth = 0; depth >= 0; ) {
      const here = sides[depth & 1];
      const there = sides[~depth & 1];
      const vertex = path[depth];
      const next = here.successors.firstShared(vertex, there.layers, (depth + 1) >> 1, cursor[here.offset + vertex]);
      if (next === NONE) {
        here.layers.remove(depth-- >> 1, vertex);
        continue;
      }
      cursor[here.offset + vertex] = next;
      path[++depth] = next;
      if (room[there.offset + next] === 0) continue;
      room[there.offset + next]--;
      room[root]--;
      for (; depth > 0; depth--) {
        sides[~depth & 1].successors.remove(path[depth - 1], path[depth]);
        sides[depth & 1].successors.add(path[depth], path[depth - 1]);
      }
      return true;
    }
    return false;
  }
}
