// What to call the vertices and the weights: the sheet's own words, where its titles have them.
import type { Exchange } from './exchange.ts';
import type { Sheet } from './sheet.ts';
import { ordinal, shown } from './words.ts';

/** In the singular, since no rule makes the plural of every title. */
export type Nouns = Record<'left' | 'right' | 'weight', string>;

const NO_NOUNS =
  /^(id|index|name|from|to|source|target|left|right|option|rank|priority|full|last|given|e|e?mail|address|username|what|which|is|do|you|would|like|want|most|best)$/;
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
    : graph?.isMatrix || sheet?.layout === 'matrix'
      ? ['row', sheet ? 'option' : 'column']
      : ['left vertex', 'right vertex'];
  if (!sheet || sheet.layout === 'points') return { left, right, weight };
  return {
    left: nounIn(sheet.titleOf('source')) ?? left,
    right: nounIn(sheet.titleOf(isChoices ? 'columns' : 'target')) ?? right,
    weight,
  };
}

/** The sheet's words that `values` turns into numbers, by their numbers, from the lowest. */
export function gradesOf(sheet: Sheet | undefined): Map<number, string> {
  const entries = (sheet?.layout === 'choices' ? '' : (sheet?.parameters.values ?? '')).split(',').flatMap((entry) => {
    const [, word, number] = /^(.+):([^:]+)$/.exec(entry) ?? [];
    return word === undefined ? [] : [{ word, weight: Number(number) }];
  });
  const grades = new Map<number, string>();
  for (const { word, weight } of entries.sort((a, b) => a.weight - b.weight))
    grades.set(weight, grades.has(weight) ? `${grades.get(weight)} or ${word}` : word);
  return grades;
}

/** What each objective means. Where words stand for the numbers, the user knows only the words. */
export function aimsOf(sheet: Sheet | undefined): Record<'min' | 'max', string> {
  const words = [...gradesOf(sheet).values()];
  if (words.length < 2) return { min: 'Costs or ranks: the lowest total', max: 'Scores: the highest total' };
  return { min: `"${words[0]}" is best`, max: `"${words.at(-1)}" is best` };
}

/** The service's message, with the user's names for its parts of a form and for its sides. */
export function inTheirWords(message: string, exchange: Exchange): string {
  const { left, right } = nounsOf(exchange);
  return exchange.request.parts
    .reduce((text, [part, { name }]) => text.replaceAll(`Part "${part}"`, () => name), message)
    .replace(
      /(left|right) vertex( of the graph)?/g,
      (_, side, where) => `${side === 'left' ? left : right}${where ? ' in the sheet' : ''}`,
    );
}

/** Says which choice or word a weight stands for. Undefined unless the weights are ranks or words. */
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
  const grades = gradesOf(sheet);
  if (grades.size > 0) return (weight) => grades.get(weight) ?? shown(weight);
  // In a grid of ranks, each row counts 1, 2, 3 and so on in some order.
  const rows = graph.rows.map((): number[] => []);
  for (const { u, weight = 0 } of graph.edges) rows[u].push(weight);
  const counts = (row: number[]): boolean => row.sort((a, b) => a - b).every((weight, at) => weight === at + 1);
  const isGrid = graph.isMatrix && reply.objective === 'min' && rows.every(counts);
  return isGrid ? (weight) => `${ordinal(weight)} choice` : undefined;
}
