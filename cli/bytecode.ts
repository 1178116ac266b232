// Compiling the command takes longer than the rest of a small solve. So the build runs the command, and saves V8's
// bytecode. Another version of Node rejects that bytecode, and compiles the source as usual.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';

const require = createRequire(import.meta.url);
/** One function, in ASCII: see scripts/bundle.mjs. */
const SOURCE = require.resolve('./command.cjs');
const BYTECODE = `${SOURCE}.bytecode`;

type Command = typeof import('./command.ts');

/** `saveBytecode` writes the bytecode of every function that has run so far. */
export function loadCommand(): Command & { saveBytecode: () => void } {
  const script = new Script(readFileSync(SOURCE, 'latin1'), {
    filename: SOURCE,
    cachedData: existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined,
  });
  const module = { exports: {} as Command };
  script.runInThisContext()(module, require, SOURCE);
  return { run: module.exports.run, saveBytecode: () => writeFileSync(BYTECODE, script.createCachedData()) };
}
