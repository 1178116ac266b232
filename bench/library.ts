// The library beside npm's munkres, and the time that the library and the command take to start.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { munkres } from 'munkres';
import { assignment } from '../src/library.ts';
import { Random } from './random.ts';

const SIDES = [10, 50, 200, 1000];
const ROUNDS = 5;
const ROUND_MILLISECONDS = 250;
/** Calls take turns among this many matrices, or as many as hold so many cells, so that no branch is learnt by heart. */
const MOST = { matrices: 500, cells: 3_000_000 };
const STARTS = 30;

function microsecondsEach(matrices: number[][][], solve: (matrix: number[][]) => unknown): number {
  const start = performance.now();
  let count = 0;
  while (performance.now() - start < ROUND_MILLISECONDS) {
    for (const matrix of matrices) solve(matrix);
    count += matrices.length;
  }
  return (1000 * (performance.now() - start)) / count;
}

function compareAt(side: number): string {
  const random = new Random(side);
  const list = <Item>(length: number, item: () => Item): Item[] => Array.from({ length }, item);
  const matrices = list(Math.min(MOST.matrices, MOST.cells / side ** 2), () =>
    list(side, () => list(side, () => random.fraction())),
  );
  const ours = (matrix: number[][]): number => assignment({ objective: 'min', matrix }).weight;
  const [first] = matrices;
  const theirs = munkres(first).reduce((sum, [row, column]) => sum + first[row][column], 0);
  if (Math.abs(ours(first) - theirs) > 1e-9)
    throw new Error(`Our weight is ${ours(first)}, and munkres has ${theirs}.`);
  const rounds = list(ROUNDS, () => [microsecondsEach(matrices, ours), microsecondsEach(matrices, munkres)]);
  const [own, peer] = [0, 1].map((which) => Math.min(...rounds.map((round) => round[which])));
  return `| ${side} × ${side} | ${own.toFixed(1)} | ${peer.toFixed(1)} | ${(peer / own).toFixed(2)} |`;
}

/** The median for each list of Node's arguments. They take turns. */
function startMilliseconds(commands: string[][]): number[] {
  const times = commands.map((): number[] => []);
  for (let run = 0; run < STARTS; run++) {
    for (const [at, args] of commands.entries()) {
      const start = performance.now();
      execFileSync(process.execPath, args, { env: {} });
      times[at].push(performance.now() - start);
    }
  }
  return times.map((list) => list.sort((a, b) => a - b)[STARTS / 2]);
}

export function reportLibrary(): void {
  console.log('| Matrix | Library, µs | munkres, µs | Speed-up |\n|---|--:|--:|--:|');
  for (const side of SIDES) console.log(compareAt(side));
  const [library, command, file] = ['../src/library.js', '../cli/main.cjs', '../../examples/costs.csv'].map((path) =>
    fileURLToPath(new URL(path, import.meta.url)),
  );
  const [bare, importing, solving] = startMilliseconds([
    ['--eval', '0'],
    [library],
    [command, 'solve', 'assignment', file, '--objective', 'min'],
  ]).map(Math.round);
  console.log(
    `\nBare Node starts in ${bare} ms. The library adds ${importing - bare} ms. The command takes ${solving} ms in all.\n`,
  );
}
