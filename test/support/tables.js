// Random problems for the writers of tables, and the judge of what is read back.

import { call } from './call.js';
import { pick } from './random-requests.js';
import { range } from './range.js';

const TARGETS = [
  '/assignment?objective=min',
  '/assignment?objective=min',
  '/bipartite/max',
  '/general/weighted',
  '/general/max',
];
const SYLLABLES = ['an', 'bo', 'cy', 'di', 'el', 'fa', 'gu', 'hi', 'jo', 'ka', 'lu', 'mi', 'ne', 'or', 'pa', 'ri'];

function distinct(count, make) {
  const found = new Set();
  while (found.size < count) found.add(make());
  return [...found];
}

/** `side` keeps the words of the two sides apart. */
const IDS = {
  fromZero: (_, count) => range(count),
  fromOne: (_, count) => range(count, (index) => index + 1),
  years: (_, count) => range(count, (index) => 2030 - count + index),
  rising: (random, count) => distinct(count, () => 1000 + random.below(9000)).sort((a, b) => a - b),
  scattered: (random, count) => distinct(count, () => 10_000 + random.below(90_000)),
  stems: (_, count, side) => range(count, (index) => `${['w', 'job_'][side]}${index + 1}`),
  words: (random, count, side) =>
    distinct(count, () => range(3, () => pick(random, SYLLABLES)).join('') + ['a', 'o'][side]),
};

const WEIGHTS = {
  digits: (random) => 1 + random.below(9),
  hundreds: (random) => random.below(100),
  thousands: (random) => 1 + random.below(1000),
  signed: (random) => random.below(200) - 50,
  cents: (random) => (1 + random.below(9999)) / 100,
  fractions: (random) => (1 + random.below(999_999_999)) / 1e9,
};

/**
 * `cells` has null where there is no edge, and `form` is matrix, long or choices. A route without weights has 1 for
 * an edge. Sizes are uniform in their logarithm, so that most are small, which is the hard case.
 */
export function randomTable(random, most = 200) {
  const size = () => Math.round(2 * (most / 2) ** random.fraction());
  const form = pick(random, ['matrix', 'matrix', 'matrix', 'long', 'long', 'choices']);
  const target = pick(random, form === 'choices' ? TARGETS.slice(1, 3) : TARGETS);
  const [isGeneral, isWeighted] = [target.includes('general'), !target.includes('/max')];
  const height = size();
  const width = isGeneral || random.below(2) ? height : size();
  const idsOf = (count, side) => pick(random, Object.values(IDS))(random, count, side);
  const left = idsOf(height, 0);
  const right = isGeneral ? left : idsOf(width, 1);
  const weigh = isWeighted ? pick(random, Object.values(WEIGHTS)) : () => 1;
  const density =
    isWeighted && (form === 'matrix' || random.below(2)) ? pick(random, [1, 1, 1, 0.8]) : Math.min(0.6, 6 / width);
  const cells = range(height, () => range(width, () => (random.fraction() < density ? weigh(random) : null)));
  // No vertex is without an edge, since a list could not show it.
  for (let at = 0; at < Math.max(height, width); at++)
    cells[at % height][(at + Number(isGeneral)) % width] ??= weigh(random);
  if (isGeneral) {
    for (const [row, line] of cells.entries()) {
      for (let column = 0; column <= row; column++)
        line[column] = cells[column][row] = row === column ? null : (cells[column][row] ?? line[column]);
    }
  }
  if (form === 'choices') {
    const count = Math.min(width, 2 + random.below(4));
    for (const line of cells) {
      line.fill(null);
      for (const [place, column] of distinct(count, () => random.below(width)).entries()) line[column] = place + 1;
    }
  }
  const titles = pick(random, [
    ['worker', 'task', 'cost'],
    ['driver_id', 'order_id', 'eta'],
    ['Tutor', 'Pupil', 'Fit'],
    ['source', 'target', 'weight'],
  ]);
  return { target, form, isGeneral, isWeighted, left, right, cells, titles };
}

/** [left id, right id, weight] for each edge, once. */
export function edgesOf({ left, right, cells, isGeneral }) {
  return cells.flatMap((line, row) =>
    line.flatMap((cell, column) =>
      cell === null || (isGeneral && column < row) ? [] : [[left[row], right[column], cell]],
    ),
  );
}

/** Each vertex's weights, sorted: the same for two graphs that differ only in their ids. */
function outline(graph, { isGeneral, isWeighted }) {
  const [left, right] = isGeneral ? [graph.vertices, graph.vertices] : [graph.left, graph.right];
  const cells = graph.matrix?.map((line, row) =>
    line.map((cell, column) => ((isGeneral && row === column) || (!isWeighted && cell === 0) ? null : cell)),
  );
  const weightsAt = new Map();
  for (const [a, b, weight] of graph.edges ?? edgesOf({ left, right, cells, isGeneral })) {
    for (const end of [`${isGeneral ? '' : 'left'} ${a}`, `${isGeneral ? '' : 'right'} ${b}`]) {
      if (!weightsAt.has(end)) weightsAt.set(end, []);
      weightsAt.get(end).push(isWeighted ? Number(weight.toPrecision(12)) : 1);
    }
  }
  return [...weightsAt.values()]
    .map((weights) => weights.sort().join())
    .sort()
    .join(';');
}

export function messagesOf({ detail = '', warnings = [] }) {
  return [detail, ...warnings.map(({ message }) => message)].join(' ');
}

/** 'right' with no parameter, 'hinted' if what the reply suggests makes it right, and otherwise 'wrong'. */
export function judge(table, file, send = call) {
  const truth = outline({ edges: edgesOf(table) }, table);
  const read = (hints) =>
    send(`${table.target}${table.target.includes('?') ? '&' : '?'}echo=true&certificate=false&${hints}`, file).json;
  const isRight = ({ graph }) => graph !== undefined && outline(graph, table) === truth;
  const hintsIn = (reply) => reply.suggestions?.map(({ parameters }) => parameters) ?? [];
  const answer = read('');
  if (isRight(answer))
    return { verdict: 'right', answer, replay: answer.read && read(answer.read.parameters), isRight };
  const isHinted = hintsIn(answer).some((hint) => {
    const second = read(hint);
    return isRight(second) || hintsIn(second).some((next) => isRight(read(`${hint}&${next}`)));
  });
  return { verdict: isHinted ? 'hinted' : 'wrong', answer };
}

/**
 * Whether the file is just as well the plain file of another problem, so that a warning would be one on plain files:
 * up to three rows of nothing but numbers, or pairs of numbers under a data frame's header 0,1.
 */
export function isUndecidable(table, file) {
  const rowCount = table.form === 'long' ? edgesOf(table).length : table.left.length;
  const areNumbers = [...table.left, ...(table.form === 'long' ? table.right : [])].every(Number.isInteger);
  return areNumbers && (rowCount <= 3 || /^0,1\n\d+,\d+\n/.test(file));
}
