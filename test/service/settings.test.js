import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { makeTemporaryFolder } from '../../bench/load/processes.ts';
import { detectResources } from '../../server/container.ts';
import { readSettings, SETTINGS_SCHEMA } from '../../server/settings.ts';

const GIBIBYTE = 2 ** 30;

describe('settings', () => {
  test('have defaults, which an empty variable leaves alone', () => {
    const defaults = { PORT: 8080, HOST: '127.0.0.1', MAX_BODY_BYTES: 256 * 2 ** 20, JOBS: 'on' };
    expect(readSettings({ PORT: '', UNRELATED: 'x' })).toMatchObject(defaults);
  });

  test.each([
    ['PORT', 'http'],
    ['PORT', '70000'],
    ['WORKERS', '0'],
    ['WORKERS', '1.5'],
    ['MAX_BODY_BYTES', '10MB'],
    ['TIME_LIMIT_MS', '3000000000'],
    ['LOG_LEVEL', 'loud'],
    ['JOBS', 'false'],
    ['API_KEYS', ','],
    ['API_KEYS', ' '],
    ['REDIS_URL', 'localhost:6379'],
    ['REDIS_URL', 'redis://host:port'],
    ['REDIS_URL', 'redis://:100%@host'],
    ['REDIS_URL', 'redis://host/jobs'],
    ['CORS_ORIGINS', 'https://example.com/'],
    ['CORS_ORIGINS', 'example.com'],
  ])('refuse %s=%s by name', (name, value) => {
    expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must be .+\\.$`));
  });

  test('name every bad one, and show no value', () => {
    expect(() => readSettings({ PORT: '-1', API_KEYS: 'top secret' })).toThrow(/^(?!.*secret)PORT.*\nAPI_KEYS/s);
  });

  test.each([
    [0.25, 4, 1],
    [2.5, 4, 3],
    [64, 1, 4],
  ])('give %f CPUs and %i GiB %i workers, and a budget inside the memory', (cpus, gibibytes, workers) => {
    const settings = readSettings({}, { cpus, memoryBytes: gibibytes * GIBIBYTE });
    expect(settings.WORKERS).toBe(workers);
    expect(settings.MEMORY_BUDGET_BYTES / GIBIBYTE).toSatisfy((budget) => budget > gibibytes / 3 && budget < gibibytes);
  });

  test('are all in the manual', () => {
    const manual = readFileSync('docs/operations.md', 'utf8');
    expect(Object.keys(SETTINGS_SCHEMA.properties).filter((name) => !manual.includes(`| \`${name}\``))).toEqual([]);
  });
});

describe("a container's limits", () => {
  const host = { cpus: availableParallelism(), memoryBytes: totalmem() };
  const limited = { cpus: 0.5, memoryBytes: GIBIBYTE / 4 };

  test.each([
    ['version 2', '0::/', { 'cpu.max': '50000 100000', 'memory.max': GIBIBYTE / 4 }, limited],
    ['a parent group', '0::/pod/box', { 'pod/cpu.max': '50000 100000', 'pod/box/memory.max': GIBIBYTE / 4 }, limited],
    ['version 2, with none', '0::/', { 'cpu.max': 'max 100000', 'memory.max': 'max' }, host],
    [
      'version 1',
      '4:memory:/docker/1\n3:cpu,cpuacct:/docker/1',
      { 'cpu/cpu.cfs_quota_us': 50000, 'cpu/cpu.cfs_period_us': 100000, 'memory/memory.limit_in_bytes': GIBIBYTE / 4 },
      limited,
    ],
    ['version 1, with none', '3:cpu:/', { 'cpu/cpu.cfs_quota_us': -1, 'cpu/cpu.cfs_period_us': 100000 }, host],
    ['no control groups', '', {}, host],
  ])('are read from %s', (_, membership, files, expected) => {
    const root = makeTemporaryFolder();
    const contents = Object.entries(files).map(([name, value]) => [`sys/fs/cgroup/${name}`, value]);
    for (const [name, value] of [['proc/self/cgroup', membership], ...contents]) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), `${value}\n`);
    }
    expect(detectResources(root)).toEqual(expected);
  });
});
