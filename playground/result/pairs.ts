// Who got what: a tally of the choices, a card for each place, and the list of pairs.
import { isWeighted } from '../../schemas/routes.ts';
import { element, note, scroller } from '../dom.ts';
import { type Exchange, limitOf } from '../exchange.ts';
import { nounsOf, rankNamer } from '../nouns.ts';
import { keyOf, loadsOf, type Pair, type Reply } from '../reply.ts';
import { capitalised, listed, shown, total } from '../words.ts';

const MOST_ROWS = 500;
const MOST_CARDS = 60;

type Namer = (weight: number) => string;

/** Each rank has a colour in the style sheet, and all from the fourth share one. */
function shadeOf(rankName: string): string {
  return `rank-${Math.min(Number.parseInt(rankName, 10) || 4, 4)}`;
}

function tallyOf(pairs: readonly Pair[], leftOutCount: number, nameOf: Namer): HTMLElement {
  const counts = new Map<string, number>();
  for (const { weight } of pairs.toSorted((a, b) => a.weight - b.weight))
    counts.set(nameOf(weight), (counts.get(nameOf(weight)) ?? 0) + 1);
  if (leftOutCount > 0) counts.set('left out', leftOutCount);
  const bars = [...counts].flatMap(([name, count]) => {
    const bar = element('i', { className: name === 'left out' ? 'left-out' : shadeOf(name) });
    bar.style.width = `${(100 * count) / total(counts.values())}%`;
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
  const loads = loadsOf(pairs);
  const member = ({ left, weight, amount }: Pair): HTMLElement => {
    const rank = nameOf?.(weight);
    const tag = element(
      'small',
      { className: rank ? shadeOf(rank) : '' },
      rank?.replace(' choice', '') ?? String(amount ?? ''),
    );
    return element('li', {}, element('span', {}, String(left)), tag);
  };
  const cards = places.map((id, at) => {
    const share = element('small', {}, `${loads.get(keyOf('right', id)) ?? 0} of ${capacities[at]}`);
    const members = pairs.filter(({ right }) => right === id).map(member);
    return element('div', {}, element('h4', {}, element('span', {}, String(id)), share), element('ul', {}, ...members));
  });
  return [element('div', { id: 'places' }, ...cards)];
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
    ...(nameOf ? [tallyOf(pairs, leftOut.length, nameOf)] : []),
    ...(cards.length > 0 ? [...cards, element('details', {}, byLeft, ...table)] : table),
    ...names('Left out', leftOut),
    ...names('Still free', spare),
  ];
}
