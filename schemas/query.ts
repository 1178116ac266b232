import Type, { type Static, type TObject, type TSchema } from 'typebox';
import { oneOfTexts, ROOM } from './common.ts';
import { SCALAR_OPTIONS } from './options.ts';
import { fieldsOf, type RequestOptions } from './requests.ts';
import type { Route } from './routes.ts';

const TIME_LIMIT = {
  timeLimitMs: Type.Integer({ minimum: 1, description: "Gives up after this long. Capped by the server's own limit." }),
};

const ANSWER_PARAMETERS = {
  certificate: Type.Boolean({ description: '`false` leaves the certificate out of the answer. It is still checked.' }),
  echo: Type.Boolean({ description: '`true` adds `graph`: the input as it was read, in the form of a JSON request.' }),
};

const BODY_PARAMETERS = {
  format: oneOfTexts(
    'Format',
    ['json', 'csv', 'mtx', 'dimacs', 'orlib', 'tsplib', 'npy', 'npz', 'xlsx'],
    'Overrides the format told from the content.',
  ),
  encoding: Type.String({ description: 'The text encoding, such as `windows-1250`, where it is not UTF-8 or UTF-16.' }),
  zeros: oneOfTexts('Zeros', ['forbid', 'keep'], 'Whether a weight of 0 means no edge.'),
  sheet: Type.String({ minLength: 1, description: "A workbook's sheet, by name or 1-based position." }),
};

function column(what: string): Type.TString {
  return Type.String({ minLength: 1, description: `Tables: the column of ${what}, by name or 1-based position.` });
}

function idColumn(what: string): Type.TString {
  const description = `Tables: the column of ${what}, by name or 1-based position. Several, with commas between, are joined by a blank.`;
  return Type.String({ minLength: 1, description });
}

const TABLE_PARAMETERS = {
  layout: oneOfTexts(
    'Layout',
    ['edges', 'matrix', 'choices', 'points'],
    'Tables: one edge a row, a matrix, ranked choices, or one point a row.',
  ),
  header: Type.Boolean({ description: 'Tables: whether the first row names the columns.' }),
  rowNames: Type.Boolean({ description: 'Tables: whether the first column of a matrix names the rows.' }),
  source: idColumn('the first end, or of the row names'),
  target: idColumn('the second end'),
  weight: column('the weight'),
  columns: Type.String({
    minLength: 1,
    description:
      "Tables: the columns of a matrix's weights, the choices or the coordinates, in this order: names, positions, or ranges such as `7-12`.",
  }),
  ignore: Type.String({
    minLength: 1,
    description: 'Tables: columns to leave out, by name, position or range, with commas between.',
  }),
  skipRows: Type.Integer({ minimum: 0, description: 'Tables: how many lines to leave out at the top.' }),
  values: Type.String({
    minLength: 1,
    description:
      'Tables and arrays: words as numbers, such as `Great:3,OK:1,No:`. Nothing after the colon forbids the pair.',
  }),
  totals: oneOfTexts(
    'Totals',
    ['none', 'row', 'column', 'both'],
    "Tables: whether a matrix's last row or column holds totals.",
  ),
  delimiter: oneOfTexts('Delimiter', ['comma', 'semicolon', 'tab', 'pipe', 'blank'], 'CSV: what separates the cells.'),
  separator: oneOfTexts(
    'Separator',
    ['comma', 'semicolon', 'pipe', 'blank'],
    'Tables: what parts the choices that one cell lists.',
  ),
  comments: Type.Boolean({ description: 'Tables: `false` reads a line that starts with `#` or `%` as data.' }),
  decimal: oneOfTexts('DecimalMark', ['point', 'comma'], 'Tables: the decimal mark.'),
};

const RANK_PARAMETERS = {
  ranks: Type.String({
    minLength: 1,
    description: 'Tables: the weight of a first, second, … choice, such as `1,4,9`.',
  }),
  unlisted: Type.Number({
    description: 'Tables: the weight of an option that a person did not list, which is otherwise forbidden.',
  }),
};

const SIDE_PARAMETERS = {
  sides: oneOfTexts(
    'Sides',
    ['columns', 'graph'],
    'Tables: whether each column of an edge list is a side, or the sides are to be found from the edges.',
  ),
};

const CAPACITY_COLUMN = { capacityColumn: column("each row's capacity") };

const SIDE_COLUMN = {
  side: column('two values that split points into sides'),
  leftValue: Type.String({
    minLength: 1,
    description: "With `side`: the value that marks the left side. By default it is the first row's.",
  }),
};

const CALIPER_PARAMETERS = {
  exact: Type.String({
    minLength: 1,
    description:
      'Tables of points: the columns in which a pair must be equal, with commas between. They are no coordinates.',
  }),
  caliper: Type.Number({
    minimum: 0,
    description: 'Tables of points: written `caliper.NAME`, the most by which a pair may differ in the column NAME.',
  }),
};

export const TABLE_PARAMETER_NAMES = Object.keys({
  ...CALIPER_PARAMETERS,
  ...TABLE_PARAMETERS,
  ...RANK_PARAMETERS,
  ...SIDE_PARAMETERS,
  ...CAPACITY_COLUMN,
  ...SIDE_COLUMN,
});
/** Those that decide which graph a body is. */
export const READING_PARAMETERS = [...TABLE_PARAMETER_NAMES, ...Object.keys(BODY_PARAMETERS)];

function loadOf(name: string, meaning: string): Type.TInteger {
  return Type.Integer({ ...ROOM, description: `${meaning}. \`${name}.ID\` sets it for one of them.` });
}

const LOAD_PARAMETERS = {
  'capacity.left': loadOf('capacity.left', 'How many partners each left vertex takes'),
  'capacity.right': loadOf('capacity.right', 'How many partners each right vertex takes'),
  'minimum.left': loadOf('minimum.left', 'The fewest partners of each left vertex'),
  'minimum.right': loadOf('minimum.right', 'The fewest partners of each right vertex'),
};

function unmatchedCostOf(name: string, place: string): Type.TNumber {
  return Type.Number({ description: `What ${place} costs. \`${name}.ID\` sets it for one vertex.` });
}

function loadCostOf(side: string): Type.TString {
  return Type.String({ description: `The cost of a ${side} vertex's first, second, … partner, such as \`0,10,20\`.` });
}

const PENALTY_PARAMETERS = {
  'unmatchedCost.left': unmatchedCostOf('unmatchedCost.left', 'each unused place of a left vertex'),
  'unmatchedCost.right': unmatchedCostOf('unmatchedCost.right', 'each unused place of a right vertex'),
  'loadCost.left': loadCostOf('left'),
  'loadCost.right': loadCostOf('right'),
};

const GENERAL_PENALTY = { unmatchedCost: unmatchedCostOf('unmatchedCost', 'each vertex that is left out') };

function groupLimit(meaning: string): Type.TInteger {
  return Type.Integer({ ...ROOM, description: `For every group of a side table's \`group\` column: ${meaning}.` });
}

const GROUP_PARAMETERS = {
  'groups.each.min': groupLimit('the fewest partners that each vertex of the other side has in it'),
  'groups.each.max': groupLimit('the most partners that each vertex of the other side has in it'),
  'groups.total.min': groupLimit('the fewest pairs that its members have together'),
  'groups.total.max': groupLimit('the most pairs that its members have together'),
};

const WALK_PARAMETERS = {
  start: Type.String({ description: 'The id of the vertex where the walk starts.' }),
  end: Type.String({ description: 'The id of the vertex where it ends, if it need not return.' }),
};

type Fixed = typeof TIME_LIMIT &
  typeof ANSWER_PARAMETERS &
  typeof BODY_PARAMETERS &
  typeof TABLE_PARAMETERS &
  typeof RANK_PARAMETERS &
  typeof SIDE_PARAMETERS &
  typeof CAPACITY_COLUMN &
  typeof SIDE_COLUMN &
  typeof CALIPER_PARAMETERS &
  typeof LOAD_PARAMETERS &
  typeof PENALTY_PARAMETERS &
  typeof GENERAL_PENALTY &
  typeof GROUP_PARAMETERS &
  typeof WALK_PARAMETERS;

export type Query = Partial<Static<TObject<Fixed>>> & Pick<RequestOptions, (typeof SCALAR_OPTIONS)[number]>;

/** The query parameters of a route, by name. All are optional. */
export function parametersOf(route: Route | '/batch'): Record<string, TSchema> {
  if (route === '/verify' || route === '/batch') return TIME_LIMIT;
  const fields = fieldsOf(route);
  return {
    ...Object.fromEntries(SCALAR_OPTIONS.filter((name) => name in fields).map((name) => [name, fields[name]])),
    ...('capacity' in fields && LOAD_PARAMETERS),
    ...(route === '/assignment' && PENALTY_PARAMETERS),
    ...(route === '/general/weighted' && GENERAL_PENALTY),
    ...('groups' in fields && GROUP_PARAMETERS),
    ...('start' in fields && WALK_PARAMETERS),
    ...TIME_LIMIT,
    ...ANSWER_PARAMETERS,
    ...BODY_PARAMETERS,
    ...TABLE_PARAMETERS,
    ...('objective' in fields && RANK_PARAMETERS),
    ...('left' in fields && SIDE_PARAMETERS),
    ...('capacity' in fields && CAPACITY_COLUMN),
    ...(route === '/assignment' && SIDE_COLUMN),
    ...('calipers' in fields && CALIPER_PARAMETERS),
  };
}
