import { MatchproofError } from '../errors.ts';
import { checkpoint } from './checkpoint.ts';

export interface Limits {
  /** The limit applies to the inflated size. */
  readonly maxBodyBytes: number;
  readonly maxVertices: number;
  /** Edges of a list, or cells of a matrix. */
  readonly maxEdges: number;
}

export const DEFAULT_LIMITS: Limits = { maxBodyBytes: 256 * 2 ** 20, maxVertices: 5_000_000, maxEdges: 50_000_000 };
/** The most that the limits may be raised to: arcs are 32-bit integers, and a matrix lives in 4 GiB. */
export const HIGHEST_LIMITS: Limits = { maxBodyBytes: 2 ** 31 - 1, maxVertices: 50_000_000, maxEdges: 400_000_000 };

/** Estimates of the peak: graph, solver, checker and answer together. */
const BYTES_PER_VERTEX = { plain: 192, weighted: 400 };
const BYTES_PER_EDGE = { plain: 24, weighted: 112 };
const BYTES_PER_CELL = 8;

export function tooLarge(what: string, limit: number, setting: string): MatchproofError {
  return new MatchproofError('too-large', `${what}, and the limit is ${limit}. The setting ${setting} raises it.`);
}

/** Holds one call to the limits. Readers tell it a size before they allocate for it, and that is also a checkpoint. */
export class Budget {
  readonly limits: Limits;
  vertexCount = 0;
  edgeCount = 0;
  cellCount = 0;
  isWeighted = false;
  private otherBytes = 0;
  private largestReductionBytes = 0;
  private readonly reserveMemory: ((bytes: number) => void) | undefined;

  constructor(limits: Limits, reserveMemory?: (bytes: number) => void) {
    this.limits = limits;
    this.reserveMemory = reserveMemory;
  }

  admitVertices(count: number): void {
    const { maxVertices } = this.limits;
    if (count > maxVertices) throw tooLarge(`The problem has at least ${count} vertices`, maxVertices, 'MAX_VERTICES');
    this.vertexCount = Math.max(this.vertexCount, count);
    this.reserve();
  }

  admitEdges(count: number): void {
    const { maxEdges } = this.limits;
    if (count > maxEdges) throw tooLarge(`The problem has at least ${count} edges`, maxEdges, 'MAX_EDGES');
    this.edgeCount = Math.max(this.edgeCount, count);
    this.reserve();
  }

  admitMatrix(rows: number, columns: number): void {
    const { maxEdges } = this.limits;
    if (rows * columns > maxEdges) throw tooLarge(`The matrix has ${rows * columns} cells`, maxEdges, 'MAX_EDGES');
    this.cellCount = rows * columns;
    this.admitVertices(rows + columns);
  }

  /** Memory besides the graph's: the body, a copy of it, parsed objects. */
  admitBytes(count: number): void {
    this.otherBytes += count;
    this.reserve();
  }

  /** For a weighted graph that a reduction builds. Such graphs follow one another, so only the largest counts. */
  admitReduction(vertexCount: number, edgeCount: number): void {
    const bytes = vertexCount * BYTES_PER_VERTEX.weighted + edgeCount * BYTES_PER_EDGE.weighted;
    this.admitBytes(Math.max(0, bytes - this.largestReductionBytes));
    this.largestReductionBytes = Math.max(this.largestReductionBytes, bytes);
  }

  /** A budget for temporary work. Its memory counts on top of this budget's, but is not added to it for good. */
  fork(): Budget {
    return new Budget(this.limits, (bytes) => this.reserve(bytes));
  }

  private reserve(passingBytes = 0): void {
    checkpoint();
    const kind = this.isWeighted ? 'weighted' : 'plain';
    const ofGraph = this.vertexCount * BYTES_PER_VERTEX[kind] + this.edgeCount * BYTES_PER_EDGE[kind];
    this.reserveMemory?.(passingBytes + this.otherBytes + ofGraph + this.cellCount * BYTES_PER_CELL);
  }
}
