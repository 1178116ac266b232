// The fields of a request that price its vertices' loads, or bound those of groups.
import Type, { type Static } from 'typebox';
import { byId, described, ID, oneOfTexts, ROOM } from './common.ts';

const COST_OF_VERTICES = [Type.Number(), byId<number>(Type.Number(), 'Cost by id. The others cost 0.')] as const;
const AS_PENALTY = 'It is added to the total under `min`, and taken from it under `max`.';
const UNMATCHED = `${AS_PENALTY} \`cardinality\` is then \`any\` by default; with \`maximum\` the costs decide who is left out.`;

export const GENERAL_UNMATCHED_COST = Type.Union([...COST_OF_VERTICES], {
  description: `What a vertex costs if it is left out. ${UNMATCHED}`,
});

const SIDE_COST = Type.Optional(Type.Union([...COST_OF_VERTICES]));
export const UNMATCHED_COST = Type.Object(
  { left: SIDE_COST, right: SIDE_COST },
  {
    title: 'UnmatchedCost',
    additionalProperties: false,
    description: `What each unused place of a vertex costs. ${UNMATCHED}`,
  },
);

const STEPS = Type.Optional(Type.Unsafe<readonly number[]>(Type.Array(Type.Number(), { minItems: 1 })));
export const LOAD_COST = Type.Object(
  { left: STEPS, right: STEPS },
  {
    title: 'LoadCost',
    additionalProperties: false,
    description: `The extra cost of a vertex's first, second, … partner. The list must not fall, and its last entry repeats. \`[0, 10, 20, 30]\` evens the loads. ${AS_PENALTY}`,
  },
);

function limits(description: string) {
  return Type.Optional(
    Type.Object(
      { min: Type.Optional(ROOM), max: Type.Optional(ROOM) },
      { title: 'GroupLimits', additionalProperties: false, description },
    ),
  );
}

const GROUP = Type.Object(
  {
    name: described(ID, 'What the certificate and a refusal call the group.'),
    side: oneOfTexts('Side', ['left', 'right'], 'The side of the members.'),
    members: Type.Unsafe<readonly Static<typeof ID>[]>(Type.Array(ID, { description: 'The ids of its vertices.' })),
    each: limits('Bounds the partners that every single vertex of the other side has among the members.'),
    total: limits('Bounds the pairs that the members have together.'),
  },
  { title: 'Group', additionalProperties: false },
);

export const GROUPS = Type.Unsafe<readonly Static<typeof GROUP>[]>(
  Type.Array(GROUP, {
    description:
      'Limits on sets of vertices, such as one shift a day. A vertex may be in one group with `each`, and in one with `total`.',
  }),
);

export const AMOUNTS = Type.Boolean({
  description: 'A pair may be used many times, so that capacities are supplies and demands. Each pair has an `amount`.',
});

export type RequestGroup = Static<typeof GROUP>;
