import Type, { type TSchema, type TUnsafe } from 'typebox';

/** A reference to a schema of COMPONENT_SCHEMAS, whose static type is T. */
export function component<T>(name: string): TUnsafe<T> {
  return Type.Unsafe<T>({ $ref: `#/components/schemas/${name}` } as TSchema);
}

/** The same schema, with the words for one of its uses. */
export function described<Schema extends TSchema>(schema: Schema, description: string): Schema {
  return { ...schema, description };
}

/** A schema with a title is published once, under that name. */
export function oneOfTexts<const Texts extends readonly string[]>(
  title: string,
  texts: Texts,
  description: string,
): TUnsafe<Texts[number]> {
  return Type.Unsafe<Texts[number]>({ title, type: 'string', enum: texts, description } as TSchema);
}

/** An object whose keys are vertex ids as text. */
export function byId<T>(value: TSchema, description: string): TUnsafe<Record<string, T>> {
  return Type.Unsafe<Record<string, T>>({ type: 'object', additionalProperties: value, description } as TSchema);
}

export type Id = string | number;

export const IdSchema = Type.Union(
  [Type.String(), Type.Integer({ minimum: -Number.MAX_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER })],
  { description: 'A vertex id: a string or a safe integer. It comes back as it was sent.', examples: ['a'] },
);

export const ID = component<Id>('Id');
export const ROOM = Type.Integer({ minimum: 0, maximum: Number.MAX_SAFE_INTEGER });
export const NUMBER_OR_NULL = Type.Unsafe<number | null>({ type: ['number', 'null'] } as TSchema);

/** `[a, b]` and `[a, b, weight]`. Two schemas, because type generators read every one of prefixItems as required. */
export const PLAIN_TUPLES = [
  [ID, ID],
  [ID, ID, NUMBER_OR_NULL],
].map((prefixItems) => ({
  type: 'array',
  prefixItems,
  minItems: prefixItems.length,
  maxItems: prefixItems.length,
}));
