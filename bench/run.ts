// npm run bench -- [options] [FAMILY…]: the service beside its peers, as a Markdown table.

import { writeFileSync } from 'node:fs';
import { program } from 'commander';
import { reportAllocation } from './allocation.ts';
import { type Bar, chartOf } from './chart.ts';
import { FAMILIES, familiesCalled } from './families/all.ts';
import { reportLibrary } from './library.ts';
import { measure } from './measure.ts';
import { runPeers } from './peers.ts';
import { reportPoints } from './points.ts';
import { Random } from './random.ts';
import { leanRequest, requestBody } from './request-body.ts';
import { reportSweep } from './sweep.ts';

const MAIN =
  `library points allocation dense-uniform dense-float dense-geometric dense-machol-wien dense-rectangular dense-product
  dense-lognormal dense-few-values capacity-controls capacity-clusters sparse-assignment sparse-nearest
  bipartite-random bipartite-skewed bipartite-band general-random general-delaunay general-triangles
  weighted-random weighted-delaunay weighted-complete weighted-ties`.split(/\s+/);

const { seed, scale, draws, cells, runs, patience, peers, chart } = program
  .argument(
    '[families...]',
    'names, prefixes that end in "-", "all", "sweep", "library", "points" or "allocation"; by default the last three and the main ones',
  )
  .option('--seed <number>', 'of the instances', Number, 1)
  .option('--scale <number>', 'of their vertex counts', Number, 1)
  .option('--draws <number>', 'of the sweep', Number, 64)
  .option('--cells <number>', 'of each draw of the sweep, about', Number, 500_000)
  .option('--runs <number>', 'requests, of which the best counts', Number, 3)
  .option('--patience <seconds>', 'after which a peer is given up', Number, 30)
  .option('--no-peers', 'time the service alone')
  .option('--chart <file>', 'also draw the speed-ups, as SVG')
  .addHelpText('after', `\nFamilies: ${FAMILIES.map(({ name }) => name).join(', ')}`)
  .parse()
  .opts<{
    seed: number;
    scale: number;
    draws: number;
    cells: number;
    runs: number;
    patience: number;
    peers: boolean;
    chart?: string;
  }>();

const words = program.args.length > 0 ? program.args : MAIN;
const chosen = words
  .filter((word) => !['sweep', 'library', 'points', 'allocation'].includes(word))
  .flatMap((word) => {
    const found = familiesCalled(word);
    return found.length > 0 ? found : program.error(`No family is called ${word}. --help lists them.`);
  });

if (words.includes('sweep')) {
  if (!peers) program.error('The sweep needs its peers.');
  if (![draws, cells].every((count) => count >= 1)) program.error('--draws and --cells must be at least 1.');
  if (!(await reportSweep(seed, draws, cells, runs, patience))) process.exitCode = 1;
}
if (words.includes('library')) reportLibrary();
if (words.includes('points')) await reportPoints(seed, runs, peers ? patience : null);
if (words.includes('allocation')) await reportAllocation(seed, runs);

const rounded = (value: number): string => Math.round(value).toLocaleString('en');
const bars: Bar[] = [];
if (chosen.length > 0)
  console.log(
    '| Family | Size | Solve, ms | JSON, ms | First, ms | Lean, ms | Peak, MB | Fastest peer, ms | Speed-up |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|',
  );
for (const { name, route, make, options: optionsOf } of chosen) {
  const instance = make(new Random(seed), scale);
  const options = optionsOf(instance);
  const ours = await measure(route, requestBody(instance, options), runs);
  const { path, body } = leanRequest(route, instance, options);
  const lean = await measure(path, body, runs);
  const results = peers ? runPeers(route, options, instance, patience) : [];
  const dissenter = results.find(({ weight }) => Math.abs(weight - ours.weight) > 1e-9 * Math.abs(weight));
  if (dissenter)
    throw new Error(`${name}: our weight is ${ours.weight}, and ${dissenter.name}'s is ${dissenter.weight}.`);
  const [peer] = results;
  if (peer) bars.push({ name, ratio: peer.milliseconds / ours.solve });
  const size =
    'cells' in instance
      ? `${rounded(instance.rows)} × ${rounded(instance.columns)}`
      : `${rounded(instance.source.length)} edges`;
  const versus = peer
    ? [`${peer.name} ${rounded(peer.milliseconds)}`, (peer.milliseconds / ours.solve).toFixed(1)]
    : ['', ''];
  console.log(
    `| ${[name, size, ...[ours.solve, ours.request, ours.first, lean.request, ours.peakBytes / 1e6].map(rounded), ...versus].join(' | ')} |`,
  );
}
if (chart) writeFileSync(chart, chartOf(bars));
