// The command's flags are the service's query parameters, and the parts of its forms.
import { PARTS } from '../schemas/parts.ts';

export function flagOf(parameter: string): string {
  return `--${parameter.replaceAll('.', '-').replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function asArgument(value: string): string {
  const text = value.replace(/(%[\dA-F]{2})+/g, (escaped) =>
    Buffer.from(escaped.replaceAll('%', ''), 'hex').toString(),
  );
  return /^[\w.,:-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** Rewrites `header=true&layout=edges` in a message as `--header true --layout edges`. Quoted text is the user's. */
export function inFlags(parameters: readonly string[]): (message: string) => string {
  // The longer name first, or `unmatchedCost` would take the start of `unmatchedCost.left`.
  const name = `(${parameters
    .toSorted((a, b) => b.length - a.length)
    .join('|')
    .replaceAll('.', '\\.')})`;
  const pattern = new RegExp(
    `"(?:[^"\\\\]|\\\\.)*"|(&|\\?|(?<= ))${name}=([^\\s&"]*?)(?=[.,]?(?:\\s|$)|&)|[Tt]he (?:query )?parameter ${name}\\b|(?:\\bthe p|P)art "(${Object.keys(PARTS).join('|')})"`,
    'g',
  );
  return (message) =>
    message.replace(
      pattern,
      (whole, before: string, assigned?: string, value?: string, named?: string, part?: string) => {
        if (part !== undefined) return flagOf(part);
        if (named !== undefined) return `${whole.slice(0, 3)} flag ${flagOf(named)}`;
        if (assigned === undefined) return whole;
        return `${before === '&' ? ' ' : ''}${flagOf(assigned)}${value ? ` ${asArgument(value)}` : ''}`;
      },
    );
}
