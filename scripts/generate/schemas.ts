// What a call needs of the schemas, as plain code and data: loading TypeBox and Ajv takes longer than most solves.
import { Ajv2020 } from 'ajv/dist/2020.js';
import standalone from 'ajv/dist/standalone/index.js';
import { COMPONENT_SCHEMAS } from '../../schemas/components.ts';
import { parametersOf, READING_PARAMETERS, TABLE_PARAMETER_NAMES } from '../../schemas/query.ts';
import { fieldsOf, REQUEST_NAMES } from '../../schemas/requests.ts';
import { ROUTES, SOLVING_ROUTES } from '../../schemas/routes.ts';

const QUERY_ROUTES = [...ROUTES, '/batch'] as const;

function byRoute<R extends string>(routes: readonly R[], entryOf: (route: R) => unknown): Record<string, unknown> {
  return Object.fromEntries(routes.map((route) => [route, entryOf(route)]));
}

function validatorsModule(schemas: Record<string, unknown>): string {
  // The defaults coerce nothing and drop nothing. `verbose` keeps the value and the schema for our own messages.
  // Without `unicode` the code needs nothing of Ajv, and no length in the schemas is above 1.
  const options = { strict: false, strictNumbers: true, verbose: true, unicode: false, logger: false } as const;
  const ajv = new Ajv2020({ ...options, inlineRefs: false, code: { source: true, esm: true } });
  const plain = JSON.stringify({ $defs: { ...COMPONENT_SCHEMAS, ...schemas } }, (key, value) =>
    key === 'description' || key === 'title'
      ? undefined
      : key === '$ref'
        ? value.replace('components/schemas', '$defs')
        : value,
  );
  ajv.addSchema(JSON.parse(plain), 'all');
  const names = Object.keys(schemas);
  const pointers = names.map((name, at) => [`check${at}`, `all#/$defs/${name.replaceAll('/', '~1')}`]);
  const table = names.map((name, at) => `${JSON.stringify(name)}: check${at}`);
  return [
    '// @ts-nocheck',
    "import type { ValidateFunction } from 'ajv';",
    standalone.default(ajv, Object.fromEntries(pointers)).replaceAll('export const ', 'const '),
    `export const VALIDATORS: Record<string, ValidateFunction> = { ${table.join(', ')} };`,
  ].join('\n');
}

/** By route, and for `ClaimedAnswer`. */
export function requestValidatorsModule(): string {
  const requests = byRoute(SOLVING_ROUTES, (route) => {
    // The readers check the items of a list themselves, and show the validator an empty one. Lists of objects are parsed.
    const fields = Object.entries(fieldsOf(route)).map(([name, schema]) => [
      name,
      (schema as { items?: { type?: unknown } }).items?.type === 'object' ? schema : { ...schema, items: undefined },
    ]);
    return { ...COMPONENT_SCHEMAS[REQUEST_NAMES[route]], properties: Object.fromEntries(fields) };
  });
  return validatorsModule({ ...requests, ClaimedAnswer: COMPONENT_SCHEMAS.ClaimedAnswer });
}

function constant(name: string, type: string, value: unknown): string {
  return `export const ${name}: ${type} = ${JSON.stringify(value)};`;
}

/** Each distinct parameter stands once, and has a validator under its index. */
export function parameterModules(): { parameters: string; validators: string } {
  const all = QUERY_ROUTES.flatMap((route) => Object.values(parametersOf(route)));
  const texts = [...new Set(all.map((schema) => JSON.stringify(schema)))];
  const schemas = texts.map((text) => JSON.parse(text));
  const indexes = byRoute(QUERY_ROUTES, (route) =>
    Object.fromEntries(
      Object.entries(parametersOf(route)).map(([name, schema]) => [name, texts.indexOf(JSON.stringify(schema))]),
    ),
  );
  const parameters = [
    constant(
      'PARAMETER_SCHEMAS',
      'readonly { type: string; description: string; enum?: string[]; [keyword: string]: unknown }[]',
      schemas,
    ),
    constant('PARAMETERS_OF_ROUTE', 'Record<string, Record<string, number>>', indexes),
    constant('TABLE_PARAMETER_NAMES', 'readonly string[]', TABLE_PARAMETER_NAMES),
    constant('READING_PARAMETERS', 'readonly string[]', READING_PARAMETERS),
  ];
  return { parameters: parameters.join('\n'), validators: validatorsModule({ ...schemas }) };
}

export function fieldsModule(): string {
  const fields = byRoute(SOLVING_ROUTES, (route) => Object.keys(fieldsOf(route)));
  return constant('FIELDS_OF_ROUTE', 'Record<string, readonly string[]>', fields);
}
