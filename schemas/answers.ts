import Type, { type Static, type TSchema } from 'typebox';
import { byId, component, described, ID, type Id, NUMBER_OR_NULL, oneOfTexts, PLAIN_TUPLES, ROOM } from './common.ts';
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

const WEIGHT = Type.Number({ description: "The pair's cost, score or distance. It is 1 on a route without weights." });
const BipartitePair = Type.Object({
  left: described(ID, 'The id of the left vertex: a row of a matrix.'),
  right: described(ID, 'The id of the right vertex: a column of a matrix.'),
  weight: WEIGHT,
  amount: AMOUNT,
  edge: EDGE,
});
const GeneralPair = Type.Object({
  source: described(ID, 'The id of one end. A step of a walk starts here.'),
  target: described(ID, 'The id of the other end.'),
  weight: WEIGHT,
  edge: EDGE,
});
const BIPARTITE_PAIRS = Type.Array(component<Static<typeof BipartitePair>>('BipartitePair'));
const GENERAL_PAIRS = Type.Array(component<Static<typeof GeneralPair>>('GeneralPair'));

const Warning = Type.Object({
  code: Type.String({ description: 'A stable name for the kind of warning, such as `header-guessed`.' }),
  message: Type.String({ description: 'What was assumed, and how to change it.' }),
});
export const WARNINGS = Type.Array(component<Static<typeof Warning>>('Warning'), {
  description:
    'What was guessed or left out, so that the answer may be to another question than you meant. One for each kind.',
});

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
    summary: Type.String({ description: 'What the file was taken for, in a sentence.' }),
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

const ECHOED_EDGES = Type.Array(Type.Unsafe<[Id, Id, number?]>({ anyOf: PLAIN_TUPLES } as TSchema));
const EchoedGraph = Type.Object(
  {
    left: Type.Optional(described(IDS, 'The ids of the left side, in order.')),
    right: Type.Optional(described(IDS, 'The ids of the right side, in order.')),
    vertices: Type.Optional(described(IDS, 'The ids of a general graph, in order.')),
    edges: Type.Optional(described(ECHOED_EDGES, 'The pairs that are allowed, with their weights.')),
    matrix: Type.Optional(
      described(Type.Array(Type.Array(NUMBER_OR_NULL)), 'The weights, row by row. `null` forbids a pair.'),
    ),
    points: Type.Optional(
      described(
        Type.Union([POINT_LIST, Type.Object({ left: POINT_LIST, right: POINT_LIST })]),
        'The coordinates of each vertex.',
      ),
    ),
    metric: POINT_OPTIONS.metric,
    round: POINT_OPTIONS.round,
    calipers: Type.Optional(Type.Array(Type.Unknown(), { description: 'As in a request to this route.' })),
    objective: Type.Optional(oneOfTexts('Objective', ['min', 'max'], 'Where the format has a default of its own.')),
    capacity: Type.Optional(CAPACITY),
    minimum: Type.Optional(described(CAPACITY, 'The fewest partners, where a side table gives them.')),
    unmatchedCost: Type.Optional(Type.Unknown({ description: 'As in a request to this route.' })),
    groups: Type.Optional(Type.Array(Type.Unknown(), { description: 'As in a request.' })),
    forbidden: Type.Optional(described(ECHOED_EDGES, 'The pairs that are not allowed.')),
    required: Type.Optional(described(ECHOED_EDGES, 'The pairs that a form requires.')),
  },
  { description: 'With `echo=true`: the input as it was read.' },
);
const ECHO = Type.Optional(component<Static<typeof EchoedGraph>>('EchoedGraph'));

const OddSet = Type.Object({
  label: Type.Number({
    description:
      "The set's share of the proof. It counts for each pair that fits inside: half its members, rounded down. In a postman's proof it counts once.",
  }),
  vertices: Type.Array(ID, { description: 'The members that are in no smaller set.' }),
  parent: Type.Union([COUNT, Type.Null()], { description: 'The index of the smallest enclosing set, a later one.' }),
});
export const ODD_SETS = Type.Array(component<Static<typeof OddSet>>('OddSet'), {
  description:
    'Sets with an odd number of members, which cannot all pair among themselves. Empty where there are two sides.',
});

export const LABELS = byId<number>(
  Type.Number(),
  "Each vertex's share of the proof, keyed by its id as text. No allowed pair is worth more than the labels of its ends, with `pairLabel` and those of its odd sets and groups.",
);
const SIDE_LABELS = Type.Object(
  { left: LABELS, right: LABELS },
  {
    title: 'BipartiteLabels',
    description:
      'A number for each vertex of each side. Counted once for each of its places, they add up to the bound.',
  },
);
const GAP = Type.Number({
  minimum: 0,
  description:
    'The most by which any other answer could be better. 0 proves this one the best; fractions may leave a rounding error.',
});
const BOUND = {
  pairLabel: Type.Number({
    description:
      'A label that counts once for each pair. It is the `threshold`, or it lets the proof hold for a fixed size.',
  }),
  gap: GAP,
};
const SIZE_PROOF = {
  description: 'Proves that no answer has more pairs: labels as if every weight were 1, whose bound is the size.',
};

const BOTTLENECK_PROOF = {
  description:
    'Proves that the worst pair cannot be better: labels as if each edge that is better than `bottleneck` weighed 1, whose bound is below the size.',
};
const PAIR_LABEL = { pairLabel: Type.Optional(BOUND.pairLabel) };

const GroupLabel = Type.Object({
  group: described(ID, "The group's name."),
  vertex: Type.Union([ID, Type.Null()], {
    description: 'The vertex whose `each` bound has the label, or `null` for the `total`.',
  }),
  label: Type.Number({
    description: "The bound's share of the proof. It counts `max` times, or `min` times if it has the other sign.",
  }),
});
export const GROUP_LABELS = Type.Optional(
  Type.Array(component<Static<typeof GroupLabel>>('GroupLabel'), {
    description: 'With `groups`: the labels of their bounds that are not 0.',
  }),
);
const BIPARTITE_PROOF = { labels: SIDE_LABELS, oddSets: ODD_SETS, groups: GROUP_LABELS };

const BipartiteSizeProof = Type.Object(BIPARTITE_PROOF, SIZE_PROOF);
const BIPARTITE_SIZE_PROOF = Type.Optional(component<Static<typeof BipartiteSizeProof>>('BipartiteSizeProof'));
const CERTIFICATE = {
  description:
    'The proof that no other answer is better: labels whose sum bounds the weight of every answer, and which this one reaches. It has been checked. `certificate=false` leaves it out.',
};
const BipartiteCertificate = Type.Object(
  {
    ...BIPARTITE_PROOF,
    ...BOUND,
    sizeProof: BIPARTITE_SIZE_PROOF,
    bottleneckProof: Type.Optional(
      Type.Object({ ...BIPARTITE_PROOF, ...PAIR_LABEL }, { title: 'BipartiteBottleneckProof', ...BOTTLENECK_PROOF }),
    ),
  },
  CERTIFICATE,
);
const GeneralCertificate = Type.Object(
  {
    labels: LABELS,
    oddSets: ODD_SETS,
    ...BOUND,
    sizeProof: Type.Optional(
      Type.Object({ labels: LABELS, oddSets: ODD_SETS }, { title: 'GeneralSizeProof', ...SIZE_PROOF }),
    ),
    bottleneckProof: Type.Optional(
      Type.Object({ labels: LABELS, oddSets: ODD_SETS }, { title: 'GeneralBottleneckProof', ...BOTTLENECK_PROOF }),
    ),
  },
  CERTIFICATE,
);
const BIPARTITE_CERTIFICATE = Type.Optional(component<Static<typeof BipartiteCertificate>>('BipartiteCertificate'));
const GENERAL_CERTIFICATE = Type.Optional(component<Static<typeof GeneralCertificate>>('GeneralCertificate'));

const HallViolator = Type.Object(
  {
    side: oneOfTexts('Side', ['left', 'right'], 'The side of `vertices`.'),
    vertices: described(IDS, 'Those who compete for too few partners.'),
    neighbors: described(IDS, 'All the partners that any of them could have.'),
  },
  {
    description:
      'Why some are left out, or minimums cannot be met: `vertices` together need more partners than their `neighbors` can give.',
  },
);
const TutteSet = Type.Object(
  {
    vertices: described(IDS, 'The few on whom too many depend for a partner.'),
    oddComponents: described(COUNT, 'How many clusters of an odd size remain without them.'),
  },
  {
    description:
      'Why some are left out: each odd cluster needs one of `vertices` as a partner, and there are more clusters than those.',
  },
);
const HALL_VIOLATOR = Type.Optional(component<Static<typeof HallViolator>>('HallViolator'));
const TUTTE_SET = Type.Optional(component<Static<typeof TutteSet>>('TutteSet'));

const Decomposition = Type.Object(
  {
    missable: Type.Array(ID, { description: 'Left out by some maximum matching.' }),
    barrier: Type.Array(ID, { description: 'Always matched, and to a missable vertex.' }),
    core: Type.Array(ID, { description: 'Always matched, among themselves.' }),
  },
  { description: 'With `structure`: who can be left out of an answer with the most pairs, and who never is.' },
);
const DECOMPOSITION = component<Static<typeof Decomposition>>('Decomposition');
const BipartiteStructure = Type.Object(
  {
    left: DECOMPOSITION,
    right: DECOMPOSITION,
    edges: Type.Object(
      {
        always: described(BIPARTITE_PAIRS, 'The pairs that every such answer has.'),
        never: described(BIPARTITE_PAIRS, 'The edges that no such answer has.'),
      },
      { title: 'EdgeClasses', description: 'The pairs in every, and in no, maximum matching.' },
    ),
  },
  { description: 'With `structure`: who can be left out on each side, and which pairs are forced or impossible.' },
);

const TOTALS = {
  size: described(COUNT, 'How many pairs there are; or edges of a cover, steps of a walk, or units with `amounts`.'),
  weight: Type.Number({ description: 'Their total cost, score or length.' }),
};
const CHOSEN = 'The pairs that were chosen: who goes with whom.';
const BIPARTITE_MATCHING = described(BIPARTITE_PAIRS, CHOSEN);
const GENERAL_MATCHING = described(GENERAL_PAIRS, CHOSEN);
const GOAL = {
  objective: oneOfTexts(
    'Objective',
    ['min', 'max'],
    'Whether the total was made as small (`min`) or as large (`max`) as it can be.',
  ),
  cardinality: oneOfTexts(
    'Cardinality',
    ['any', 'maximum', 'full', 'perfect', 'exact'],
    'How many pairs were sought. `any`: as many as pay. `maximum`: the most. `full`: the whole smaller side. `perfect`: everyone. `exact`: as many as `pairs`.',
  ),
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
const BipartiteAlternative = Type.Object({ ...TOTALS, ...PENALTY, ...BOTTLENECK, matching: BIPARTITE_MATCHING });
const GeneralAlternative = Type.Object({ ...TOTALS, ...PENALTY, ...BOTTLENECK, matching: GENERAL_MATCHING });
const ALTERNATIVES = { description: 'With `alternatives`: the next best matchings, best first.' };

const BipartiteAnswer = Type.Object({
  ...TOTALS,
  ...PENALTY,
  ...BOTTLENECK,
  ...GOAL,
  matching: BIPARTITE_MATCHING,
  unmatched: Type.Object(
    { left: described(IDS, 'Those of the left side.'), right: described(IDS, 'Those of the right side.') },
    { title: 'Unmatched', description: 'The vertices that have no partner, or fewer than their capacity.' },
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
  matching: GENERAL_MATCHING,
  unmatched: described(IDS, 'The vertices that have no partner.'),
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

const COVERING = 'The edges that were chosen. Every vertex is in at least one.';
const UNDER_COVER = 'The most pairs that share no vertex. The cover is these, and one edge for each other vertex.';
const COVER = { description: 'The certificate proves that `matching` is maximum, and size = vertices − its pairs.' };
const BipartiteCover = Type.Object(
  {
    ...TOTALS,
    cover: described(BIPARTITE_PAIRS, COVERING),
    matching: described(BIPARTITE_PAIRS, UNDER_COVER),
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
    cover: described(GENERAL_PAIRS, COVERING),
    matching: described(GENERAL_PAIRS, UNDER_COVER),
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
    walk: described(GENERAL_PAIRS, 'The steps in order, each from `source` to `target`.'),
    repeated: described(GENERAL_PAIRS, 'The edges that are walked twice.'),
    certificate: Type.Optional(
      Type.Object(
        {
          oddSets: described(
            ODD_SETS,
            'Sets of corners that an odd number of streets leave, so that every round repeats one of those.',
          ),
          gap: GAP,
        },
        {
          title: 'PostmanCertificate',
          description: 'The proof: no round is shorter than all the lengths plus all the labels of the sets.',
        },
      ),
    ),
    warnings: WARNINGS,
    read: READ,
    suggestions: SUGGESTIONS,
    graph: ECHO,
  },
  { description: 'The shortest walk that takes every edge.' },
);

/** One capacity or minimum may already pass 32 bits. */
function sumOfLoads(description: string): Type.TInteger {
  return Type.Integer({ minimum: 0, format: 'int64', description });
}

const Problem = Type.Object(
  {
    type: Type.String({ description: 'The `code` as a URI.' }),
    title: Type.String({ description: 'The kind of error, in a few words.' }),
    status: Type.Integer({ description: 'The HTTP status.' }),
    code: Type.String({ description: 'A stable name for the kind of error, such as `invalid-request`.' }),
    detail: Type.String({ description: 'What is wrong, where, and what would be right.' }),
    pointer: Type.Optional(Type.String({ description: 'A JSON Pointer into the request.' })),
    reason: Type.Optional(Type.String({ description: 'Why the service is overloaded, such as `queue-full`.' })),
    part: Type.Optional(Type.String({ description: 'Of a form with several files: the part that is at fault.' })),
    line: Type.Optional(Type.Integer({ description: 'The line of the file that is at fault, from 1.' })),
    column: Type.Optional(
      Type.Integer({ description: "The place in that line, from 1. In a table it is the cell's column." }),
    ),
    warnings: Type.Optional(WARNINGS),
    read: READ,
    suggestions: SUGGESTIONS,
    graph: ECHO,
    maximumSize: Type.Optional(described(COUNT, 'The most pairs that any answer can have.')),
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
