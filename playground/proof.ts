// The proof, in words and as a sum.

import type { ClaimedPair } from '../schemas/verify.ts';
import { counted } from '../src/model/names.ts';
import { shown } from './dom.ts';
import { endsOf, labelsOf, type OddSet, pairKey, type Reply } from './reply.ts';

const EXCESS = 'beyond the labels';

function total(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

/** Each set's label, times the pairs that fit inside it. */
function setsTotal(sets: readonly OddSet[]): number {
  const members = sets.map(({ vertices }) => vertices.length);
  sets.forEach(({ parent }, set) => {
    if (parent !== null) members[parent] += members[set];
  });
  return total(sets.map(({ label }, set) => label * Math.floor(members[set] / 2)));
}

function sumOf(terms: readonly [string, number][]): string {
  const shownTerms = terms.filter(([, value], index) => index === 0 || value !== 0);
  const text = shownTerms.map(([name, value]) => `${name} ${shown(value)}`).join(' + ');
  return `${text} = ${shown(total(terms.map(([, value]) => value)))}`;
}

function matchingSum(reply: Reply, required: readonly ClaimedPair[]): string {
  const { matching = [], certificate, objective } = reply;
  const labels = labelsOf(reply);
  const isBipartite = matching.some((pair) => 'left' in pair);
  const settled = new Set(required.map((pair) => pairKey(endsOf(pair, isBipartite))));
  const isRequired = (pair: ClaimedPair): boolean => settled.has(pairKey(endsOf(pair)));
  const pairs = matching.filter((pair) => !isRequired(pair));
  const pairLabel = certificate?.pairLabel ?? 0;
  const sign = objective === 'min' ? -1 : 1;
  // A vertex with a label is at its capacity or its minimum, so its label counts once for each of its pairs.
  const covers = pairs.map((pair) => total(endsOf(pair).map((end) => labels.get(end) ?? 0)));
  const excess = total(pairs.map(({ weight }, pair) => Math.max(0, sign * (weight - covers[pair] - pairLabel))));
  const hasCapacities = isBipartite && excess > (certificate?.gap ?? 0) + 1e-9 * Math.abs(reply.weight ?? 0);
  const atEnd = (end: number): number => total(pairs.map((pair) => labels.get(endsOf(pair)[end]) ?? 0));
  const labelTerms: [string, number][] = isBipartite
    ? [
        ['left labels', atEnd(0)],
        ['right labels', atEnd(1)],
      ]
    : [['vertex labels', total(covers)]];
  return sumOf([
    ...labelTerms,
    ['odd sets', setsTotal(certificate?.oddSets ?? [])],
    [`${counted(pairs.length, 'pair')} × ${shown(pairLabel)} →`, pairs.length * pairLabel],
    [EXCESS, hasCapacities ? sign * excess : 0],
    ['required pairs', total(matching.filter(isRequired).map(({ weight }) => weight))],
  ]);
}

function meaningOf({ cover, matching = [], objective, cardinality, bottleneck, certificate }: Reply): string {
  if (cover) {
    return `No matching has more than ${counted(matching.length, 'pair')}, so no cover has fewer than ${cover.length} edges: one for each of the ${cover.length + matching.length} vertices, less one for each pair.`;
  }
  const [fit, better] = objective === 'min' ? ['fit under', 'less'] : ['cover', 'more'];
  if (bottleneck !== undefined) {
    return `The edges that are better than ${shown(bottleneck)} hold too few pairs. The labels ${fit} every edge that is no worse, so no rival on those weighs ${better}.`;
  }
  const threshold =
    cardinality === 'any' && certificate?.pairLabel ? ', once the threshold is taken off each pair' : '';
  return `The labels ${fit} every edge, so no rival weighs ${better}${threshold}.`;
}

/** The sum that bounds every rival, and what follows from it. Nothing if the reply has no certificate. */
export function explainProof(reply: Reply, required: readonly ClaimedPair[]): { sum: string; meaning: string } | null {
  const { certificate, repeated, weight = 0 } = reply;
  if (certificate === undefined) return null;
  const gap = `Proven gap: ${shown(certificate.gap)}.`;
  if (!repeated) {
    const sum = matchingSum(reply, required);
    const excess = sum.includes(EXCESS)
      ? ' What a pair weighs beyond its labels is added, as a pair is used only once.'
      : '';
    return { sum, meaning: `${meaningOf(reply)}${excess} ${gap}` };
  }
  const sum = sumOf([
    ['every edge once', weight - total(repeated.map((step) => step.weight))],
    ['odd sets', total(certificate.oddSets.map(({ label }) => label))],
  ]);
  return { sum, meaning: `Every walk repeats an edge that leaves each odd set, so none is shorter. ${gap}` };
}

export function explainShortfall({ hallViolator, tutteSet, needed }: Reply): string | null {
  if (hallViolator && needed === undefined) {
    const { vertices, neighbors, side } = hallViolator;
    return `Hall violator: ${vertices.length} on the ${side} can choose among only ${neighbors.length}.`;
  }
  if (!tutteSet) return null;
  const { vertices, oddComponents } = tutteSet;
  const without = vertices.length > 0 ? `Without the ${vertices.length} in the Tutte set, the` : 'The';
  return `${without} graph has ${counted(oddComponents, 'odd component')}, which leaves ${oddComponents - vertices.length} unmatched.`;
}
