// Joins the library, and the command, into one file each. Node takes about half a millisecond to load a file.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

/** These are part of the command's file, with their licences. It loads the other libraries only if it needs them. */
const INCLUDED = { commander: 'LICENSE', 'fastest-levenshtein': 'LICENSE.md' };
const licences = Object.entries(INCLUDED).map(
  ([name, file]) => `${name}: ${readFileSync(`node_modules/${name}/${file}`)}`,
);

const SAVE_BYTECODE = `
  const { run, saveBytecode } = (await import('./dist/cli/bytecode.js')).loadCommand();
  await run(['solve', 'assignment', 'examples/costs.csv', '--objective', 'min']);
  await run(['solve', 'assignment', 'examples/costs.json']);
  await run(['solve', 'general/weighted', 'examples/graph.dimacs']);
  await run(['solve', 'general/max', 'examples/streets.csv']);
  saveBytecode();`;

/** @type {import('esbuild').BuildOptions} */
const JOINED = { bundle: true, target: 'es2023', minifyWhitespace: true, minifySyntax: true, lineLimit: 200 };
/** CommonJS starts sooner. @type {import('esbuild').BuildOptions} */
const COMMONJS = { ...JOINED, platform: 'node', format: 'cjs', define: { 'import.meta.url': '__filename' } };

buildSync({
  ...JOINED,
  entryPoints: ['src/library.ts'],
  outfile: 'dist/src/library.js',
  format: 'esm',
  packages: 'external',
});
const { outputFiles } = buildSync({
  ...COMMONJS,
  entryPoints: ['cli/command.ts'],
  minify: true,
  write: false,
  alias: { 'node:child_process': './scripts/no-child-processes.cjs' },
});
const source = `(function (module, require, __filename) {${outputFiles[0].text}})\n/*\n${licences.join('\n')}*/\n`;
// One character beyond ASCII would double the size of the whole string.
const ascii = source.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
writeFileSync('dist/cli/command.cjs', ascii);
// The service stays in its own files, beside its workers'.
buildSync({ ...COMMONJS, entryPoints: ['dist/cli/main.js'], outfile: 'dist/cli/main.cjs', external: ['../server/*'] });
chmodSync('dist/cli/main.cjs', 0o755);
// V8 holds bytecode only to the length of its source, so an old one must never be loaded.
rmSync('dist/cli/command.cjs.bytecode', { force: true });
execFileSync(process.execPath, ['--input-type=module', '--eval', SAVE_BYTECODE], {
  stdio: ['ignore', 'ignore', 'inherit'],
});
