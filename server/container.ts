/** The CPU and memory that this process may really use. In a container, the host's figures are not those. */
import { readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { posix } from 'node:path';

export interface Resources {
  /** May be a fraction. */
  readonly cpus: number;
  readonly memoryBytes: number;
}

/** Reads the control groups itself: Node 20 ignores a CPU quota, and Node 22 one below a whole CPU. */
export function detectResources(root = '/'): Resources {
  const read = (...path: string[]): string => {
    try {
      return readFileSync(posix.join(root, ...path), 'utf8');
    } catch {
      return '';
    }
  };
  const membership = read('proc/self/cgroup');
  const foldersOf = (controller: string): string[] => groupFolders(membership, controller);
  const ratio = ([quota, period]: string[]): number => Number(quota) / Number(period);

  const cpuLimits = [
    ...foldersOf('').map((folder) => ratio(read(folder, 'cpu.max').split(' '))),
    ...foldersOf('cpu').map((folder) => ratio([read(folder, 'cpu.cfs_quota_us'), read(folder, 'cpu.cfs_period_us')])),
  ];
  const memoryLimits = [
    ...foldersOf('').map((folder) => Number(read(folder, 'memory.max'))),
    ...foldersOf('memory').map((folder) => Number(read(folder, 'memory.limit_in_bytes'))),
  ];
  return { cpus: lowest(availableParallelism(), cpuLimits), memoryBytes: lowest(totalmem(), memoryLimits) };
}

/**
 * The folders of this process's control group and of all above it, whose limits bind too. In cgroup v2 the controller
 * is ''.
 */
function groupFolders(membership: string, controller: string): string[] {
  const lines = membership.split('\n').map((line) => line.split(':'));
  const path = lines.find((fields) => fields[1]?.split(',').includes(controller))?.[2] ?? '/';
  const names = path.split('/');
  return names.map((_, depth) => posix.join('sys/fs/cgroup', controller, ...names.slice(0, depth + 1)));
}

/** "No limit" is written as `max`, as -1, or not at all. */
function lowest(ofHost: number, limits: number[]): number {
  return Math.min(ofHost, ...limits.filter((limit) => limit > 0));
}
