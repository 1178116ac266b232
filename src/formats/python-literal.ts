// As much of Python's repr as NumPy's headers and NetworkX's edge lists need.

/** Cuts text at each `separator` that is outside quotes and brackets. Null if those do not close. */
export function splitOutside(text: string, separator: string): string[] | null {
  const pieces: string[] = [];
  let [start, depth, quote] = [0, 0, ''];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (quote !== '') {
      if (character === '\\') at++;
      else if (character === quote) quote = '';
    } else if ((character === "'" || character === '"') && !/[\p{L}\d]/u.test(text[at - 1] ?? '')) quote = character;
    else if (character === '(' || character === '[' || character === '{') depth++;
    else if (character === ')' || character === ']' || character === '}') depth--;
    else if (character === separator && depth === 0) {
      pieces.push(text.slice(start, at).trim());
      start = at + 1;
    }
  }
  return depth === 0 && quote === '' ? [...pieces, text.slice(start).trim()] : null;
}

/** The text of each value of a dict, by its key. Null if the text is no dict. */
export function parseDict(text: string): Map<string, string> | null {
  const items = text.startsWith('{') && text.endsWith('}') ? splitOutside(text.slice(1, -1), ',') : null;
  const entries = items?.filter((item) => item !== '').map((item) => splitOutside(item, ':') ?? []);
  if (entries === undefined || entries.some((entry) => entry.length !== 2)) return null;
  return new Map(entries.map(([key, value]) => [plainValue(key), plainValue(value)]));
}

/** Without a string's quotes, or the type that NumPy writes around a number. */
function plainValue(text: string): string {
  const inner = /^(?:np|numpy)\.\w+\((.*)\)$/s.exec(text)?.[1] ?? text;
  return /^[ub]?(['"])(.*)\1$/s.exec(inner)?.[2] ?? inner;
}
