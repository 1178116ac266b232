// Points: the solve and the check, as a multiple of the same for the triangulation of 100,000 points.
import { familiesCalled } from './families/all.ts';
import { normal } from './families/costs.ts';
import { measure } from './measure.ts';
import { runPeers } from './peers.ts';
import { Random } from './random.ts';
import { requestBody } from './request-body.ts';

type Draw = (index: number) => number[];
type Points = number[][] | { left: number[][]; right: number[][] };

const SIDE = 1e6;

function listOf(count: number, draw: Draw): number[][] {
  return Array.from({ length: count }, (_, index) => draw(index));
}

function cloudsOf(random: Random): Record<string, () => Points> {
  const uniform =
    (dimension: number, shift = 0): Draw =>
    () =>
      Array.from({ length: dimension }, () => SIDE * (shift + random.fraction()));
  const around =
    (centers: number[][], spread: number): Draw =>
    () =>
      centers[random.below(centers.length)].map((value) => value + spread * normal(random));
  const sides = (count: number, left: Draw, right = left): Points => ({
    left: listOf(count, left),
    right: listOf(count, right),
  });
  return {
    '100,000 uniform': () => listOf(100_000, uniform(2)),
    '100,000 in 500 towns': () => listOf(100_000, around(listOf(500, uniform(2)), 300)),
    '100,000 on 50 spots': () => listOf(100_000, around(listOf(50, uniform(2)), 0)),
    '1,000,000 uniform': () => listOf(1_000_000, uniform(2)),
    '20,000 a side': () => sides(20_000, uniform(2)),
    '100,000 a side, on a line': () => sides(100_000, uniform(1)),
    '20,000 a side, shifted': () => sides(20_000, uniform(2), uniform(2, 0.5)),
    '5,000 a side, far apart': () => sides(5000, uniform(2), uniform(2, 10)),
    '5,000 a side, 64 dimensions': () => sides(5000, uniform(64)),
    '20,000 a side, on 50 spots each': () =>
      sides(20_000, around(listOf(50, uniform(2)), 0), around(listOf(50, uniform(2)), 0)),
  };
}

export async function reportPoints(seed: number, runs: number, patience: number | null): Promise<void> {
  const [{ route, make, options }] = familiesCalled('weighted-delaunay');
  const instance = make(new Random(seed), 1);
  const unit = await measure(route, requestBody(instance, options(instance)), runs);
  const shown = (value: number): string => Math.round(value).toLocaleString('en');
  console.log(
    '| Points | Solve, ms | Check, ms | Multiple | Request, ms | Peak, MB | SciPy, ms |\n|---|--:|--:|--:|--:|--:|--:|',
  );
  const report = (name: string, { solve, check, request, peakBytes }: typeof unit, peer = ''): void => {
    const multiple = ((solve + check) / (unit.solve + unit.check)).toFixed(1);
    console.log(
      `| ${[name, shown(solve), shown(check), multiple, shown(request), shown(peakBytes / 1e6), peer].join(' | ')} |`,
    );
  };
  report('weighted-delaunay', unit);
  for (const [name, draw] of Object.entries(cloudsOf(new Random(seed)))) {
    const points = draw();
    const path = Array.isArray(points) ? '/general/weighted' : '/assignment';
    const ours = await measure(
      path,
      Buffer.from(JSON.stringify({ points })),
      Array.isArray(points) && points.length > 100_000 ? 1 : runs,
      {},
    );
    const fitsMatrix = !Array.isArray(points) && points.left.length <= 5000;
    const [peer] =
      fitsMatrix && patience !== null
        ? runPeers(
            path,
            {},
            {
              rows: points.left.length,
              dimension: points.left[0].length,
              coordinates: Float64Array.from([points.left, points.right].flat(2)),
            },
            patience,
          )
        : [];
    if (peer && Math.abs(peer.weight - ours.weight) > 1e-9 * peer.weight)
      throw new Error(`${name}: our weight is ${ours.weight}, and SciPy's is ${peer.weight}.`);
    report(name, ours, peer && shown(peer.milliseconds));
  }
}
