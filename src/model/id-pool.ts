import type { Budget } from '../runtime/budget.ts';

export type Id = string | number;

export const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const LARGEST_OWN_KEY = 2 ** 31 - 1;
/** The longest token that a slot holds whole: eight bytes between quotes. */
const LONGEST_IN_SLOT = 10;
/** The seed is random, so that callers cannot choose ids that collide. No answer depends on it. */
export const HASH_SEED = Math.floor(Math.random() * 2 ** 30);
/** What JSON.stringify would escape. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const ESCAPED = /["\\\x00-\x1f]|\p{Surrogate}/u;
const ENCODER = new TextEncoder();
const DECODER = new TextDecoder('utf-8', { ignoreBOM: true });
// Most pools stay empty, so a pool uses these shared arrays until its first token. They are never written.
const NO_BYTES = new Uint8Array(0);
const NO_WORDS = new Int32Array(4);

/**
 * Turns ids into 32-bit keys, without a string or an object for each. An integer from 0 to 2^31 − 1 is its own key. Any
 * other id is stored once as a token, the text that JSON.stringify would write. The key of token i is ~i.
 */
export class IdPool {
  /** Token i is tokens[tokenStart[i]] up to tokens[tokenStart[i + 1]]. */
  tokens: Uint8Array = NO_BYTES;
  tokenStart: Int32Array = NO_WORDS;
  tokenCount = 0;
  /**
   * A hash table with open addressing, at most half full. A slot has four words: the key, or 0 if the slot is free; the
   * hash; and two words with the bytes of a short string. For any other token those two are −1, which is not valid
   * UTF-8. So a short id costs one cache miss, and not three.
   */
  private slots = NO_WORDS;
  private spelling = NO_BYTES;
  private readonly budget: Budget | undefined;

  /** A pool that takes ids from a request must be given the budget. */
  constructor(budget?: Budget) {
    this.budget = budget;
  }

  keyOf(id: Id): number {
    if (typeof id === 'number' && id >= 0 && id <= LARGEST_OWN_KEY) return id | 0;
    if (typeof id === 'string' && this.spellPlainly(id)) return this.keyOfToken(this.spelling, 0, id.length + 2);
    const token = ENCODER.encode(typeof id === 'number' ? `${id}` : ESCAPED.test(id) ? JSON.stringify(id) : `"${id}"`);
    return this.keyOfToken(token, 0, token.length);
  }

  idOf(key: number): Id {
    if (key >= 0) return key;
    const text = DECODER.decode(this.tokens.subarray(this.tokenStart[~key], this.tokenStart[~key + 1]));
    if (!text.startsWith('"')) return Number(text);
    return text.includes('\\') ? JSON.parse(text) : text.slice(1, -1);
  }

  keyOfToken(bytes: Uint8Array, start: number, end: number): number {
    return this.lookUp(bytes, start, end, true);
  }

  /** The key of the token, or undefined if the pool lacks it. */
  findToken(bytes: Uint8Array, start: number, end: number): number | undefined {
    return this.lookUp(bytes, start, end, false) || undefined;
  }

  /** Returns 0 if the token is not found and `adds` is false. */
  private lookUp(bytes: Uint8Array, start: number, end: number, adds: boolean): number {
    if (this.slots === NO_WORDS) {
      this.slots = new Int32Array(16);
      this.tokenStart = new Int32Array(16);
    }
    let hash = HASH_SEED;
    for (let at = start; at < end; at++) {
      hash = Math.imul(hash ^ bytes[at], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const isShort = end - start <= LONGEST_IN_SLOT && bytes[start] === QUOTE;
    let low = isShort ? 0 : -1;
    let high = low;
    for (let at = start + 1; isShort && at < end - 1; at++) {
      high = (high << 8) | (low >>> 24);
      low = (low << 8) | bytes[at];
    }
    const { slots } = this;
    const mask = slots.length - 4;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 4) & mask) {
      const isAlike = slots[slot + 1] === hash && slots[slot + 2] === low && slots[slot + 3] === high;
      if (isAlike && (isShort || this.holds(~slots[slot], bytes, start, end))) return slots[slot];
    }
    if (!adds) return 0;
    const key = ~this.append(bytes, start, end);
    slots[slot] = key;
    slots[slot + 1] = hash;
    slots[slot + 2] = low;
    slots[slot + 3] = high;
    if (8 * this.tokenCount > slots.length) this.rehash();
    return key;
  }

  /** Puts the token of a short ASCII id that needs no escape into `spelling`, which saves making an array for it. */
  private spellPlainly(id: string): boolean {
    if (this.spelling === NO_BYTES) this.spelling = new Uint8Array(64);
    const { spelling } = this;
    if (id.length + 2 > spelling.length) return false;
    for (let at = 0; at < id.length; at++) {
      const code = id.charCodeAt(at);
      if (code < 0x20 || code > 0x7e || code === QUOTE || code === BACKSLASH) return false;
      spelling[at + 1] = code;
    }
    spelling[0] = QUOTE;
    spelling[id.length + 1] = QUOTE;
    return true;
  }

  private holds(index: number, bytes: Uint8Array, start: number, end: number): boolean {
    const { tokens, tokenStart } = this;
    const shift = tokenStart[index] - start;
    if (tokenStart[index + 1] !== end + shift) return false;
    for (let at = start; at < end; at++) if (tokens[at + shift] !== bytes[at]) return false;
    return true;
  }

  private append(bytes: Uint8Array, start: number, end: number): number {
    const from = this.tokenStart[this.tokenCount];
    const to = from + end - start;
    if (to > this.tokens.length) {
      this.budget?.admitBytes(2 * to);
      this.tokens = movedTo(new Uint8Array(2 * to), this.tokens);
    }
    if (this.tokenCount + 2 > this.tokenStart.length) {
      this.tokenStart = movedTo(new Int32Array(2 * this.tokenStart.length), this.tokenStart);
    }
    const { tokens } = this;
    for (let at = start; at < end; at++) tokens[from + at - start] = bytes[at];
    this.tokenStart[this.tokenCount + 1] = to;
    return this.tokenCount++;
  }

  private rehash(): void {
    const old = this.slots;
    this.budget?.admitBytes(2 * old.byteLength);
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 4;
    for (let from = 0; from < old.length; from += 4) {
      if (old[from] === 0) continue;
      let slot = old[from + 1] & mask;
      while (slots[slot] !== 0) slot = (slot + 4) & mask;
      for (let word = 0; word < 4; word++) slots[slot + word] = old[from + word];
    }
    this.slots = slots;
  }
}

function movedTo<Values extends Uint8Array | Int32Array>(larger: Values, values: Values): Values {
  larger.set(values);
  return larger;
}
