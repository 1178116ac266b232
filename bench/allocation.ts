// What `bottleneck` and `alternatives` cost, as multiples of the plain request.
import { familiesCalled } from './families/all.ts';
import { type Measurement, measure } from './measure.ts';
import { Random } from './random.ts';
import { requestBody } from './request-body.ts';

/** A small request is sent so often that its code is compiled. */
const SMALL = { scale: 0.05, runs: 200 } as const;

const CASES: readonly (readonly [family: string, option: Record<string, unknown>, isSmall?: boolean])[] = [
  ['dense-uniform', { bottleneck: true }],
  ['dense-geometric', { bottleneck: true }],
  ['weighted-delaunay', { bottleneck: true }],
  ['dense-uniform', { alternatives: 200 }, true],
  ['dense-float', { alternatives: 200 }, true],
  ['dense-uniform', { alternatives: 200 }],
  ['weighted-complete', { alternatives: 200 }],
  ['weighted-ties', { alternatives: 20 }],
];

export async function reportAllocation(seed: number, runs: number): Promise<void> {
  console.log('| Family | Option | Plain, ms | With it, ms | Multiple | Of the request |\n|---|---|--:|--:|--:|--:|');
  for (const [name, option, isSmall] of CASES) {
    const [{ route, make, options }] = familiesCalled(name);
    const instance = make(new Random(seed), isSmall ? SMALL.scale : 1);
    const measureWith = (more: object): Promise<Measurement> =>
      measure(route, requestBody(instance, { ...options(instance), ...more }), isSmall ? SMALL.runs : runs);
    const [plain, own] = [await measureWith({}), await measureWith(option)];
    const [before, after] = [plain, own].map(({ solve, check }) => solve + check);
    const times = [before, after].map((time) => time.toFixed(isSmall ? 2 : 0));
    const multiples = [after / before, own.request / plain.request].map((ratio) => ratio.toFixed(1));
    const shown = [`${name}${isSmall ? ', 100 × 100' : ''}`, `\`${Object.entries(option)[0].join(': ')}\``];
    console.log(`| ${[...shown, ...times, ...multiples].join(' | ')} |`);
  }
}
