import Type, { type Static, type TSchema } from 'typebox';
import { byId, component, ID, type Id, NUMBER_OR_NULL, oneOfTexts, PLAIN_TUPLES, ROOM } from './common.ts';
import { CAPACITY, POINT_LIST, POINT_OPTIONS } from './requests.ts';
import type { SolvingRoute } from './routes.ts';

const COUNT = Type.Integer({ minimum: 0 });
const IDS = Type.Array(ID);
const EDGE = Type.Optional(
  Type.Integer({ minimum: 0, description: "The index in the request's edge list. Absent for a matrix." }),
);

const AMOUNT = Type.Optional(
  Type.Integer({ ...ROOM, description: 'With `amounts`: how many units the pair carries. `weight` is that of one.' }),
);

const BipartitePair = Type.Object({ left: ID, right: ID, weight: Type.Number(), amount: AMOUNT, edge: EDGE });
const GeneralPair = Type.Object({ source: ID, target: ID, weight: Type.Number(), edge: EDGE });
const BIPARTITE_PAIRS = Type.Array(component<Static<typeof BipartitePair>>('BipartitePair'));
const GENERAL_PAIRS = Type.Array(component<Static<typeof GeneralPair>>('GeneralPair'));

const Warning = Type.Object({ code: Type.String(), message: Type.String() });
export const WARNINGS = Type.Array(component<Static<typeof Warning>>('Warning'), { description: 'One for each kind.' });

const Suggestion = Type.Object({
  parameters: Type.String({ description: "A query string to lay over the request's own." }),
  summary: Type.String({ description: 'What would then be read.' }),
});
const SUGGESTIONS = Type.Optional(
  Type.Array(component<Static<typeof Suggestion>>('Suggestion'), {
    description: 'At most five other ways to read a table, the likeliest first. Each has been tried on it.',
  }),
);

const TableReading = Type.Object(
  {
    summary: Type.String(),
    parameters: Type.String({ description: 'The query string that gives this reading with no guess.' }),
    rows: Type.Optional(
      Type.Array(Type.Array(Type.String()), {
        description: "With `echo=true`: the cells of a table's first rows, the header first. A 400 has them too.",
      }),
    ),
  },
  { description: 'How a table or an array was read.' },
);
const READ = Type.Optional(component<Static<typeof TableReading>>('TableReading'));

const ECHOED_EDGES = Type.Optional(Type.Array(Type.Unsafe<[Id, Id, number?]>({ anyOf: PLAIN_TUPLES } as TSchema)));
const EchoedGraph = Type.Object(
  {
    left: Type.Optional(IDS),
    right: Type.Optional(IDS),
    vertices: Type.Optional(IDS),
    edges: ECHOED_EDGES,
    matrix: Type.Optional(Type.Array(Type.Array(NUMBER_OR_NULL))),
    points: Type.Optional(Type.Union([POINT_LIST, Type.Object({ left: POINT_LIST, right: POINT_LIST })])),
    metric: POINT_OPTIONS.metric,
    round: POINT_OPTIONS.round,
    objective: Type.Optional(oneOfTexts('Objective', ['min', 'max'], 'Where the format has a default of its own.')),
    capacity: Type.Optional(CAPACITY),
    minimum: Type.Optional({ ...CAPACITY, description: 'The fewest partners, where a side table gives them.' }),
    unmatchedCost: Type.Optional(Type.Unknown({ description: 'As in a request to this route.' })),
    groups: Type.Optional(Type.Array(Type.Unknown(), { description: 'As in a request.' })),
    forbidden: ECHOED_EDGES,
    required: ECHOED_EDGES,
  },
  { description: 'With `echo=true`: the input as it was read.' },
);
const ECHO = Type.Optional(component<Static<typeof EchoedGraph>>('EchoedGraph'));

const OddSet = Type.Object({
  label: Type.Number(),
  vertices: Type.Array(ID, { description: 'The members that are in no smaller set.' }),
  parent: Type.Union([COUNT, Type.Null()], { description: 'The index of the smallest enclosing set, a later one.' }),
});
export const ODD_SETS = Type.Array(component<Static<typeof OddSet>>('OddSet'));

export const LABELS = byId<number>(Type.Number(), 'The label of each vertex, keyed by its id as text.');
const SIDE_LABELS = Type.Object({ left: LABELS, right: LABELS }, { title: 'BipartiteLabels' });
const GAP = Type.Number({ minimum: 0, description: 'The most by which any rival could be better. Proven.' });
const BOUND = { pairLabel: Type.Number({ description: 'Earned once by each pair.' }), gap: GAP };
const SIZE_PROOF = { description: 'Labels for unit weights, whose bound is the size.' };

const BOTTLENECK_PROOF = {
  description: 'Labels for unit weights on the edges that are better than `bottleneck`, whose bound is below the size.',
};
const PAIR_LABEL = { pairLabel: Type.Optional(BOUND.pairLabel) };

const GroupLabel = Type.Object({
  group: ID,
  vertex: Type.Unsafe<Id | null>({
    type: ['string', 'integer', 'null'],
    description: 'The vertex whose `each` bound has the label, or `null` for the `total`.',
  } as TSchema),
  label: Type.Number(),
});
export const GROUP_LABELS = Type.Optional(
  Type.Array(component<Static<typeof GroupLabel>>('GroupLabel'), {
    description: 'With `groups`: the labels of their bounds that are not 0.',
  }),
);
const BIPARTITE_PROOF = { labels: SIDE_LABELS, oddSets: ODD_SETS, groups: GROUP_LABELS };

const BipartiteSizeProof = Type.Object(BIPARTITE_PROOF, SIZE_PROOF);
const BIPARTITE_SIZE_PROOF = Type.Optional(component<Static<typeof BipartiteSizeProof>>('BipartiteSizeProof'));
const BipartiteCertificate = Type.Object({
  ...BIPARTITE_PROOF,
  ...BOUND,
  sizeProof: BIPARTITE_SIZE_PROOF,
  bottleneckProof: Type.Optional(
    Type.Object({ ...BIPARTITE_PROOF, ...PAIR_LABEL }, { title: 'BipartiteBottleneckProof', ...BOTTLENECK_PROOF }),
  ),
});
const GeneralCertificate = Type.Object({
  labels: LABELS,
  oddSets: ODD_SETS,
  ...BOUND,
  sizeProof: Type.Optional(
    Type.Object({ labels: LABELS, oddSets: ODD_SETS }, { title: 'GeneralSizeProof', ...SIZE_PROOF }),
  ),
  bottleneckProof: Type.Optional(
    Type.Object({ labels: LABELS, oddSets: ODD_SETS }, { title: 'GeneralBottleneckProof', ...BOTTLENECK_PROOF }),
  ),
});
const BIPARTITE_CERTIFICATE = Type.Optional(component<Static<typeof BipartiteCertificate>>('BipartiteCertificate'));
const GENERAL_CERTIFICATE = Type.Optional(component<Static<typeof GeneralCertificate>>('GeneralCertificate'));

const HallViolator = Type.Object(
  { side: oneOfTexts('Side', ['left', 'right'], 'The side of `vertices`.'), vertices: IDS, neighbors: IDS },
  {
    description:
      'The vertices that some maximum matching leaves out, and all their neighbours, which are fewer. Or those whose minimums their neighbours cannot meet.',
  },
);
const TutteSet = Type.Object(
  { vertices: IDS, oddComponents: COUNT },
  { description: 'Removing `vertices` leaves `oddComponents` odd components; the difference stays unmatched.' },
);
const HALL_VIOLATOR = Type.Optional(component<Static<typeof HallViolator>>('HallViolator'));
const TUTTE_SET = Type.Optional(component<Static<typeof TutteSet>>('TutteSet'));

const Decomposition = Type.Object({
  missable: Type.Array(ID, { description: 'Left out by some maximum matching.' }),
  barrier: Type.Array(ID, { description: 'Always matched, and to a missable vertex.' }),
  core: Type.Array(ID, { description: 'Always matched, among themselves.' }),
});
const DECOMPOSITION = component<Static<typeof Decomposition>>('Decomposition');
const BipartiteStructure = Type.Object({
  left: DECOMPOSITION,
  right: DECOMPOSITION,
  edges: Type.Object(
    { always: BIPARTITE_PAIRS, never: BIPARTITE_PAIRS },
    { title: 'EdgeClasses', description: 'The pairs in every, and in no, maximum matching.' },
  ),
});

const TOTALS = { size: COUNT, weight: Type.Number() };
const GOAL = {
  objective: oneOfTexts('Objective', ['min', 'max'], 'The direction that was optimised.'),
  cardinality: oneOfTexts('Cardinality', ['any', 'maximum', 'full', 'perfect', 'exact'], 'The rule for the size.'),
};

const BOTTLENECK = {
  bottleneck: Type.Optional(
    Type.Number({ description: 'With `bottleneck`: the weight of the worst pair, if there is a pair.' }),
  ),
};
const PENALTY = {
  penalty: Type.Optional(
    Type.Number({ description: 'With `unmatchedCost` or `loadCost`: their sum. It is not part of `weight`.' }),
  ),
};
const BipartiteAlternative = Type.Object({ ...TOTALS, ...PENALTY, ...BOTTLENECK, matching: BIPARTITE_PAIRS });
const GeneralAlternative = Type.Object({ ...TOTALS, ...PENALTY, ...BOTTLENECK, matching: GENERAL_PAIRS });
const ALTERNATIVES = { description: 'With `alternatives`: the next best matchings, best first.' };

const BipartiteAnswer = Type.Object({
  ...TOTALS,
  ...PENALTY,
  ...BOTTLENECK,
  ...GOAL,
  matching: BIPARTITE_PAIRS,
  unmatched: Type.Object(
    { left: IDS, right: IDS },
    { title: 'Unmatched', description: 'The vertices with room left.' },
  ),
  hallViolator: HALL_VIOLATOR,
  structure: Type.Optional(component<Static<typeof BipartiteStructure>>('BipartiteStructure')),
  alternatives: Type.Optional(
    Type.Array(component<Static<typeof BipartiteAlternative>>('BipartiteAlternative'), ALTERNATIVES),
  ),
  certificate: BIPARTITE_CERTIFICATE,
  warnings: WARNINGS,
  read: READ,
  suggestions: SUGGESTIONS,
  graph: ECHO,
});

const GeneralAnswer = Type.Object({
  ...TOTALS,
  ...PENALTY,
  ...BOTTLENECK,
  ...GOAL,
  matching: GENERAL_PAIRS,
  unmatched: IDS,
  tutteSet: TUTTE_SET,
  structure: Type.Optional(DECOMPOSITION),
  alternatives: Type.Optional(
    Type.Array(component<Static<typeof GeneralAlternative>>('GeneralAlternative'), ALTERNATIVES),
  ),
  certificate: GENERAL_CERTIFICATE,
  warnings: WARNINGS,
  read: READ,
  suggestions: SUGGESTIONS,
  graph: ECHO,
});

const COVER = { description: 'The certificate proves that `matching` is maximum, and size = vertices − its pairs.' };
const BipartiteCover = Type.Object(
  {
    ...TOTALS,
    cover: BIPARTITE_PAIRS,
    matching: BIPARTITE_PAIRS,
    certificate: BIPARTITE_CERTIFICATE,
    warnings: WARNINGS,
    read: READ,
    suggestions: SUGGESTIONS,
    graph: ECHO,
  },
  COVER,
);
const GeneralCover = Type.Object(
  {
    ...TOTALS,
    cover: GENERAL_PAIRS,
    matching: GENERAL_PAIRS,
    certificate: GENERAL_CERTIFICATE,
    warnings: WARNINGS,
    read: READ,
    suggestions: SUGGESTIONS,
    graph: ECHO,
  },
  COVER,
);

const PostmanAnswer = Type.Object(
  {
    ...TOTALS,
    walk: GENERAL_PAIRS,
    repeated: GENERAL_PAIRS,
    certificate: Type.Optional(
      Type.Object(
        { oddSets: ODD_SETS, gap: GAP },
        {
          title: 'PostmanCertificate',
          description:
            'Sets that hold an odd number of odd-degree vertices. No round is shorter than lengths + labels.',
        },
      ),
    ),
    warnings: WARNINGS,
    read: READ,
    suggestions: SUGGESTIONS,
    graph: ECHO,
  },
  { description: '`walk` is the steps in order; `repeated` is the edges that it takes twice.' },
);

/** One capacity or minimum may already pass 32 bits. */
function sumOfLoads(description: string): Type.TInteger {
  return Type.Integer({ minimum: 0, format: 'int64', description });
}

const Problem = Type.Object(
  {
    type: Type.String(),
    title: Type.String(),
    status: Type.Integer(),
    code: Type.String({ description: 'A stable name for the kind of error, such as `invalid-request`.' }),
    detail: Type.String({ description: 'What is wrong, where, and what would be right.' }),
    pointer: Type.Optional(Type.String({ description: 'A JSON Pointer into the request.' })),
    reason: Type.Optional(Type.String({ description: 'Why the service is overloaded, such as `queue-full`.' })),
    part: Type.Optional(Type.String({ description: 'Of a form with several files: the part that is at fault.' })),
    line: Type.Optional(Type.Integer()),
    column: Type.Optional(Type.Integer()),
    warnings: Type.Optional(WARNINGS),
    read: READ,
    suggestions: SUGGESTIONS,
    graph: ECHO,
    maximumSize: Type.Optional(COUNT),
    minimumSize: Type.Optional(sumOfLoads('The fewest pairs that meet the minimums and hold the required pairs.')),
    needed: Type.Optional(sumOfLoads('The sum of the minimums that cannot all be met.')),
    available: Type.Optional(sumOfLoads('The most of that sum that can be met.')),
    hallViolator: HALL_VIOLATOR,
    tutteSet: TUTTE_SET,
    sizeProof: BIPARTITE_SIZE_PROOF,
    vertices: Type.Optional(
      Type.Array(ID, {
        description: 'The vertices that make a cover, a round, so few pairs or the bounds impossible.',
      }),
    ),
    groups: Type.Optional(Type.Array(ID, { description: 'The groups whose bounds are at fault.' })),
  },
  { description: 'An RFC 9457 problem document.' },
);

export const ANSWER_SCHEMAS = {
  BipartiteAnswer,
  GeneralAnswer,
  BipartiteCover,
  GeneralCover,
  PostmanAnswer,
  BipartitePair,
  GeneralPair,
  BipartiteAlternative,
  GeneralAlternative,
  BipartiteCertificate,
  GeneralCertificate,
  BipartiteSizeProof,
  OddSet,
  GroupLabel,
  HallViolator,
  TutteSet,
  Decomposition,
  BipartiteStructure,
  Warning,
  Suggestion,
  TableReading,
  EchoedGraph,
  Problem,
} satisfies Record<string, TSchema>;

export const ANSWER_NAMES = {
  '/bipartite/max': 'BipartiteAnswer',
  '/assignment': 'BipartiteAnswer',
  '/general/max': 'GeneralAnswer',
  '/general/weighted': 'GeneralAnswer',
  '/bipartite/edge-cover': 'BipartiteCover',
  '/general/edge-cover': 'GeneralCover',
  '/general/postman': 'PostmanAnswer',
} as const satisfies Record<SolvingRoute, keyof typeof ANSWER_SCHEMAS>;

export type AnswerOf<R extends SolvingRoute> = Static<(typeof ANSWER_SCHEMAS)[(typeof ANSWER_NAMES)[R]]>;
export type Suggestion = Static<typeof Suggestion>;
export type Warning = Static<typeof Warning>;
export type AnswerSchemaType<Name extends keyof typeof ANSWER_SCHEMAS> = Static<(typeof ANSWER_SCHEMAS)[Name]>;
