// Lets `npm start` and `npm test` work on a fresh clone: installs and builds, each only if it is out of date.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_MARK } from './build-mark.mjs';

/** @param {string} path */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
/** @param {string} command */
const run = (command) => execSync(command, { stdio: 'inherit' });

const sources = [...JSON.parse(readFileSync('tsconfig.json', 'utf8')).include, 'kernels', 'scripts']
  .filter(changedAt)
  .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)));
const isStale = [...sources, 'tsconfig.json', 'package.json', 'package-lock.json'].some(
  (path) => changedAt(path) > changedAt(BUILD_MARK),
);
const lacksTools = !changedAt('node_modules/typescript');

if (lacksTools || changedAt('package-lock.json') > changedAt('node_modules/.package-lock.json')) {
  run('npm ci --include=dev --ignore-scripts --no-audit --loglevel=error');
}
if (isStale) run('npm run --silent build');
