import type { Progress } from '../solvers/contract.ts';
import type { CallContext, Phase } from './call.ts';

/** Charges the time of a call to its phases. A phase may be entered more than once. */
export class Stopwatch {
  /** For a solver to report to. */
  readonly progress: Progress;
  private readonly timings: Record<Phase, number> = { decode: 0, solve: 0, check: 0, encode: 0 };
  private readonly onProgress: CallContext['onProgress'];
  private phase: Phase = 'decode';
  private since = performance.now();

  constructor(onProgress: CallContext['onProgress']) {
    this.onProgress = onProgress;
    this.progress = (fraction) => onProgress?.('solve', fraction);
  }

  enter(phase: Phase): void {
    this.read();
    this.phase = phase;
    this.onProgress?.(phase, 0);
  }

  read(): Record<Phase, number> {
    const now = performance.now();
    this.timings[this.phase] += now - this.since;
    this.since = now;
    return this.timings;
  }
}
