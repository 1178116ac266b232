import type { Phase } from '../src/runtime/context.ts';

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

/**
 * Appears on a terminal once a solve has run for a while. It draws only in `update`, as no timer can fire during a
 * solve.
 */
export class ProgressBar {
  /** It is called only when there is something to draw, as setting up the stream takes milliseconds. */
  private readonly streamOf: () => NodeJS.WriteStream;
  private nextDraw = performance.now() + QUIET_MILLISECONDS;
  private shownPhase: Phase | null = null;

  constructor(streamOf: () => NodeJS.WriteStream) {
    this.streamOf = streamOf;
  }

  update(phase: Phase, fraction: number): void {
    const isDue = performance.now() >= this.nextDraw || (this.shownPhase !== null && phase !== this.shownPhase);
    if (!isDue || !this.streamOf().isTTY) return;
    this.nextDraw = performance.now() + REDRAW_MILLISECONDS;
    this.shownPhase = phase;
    const share = phase === 'solve' ? Math.min(Math.max(fraction, 0), 1) : Number(phase !== 'decode');
    const bar = '#'.repeat(Math.round(WIDTH * share)).padEnd(WIDTH, '.');
    this.streamOf().write(`${CLEAR_LINE}${phase.padEnd(6)} [${bar}] ${Math.floor(100 * share)}%`);
  }

  clear(): void {
    if (this.shownPhase !== null) this.streamOf().write(CLEAR_LINE);
  }
}
