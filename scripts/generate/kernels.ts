// Compiles each kernel (AssemblyScript) to WebAssembly, and describes it to TypeScript.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { FunctionPrototype, Global, type NamedTypeNode, type Program } from 'assemblyscript';
import asc from 'assemblyscript/asc';

// The kernels own no memory and no static data: they work on the caller's, at the addresses it passes.
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noAssert', '--use', 'abort='];
const ARRAY_TYPES: Record<string, string> = { Bytes: 'Uint8Array', Ints: 'Int32Array', Floats: 'Float64Array' };

interface Exports {
  /** The typed array that each array variable stands for. */
  readonly arrays: Record<string, string>;
  /** The functions and other variables, as members of a type. */
  readonly members: string[];
}

function exportsOf(program: Program, path: string): Exports {
  const { arrays, members }: Exports = { arrays: {}, members: [] };
  const nameOf = (type: unknown): string => (type as NamedTypeNode).name.identifier.text;
  for (const [name, element] of program.filesByName.get(path.replace(/\.ts$/, ''))?.exports ?? []) {
    if (element instanceof Global) {
      const array = ARRAY_TYPES[element.type.getClass()?.name ?? ''];
      if (array) arrays[name] = array;
      else members.push(`readonly ${name}: { readonly value: number }`);
    } else if (element instanceof FunctionPrototype) {
      const { parameters, returnType } = element.functionTypeNode;
      const list = parameters.map(
        ({ name, type }) => `${name.text}: ${nameOf(type) === 'bool' ? 'boolean' : 'number'}`,
      );
      members.push(`${name}(${list.join(', ')}): ${{ void: 'void', bool: '0 | 1' }[nameOf(returnType)] ?? 'number'}`);
    }
  }
  return { arrays, members };
}

async function declarationOf(path: string): Promise<string> {
  let found: Exports = { arrays: {}, members: [] };
  let base64 = '';
  // The compiler gives a transform's prototype its `program`.
  class Survey {
    declare readonly program: Program;
    afterCompile(): void {
      found = exportsOf(this.program, path);
    }
  }
  const { error, stderr } = await asc.main([path, '--outFile', 'kernel.wasm', ...FLAGS], {
    transforms: [Survey as never],
    writeFile: (_, contents) => {
      base64 = Buffer.from(contents).toString('base64');
    },
  });
  if (error) throw new Error(stderr.toString());
  const name = basename(path, '.ts').toUpperCase().replaceAll('-', '_');
  const arrays = Object.entries(found.arrays).map(([array, type]) => `${array}: ${type}`);
  const type = `Kernel<{ ${arrays.join('; ')} }, { ${found.members.join('; ')} }>`;
  return `export const ${name}: ${type} = ${JSON.stringify({ path, arrays: Object.keys(found.arrays), base64 })};`;
}

/** Every file right in a folder of kernels/ but lib/ is a kernel. They are text in a module, so any bundler takes them. */
export async function kernelsModule(): Promise<string> {
  const lines = ["import type { Kernel } from '../src/runtime/kernel.ts';"];
  for (const folder of readdirSync('kernels').filter((name) => name !== 'lib' && !name.endsWith('.ts'))) {
    const files = readdirSync(`kernels/${folder}`).filter((name) => name.endsWith('.ts'));
    for (const file of files) lines.push(await declarationOf(`kernels/${folder}/${file}`));
  }
  return lines.join('\n');
}
