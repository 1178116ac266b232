import type { Phase } from '../src/pipeline/call.ts';

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

/** Shows on a terminal once a solve has proved long. It draws when told, as the solve leaves no turn for a timer. */
export class ProgressBar {
  private readonly stream: NodeJS.WriteStream;
  private nextDraw = performance.now() + QUIET_MILLISECONDS;
  private shownPhase: Phase | null = null;

  constructor(stream: NodeJS.WriteStream) {
    this.stream = stream;
  }

  update(phase: Phase, fraction: number): void {
    const isDue = performance.now() >= this.nextDraw || (this.shownPhase !== null && phase !== this.shownPhase);
    if (!this.stream.isTTY || !isDue) return;
    this.nextDraw = performance.now() + REDRAW_MILLISECONDS;
    this.shownPhase = phase;
    const share = phase === 'solve' ? Math.min(Math.max(fraction, 0), 1) : Number(phase !== 'decode');
    const bar = '#'.repeat(Math.round(WIDTH * share)).padEnd(WIDTH, '.');
    this.stream.write(`${CLEAR_LINE}${phase.padEnd(6)} [${bar}] ${Math.floor(100 * share)}%`);
  }

  clear(): void {
    if (this.shownPhase !== null) this.stream.write(CLEAR_LINE);
  }
}
