import { IdPool } from '../model/id-pool.ts';
import { quoted } from '../model/names.ts';
import type { Reading } from './input.ts';

/** These only describe an edge. `edge` is in the pairs of an answer, and `key` in NetworkX's parallel edges. */
const DESCRIPTIVE = /^(edge|key|id|name|label|title|description|note|comment|colou?r)$/i;
const MOST_NAMED = 32;

/** Collects the keys that a reader passes over, since one may be a rule that the sender expects to hold. */
export class UnusedKeys {
  private readonly firstPlaces = new Map<string, string>();
  private readonly tokens = new IdPool();

  /** `list` is the JSON Pointer of the list or the object that has the key in its member `member`. */
  add(key: string, list: string, member: number | string): void {
    const { firstPlaces } = this;
    if (firstPlaces.size < MOST_NAMED && !firstPlaces.has(key) && !DESCRIPTIVE.test(key))
      firstPlaces.set(key, `${list}/${member}`);
  }

  /** Whether a key in JSON is worth decoding. A long list repeats its keys on every edge. */
  isNew(bytes: Buffer, start: number, end: number): boolean {
    const { tokenCount } = this.tokens;
    return this.firstPlaces.size < MOST_NAMED && ~this.tokens.keyOfToken(bytes, start, end) === tokenCount;
  }

  warn(reading: Reading): void {
    const keys = [...this.firstPlaces.keys()];
    if (keys.length === 0) return;
    const [place] = this.firstPlaces.values();
    reading.warn(
      'key-unused',
      `These keys were not used, the first at ${quoted(place)}: ${keys.map(quoted).join(', ')}. To forbid a pair, leave its edge out. Any other rule is a field of the request or a parameter.`,
    );
  }
}
