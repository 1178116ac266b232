// Compiles each kernels/NAME.ts (AssemblyScript) to dist/kernels/NAME.wasm. Names as arguments pick some of them.
import { readdirSync } from 'node:fs';
import asc from 'assemblyscript/asc';

// The kernels own no memory and no static data: they work on the caller's, at the addresses it passes.
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noAssert', '--use', 'abort='];

const every = readdirSync('kernels', { recursive: true }).filter(
  (file) => file.endsWith('.ts') && !file.startsWith('lib'),
);
const names = process.argv.length > 2 ? process.argv.slice(2) : every.map((file) => file.slice(0, -3));
for (const name of names) {
  const { error, stderr } = await asc.main([`kernels/${name}.ts`, '--outFile', `dist/kernels/${name}.wasm`, ...FLAGS]);
  if (error) {
    console.error(stderr.toString());
    process.exit(1);
  }
}
