import { element, note, shown } from './dom.ts';
import type { Pair, Reply } from './reply.ts';

const MOST_ROWS = 200;
const MOST_UNMATCHED = 20;

export function tableOf(pairs: readonly Pair[], isWeighted: boolean): HTMLElement[] {
  if (pairs.length === 0) return [];
  const ends = 'left' in pairs[0] ? (['left', 'right'] as const) : (['source', 'target'] as const);
  const row = (tag: 'th' | 'td', cells: unknown[]): HTMLElement =>
    element('tr', {}, ...cells.slice(0, isWeighted ? 3 : 2).map((cell) => element(tag, {}, String(cell))));
  const rows = pairs.slice(0, MOST_ROWS).map((pair) => row('td', [pair[ends[0]], pair[ends[1]], shown(pair.weight)]));
  const table = element('table', { id: 'pairs' }, row('th', [...ends, 'weight']), ...rows);
  const region = element('div', { className: 'scroll', tabIndex: 0, role: 'region', ariaLabel: 'The pairs' }, table);
  return pairs.length > MOST_ROWS ? [region, note(`These are the first ${MOST_ROWS}. The CSV has all.`)] : [region];
}

export function unmatchedOf({ unmatched = [] }: Reply): HTMLElement[] {
  const lists = Array.isArray(unmatched)
    ? { '': unmatched }
    : { ' on the left': unmatched.left, ' on the right': unmatched.right };
  return Object.entries(lists).flatMap(([where, ids]) => {
    const more = ids.length > MOST_UNMATCHED ? `, and ${ids.length - MOST_UNMATCHED} more` : '';
    return ids.length > 0
      ? [note(`Unmatched or not full${where}: ${ids.slice(0, MOST_UNMATCHED).join(', ')}${more}.`)]
      : [];
  });
}
