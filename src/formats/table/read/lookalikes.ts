import { IdPool } from '../../../model/id-pool.ts';
import { type Names, quoted } from '../../../model/names.ts';
import { checkpoint } from '../../../runtime/checkpoint.ts';
import type { Reading } from '../../input.ts';
import { POINT } from '../row-scanner.ts';

const LONGEST_COMPARED = 256;

/**
 * Warns of two ids that were probably meant as one: they differ only by case, by a last full stop, by how a space or
 * a letter is stored, or as 2 and 2.0. They stay two vertices, since an id comes back as it was sent.
 */
export function warnOfLookalikes(names: Names, reading: Reading): void {
  const [a, b] = findLookalikes(names).map((key) => quoted(names.pool.idOf(key)));
  if (a)
    reading.warn('names-alike', `${a} and ${b} look like one id written in two ways, and were read as two vertices.`);
}

/** The keys of the first two, or none. */
function findLookalikes({ pool, keys }: Names): number[] {
  const { tokens, tokenStart } = pool;
  const usualForm = new Uint8Array(LONGEST_COMPARED);
  // Each id that is not in its usual form, by the key of that form.
  const forms = new IdPool();
  const originals: number[] = [];
  for (const key of keys) {
    if (key >= 0) continue;
    checkpoint(1);
    const start = tokenStart[~key];
    const end = tokenStart[~key + 1];
    if (end - start > LONGEST_COMPARED) continue;
    let hasCapital = false;
    let isSpecial = false;
    for (let at = start; at < end; at++) {
      const byte = tokens[at];
      const isCapital = byte >= 0x41 && byte <= 0x5a;
      usualForm[at - start] = isCapital ? byte | 0x20 : byte;
      hasCapital ||= isCapital;
      isSpecial ||= byte >= 0x80 || (byte === POINT && (tokens[start + 1] <= 0x39 || at === end - 2));
    }
    if (!hasCapital && !isSpecial) continue;
    const form = isSpecial ? Buffer.from(JSON.stringify(usualText(`${pool.idOf(key)}`))) : usualForm;
    const length = isSpecial ? form.length : end - start;
    const plain = pool.findToken(form, 0, length);
    if (plain === key) continue;
    if (plain !== undefined) return [plain, key];
    const place = ~forms.keyOfToken(form, 0, length);
    if (place < originals.length) return [originals[place], key];
    originals.push(key);
  }
  return [];
}

function usualText(id: string): string {
  const isWholeAsFraction = /^-?\d+\.(0*|\d+e[+-]\d+)$/.test(id) && Number.isSafeInteger(Number(id));
  return isWholeAsFraction ? `${Number(id)}` : id.normalize('NFKC').replace(/\.$/, '').toLowerCase();
}
