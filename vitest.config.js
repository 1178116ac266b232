import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.test.js'))
  .map((file) => `test/${file.replaceAll('\\', '/')}`);

// A file that replaces a module or runs the service gets a process of its own. The others share processes, so that the
// source is loaded and compiled once, and must undo whatever they patch.
const needsOwnProcess = (file) =>
  file.startsWith('test/service/') ||
  /vi\.mock\(|support\/app\.js|service\/support\.js/.test(readFileSync(file, 'utf8'));

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'isolated', include: files.filter(needsOwnProcess) } },
      {
        extends: true,
        test: {
          name: 'shared',
          include: files.filter((file) => !needsOwnProcess(file)),
          isolate: false,
          // Node loads the source itself. Under Vite each use of an import calls a getter, which slows the hot loops.
          execArgv: ['--import', 'tsx'],
          server: { deps: { external: [/\.ts$/] } },
        },
      },
    ],
  },
});
