// Other people's generators on the served document. Each client is compiled, and makes the same calls.
import { execFile } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { makeTemporaryFolder } from '../../bench/load/processes.ts';
import { startApp } from '../support/app.js';
import { codeBlocks } from '../support/markdown.js';

const PRINTED = ['2 day', '7 1', '1 7', '4 null', '0 null', 'infeasible', '11 1 p1'];
const cwd = makeTemporaryFolder();
const env = { ...process.env, DOTNET_CLI_TELEMETRY_OPTOUT: '1', DOTNET_NOLOGO: '1', DOTNET_CLI_HOME: cwd };

async function run(command) {
  const { stdout } = await promisify(execFile)('sh', ['-c', command], { cwd, env }).catch((error) => {
    throw new Error(error.message + error.stdout);
  });
  return stdout.trim().split('\n');
}

let url;
beforeAll(async () => {
  const app = await startApp();
  url = app.url;
  cpSync('test/clients/project', cwd, { recursive: true });
  writeFileSync(join(cwd, 'openapi.json'), await (await fetch(`${url}/openapi.json`)).text());
  await run('npm ci --ignore-scripts');
  return async () => {
    await app.close();
    rmSync(cwd, { recursive: true });
  };
});

test.each([
  ['Newtonsoft.Json', ''],
  ['System.Text.Json', '/jsonLibrary:SystemTextJson /jsonLibraryVersion:9.0'],
])("NSwag's C# client, on %s", async (_, flags) => {
  await run(
    `dotnet node_modules/nswag/bin/binaries/Net100/dotnet-nswag.dll openapi2csclient /input:openapi.json /output:Client.cs /namespace:Matchproof /generateOptionalParameters:true ${flags}`,
  );
  await run('dotnet build --output built --disable-build-servers');
  expect(await run(`dotnet built/Caller.dll ${url}`)).toEqual(PRINTED);
});

test.each([
  ['hey-api', 'openapi-ts --input ./openapi.json --output hey-api'],
  ['orval', 'orval --input openapi.json --output orval/client.ts'],
])("%s's TypeScript client, with no narrowing", async (name, generate) => {
  await run(`npx ${generate}`);
  const types = `--typeRoots "${resolve('node_modules/@types')}" --types node`;
  await run(`npx tsc ${name}.ts --noEmit --strict --skipLibCheck --target esnext --module preserve ${types}`);
  expect(await run(`"${resolve('node_modules/.bin/tsx')}" ${name}.ts ${url}`)).toEqual(PRINTED);
});

test("the manual's Go call", async () => {
  const blocks = codeBlocks('docs/clients.md');
  const at = blocks.findIndex(({ language }) => language === 'go');
  writeFileSync(join(cwd, 'main.go'), blocks[at].code.replace('http://localhost:8080', url));
  expect(await run('go run main.go')).toEqual([blocks[at + 1].code.trim()]);
});
