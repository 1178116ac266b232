export type Values = Uint8Array | Int32Array | Float64Array;
export type Arrays = Readonly<Record<string, Values>>;

/** A hot loop in WebAssembly. generated/kernels.ts has one for each file of kernels/, with the types of its exports. */
export interface Kernel<Needs extends Arrays = Arrays, Exports = unknown> {
  readonly path: string;
  /** The variables that must point at arrays before any function runs. */
  readonly arrays: readonly string[];
  readonly base64: string;
  /** Never set: it only carries the types. */
  readonly types?: [Needs, Exports];
}

export type ArraysOf<Some> = Some extends Kernel<infer Needs, infer _> ? Needs : never;
export type ExportsOf<Some> = Some extends Kernel<infer _, infer Exports> ? Exports : never;

/** The compiled modules. They hold no state, so all memories can share them. */
const compiled = new Map<Kernel, WebAssembly.Module>();

export function instantiate(kernel: Kernel, memory: WebAssembly.Memory): WebAssembly.Exports {
  let module = compiled.get(kernel);
  if (!module) {
    module = new WebAssembly.Module(Uint8Array.from(atob(kernel.base64), (byte) => byte.charCodeAt(0)));
    compiled.set(kernel, module);
  }
  return new WebAssembly.Instance(module, { env: { memory } }).exports;
}
