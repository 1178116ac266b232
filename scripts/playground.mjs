// Builds dist/playground/, all of which the service serves.
import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { buildSync } from 'esbuild';

const outdir = 'dist/playground';
const INCLUDED = ['d3-force', 'd3-quadtree', 'd3-dispatch', 'd3-timer'];
const EXAMPLES = ['costs.csv', 'vans.xlsx', 'signup.csv', 'controls.csv'];
const licences = INCLUDED.map((name) => `${name}: ${readFileSync(`node_modules/${name}/LICENSE`)}`);

rmSync(outdir, { recursive: true, force: true });
buildSync({
  entryPoints: ['playground/main.ts', 'playground/style.css'],
  outdir,
  bundle: true,
  format: 'esm',
  footer: { js: `/*\n${licences.join('\n')}*/` },
});
for (const file of ['playground/index.html', ...EXAMPLES.map((name) => `examples/${name}`)]) {
  copyFileSync(file, `${outdir}/${basename(file)}`);
}
