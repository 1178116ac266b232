// Builds generated/ and then dist/, and marks the build as whole.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import { BUILD_MARK } from './build-mark.mjs';

/** @param {string} script */
const run = (script) => execFileSync(process.execPath, [script], { stdio: 'inherit' });

rmSync(BUILD_MARK, { force: true });
buildSync({
  entryPoints: ['scripts/generate/main.ts'],
  outfile: 'dist/generate.js',
  bundle: true,
  packages: 'external',
  format: 'esm',
});
run('dist/generate.js');
run(createRequire(import.meta.url).resolve('typescript/bin/tsc'));
await import('./bundle.mjs');
await import('./playground.mjs');
writeFileSync(BUILD_MARK, '');
