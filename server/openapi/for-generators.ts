// Says the same as the schemas, in the forms that client generators understand. test/clients/ runs three of them.
import { isDeepStrictEqual } from 'node:util';

interface Schema {
  $ref?: string;
  title?: string;
  description?: string | undefined;
  type?: string | string[];
  format?: string;
  maximum?: number;
  enum?: string[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  items?: Schema;
  prefixItems?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
}

export interface Document {
  components: { schemas: Record<string, Schema> };
}

const PREFIX = '#/components/schemas/';
/** NSwag does not follow a reference to a `oneOf`, so the object form stands beside it. */
const CLAIMED_PAIR = { oneOf: [{ $ref: `${PREFIX}ClaimedEdge` }, { $ref: `${PREFIX}ClaimedPair`, type: 'array' }] };
const SCALAR_TYPES: unknown[] = ['boolean', 'integer', 'number'];

/** Takes plain data. Every schema that has a title becomes a component, so that it is generated once. */
export function forGenerators(document: Document): object {
  const named: Record<string, Schema> = {};

  function reshaped(schema: Schema, isSent: boolean): Schema {
    if (schema.$ref === `${PREFIX}ClaimedPair`) return CLAIMED_PAIR;
    const { title, description, ...rest } = withWidth(schema);
    const { items, prefixItems, properties, required, additionalProperties, anyOf } = rest;
    const inner = (part: Schema): Schema => reshaped(part, isSent);
    const field = (name: string, part: Schema): Schema =>
      isSent && !required?.includes(name) ? leftUnset(part, inner(part)) : inner(part);
    if (items) rest.items = inner(items);
    if (prefixItems) rest.prefixItems = prefixItems.map(inner);
    if (typeof additionalProperties === 'object') rest.additionalProperties = inner(additionalProperties);
    if (properties) rest.properties = mapValues(properties, field);
    const whole = anyOf ? { ...rest, anyOf: undefined, ...unionOf(anyOf, anyOf.map(inner)) } : rest;
    if (title === undefined) return { ...whole, description } as Schema;
    named[title] ??= whole as Schema;
    if (!isDeepStrictEqual(named[title], whole)) throw new Error(`Two schemas are ${title}.`);
    return { $ref: PREFIX + title, description };
  }

  const text = JSON.stringify(document, (key, value) => {
    // A schema here would put `string` in the type of every answer.
    if (key === 'text/csv') return {};
    return key === 'schema' ? reshaped(value, false) : value;
  });
  const published = JSON.parse(text);
  const isSent = (name: string): boolean => /^Claimed|Request$/.test(name);
  const schemas = mapValues(document.components.schemas, (name, schema) => reshaped(schema, isSent(name)));
  published.components.schemas = JSON.parse(JSON.stringify({ ...schemas, ...named }));
  return published;
}

function mapValues(
  schemas: Record<string, Schema>,
  map: (name: string, schema: Schema) => Schema,
): Record<string, Schema> {
  return Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, map(name, schema)]));
}

/** Without a format, generators give a number or an integer only 32 bits, and a client rounds the weights that it sends. */
function withWidth(schema: Schema): Schema {
  const types = [schema.type].flat();
  if (types.includes('number')) return { ...schema, format: 'double' };
  return types.includes('integer') && (schema.maximum ?? 0) >= 2 ** 31 ? { ...schema, format: 'int64' } : schema;
}

/** A C# number, flag or enum that cannot be null is always sent, as 0 or the like. The service reads null as not set. */
function leftUnset(original: Schema, { description, ...schema }: Schema): Schema {
  if (original.enum) return { oneOf: [schema, { type: 'null' }], description };
  return { ...schema, ...(SCALAR_TYPES.includes(schema.type) && { type: [String(schema.type), 'null'] }), description };
}

/** NSwag makes an empty class of an `anyOf`, and of a `oneOf` it takes the first member's type. */
function unionOf(originals: readonly Schema[], members: Schema[]): Schema {
  const types = [...new Set(originals.flatMap(({ type }) => type ?? 'object'))];
  if (types.length === 1) return { anyOf: members, ...(types[0] === 'array' && { type: 'array' }) };
  if (types[1] === 'null') return members[0].$ref ? { oneOf: members } : { ...members[0], type: types };
  // An edge: C# gets the object form, and other languages the tuples as well.
  if (originals.at(-1)?.title) return { oneOf: [...members.slice(-1), ...members.slice(0, -1)] };
  // Two types, as of an id. This `oneOf` rules out neither, and its first member has NSwag write `object`.
  return withWidth({ type: types, anyOf: members, oneOf: types.map((type) => ({ not: { type } })) });
}
