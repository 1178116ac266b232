import { invalid } from '../../errors.ts';
import { quoted } from '../../model/names.ts';
import { inPieces } from '../../runtime/checkpoint.ts';
import type { Reading } from '../input.ts';
import { isInfinite, parseWordValues } from '../table/cells.ts';

/**
 * An array's numbers under the parameter `values`, which may change those that `isWeight` picks by their index.
 * One that is to forbid its pair becomes the infinity that does so.
 */
export function withWordValues<Numbers extends ArrayLike<number>>(
  numbers: Numbers,
  { query, budget }: Reading,
  isWeight: (index: number) => boolean = () => true,
): Numbers | Float64Array {
  if (query.values === undefined) return numbers;
  const forbidding = query.objective === 'min' ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
  const replacements = new Map<number, number>();
  for (const [word, value] of parseWordValues(query.values)) {
    const number = Number(isInfinite(word) ? word.replace(/[^+-]+/, 'Infinity') : word || Number.NaN);
    if (Number.isNaN(number) && word !== 'nan')
      throw invalid(`values has ${quoted(word)}, but an array holds only numbers, inf and nan.`);
    replacements.set(
      numbers instanceof Float32Array ? Math.fround(number) : number,
      Number.isNaN(value) ? forbidding : value,
    );
  }
  budget.admitBytes(8 * numbers.length);
  const changed = new Float64Array(numbers.length);
  inPieces(numbers.length, (start, end) => {
    for (let at = start; at < end; at++)
      changed[at] = (isWeight(at) ? replacements.get(numbers[at]) : undefined) ?? numbers[at];
  });
  return changed;
}
