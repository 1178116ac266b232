// Runs every example of the manual: a sh, ts or python block, and the block after it as what it must print.

import { execFile, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from '../support/app.js';
import { call } from '../support/call.js';
import { codeBlocks } from '../support/markdown.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];
/** These start, install or deploy, and have checks of their own. */
const SET_UP = /^(npm|docker|kubectl) /;
const isInstalled = (command) => spawnSync(command, ['--version']).status === 0;
const TOOLS = { sh: isInstalled('curl') && process.platform !== 'win32', python: isInstalled('python3'), ts: true };

const examples = PAGES.flatMap((page) =>
  codeBlocks(page)
    .map((block, index, all) => ({
      page,
      ...block,
      output: all[index + 1]?.start === block.end ? all[index + 1] : undefined,
    }))
    .filter(
      ({ language, code }) =>
        language in TOOLS &&
        !code
          .trim()
          .split('\n')
          .every((line) => SET_UP.test(line)),
    ),
);

let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app.close());

async function run(language, code) {
  const text = code
    .replaceAll('localhost:8080', new URL(app.url).host)
    .replace('npx matchproof', 'node dist/cli/main.cjs');
  // Inside the project, "matchproof" resolves to its own build.
  mkdirSync('dist/examples', { recursive: true });
  writeFileSync('dist/examples/example.ts', text);
  const commands = {
    sh: ['sh', '-ec', text],
    python: ['python3', '-c', text],
    ts: [process.execPath, '--import', 'tsx', 'dist/examples/example.ts'],
  };
  const [command, ...args] = commands[language];
  return (
    await promisify(execFile)(command, args, { env: { ...process.env, FORCE_COLOR: '0', no_proxy: '127.0.0.1' } })
  ).stdout;
}

/** "…" ends a text that is cut short, and as a key stands for the fields not shown. Only the outermost need none. */
function expectedJson(code) {
  return JSON.parse(code, (key, value) => {
    if (typeof value === 'string' && value.endsWith('…')) return expect.stringContaining(value.slice(0, -1));
    if (key !== '' && !Object.hasOwn(value ?? {}, '…')) return value;
    const { '…': _, ...shown } = value;
    return expect.objectContaining(shown);
  });
}

test.for(examples)('$page:$line prints what the page says', async ({ language, code, output }, { skip }) => {
  skip(!TOOLS[language] && !process.env.CI, `needs ${language === 'sh' ? 'curl' : language}`);
  expect(output, 'an example needs its output after it').toBeDefined();
  const printed = await run(language, code);
  if (output.language === 'json') expect(JSON.parse(printed)).toEqual(expectedJson(output.code));
  else expect(printed.replaceAll('\r\n', '\n')).toBe(output.code);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const links = [...readFileSync(page, 'utf8').matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)];
  const isBroken = ([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(target)) return true;
    return anchor && !new RegExp(`^#+ ${anchor.replaceAll('-', '\\W+')}$`, 'im').test(readFileSync(target, 'utf8'));
  };
  expect(links.filter(isBroken).map(([link]) => link)).toEqual([]);
});

const migrations = readFileSync('docs/migrating.md', 'utf8').matchAll(/^\|(.*?)\| `(\/.*?)` *\| `(\w+)`.*?\|(.*)\|$/gm);

test.each([...migrations].map((row) => row.slice(1).map((cell) => cell.trim())))(
  'the fields given for %s make a whole request',
  (_, route, form, notes) => {
    const fields = [...notes.matchAll(/`(\w+): (.*?)`/g)].map(([, name, value]) => [name, JSON.parse(value)]);
    const graph = {
      matrix: [
        [4, 1],
        [2, 8],
      ],
      edges: [
        ['a', 'x', 4],
        ['b', 'y', 2],
      ],
    }[form];
    expect(call(route, { [form]: graph, ...Object.fromEntries(fields) }).json).toMatchObject({ size: 2 });
  },
);
