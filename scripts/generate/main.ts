// Writes generated/: the TypeScript that is worked out once, so that no process has to as it starts.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { kernelsModule } from './kernels.ts';
import { powersOfTenModule } from './powers-of-ten.ts';
import { fieldsModule, parameterModules, requestValidatorsModule } from './schemas.ts';

const { parameters, validators } = parameterModules();
const modules = {
  kernels: await kernelsModule(),
  fields: fieldsModule(),
  parameters,
  'powers-of-ten': powersOfTenModule(),
  'parameter-validators': validators,
  version: `export const VERSION = '${JSON.parse(readFileSync('package.json', 'utf8')).version}';`,
  'request-validators': requestValidatorsModule(),
};
mkdirSync('generated', { recursive: true });
for (const [name, code] of Object.entries(modules)) writeFileSync(`generated/${name}.ts`, `${code}\n`);
