// The sweep: requests that nothing was tuned for, each beside its fastest peer.
import { drawRequest } from './draws.ts';
import { measureOn, withService } from './measure.ts';
import { runPeers } from './peers.ts';
import { Random } from './random.ts';
import { requestBody } from './request-body.ts';

/** A shorter solve counts as this long, so that the rounding of `Server-Timing` cannot inflate a ratio. */
const SHORTEST_MILLISECONDS = 0.1;

/** Returns whether every optimum was the peers'. */
export function reportSweep(
  seed: number,
  draws: number,
  cells: number,
  runs: number,
  patience: number,
): Promise<boolean> {
  return withService(async (service) => {
    const random = new Random(seed);
    const ratios: number[] = [];
    let wrong = 0;
    console.log('| Draw | Request | Strategy | Solve, ms | Fastest peer, ms | Speed-up |\n|--:|---|---|--:|--:|--:|');
    for (let index = 0; index < draws; index++) {
      const { name, matrix, sent, options } = drawRequest(random, index, cells);
      const ours = await measureOn(service, '/assignment?compact=true', requestBody(sent, options), runs);
      const peers = runPeers('/assignment', options, { ...matrix, isDraw: true }, patience);
      if (peers.length === 0)
        throw new Error(`No peer solved ${name}. Install SciPy, LEMON and g++, or raise --patience.`);
      // The costs are integers, so the totals are exact.
      const total = ours.weight - (options.threshold ?? 0) * ours.size;
      const dissenter = peers.find(({ weight }) => weight !== total);
      const ratio = peers[0].milliseconds / Math.max(ours.solve, SHORTEST_MILLISECONDS);
      ratios.push(ratio);
      if (dissenter) wrong++;
      const verdict = dissenter ? `WRONG: ${total}, and ${dissenter.name} has ${dissenter.weight}` : ratio.toFixed(2);
      const peer = `${peers[0].name} ${peers[0].milliseconds.toFixed(1)}`;
      console.log(`| ${[index, name, ours.strategy, ours.solve.toFixed(1), peer, verdict].join(' | ')} |`);
    }
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    const behind = ratios.filter((ratio) => ratio < 1).length;
    console.log(
      `\n${ratios.length} draws: geometric mean ${mean.toFixed(1)}, worst ${Math.min(...ratios).toFixed(2)}, ${behind} behind the peer, ${wrong} wrong`,
    );
    return wrong === 0;
  });
}
