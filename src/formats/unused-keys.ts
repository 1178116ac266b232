import { quoted } from '../model/names.ts';

/** These only describe an edge. `edge` is in the pairs of an answer, and `key` in NetworkX's parallel edges. */
const DESCRIPTIVE = /^(edge|key|id|name|label|title|description|note|comment|colou?r)$/i;
export const MOST_UNUSED_KEYS = 32;

/** Collects the keys that a reader passes over, since one may be a rule that the sender expects to hold. */
export class UnusedKeys {
  private readonly seen: string[] = [];
  private firstPlace: string | undefined;

  /** `list` is the JSON Pointer of the list or the object that has the key in its member `member`. */
  add(key: string, list: string, member: number | string): void {
    const { seen } = this;
    for (let at = 0; at < seen.length; at++) if (seen[at] === key) return;
    if (seen.length === MOST_UNUSED_KEYS) return;
    seen.push(key);
    if (!DESCRIPTIVE.test(key)) this.firstPlace ??= `${list}/${member}`;
  }

  warn(reading: { warn(code: string, message: string): void }): void {
    if (this.firstPlace === undefined) return;
    const keys = this.seen.filter((key) => !DESCRIPTIVE.test(key));
    reading.warn(
      'key-unused',
      `These keys were not used, the first at ${quoted(this.firstPlace)}: ${keys.map(quoted).join(', ')}. To forbid a pair, leave its edge out. Any other rule is a field of the request or a parameter.`,
    );
  }
}
