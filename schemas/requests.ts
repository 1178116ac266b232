import Type, { type Static, type TSchema, type TUnsafe } from 'typebox';
import { BIPARTITE_CALIPERS, type Caliper, GENERAL_CALIPERS } from './calipers.ts';
import { byId, described, ID, type Id, NUMBER_OR_NULL, oneOfTexts, PLAIN_TUPLES, ROOM } from './common.ts';
import type { SolvingRoute } from './routes.ts';
import { AMOUNTS, GENERAL_UNMATCHED_COST, GROUPS, LOAD_COST, type RequestGroup, UNMATCHED_COST } from './rules.ts';

type Ends<A extends string, B extends string> = { [End in A | B]: Id };
type PlainEdge<A extends string, B extends string> =
  readonly [Id, Id, (number | null)?] | (Ends<A, B> & { weight?: number | null });
type WeightedEdge<A extends string, B extends string> = readonly [Id, Id, number] | (Ends<A, B> & { weight: number });

const SIDEDNESS: Record<string, string> = { left: 'Bipartite', source: 'General' };

function plainEdges<A extends string, B extends string>(
  a: A,
  b: B,
  description: string,
): TUnsafe<readonly PlainEdge<A, B>[]> {
  const object = Type.Object(
    { [a]: ID, [b]: ID, weight: Type.Optional(NUMBER_OR_NULL) },
    { title: `${SIDEDNESS[a]}Edge` },
  );
  return Type.Unsafe({ type: 'array', items: { anyOf: [...PLAIN_TUPLES, object] }, description } as TSchema);
}

function weightedEdges<A extends string, B extends string>(a: A, b: B): TUnsafe<readonly WeightedEdge<A, B>[]> {
  const tuple = { type: 'array', prefixItems: [ID, ID, Type.Number()], minItems: 3, maxItems: 3 };
  const object = Type.Object({ [a]: ID, [b]: ID, weight: Type.Number() }, { title: `Weighted${SIDEDNESS[a]}Edge` });
  const description = `Each edge is \`[a, b, weight]\` or \`{${a}, ${b}, weight}\`. Other keys are ignored, with the warning \`key-unused\`.`;
  return Type.Unsafe({ type: 'array', items: { anyOf: [tuple, object] }, description } as TSchema);
}

function matrix(description: string): TUnsafe<readonly (readonly (number | null)[])[]> {
  return Type.Unsafe(Type.Array(Type.Array(NUMBER_OR_NULL), { description }));
}

function ids(what: string): TUnsafe<readonly Id[]> {
  const description = `Names the ${what} of \`matrix\` or any points, or declares the vertices of \`edges\`, isolated ones too.`;
  return Type.Unsafe(Type.Array(ID, { description }));
}

const INITIAL =
  'Pairs to grow from. Every vertex they match stays matched. A previous `matching` is accepted as it is.';
const SIDES = { left: Type.Optional(ids('rows')), right: Type.Optional(ids('columns')) };
const VERTICES = { vertices: Type.Optional(ids('rows and columns')) };

const COMPACT = {
  compact: Type.Optional(
    Type.Boolean({
      description:
        'Gives each long list of objects as an object of columns, and labels as `{ids, values}` without the zeros. The schema of the answer shows the usual form.',
    }),
  ),
};

const PLAIN_BIPARTITE = {
  edges: Type.Optional(plainEdges('left', 'right', 'Each edge is `[a, b]` or `{left, right}`. Weights are ignored.')),
  matrix: Type.Optional(matrix('Rows are the left side. 0 and `null` are no edge.')),
  ...SIDES,
  initialMatching: Type.Optional(plainEdges('left', 'right', INITIAL)),
  ...COMPACT,
};

const PLAIN_GENERAL = {
  edges: Type.Optional(
    plainEdges('source', 'target', 'Each edge is `[a, b]` or `{source, target}`. Weights are ignored.'),
  ),
  matrix: Type.Optional(matrix('Symmetric; the diagonal is ignored. 0 and `null` are no edge.')),
  ...VERTICES,
  initialMatching: Type.Optional(plainEdges('source', 'target', INITIAL)),
  ...COMPACT,
};

const FOR_SIDE = { description: 'One number for the whole side, or a number for each id.' };
const SIDE_CAPACITY = Type.Union([ROOM, byId<number>(ROOM, 'Capacity by id. The others take 1.')], FOR_SIDE);
export const CAPACITY = Type.Object(
  { left: Type.Optional(SIDE_CAPACITY), right: Type.Optional(SIDE_CAPACITY) },
  {
    title: 'Capacity',
    additionalProperties: false,
    description: 'How many partners a vertex takes, 1 by default. Without `amounts`, a pair is used once.',
  },
);

const SIDE_MINIMUM = Type.Union([ROOM, byId<number>(ROOM, 'Minimum by id. The others need none.')], FOR_SIDE);
const MINIMUM = Type.Object(
  { left: Type.Optional(SIDE_MINIMUM), right: Type.Optional(SIDE_MINIMUM) },
  {
    title: 'Minimum',
    additionalProperties: false,
    description: 'The fewest partners of a vertex, 0 by default and at most its capacity.',
  },
);
const LOADS = { capacity: Type.Optional(CAPACITY), minimum: Type.Optional(MINIMUM), groups: Type.Optional(GROUPS) };

const REQUIRED = 'Pairs that must be in the answer, written as edges. Their weights are those of the graph.';
const FORBIDDEN = 'Pairs that must not be in the answer, written as edges. They need not be edges of the graph.';
const PAIR_RULES_BIPARTITE = {
  required: Type.Optional(plainEdges('left', 'right', REQUIRED)),
  forbidden: Type.Optional(plainEdges('left', 'right', FORBIDDEN)),
};
const PAIR_RULES_GENERAL = {
  required: Type.Optional(plainEdges('source', 'target', REQUIRED)),
  forbidden: Type.Optional(plainEdges('source', 'target', FORBIDDEN)),
};

const RANKING = {
  bottleneck: Type.Optional(
    Type.Boolean({
      description: 'First the worst pair as good as it can be, then the best total. Needs a fixed size.',
    }),
  ),
  alternatives: Type.Optional(
    Type.Integer({
      minimum: 0,
      maximum: 1000,
      description:
        'Adds up to so many of the next best matchings. Excludes `capacity`, `groups`, `loadCost` and `amounts`.',
    }),
  ),
};

const STRUCTURE = Type.Boolean({ description: 'Adds `structure`: who can be left out, and which pairs are forced.' });
const SIZE_OPTIONS = {
  threshold: Type.Optional(
    Type.Number({
      description: 'Pair only where it pays: optimises Σ (weight − threshold). Implies `cardinality: any`.',
    }),
  ),
  pairs: Type.Optional(
    Type.Integer({ minimum: 0, description: 'Exactly this many pairs. Excludes `cardinality` and `threshold`.' }),
  ),
};

export const POINT_LIST = Type.Unsafe<readonly (readonly number[])[]>(
  Type.Array(Type.Array(Type.Number()), {
    description: 'Points of one length, from 1 to 4096. Every pair weighs its distance.',
  }),
);
export const POINT_OPTIONS = {
  metric: Type.Optional(
    oneOfTexts(
      'Metric',
      [
        'euclidean',
        'squared',
        'manhattan',
        'cosine',
        'haversine',
        'standardized',
        'mahalanobis',
        'tsplib-ceil',
        'tsplib-att',
        'tsplib-geo',
      ],
      'Points: `euclidean` by default. `cosine` is 1 − similarity. `haversine` takes latitude and longitude in degrees, and gives metres. `standardized` and `mahalanobis` divide by the variances or the covariances of all the points. The last three are CEIL_2D, ATT and GEO of TSPLIB.',
    ),
  ),
  round: Type.Optional(
    Type.Boolean({ description: 'Points: rounds each distance to the nearest integer, as TSPLIB does.' }),
  ),
  maxDistance: Type.Optional(Type.Number({ minimum: 0, description: 'Points: pairs that weigh more are forbidden.' })),
};

const GRAPH_OR_POINTS = {
  additionalProperties: false,
  description: 'Needs exactly one of `edges`, `matrix` and `points`.',
};
const ONE_GRAPH = { additionalProperties: false, description: 'Needs exactly one of `edges` and `matrix`.' };

const BipartiteMaxRequest = Type.Object(
  { ...PLAIN_BIPARTITE, ...LOADS, ...PAIR_RULES_BIPARTITE, structure: Type.Optional(STRUCTURE) },
  ONE_GRAPH,
);

const AssignmentRequest = Type.Object(
  {
    edges: Type.Optional(weightedEdges('left', 'right')),
    matrix: Type.Optional(matrix('Rows are the left side. `null` is a forbidden pair; 0 is an ordinary weight.')),
    points: Type.Optional(
      Type.Object(
        { left: POINT_LIST, right: POINT_LIST },
        {
          title: 'BipartitePoints',
          additionalProperties: false,
          description: 'The coordinates of each side. A pair weighs its distance.',
        },
      ),
    ),
    ...SIDES,
    objective: Type.Optional(
      oneOfTexts(
        'Objective',
        ['min', 'max'],
        '`min` for costs or ranks, `max` for scores. Required, in the body or in the query. With points, `min` by default.',
      ),
    ),
    cardinality: Type.Optional(
      oneOfTexts(
        'BipartiteCardinality',
        ['maximum', 'full', 'any'],
        '`maximum` (default): most pairs, then best weight. `full`: fill the smaller side, or fail. `any`: best weight.',
      ),
    ),
    ...SIZE_OPTIONS,
    ...LOADS,
    unmatchedCost: Type.Optional(UNMATCHED_COST),
    loadCost: Type.Optional(LOAD_COST),
    amounts: Type.Optional(AMOUNTS),
    ...PAIR_RULES_BIPARTITE,
    ...RANKING,
    ...POINT_OPTIONS,
    calipers: Type.Optional(BIPARTITE_CALIPERS),
    ...COMPACT,
  },
  GRAPH_OR_POINTS,
);

const GeneralMaxRequest = Type.Object(
  { ...PLAIN_GENERAL, ...PAIR_RULES_GENERAL, structure: Type.Optional(STRUCTURE) },
  ONE_GRAPH,
);

const GeneralWeightedRequest = Type.Object(
  {
    edges: Type.Optional(weightedEdges('source', 'target')),
    matrix: Type.Optional(matrix('Symmetric; the diagonal is ignored. `null` is a forbidden pair; 0 is a weight.')),
    points: Type.Optional(POINT_LIST),
    ...VERTICES,
    objective: Type.Optional(
      oneOfTexts(
        'Objective',
        ['min', 'max'],
        '`min` for costs, `max` for scores. `max` by default, and `min` with points.',
      ),
    ),
    cardinality: Type.Optional(
      oneOfTexts(
        'GeneralCardinality',
        ['any', 'maximum', 'perfect'],
        '`any` (default with `max`): best weight. `maximum` (default with `min`): most pairs, then best weight. `perfect`: match every vertex, or fail.',
      ),
    ),
    ...SIZE_OPTIONS,
    unmatchedCost: Type.Optional(GENERAL_UNMATCHED_COST),
    ...PAIR_RULES_GENERAL,
    ...RANKING,
    ...POINT_OPTIONS,
    calipers: Type.Optional(GENERAL_CALIPERS),
    ...COMPACT,
  },
  GRAPH_OR_POINTS,
);

const BipartiteEdgeCoverRequest = Type.Object(PLAIN_BIPARTITE, ONE_GRAPH);
const GeneralEdgeCoverRequest = Type.Object(PLAIN_GENERAL, ONE_GRAPH);

const PostmanRequest = Type.Object(
  {
    edges: weightedEdges('source', 'target'),
    ...VERTICES,
    start: Type.Optional(described(ID, 'Where the walk starts.')),
    end: Type.Optional(described(ID, 'Where it ends, if it need not return.')),
    ...COMPACT,
  },
  {
    additionalProperties: false,
    description:
      "Lengths are ≥ 0; loops and parallel edges all count. `start` defaults to the first edge's source, and `end` to `start`.",
  },
);

export const REQUEST_SCHEMAS = {
  BipartiteMaxRequest,
  AssignmentRequest,
  GeneralMaxRequest,
  GeneralWeightedRequest,
  BipartiteEdgeCoverRequest,
  GeneralEdgeCoverRequest,
  PostmanRequest,
};

export const REQUEST_NAMES = {
  '/bipartite/max': 'BipartiteMaxRequest',
  '/assignment': 'AssignmentRequest',
  '/general/max': 'GeneralMaxRequest',
  '/general/weighted': 'GeneralWeightedRequest',
  '/bipartite/edge-cover': 'BipartiteEdgeCoverRequest',
  '/general/edge-cover': 'GeneralEdgeCoverRequest',
  '/general/postman': 'PostmanRequest',
} as const satisfies Record<SolvingRoute, keyof typeof REQUEST_SCHEMAS>;

export type RequestOf<R extends SolvingRoute> = Static<(typeof REQUEST_SCHEMAS)[(typeof REQUEST_NAMES)[R]]>;
export type Capacity = Static<typeof CAPACITY>;

/** The fields of any request that are not lists. */
export interface RequestOptions {
  objective?: 'min' | 'max';
  cardinality?: 'any' | 'maximum' | 'full' | 'perfect';
  threshold?: number;
  pairs?: number;
  capacity?: Capacity;
  minimum?: Capacity;
  groups?: readonly RequestGroup[];
  unmatchedCost?: Static<typeof UNMATCHED_COST> | Static<typeof GENERAL_UNMATCHED_COST>;
  loadCost?: Static<typeof LOAD_COST>;
  amounts?: boolean;
  bottleneck?: boolean;
  alternatives?: number;
  metric?: Static<typeof POINT_OPTIONS.metric>;
  round?: boolean;
  maxDistance?: number;
  calipers?: readonly Caliper[];
  structure?: boolean;
  compact?: boolean;
  start?: Id;
  end?: Id;
}

export function fieldsOf(route: SolvingRoute): Record<string, TSchema> {
  return REQUEST_SCHEMAS[REQUEST_NAMES[route]].properties;
}
