// Who got what: a tally of the choices, a card for each place, and the list of pairs.
import { isWeighted } from '../../schemas/routes.ts';
import { element, note, scroller } from '../dom.ts';
import { widthOf } from '../draw/geometry.ts';
import { type Exchange, limitOf } from '../exchange.ts';
import { nounsOf, rankNamer } from '../nouns.ts';
import { keyOf, loadsOf, type Pair, type Reply } from '../reply.ts';
import { capitalised, listed, MOST_LISTED, shown, total } from '../words.ts';

const MOST_ROWS = 500;
const MOST_CARDS = 60;

type Namer = (weight: number) => string;

/** The distinct weights of the input, the best first. */
export function levelsOf({ graph, reply }: Exchange): number[] {
  const levels = [...new Set(graph?.edges.map(({ weight = 1 }) => weight))];
  return levels.sort((a, b) => (reply.objective === 'min' ? a - b : b - a));
}

/** Each of the best levels has a colour in the style sheet, and all from the fourth share one. */
function shadeOf(level: number): string {
  return `rank-${Math.min(level + 1, 4)}`;
}

function tallyOf(levels: readonly number[], pairs: readonly Pair[], leftOutCount: number, nameOf: Namer): HTMLElement {
  const counts = new Map<number, number>();
  for (const { weight, amount = 1 } of pairs) counts.set(weight, (counts.get(weight) ?? 0) + amount);
  const rows = [
    ...levels.map((weight, at) => ({ name: nameOf(weight), count: counts.get(weight) ?? 0, className: shadeOf(at) })),
    { name: 'left out', count: leftOutCount, className: 'left-out' },
  ].filter(({ count }) => count > 0);
  const bars = rows.flatMap(({ name, count, className }) => {
    const bar = element('i', { className });
    bar.style.width = `${(100 * count) / (leftOutCount + total(counts.values()))}%`;
    return [
      element('dt', {}, capitalised(name)),
      element('dd', {}, element('b', {}, String(count)), element('span', {}, bar)),
    ];
  });
  return element('dl', { id: 'tally' }, ...bars);
}

function cardsOf(exchange: Exchange, pairs: readonly Pair[], nameOf: Namer | undefined): HTMLElement[] {
  const { graph } = exchange;
  if (!graph?.isBipartite || graph.columns.length > MOST_CARDS || pairs.length > MOST_ROWS) return [];
  const places = graph.columns.map((column) => graph.ids[column]);
  const capacities = places.map((id) => limitOf(exchange, 'capacity', 'right', id));
  if (capacities.every((capacity) => capacity <= 1)) return [];
  const [loads, levels] = [loadsOf(pairs), levelsOf(exchange)];
  const member = ({ left, weight, amount }: Pair): HTMLElement => {
    const rank = nameOf?.(weight);
    const tag = element(
      'small',
      { className: rank ? shadeOf(levels.indexOf(weight)) : '' },
      String(amount ?? rank?.replace(' choice', '') ?? ''),
    );
    return element('li', {}, element('span', {}, String(left)), tag);
  };
  const cards = places.map((id, at) => {
    const share = element('small', {}, `${loads.get(keyOf('right', id)) ?? 0} of ${capacities[at]}`);
    const members = pairs.filter(({ right }) => right === id).map(member);
    return element('div', {}, element('h4', {}, element('span', {}, String(id)), share), element('ul', {}, ...members));
  });
  const all = element('div', { id: 'places' }, ...cards);
  // An address has no blank to break at, so a card is as wide as the longest word.
  const words = pairs.flatMap(({ left }) => String(left).split(' '));
  all.style.setProperty('--longest-word', `${Math.max(0, ...words.map(widthOf))}px`);
  return [all];
}

function tableOf(exchange: Exchange, pairs: readonly Pair[], nameOf: Namer | undefined): HTMLElement[] {
  const { route } = exchange.request;
  const { left, right, weight } = nounsOf(exchange);
  const isWalk = route === '/general/postman';
  const ends = isWalk ? ['from', 'to'] : 'left' in pairs[0] ? [left, right] : ['one', 'the other'];
  const columns: [isShown: boolean, title: string, cellOf: (pair: Pair, at: number) => unknown][] = [
    [isWalk, 'step', (_, at) => at + 1],
    [true, ends[0], (pair) => pair.left ?? pair.source],
    [true, ends[1], (pair) => pair.right ?? pair.target],
    ['amount' in pairs[0], 'amount', (pair) => pair.amount],
    [isWeighted(route), nameOf ? 'choice' : weight, (pair) => (nameOf ?? shown)(pair.weight)],
  ];
  const used = columns.filter(([isShown]) => isShown);
  const head = element('tr', {}, ...used.map(([, title]) => element('th', {}, capitalised(title))));
  const rows = pairs
    .slice(0, MOST_ROWS)
    .map((pair, at) => element('tr', {}, ...used.map(([, , cellOf]) => element('td', {}, String(cellOf(pair, at))))));
  const table = scroller('The pairs', element('table', { id: 'pairs', className: 'list' }, head, ...rows));
  return pairs.length > MOST_ROWS ? [table, note(`These are the first ${MOST_ROWS}. The CSV has all.`)] : [table];
}

export function pairsView(exchange: Exchange, one: Reply): HTMLElement[] {
  const { graph } = exchange;
  const pairs = one.walk ?? one.cover ?? one.matching ?? [];
  if (pairs.length === 0) return [];
  if (one.walk || one.cover || !graph) return tableOf(exchange, pairs, undefined);
  const nameOf = rankNamer(exchange);
  const loads = loadsOf(pairs);
  const idle = (side: readonly number[]): string[] =>
    side.filter((vertex) => !loads.has(graph.keys[vertex])).map((vertex) => graph.names[vertex]);
  const leftOut = idle(graph.rows);
  const cards = cardsOf(exchange, pairs, nameOf);
  const spare = graph.isBipartite && cards.length === 0 ? idle(graph.columns) : [];
  const table = tableOf(exchange, pairs, nameOf);
  const names = (what: string, all: readonly string[]): HTMLElement[] =>
    all.length > 0 ? [note(`${what}: ${listed(all, MOST_ROWS)}.`)] : [];
  const byLeft = element('summary', {}, `The list by ${nounsOf(exchange).left}`);
  return [
    ...(nameOf ? [tallyOf(levelsOf(exchange), pairs, leftOut.length, nameOf)] : []),
    ...(cards.length > 0 ? [...cards, element('details', {}, byLeft, ...table)] : table),
    // The verdict lists only the first few.
    ...names('Left out', leftOut.length > MOST_LISTED ? leftOut : []),
    ...names('Still free', spare),
  ];
}
