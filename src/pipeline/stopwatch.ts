import type { Phase } from '../runtime/context.ts';

/** Charges the time of a call to its phases. A phase may be entered more than once. */
export class Stopwatch {
  private readonly timings: Record<Phase, number> = { decode: 0, solve: 0, check: 0, encode: 0 };
  private phase: Phase = 'decode';
  private since = performance.now();

  enter(phase: Phase): void {
    this.read();
    this.phase = phase;
  }

  read(): Record<Phase, number> {
    const now = performance.now();
    this.timings[this.phase] += now - this.since;
    this.since = now;
    return this.timings;
  }
}
