// Every public name of a built checkout, one line each. A later release may add lines, and must keep them all.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

export async function surfaceOf(checkout, url) {
  const get = (path) => fetch(url + path);
  const pages = [];
  for (const path of ['/', '/docs', '/openapi.json']) pages.push(`GET ${path} ${(await get(path)).status}`);
  const lines = [
    ...pages,
    ...httpSurface(await (await get('/openapi.json?jobs=true')).json()),
    ...metricSurface(await (await get('/metrics')).text()),
    ...(await settingSurface(checkout)),
    ...commandSurface(checkout),
    ...packageSurface(checkout),
  ];
  return [...new Set(lines)].sort();
}

function* httpSurface({ paths, components }) {
  const surface = (at, schema, named, isRequest) => schemaSurface(at, schema, { named, isRequest, ...components });
  const resolved = (item) => (item.$ref ? components[item.$ref.split('/')[2]][item.$ref.split('/')[3]] : item);
  const requests = new Set();
  const answers = new Set();
  for (const [path, operations] of Object.entries(paths)) {
    for (const [method, { operationId, parameters = [], requestBody, responses }] of Object.entries(operations)) {
      const at = `${method.toUpperCase()} ${path}`;
      yield `${at} is ${operationId}`;
      for (const { name, in: place, schema } of parameters.map(resolved)) {
        yield* surface(`${at} ${place} ${name}`, schema, requests, true);
      }
      for (const [type, { schema }] of Object.entries(requestBody?.content ?? {})) {
        yield* surface(`${at} takes ${type}`, schema, requests, true);
      }
      for (const [status, response] of Object.entries(responses)) {
        const { headers = {}, content = {} } = resolved(response);
        for (const name of Object.keys(headers)) yield `${at} ${status} header ${name}`;
        for (const [type, { schema = { type: 'string' } }] of Object.entries(content)) {
          yield* surface(`${at} ${status} ${type}`, schema, answers, false);
        }
      }
    }
  }
  // A set that grows while it is walked visits each schema once.
  for (const name of requests) yield* surface(`request ${name}`, components.schemas[name], requests, true);
  for (const name of answers) yield* surface(`answer ${name}`, components.schemas[name], answers, false);
}

/** What is optional in a request must stay so, as must what is always in an answer. */
function* schemaSurface(at, schema, place = {}) {
  const { named, isRequest, schemas } = place;
  const within = (step, inner) => schemaSurface(at + step, inner, place);
  if (schema.$ref) {
    const name = schema.$ref.split('/').pop();
    named.add(name);
    // A part may gain a name, and keeps its lines.
    yield* within('', schemas[name]);
  }
  for (const type of [schema.$ref?.split('/').pop() ?? schema.type ?? []].flat()) yield `${at}: ${type}`;
  for (const value of schema.enum ?? []) yield `${at} = ${value}`;
  for (const option of schema.anyOf ?? schema.oneOf ?? []) yield* within('', option);
  for (const [index, item] of (schema.prefixItems ?? []).entries()) yield* within(`[${index}]`, item);
  if (schema.items) yield* within('[]', schema.items);
  if (typeof schema.additionalProperties === 'object') yield* within('.*', schema.additionalProperties);
  for (const [name, field] of Object.entries(schema.properties ?? {})) {
    if (Boolean(schema.required?.includes(name)) !== isRequest)
      yield `${at}.${name} ${isRequest ? 'optional' : 'always'}`;
    yield* within(`.${name}`, field);
  }
}

function* metricSurface(text) {
  for (const [, name, type] of text.matchAll(/^# TYPE (matchproof_\w+) (\w+)$/gm)) yield `metric ${name}: ${type}`;
  for (const [, name, labels] of text.matchAll(/^(matchproof_\w+)\{(.*)\}/gm)) {
    for (const [, label, value] of labels.matchAll(/(\w+)="([^"]*)"/g)) {
      yield ['le', 'route', 'status'].includes(label)
        ? `metric ${name} ${label}`
        : `metric ${name} ${label} = ${value}`;
    }
  }
}

async function settingSurface(checkout) {
  const { SETTINGS_SCHEMA } = await import(join(checkout, 'dist/server/settings.js'));
  return Object.entries(SETTINGS_SCHEMA.properties).flatMap(([name, schema]) => [
    ...schemaSurface(`setting ${name}`, schema),
    `setting ${name} by default ${schema.default ?? 'unset'}`,
  ]);
}

function* commandSurface(checkout) {
  const { bin } = JSON.parse(readFileSync(join(checkout, 'package.json')));
  for (const command of [[], ['solve'], ['serve']]) {
    const help = execFileSync(process.execPath, [join(checkout, bin.matchproof), ...command, '--help']);
    for (const [, flag] of String(help).matchAll(/^ {2}(?:-\w, )?(--[\w-]+(?: <)?)/gm)) {
      yield ['matchproof', ...command, flag.replace('<', 'VALUE')].join(' ');
    }
  }
}

/** Values and types alike, as the declarations give them. */
function* packageSurface(checkout) {
  const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json')));
  for (const [entry, target] of Object.entries(exports)) {
    const specifier = `matchproof${entry.slice(1)}`;
    yield `import ${specifier}`;
    const file = join(checkout, target.types ?? target).replace(/\.js$/, '.d.ts');
    if (!file.endsWith('.d.ts')) continue;
    const program = ts.createProgram([file], { noLib: true, noResolve: true, types: [] });
    const checker = program.getTypeChecker();
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    for (const { name } of checker.getExportsOfModule(module)) yield `import { ${name} } from ${specifier}`;
  }
}
