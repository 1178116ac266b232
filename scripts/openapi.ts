// Writes openapi.yaml and the client's types from the schemas. With --check, fails if one is stale or the lint fails.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import openapiTypes, { astToString, type OpenAPI3 } from 'openapi-typescript';
import { stringify } from 'yaml';
import { buildOpenApiDocument, describeApi } from '../server/openapi/document.ts';

const FILE = 'openapi.yaml';
const NOTICE = 'Made from schemas/ by `npm run openapi`.';
const input = `# ${NOTICE}\n${stringify(buildOpenApiDocument(), { lineWidth: 120 })}`;
// The lint checks the format of YAML too.
const format = ['node_modules/@biomejs/biome/bin/biome', 'format', `--stdin-file-path=${FILE}`];
const types = await openapiTypes(describeApi(true) as unknown as OpenAPI3, { defaultNonNullable: false });
const files = Object.entries({
  [FILE]: execFileSync(process.execPath, format, { input, encoding: 'utf8' }),
  'client/schema.ts': `// ${NOTICE}\n\n${astToString(types)}`,
});
const stale = files.filter(([file, text]) => readFileSync(file, 'utf8') !== text);

if (!process.argv.includes('--check')) {
  for (const [file, text] of stale) writeFileSync(file, text);
} else if (stale.length > 0) {
  console.error(`${stale[0][0]} is stale. Run: npm run openapi`);
  process.exitCode = 1;
} else {
  const env = { ...process.env, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' };
  const lint = ['node_modules/@redocly/cli/bin/cli.js', 'lint', '--config', 'redocly.yaml', FILE];
  process.exitCode = spawnSync(process.execPath, lint, { env, stdio: 'inherit' }).status ?? 1;
}
