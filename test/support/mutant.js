// A build of the pipeline in which single expressions of the source can be made faulty.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const ROOT = join(import.meta.dirname, '../..');

/**
 * Each mutation is [name, a file under src/, an expression that occurs once in it, its faulty form].
 * Returns `callWithFault`, with a first argument that names the mutation to turn on, or is null.
 */
export async function buildMutant(mutations) {
  const sources = new Map();
  for (const file of new Set(mutations.map(([, file]) => file))) {
    const path = join(ROOT, 'src', file);
    const own = mutations.filter((mutation) => mutation[1] === file);
    sources.set(path, withSwitches(readFileSync(path, 'utf8'), own));
  }
  const onLoad = ({ path }) => (sources.has(path) ? { contents: sources.get(path), loader: 'ts' } : undefined);
  // The build imports the project's packages, so it must lie inside the project.
  const outfile = join(ROOT, 'dist', `mutant-${process.pid}.mjs`);
  await build({
    entryPoints: [join(import.meta.dirname, 'call.js')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    plugins: [{ name: 'mutations', setup: (builder) => builder.onLoad({ filter: /\.ts$/ }, onLoad) }],
  });
  const { callWithFault } = await import(pathToFileURL(outfile).href).finally(() => rmSync(outfile));
  return (name, ...call) => {
    globalThis.activeMutation = name;
    return callWithFault(...call);
  };
}

/** An expression may lie inside another, so the longest are switched first. Faulty forms go in last, to stay as they are. */
function withSwitches(source, mutations) {
  let switched = source;
  for (const [name, file, code] of mutations.toSorted((a, b) => b[2].length - a[2].length)) {
    if (source.split(code).length !== 2) throw new Error(`${file} must have "${code}" once, for: ${name}`);
    const index = mutations.findIndex(([other]) => other === name);
    switched = switched.replace(code, () => `(§${index}§ : ${code})`);
  }
  return switched.replace(/§(\d+)§/g, (_, index) => {
    const [name, , , faultyCode] = mutations[index];
    return `globalThis.activeMutation === ${JSON.stringify(name)} ? ${faultyCode}`;
  });
}
