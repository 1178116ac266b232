// The proof, as a sum of what is drawn and in words.
import type { Id } from '../../schemas/common.ts';
import { isWeighted } from '../../schemas/routes.ts';
import { counted } from '../../src/model/names.ts';
import { product } from '../draw/picture.ts';
import type { Exchange, Fields } from '../exchange.ts';
import { nounsOf } from '../nouns.ts';
import { endsOf, labelsOf, loadsOf, membersOf, type Pair, pairKey, type Reply } from '../reply.ts';
import { capitalised, listed, shown, total } from '../words.ts';

const MOST_WRITTEN = 40;

interface Term {
  readonly name: string;
  readonly working: string;
  readonly value: number;
}

/** A number that counts so many times, and whose it is. */
type Part = [times: number, value: number, whose?: string];

function termOf(name: string, parts: readonly Part[]): Term {
  const counting = parts.filter(([times, value]) => times * value !== 0);
  const written = ([times, value, whose]: Part): string =>
    `${product(times, value).replaceAll(' ', '\u00a0')}${whose ? ` (${whose})` : ''}`;
  const working =
    counting.length > MOST_WRITTEN
      ? `${counting.length} terms`
      : counting.map(written).join(' + ').replaceAll('+ -', '− ');
  return { name, working, value: total(counting.map(([times, value]) => times * value)) };
}

const nameOf = (pair: Pair): string => `${pair.left ?? pair.source} – ${pair.right ?? pair.target}`;

/** The pairs that the request requires, and the others. The labels speak only of the others. */
export function splitPairs({ reply: { matching = [] }, fields }: Exchange): Record<'required' | 'free', Pair[]> {
  const isBipartite = matching.some((pair) => 'left' in pair);
  const keys = new Set(fields.required?.map((pair) => pairKey(endsOf(pair, isBipartite))));
  const isRequired = (pair: Pair): boolean => keys.has(pairKey(endsOf(pair)));
  return { required: matching.filter(isRequired), free: matching.filter((pair) => !isRequired(pair)) };
}

/** The label of each group's bound, with the pairs that the bound counts. */
function groupLabelsOf({ certificate }: Reply, { groups }: Fields, pairs: readonly Pair[]) {
  return (certificate?.groups ?? []).map(({ group, vertex, label }) => {
    const { side = 'right', members = [] } = groups?.find(({ name }) => name === group) ?? {};
    const ids = new Set<Id | undefined>(members);
    const other = side === 'left' ? 'right' : 'left';
    const own = pairs.filter((pair) => ids.has(pair[side]) && (vertex === null || pair[other] === vertex));
    return { label, pairs: new Set(own), whose: vertex === null ? `${group}` : `${group}, for ${vertex}` };
  });
}

/** What the penalties add to the total. */
export function signedPenaltyOf({ penalty = 0, objective }: Reply): number {
  return objective === 'min' ? penalty : -penalty;
}

/** A label counts as often as the limit that it belongs to, and a vertex or a group with a label is at that limit. */
function matchingTerms(exchange: Exchange): Term[] {
  const { reply, fields } = exchange;
  const { certificate, objective, weight = 0 } = reply;
  const { required, free } = splitPairs(exchange);
  const [labels, loads, nouns] = [labelsOf(reply), loadsOf(free), nounsOf(exchange)];
  const groups = groupLabelsOf(reply, fields, free);
  const { pairLabel = 0, oddSets = [] } = certificate ?? {};
  const isBipartite = !Array.isArray(reply.unmatched) && (reply.matching ?? []).every((pair) => 'left' in pair);
  const units = (pairs: Iterable<Pair>): number => total([...pairs].map(({ amount = 1 }) => amount));
  const labelsAt = (side: string): Part[] =>
    [...labels].flatMap(([key, label]): Part[] => (key.startsWith(`${side}:`) ? [[loads.get(key) ?? 0, label]] : []));
  const beyond = (pair: Pair): Part[] => {
    const ofGroups = total(groups.map(({ label, pairs }) => (pairs.has(pair) ? label : 0)));
    const excess = pair.weight - total(endsOf(pair).map((end) => labels.get(end) ?? 0)) - pairLabel - ofGroups;
    const isExcess = (objective === 'min' ? -excess : excess) > 1e-9 * Math.abs(weight);
    return isExcess ? [[pair.amount ?? 1, excess, nameOf(pair)]] : [];
  };
  const sides = isBipartite ? (['left', 'right'] as const) : [];
  return [
    ...sides.map((side) => termOf(`${capitalised(nouns[side])} labels`, labelsAt(side))),
    termOf('Vertex labels', labelsAt('')),
    termOf(
      'Odd sets',
      membersOf(oddSets).map((members, set) => [members.length >> 1, oddSets[set].label]),
    ),
    termOf(
      'Group labels, not drawn',
      groups.map(({ label, pairs, whose }) => [units(pairs), label, whose]),
    ),
    termOf('A label for every pair', [[units(free), pairLabel]]),
    termOf('Pairs beyond their labels', isBipartite ? free.flatMap(beyond) : []),
    termOf(
      'Required pairs',
      required.map((pair) => [1, pair.weight, nameOf(pair)]),
    ),
    termOf('Penalties', [[1, signedPenaltyOf(reply)]]),
  ];
}

function meaningOf(exchange: Exchange, terms: readonly Term[]): string[] {
  const { cover, matching = [], objective, bottleneck, penalty, cardinality } = exchange.reply;
  if (cover)
    return [
      `No matching has more than ${counted(matching.length, 'pair')}, so no cover has fewer than ${cover.length} edges: one for each of the ${cover.length + matching.length} vertices, less one for each pair.`,
    ];
  const has = (start: string): boolean => terms.some(({ name }) => name.startsWith(start));
  const { required } = splitPairs(exchange);
  const [bound, better] = objective === 'min' ? ['at least', 'less'] : ['at most', 'more'];
  const labels = [
    'its two labels',
    has('Odd') && 'those of the odd sets that hold both ends',
    has('Group') && 'those of its groups',
    has('A label') && 'the label for every pair',
  ].filter((part) => part !== false);
  const rival = cardinality === 'any' || !isWeighted(exchange.request.route) ? 'rival' : 'rival with as many pairs';
  const sentences = [
    bottleneck !== undefined &&
      `The pairs that are better than ${shown(bottleneck)} are too few, and those that are worse do not count.`,
    `Every allowed pair weighs ${bound} the sum of ${listed(labels)}, so no ${rival} weighs ${better} than this sum${penalty === undefined ? '' : ', with its own penalties counted'}.`,
    terms.some(({ name, working }) => name.endsWith(' labels') && working.includes('×')) &&
      `A label counts once for each partner: ${penalty === undefined ? 'as many as its limit allows or demands' : 'as many as serve a rival best, given the limits and penalties'}.`,
    has('Pairs beyond') &&
      'The pairs beyond their labels are exceptions. A rival can use them no more than this answer does, so their difference is added.',
    required.length > 0 &&
      `Every rival has ${listed(required.map(nameOf))}. A required pair is an exception, and so is any other pair at an end that it fills.`,
  ];
  return sentences.filter((sentence) => sentence !== false);
}

/** The sum that bounds every rival, and what follows from it. Null if the reply has no certificate. */
export function proofOf(exchange: Exchange): { terms: Term[]; sum: number; meaning: string } | null {
  const { certificate, repeated, cover, matching = [], weight = 0 } = exchange.reply;
  if (certificate === undefined) return null;
  const all = repeated
    ? [
        { name: 'Every edge once', working: ' ', value: weight - total(repeated.map((step) => step.weight)) },
        termOf(
          'Odd sets',
          certificate.oddSets.map(({ label }) => [1, label]),
        ),
      ]
    : matchingTerms(exchange);
  const terms = all.filter(({ working }) => working !== '');
  const sum = total(terms.map(({ value }) => value));
  const gap = `Proven gap:\u00a0${shown(certificate.gap)}.`;
  const rounding = 1e-9 * total(terms.map(({ value }) => Math.abs(value)));
  // The page does not know the groups or the required pairs of a body that it could not read.
  if (Math.abs(sum - (cover ? matching.length : weight + signedPenaltyOf(exchange.reply))) > certificate.gap + rounding)
    return { terms: [], sum, meaning: `The service has checked the proof, which this page cannot add up. ${gap}` };
  const sentences = repeated
    ? [
        'Every walk repeats an edge that leaves each odd set, and an edge is at least as long as the labels of the sets that it leaves. So no walk is shorter than this sum.',
      ]
    : meaningOf(exchange, terms);
  return { terms, sum, meaning: [...sentences, gap].join(' ') };
}
