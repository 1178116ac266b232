import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { makeTemporaryFolder } from '../../bench/load/processes.ts';
import { send, startTestApp } from './support.js';

/** A file, a text in it, a mistake to put in its place, and what the check must say. */
const MISTAKES = [
  [
    'deploy/base/deployment.yaml',
    'readOnlyRootFilesystem',
    'readOnlyRootFileSystem',
    /no field .*readOnlyRootFileSystem/,
  ],
  ['deploy/base/service.yaml', 'port: 80', 'port: eighty', /service.yaml: .*port must be integer/],
  ['deploy/base/kustomization.yaml', 'JOBS=off', 'JOBS=no', /JOBS must be on or off/],
  ['deploy/with-redis/kustomization.yaml', 'REDIS_URL', 'REDIS_URI', /no setting REDIS_URI/],
  ['deploy/with-redis/redis.yaml', 'accessModes', 'accesModes', /no field .*accesModes/],
  ['compose.yaml', 'mem_limit', 'memory_limit', /compose.yaml: .*memory_limit/],
  ['Dockerfile', 'EXPOSE', 'EXPOSES', /Dockerfile:\d+: .*EXPOSES/],
];

test('the check of the deployment files finds a mistake in each', () => {
  const cwd = makeTemporaryFolder();
  for (const name of ['deploy', 'compose.yaml', 'Dockerfile']) cpSync(name, join(cwd, name), { recursive: true });
  for (const [file, right, wrong] of MISTAKES) {
    writeFileSync(join(cwd, file), readFileSync(file, 'utf8').replace(right, wrong));
  }
  const command = [createRequire(import.meta.url).resolve('tsx/cli'), resolve('scripts/check-deploy.ts')];
  const { status, stdout } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
  for (const [, , , complaint] of MISTAKES) expect(stdout).toMatch(complaint);
  expect(status).toBe(1);
});

test('every series that an alert watches is there from the start', async () => {
  const { url } = await startTestApp();
  const metrics = String((await send(url, { path: '/metrics' })).body);
  const { rules } = parse(readFileSync('deploy/alerts.yaml', 'utf8')).groups[0];
  for (const selector of rules.flatMap(({ expr }) => expr.match(/matchproof_\w+({.*?})?/g))) {
    expect(metrics).toMatch(new RegExp(`^${selector.replace('=~', '=')} [01]$`, 'm'));
  }
});
