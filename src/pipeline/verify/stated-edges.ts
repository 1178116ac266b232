// Checks the `edge` and the `weight` that a submitted answer states for its pairs against the request.
import { BrokenRule } from '../../certificate/broken-rule.ts';
import { NONE } from '../../model/graph.ts';
import { PairIndex, sortedPairs } from '../../model/pair-index.ts';
import type { Question } from '../question.ts';
import type { ClaimedEdges } from './claims.ts';

/** These metrics have several formulas, whose results may differ by FORMULA_DOUBT × (weight + 1). */
const FORMULA_DOUBT = 1e-8;
const METRICS_IN_DOUBT = ['cosine', 'haversine', 'standardized', 'mahalanobis'];

export function isWeightOf(stated: number, weight: number, { input }: Question): boolean {
  const isInDoubt = METRICS_IN_DOUBT.includes(input.options?.metric ?? '');
  return stated === weight || (isInDoubt && Math.abs(stated - weight) <= FORMULA_DOUBT * (weight + 1));
}

/**
 * Confirms the edge index and the weight that each pair states. The pairs must be distinct edges of the request. `best`
 * has the weights of their best edges, in the order of `sortedPairs`, and the result has those of the edges that they
 * name. On a route without weights a pair may state 1, or the weight that the request wrote.
 */
export function checkStatedEdges(claimed: ClaimedEdges, question: Question, best?: Float64Array): Float64Array {
  const { input, reading } = question;
  const { data, names, ignoredWeights } = input;
  const pairs = sortedPairs(claimed, data.vertexCount);
  const index = new PairIndex(pairs, data.vertexCount);
  const chosen = best?.slice() ?? new Float64Array(pairs.source.length).fill(1);
  const written = 'source' in data ? (data.weight ?? ignoredWeights) : undefined;
  const unconfirmed = new Map<number, number>();
  claimed.source.forEach((u, item) => {
    const v = claimed.target[item];
    const pair = index.find(u, v);
    const edge = claimed.edge[item];
    const stated = claimed.weight[item];
    if (edge !== undefined) {
      if (!('source' in data))
        throw new BrokenRule(
          `the pair of {0} and {1} states edge ${edge}, but ${'cells' in data ? 'a matrix has' : 'points have'} none`,
          u,
          v,
        );
      if (!(edge >= 0 && edge < data.source.length) || index.find(data.source[edge], data.target[edge]) !== pair) {
        throw new BrokenRule(`edge ${edge} does not join {0} and {1}`, u, v);
      }
      chosen[pair] = data.weight?.[edge] ?? 1;
      if (stated !== undefined && stated !== chosen[pair] && stated !== written?.[edge]) {
        throw new BrokenRule(`edge ${edge} weighs ${chosen[pair]}, not ${stated}`);
      }
    } else if (stated !== undefined && stated !== chosen[pair]) {
      if (isWeightOf(stated, chosen[pair], question)) return;
      const isCell = 'cells' in data && stated === data.cells[u * data.rightCount + v - names.right.first];
      if (!isCell) unconfirmed.set(pair, stated);
      if (reading.isWeighted) chosen[pair] = stated;
    }
  });
  if (unconfirmed.size > 0 && 'source' in data) {
    written?.forEach((weight, edge) => {
      const pair = index.find(data.source[edge], data.target[edge]);
      if (pair !== NONE && weight === unconfirmed.get(pair)) unconfirmed.delete(pair);
    });
  }
  for (const [pair, weight] of unconfirmed) {
    throw new BrokenRule(`no edge of weight ${weight} joins {0} and {1}`, pairs.source[pair], pairs.target[pair]);
  }
  return chosen;
}
