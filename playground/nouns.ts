// What to call the vertices and the weights: the sheet's own words, where its titles have them.
import type { Exchange } from './exchange.ts';
import { ordinal } from './words.ts';

/** In the singular, since no rule makes the plural of every title. */
export type Nouns = Record<'left' | 'right' | 'weight', string>;

const NO_NOUNS =
  /^(id|index|name|from|to|source|target|left|right|option|rank|priority|full|last|given|what|which|is|you|would|like)$/;
const OF_A_RANK =
  /^(\d.*|first|second|third|fourth|fifth|choices?|preferences?|pref|picks?|wish(es)?|of|for|my|your|the|no|number)$/;

/** The one word of a title that names a thing, such as "student" in "Student name" and "club" in "1st choice of club". */
function nounIn(title: string): string | undefined {
  const words = title.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const nouns = words.filter((word) => !NO_NOUNS.test(word) && !OF_A_RANK.test(word));
  return nouns.length === 1 && /^\p{L}{3,16}$/u.test(nouns[0]) ? nouns[0] : undefined;
}

export function nounsOf({ sheet, graph }: Partial<Exchange>): Nouns {
  const isChoices = sheet?.layout === 'choices';
  const weight = graph?.points ? 'distance' : sheet?.titleOf('weight') || 'weight';
  if (graph && !graph.isBipartite) return { left: isChoices ? 'person' : 'vertex', right: 'partner', weight };
  const [left, right] = isChoices
    ? ['person', 'option']
    : graph?.isMatrix
      ? ['row', 'column']
      : ['left vertex', 'right vertex'];
  if (!sheet || sheet.layout === 'points') return { left, right, weight };
  return {
    left: nounIn(sheet.titleOf('source')) ?? left,
    right: nounIn(sheet.titleOf(isChoices ? 'columns' : 'target')) ?? right,
    weight,
  };
}

/** Says which choice a weight stands for. Undefined unless the weights are ranks. */
export function rankNamer({ request, reply, sheet, graph }: Exchange): ((weight: number) => string) | undefined {
  if (!sheet || !graph || request.route !== '/assignment') return undefined;
  if (sheet.layout === 'choices') {
    const { ranks, unlisted } = sheet.parameters;
    const weights = ranks?.split(',').map(Number);
    return (weight) => {
      const meanings = weights?.flatMap((each, at) => (each === weight ? [ordinal(at + 1)] : [])) ?? [];
      const isUnlisted = weight === Number(unlisted);
      if (!weights && (!isUnlisted || weight <= sheet.columnsOf('columns').length)) meanings.push(ordinal(weight));
      return [meanings.length > 0 && `${meanings.join(' or ')} choice`, isUnlisted && 'not listed']
        .filter(Boolean)
        .join(', or ');
    };
  }
  // In a grid of ranks, each row counts 1, 2, 3 and so on in some order.
  const rows = graph.rows.map((): number[] => []);
  for (const { u, weight = 0 } of graph.edges) rows[u].push(weight);
  const counts = (row: number[]): boolean => row.sort((a, b) => a - b).every((weight, at) => weight === at + 1);
  const isGrid = graph.isMatrix && reply.objective === 'min' && rows.every(counts);
  return isGrid ? (weight) => `${ordinal(weight)} choice` : undefined;
}
