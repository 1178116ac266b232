import Type, { type Static } from 'typebox';

export const HealthSchema = Type.Object(
  { status: Type.Literal('ok', { description: 'Anything else is an error status, or no reply.' }) },
  { additionalProperties: false },
);

export type Health = Static<typeof HealthSchema>;
