// Why someone is left out or a request is impossible, by name, and what would help.
import type { Id } from '../../schemas/common.ts';
import { isWeighted } from '../../schemas/routes.ts';
import { counted } from '../../src/model/names.ts';
import { type Exchange, limitOf } from '../exchange.ts';
import type { Graph } from '../graph.ts';
import { nounsOf } from '../nouns.ts';
import { pairKey, type Reply } from '../reply.ts';
import { unlistedWeight } from '../sheet.ts';
import { listed, total } from '../words.ts';
import type { Changes } from '../work.ts';
import { splitPairs } from './proof.ts';

/** A button that changes the request. */
export interface Offer {
  readonly text: string;
  readonly changes: Changes;
}

export interface Explanation {
  readonly sentences: readonly string[];
  readonly offers: readonly Offer[];
}

function tooFewPlaces(people: readonly Id[], places: readonly Id[], needed: number, available: number): string {
  if (places.length === 0) return `Nothing is open to ${listed(people)}.`;
  const lack = `That is room for ${available}, where ${needed} ${needed === 1 ? 'is' : 'are'} needed.`;
  return `${listed(people)} can only go to ${listed(places)}. ${lack}`;
}

function tutteSentence({ tutteSet }: Reply): string[] {
  if (!tutteSet) return [];
  const { vertices, oddComponents } = tutteSet;
  if (oddComponents === 1) return ['An odd number cannot all be paired.'];
  const start = vertices.length > 0 ? `Without ${listed(vertices)} (the Tutte set), the graph` : 'The graph';
  return [
    `${start} has ${counted(oddComponents, 'part')} of odd size, which leaves ${oddComponents - vertices.length} unmatched.`,
  ];
}

export function unlistedOffer(exchange: Exchange): Offer[] {
  const { sheet, request } = exchange;
  if (sheet?.layout !== 'choices' || request.route !== '/assignment' || request.query.has('unlisted')) return [];
  return [
    { text: `Use any ${nounsOf(exchange).right}, even one not chosen`, changes: { unlisted: unlistedWeight(sheet) } },
  ];
}

/** Offers to raise the capacity that all the `places` share, until they hold `needed`. */
function roomOffer(exchange: Exchange, places: readonly Id[], needed: number): Offer[] {
  const { request, reply, fields } = exchange;
  const isOwn = (id: Id): boolean => request.query.has(`capacity.right.${id}`);
  if (!reply.read || places.length === 0 || fields.capacity?.right || places.some(isOwn)) return [];
  const most = Math.ceil(needed / places.length);
  if (most <= limitOf(exchange, 'capacity', 'right', places[0])) return [];
  return [{ text: `Let each ${nounsOf(exchange).right} take ${most}`, changes: { 'capacity.right': String(most) } }];
}

/** For each left vertex, the right vertices that it may have. */
function optionsOf({ fields }: Exchange, graph: Graph): number[][] {
  const forbidden = new Set(fields.forbidden?.map((pair) => graph.keyOf(pair)));
  const options = graph.ids.map((): number[] => []);
  for (const { u, v } of graph.edges) if (!forbidden.has(pairKey([u, v]))) options[u].push(v);
  return options;
}

/** Those who compete with the left-out vertices, and all the places open to them: the ends of the alternating paths. */
function rivalsOf(exchange: Exchange, graph: Graph, leftOut: readonly number[]): [Id[], Id[]] {
  const next = optionsOf(exchange, graph);
  for (const { u, v } of splitPairs(exchange).free.map((pair) => graph.edgeOf(pair))) next[v].push(u);
  const reached = new Set(leftOut);
  for (const vertex of reached) for (const other of next[vertex]) reached.add(other);
  const idsOf = (side: readonly number[]): Id[] => side.filter((at) => reached.has(at)).map((at) => graph.ids[at]);
  return [idsOf(graph.rows), idsOf(graph.columns)];
}

export function explainLeftOut(exchange: Exchange, leftOut: readonly number[]): Explanation {
  const { reply, graph } = exchange;
  const said = (...sentences: string[]): Explanation => ({ sentences, offers: [] });
  if (reply.cardinality === 'any') return said('Pairing them too would not improve the total.');
  if (reply.cardinality === 'exact') return said('The number of pairs is fixed.');
  if (!graph?.isBipartite) return said(...tutteSentence(reply));
  const roomIn = (places: readonly Id[]): number =>
    total(places.map((id) => limitOf(exchange, 'capacity', 'right', id)));
  const all = graph.columns.map((column) => graph.ids[column]);
  const count = graph.rows.length;
  if (roomIn(all) === reply.size)
    return { sentences: [`There is room for only ${roomIn(all)}.`], offers: roomOffer(exchange, all, count) };
  const { groups = [] } =
    reply.certificate?.sizeProof ?? (isWeighted(exchange.request.route) ? {} : reply.certificate) ?? {};
  const binding = [...new Set(groups.map(({ group }) => `"${group}"`))];
  const byTheRules = `The ${binding.length > 0 ? `limits on ${listed(binding)}` : 'rules'} allow no more pairs.`;
  if (graph.points) return said(byTheRules);
  const options = optionsOf(exchange, graph);
  const stranded = leftOut.filter((vertex) => options[vertex].length === 0).map((vertex) => graph.ids[vertex]);
  const crowdedOut = leftOut.filter((vertex) => options[vertex].length > 0);
  const [people, places] = rivalsOf(exchange, graph, crowdedOut);
  const promised = splitPairs(exchange).required.filter(({ right }) => places.includes(right as Id)).length;
  const room = roomIn(places) - promised;
  const isCounted = people.length - room === crowdedOut.length;
  return {
    sentences: [
      ...(stranded.length > 0 ? [tooFewPlaces(stranded, [], stranded.length, 0)] : []),
      ...(crowdedOut.length > 0 ? [isCounted ? tooFewPlaces(people, places, people.length, room) : byTheRules] : []),
    ],
    offers: [...(isCounted ? roomOffer(exchange, places, people.length + promised) : []), ...unlistedOffer(exchange)],
  };
}

export function explainImpossible(exchange: Exchange): Explanation {
  const { reply, request, graph } = exchange;
  const { hallViolator, tutteSet, maximumSize, detail = '' } = reply;
  const without = (text: string, ...names: string[]): Offer[] =>
    names.some((name) => request.query.has(name))
      ? [{ text, changes: Object.fromEntries(names.map((name) => [name, ''])) }]
      : [];
  const asMany = (maximumSize ?? 0) > 0 && request.query.has('cardinality');
  const relaxed = asMany ? [{ text: 'Pair as many as possible', changes: { cardinality: 'maximum' } }] : [];
  if (tutteSet)
    return {
      sentences: [`At most ${counted(maximumSize ?? 0, 'pair')} can be made.`, ...tutteSentence(reply)],
      offers: relaxed,
    };
  if (!hallViolator) return { sentences: [detail], offers: relaxed };
  const { side, vertices, neighbors } = hallViolator;
  const { needed = vertices.length, available = neighbors.length } = reply;
  if (side === 'left') {
    const isEveryone = vertices.length === graph?.rows.length && neighbors.length > 0;
    const sentence = isEveryone
      ? `There is room for only ${available}, where ${needed} are needed.`
      : tooFewPlaces(vertices, neighbors, needed, available);
    const asFew = without('Place as many as possible', 'minimum.left');
    return {
      sentences: [sentence],
      offers: [...roomOffer(exchange, neighbors, needed), ...unlistedOffer(exchange), ...asFew, ...relaxed],
    };
  }
  const need = `${listed(vertices)} ${vertices.length > 1 ? 'together need' : 'needs'} ${needed}`;
  const supply =
    neighbors.length === 0
      ? 'nobody can go there'
      : `can get only ${available}, as just ${listed(neighbors)} can go there`;
  const minimums = ['minimum.right', ...vertices.map((id) => `minimum.right.${id}`)];
  const isEveryone = neighbors.length === graph?.rows.length;
  return {
    sentences: [`${need}, but ${isEveryone ? `there are only ${available} to share out` : supply}.`],
    offers: [
      ...without('Drop the lower limit', ...minimums),
      ...(isEveryone ? [] : unlistedOffer(exchange)),
      ...relaxed,
    ],
  };
}
