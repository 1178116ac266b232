import Type, { type Static, type TSchema } from 'typebox';
import { GROUP_LABELS, LABELS, ODD_SETS, WARNINGS } from './answers.ts';
import { component, ID, type Id, NUMBER_OR_NULL, oneOfTexts, PLAIN_TUPLES, ROOM } from './common.ts';
import { SOLVING_ROUTES } from './routes.ts';

export type ClaimedPair =
  | readonly [Id, Id, (number | null)?]
  | { left?: Id; right?: Id; source?: Id; target?: Id; weight?: number | null; amount?: number; edge?: number };

const END = Type.Optional(ID);
const ClaimedPair = Type.Unsafe<ClaimedPair>({
  description: '`[a, b]`, `[a, b, weight]`, or an object as in an answer.',
  anyOf: [
    ...PLAIN_TUPLES,
    Type.Object(
      {
        left: END,
        right: END,
        source: END,
        target: END,
        weight: Type.Optional(NUMBER_OR_NULL),
        amount: Type.Optional(ROOM),
        edge: Type.Optional(Type.Integer()),
      },
      { title: 'ClaimedEdge' },
    ),
  ],
} as TSchema);
const PAIR_LIST = Type.Array(component<ClaimedPair>('ClaimedPair'));
const PAIRS = Type.Optional(PAIR_LIST);

const PROOF = {
  labels: Type.Optional(
    Type.Union([
      LABELS,
      Type.Object({ left: Type.Optional(LABELS), right: Type.Optional(LABELS) }, { additionalProperties: false }),
    ]),
  ),
  oddSets: Type.Optional(ODD_SETS),
  groups: GROUP_LABELS,
};
const Proof = Type.Object(PROOF, { title: 'ClaimedSizeProof' });

const TOTALS = {
  size: Type.Optional(Type.Integer()),
  weight: Type.Optional(Type.Number()),
  penalty: Type.Optional(Type.Number()),
};
const BOTTLENECK = { bottleneck: Type.Optional(NUMBER_OR_NULL) };
const PAIR_LABEL = { pairLabel: Type.Optional(Type.Number()) };

const ClaimedAnswer = Type.Object(
  {
    matching: PAIRS,
    cover: PAIRS,
    walk: PAIRS,
    repeated: PAIRS,
    ...TOTALS,
    ...BOTTLENECK,
    alternatives: Type.Optional(
      Type.Array(Type.Object({ matching: PAIR_LIST, ...TOTALS, ...BOTTLENECK }, { title: 'ClaimedAlternative' })),
    ),
    structure: Type.Optional(Type.Union([component<object>('Decomposition'), component<object>('BipartiteStructure')])),
    certificate: Type.Optional(
      Type.Object(
        {
          ...PROOF,
          ...PAIR_LABEL,
          gap: Type.Optional(NUMBER_OR_NULL),
          sizeProof: Type.Optional(Proof),
          bottleneckProof: Type.Optional(Type.Object({ ...PROOF, ...PAIR_LABEL }, { title: 'ClaimedBottleneckProof' })),
        },
        { title: 'ClaimedCertificate' },
      ),
    ),
  },
  {
    description: 'An answer from anywhere. Only `matching` is needed; `cover` for an edge cover, `walk` for a postman.',
  },
);

const VerifyRequest = Type.Object(
  {
    route: oneOfTexts('SolvingRoute', SOLVING_ROUTES, 'The route that the request is for.'),
    request: Type.Unsafe<object>({
      type: 'object',
      additionalProperties: true,
      description: 'Its JSON request.',
    } as TSchema),
    answer: component<ClaimedAnswer>('ClaimedAnswer'),
  },
  { additionalProperties: false },
);

const Verification = Type.Object({
  valid: Type.Boolean({ description: 'The answer is one that the request allows.' }),
  optimal: Type.Boolean({ description: 'Its certificate proves it best; without one, our solve finds none better.' }),
  size: Type.Integer({ description: 'How many pairs the answer has.' }),
  weight: Type.Union([Type.Number(), Type.Null()], {
    description: 'Their total weight, or `null` if the answer is not valid.',
  }),
  penalty: Type.Optional(
    Type.Number({ description: 'With `unmatchedCost` or `loadCost`: their sum, if the answer is valid.' }),
  ),
  gap: Type.Union([Type.Number(), Type.Null()], {
    description: 'How much better the best is, or with a certificate may be. `null` if no number says so.',
  }),
  reason: Type.Union([Type.String(), Type.Null()], { description: 'The broken rule, with its edge or vertex.' }),
  warnings: Type.Optional(WARNINGS),
});

export const VERIFY_SCHEMAS = { VerifyRequest, ClaimedAnswer, ClaimedPair, Verification };

export type ClaimedAnswer = Static<typeof ClaimedAnswer>;
export type ClaimedProof = Static<typeof Proof>;
export type Verification = Static<typeof Verification>;
