import type { Simplex } from './simplex.ts';

/** Costs that tie in the reals differ by a few grains round a cycle, and ranking that noise would take many pivots. */
const NOISE_GRAINS = 32;
/** As a share of the mean cost of the flow. It is far inside the promised gap. */
const LARGEST_TOLERANCE = 2 ** -36;
/** The pricing kernels store an index in the low bits of a reduced cost, which would blur a smaller one. */
const FINEST_GRAIN = 2 ** -1000;
/** The proof against cycling holds for one grain at a time, so the grain may change only this often. */
const MOST_REFINEMENTS = 256;

/** Keeps the potentials exact: all are multiples of the grain, and none is more than 2^52 grains. */
export class Precision {
  /** A power of two. It is 1 for integer costs, unless the potentials outgrow that. */
  grain: number;
  /** The largest magnitude of a potential. */
  peak = 0;
  /** An arc enters the tree if its reduced cost is below minus this. */
  tolerance = 0;
  private largestTolerance = Number.POSITIVE_INFINITY;
  private refinements = 0;
  private readonly simplex: Simplex;
  private readonly isIntegral: boolean;

  constructor(simplex: Simplex, isIntegral: boolean) {
    this.simplex = simplex;
    this.isIntegral = isIntegral;
    this.grain = this.idealGrain();
  }

  /** Brings the potentials up to date. Returns whether an arc that could not enter before still cannot. */
  settle(mayBeFinal: boolean): boolean {
    const { simplex, grain, tolerance } = this;
    this.peak = simplex.settle(grain);
    if (this.idealGrain() < (mayBeFinal ? grain : grain / 16) && this.refinements++ < MOST_REFINEMENTS) this.regrain();
    while (this.idealGrain() > this.grain) this.regrain();
    const noise = this.isIntegral && this.grain === 1 ? 0 : NOISE_GRAINS * this.grain;
    if (mayBeFinal && noise > 0) this.largestTolerance = LARGEST_TOLERANCE * simplex.meanCost();
    // Rounding moves a cost by half a grain at most, so an arc that enters improves the rounded costs too.
    this.tolerance = Math.max(0.75 * this.grain, Math.min(noise, this.largestTolerance));
    return this.grain === grain && this.tolerance >= tolerance;
  }

  private idealGrain(): number {
    const power = Math.ceil(Math.log2(this.peak));
    return this.isIntegral ? Math.max(1, 2 ** (power - 52)) : Math.max(FINEST_GRAIN, 2 ** (power - 51));
  }

  private regrain(): void {
    this.grain = this.idealGrain();
    this.peak = this.simplex.settle(this.grain);
  }
}
