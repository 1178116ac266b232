import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Region, type Values } from './region.ts';

const compiled = new Map<string, WebAssembly.Module>();
const boundTo = new WeakMap<Region, Map<string, WebAssembly.Exports>>();

/** The functions of kernels/NAME.ts, bound to a memory. Each module is compiled once a thread. */
export function bindKernel<Exports>(name: string, memory: WebAssembly.Memory): Exports {
  let module = compiled.get(name);
  if (!module) {
    module = new WebAssembly.Module(readFileSync(createRequire(import.meta.url).resolve(`#kernels/${name}.wasm`)));
    compiled.set(name, module);
  }
  return new WebAssembly.Instance(module, { env: { memory } }).exports as Exports;
}

type Arrays = Readonly<Record<string, Values>>;

/**
 * A kernel that exports a variable for each of its arrays, set to those of the same names from `layOut`.
 * It is shared by all callers in that region, so each must finish with it before the next begins.
 */
export function kernelOn<Exports>(name: string, arrays: Arrays): Exports {
  const region = regionOf(arrays);
  const kernels = boundTo.get(region) ?? new Map<string, WebAssembly.Exports>();
  const kernel = kernels.get(name) ?? bindKernel<WebAssembly.Exports>(name, region.memory);
  boundTo.set(region, kernels.set(name, kernel));
  return pointedAt(arrays, kernel);
}

/** The same, but not shared, which costs more than a small solve. */
export function ownKernelOn<Exports>(name: string, arrays: Arrays): Exports {
  return pointedAt(arrays, bindKernel<WebAssembly.Exports>(name, regionOf(arrays).memory));
}

function regionOf(arrays: Arrays): Region {
  return Region.holding(Object.values(arrays)[0]) as Region;
}

function pointedAt<Exports>(arrays: Arrays, kernel: WebAssembly.Exports): Exports {
  for (const variable in arrays) (kernel[variable] as WebAssembly.Global).value = arrays[variable].byteOffset;
  return kernel as Exports;
}
