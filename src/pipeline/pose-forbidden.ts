import { invalid } from '../errors.ts';
import { NONE } from '../model/graph.ts';
import { PairIndex, sortedPairs } from '../model/pair-index.ts';
import type { Pairs } from '../model/solution.ts';
import type { Question } from './question.ts';

/**
 * The forbidden pairs are sorted again for each order of a cloud, and the checker copies the weights of the allowed
 * edges.
 */
const BYTES = { aPair: 64, anEdge: 16, aCell: 8 } as const;

/** The request's forbidden pairs, sorted, or undefined if it has none. */
export function poseForbidden({ input, context: { budget } }: Question): Pairs | undefined {
  const { names, pointer, forbidden, required } = input;
  if (!forbidden?.source.length) return undefined;
  budget.admitBytes(
    BYTES.aPair * forbidden.source.length + BYTES.anEdge * budget.edgeCount + BYTES.aCell * budget.cellCount,
  );
  const sorted = sortedPairs(forbidden, names.vertexCount);
  if (!required) return sorted;
  const index = new PairIndex(sorted, names.vertexCount);
  const clash = required.source.findIndex((u, pair) => index.find(u, required.target[pair]) !== NONE);
  if (clash === NONE) return sorted;
  const [u, v] = [required.source[clash], required.target[clash]].map((vertex) => names.describe(vertex));
  throw invalid(`The pair of ${u} and ${v} is both "required" and "forbidden". Drop it from one of them.`, {
    pointer: `${pointer ?? ''}/required/${clash}`,
  });
}
