import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeTemporaryFolder } from './load/processes.ts';

export interface PeerResult {
  readonly name: string;
  readonly weight: number;
  readonly milliseconds: number;
}

const folder = makeTemporaryFolder();
/** Debian installs SciPy for the system's Python, which need not be the first on the PATH. */
const python = [process.env.PYTHON, 'python3', '/usr/bin/python3'].find(
  (command) => command && spawnSync(command, ['-c', 'import scipy']).status === 0,
);

/** The peers that are installed, solve this kind of problem and finish in time, fastest first. */
export function runPeers(route: string, options: object, instance: object, patienceSeconds: number): PeerResult[] {
  if (python === undefined) return [];
  const shape: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(instance)) {
    if (ArrayBuffer.isView(value)) writeFileSync(join(folder, name), value as Uint8Array);
    shape[name] = ArrayBuffer.isView(value) ? true : value;
  }
  const input = JSON.stringify({ route, options, shape, folder, patienceSeconds });
  const { status, stdout, stderr } = spawnSync(python, ['-B', 'bench/peers/peers.py'], { input, encoding: 'utf8' });
  if (status !== 0) throw new Error(`The peers failed: ${stderr}`);
  return (JSON.parse(stdout) as PeerResult[]).sort((a, b) => a.milliseconds - b.milliseconds);
}
