// Limits on how far the two points of a pair may differ, in values that need not be coordinates.
import Type, { type TSchema } from 'typebox';

export type CaliperValue = number | string | boolean;

type Sides<Side extends string> = { [Name in Side]: readonly CaliperValue[] };

export interface Caliper extends Partial<Sides<'left' | 'right' | 'vertices'>> {
  width?: number | undefined;
}

const VALUES = Type.Array(Type.Union([Type.Number(), Type.String(), Type.Boolean()]), {
  description: 'One value for each point.',
});
const WIDTH = Type.Number({
  minimum: 0,
  description: 'The most by which the two values of a pair may differ. Without it they must be equal, and may be text.',
});

function calipers<Side extends string>(
  title: string,
  sides: readonly Side[],
): Type.TUnsafe<readonly (Sides<Side> & { width?: number })[]> {
  const lists: Record<string, TSchema> = Object.fromEntries(sides.map((side) => [side, VALUES]));
  const caliper = Type.Object({ ...lists, width: Type.Optional(WIDTH) }, { title, additionalProperties: false });
  return Type.Unsafe(
    Type.Array(caliper, { description: 'Points: a pair is allowed only if it is within each of these.' }),
  );
}

export const BIPARTITE_CALIPERS = calipers('BipartiteCaliper', ['left', 'right']);
export const GENERAL_CALIPERS = calipers('GeneralCaliper', ['vertices']);
