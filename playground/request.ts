// The call that a piece of work stands for: sent from the page, or written for a shell.
import type { SolvingRoute } from '../schemas/routes.ts';
import { Trouble } from './trouble.ts';
import { fileOf } from './upload.ts';
import { type PartName, partsOf, queryOf, type Work } from './work.ts';

export interface Request {
  readonly route: SolvingRoute;
  readonly query: URLSearchParams;
  readonly body: File | string;
  readonly parts: readonly [PartName, File][];
  readonly apiKey: string;
  /** Whether the penalties are the page's own, which the user knows only as even shares. */
  readonly isEven: boolean;
}

/** The input is asked back, to be shown, only where it could be small enough. */
const LARGEST_ECHOED_BYTES = 2 ** 21;

export async function requestOf(work: Work, apiKey: string): Promise<Request> {
  const { route, query, input } = work;
  if (/[^ -~]/.test(apiKey))
    throw new Trouble('That is no API key', 'It holds a character that a key cannot have. Enter it again.');
  const parts: [PartName, File][] = [];
  for (const name of partsOf(route)) if (work.parts[name]) parts.push([name, await fileOf(work.parts[name])]);
  const body = typeof input === 'string' ? input : await fileOf(input);
  const isEven = route === '/assignment' && work.isEven === true;
  return { route, query: new URLSearchParams(query.trim()), body, parts, apiKey, isEven };
}

/** Relative to the page, so that the playground works under any path prefix. */
function urlOf(route: string, query: URLSearchParams): string {
  const url = new URL(`.${route}`, location.href);
  url.search = queryOf([...query]);
  return url.href;
}

/** The bytes of the service's reply, which may be a refusal. Anything else is a Trouble. */
export async function send(request: Request, accept: string, signal: AbortSignal | null = null): Promise<Blob> {
  const { route, parts, apiKey } = request;
  const query = new URLSearchParams(request.query);
  // A blob without a type is sent without one, so the service tells the format from the content.
  const content = new Blob([request.body]);
  if (accept === 'application/json' && content.size <= LARGEST_ECHOED_BYTES) query.set('echo', 'true');
  const form = new FormData();
  for (const [name, file] of [['file', content], ...parts] as const) form.append(name, new Blob([file]));
  const headers = { accept, ...(apiKey && { authorization: `Bearer ${apiKey}` }) };
  const cut = (): never => {
    throw new Trouble('The connection was cut', 'Your work is kept. Check that you are online, and try again.');
  };
  const body = parts.length > 0 ? form : content;
  const response = await fetch(urlOf(route, query), { method: 'POST', headers, body, signal }).catch(cut);
  const bytes = await response.blob().catch(cut);
  if (bytes.type.startsWith(response.ok ? accept : 'application/problem+json')) return bytes;
  throw response.status === 413
    ? new Trouble('This is too large', 'A server on the way to the service refused an input of this size.')
    : new Trouble(
        'The service did not answer',
        `Another server replied in its place, with status ${response.status}. Your work is kept, so try again in a minute.`,
      );
}

function shellQuoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** The key itself is never shown. Text goes in a here-document, since an argument's length is limited. */
export function curlOf({ route, query, body, parts, apiKey }: Request): string {
  const isText = typeof body === 'string';
  const partOf = (name: string, file: File): string =>
    `-F ${shellQuoted(`${name}=@"./${file.name.replace(/["\\]/g, '\\$&')}"`)}`;
  const main = parts.length
    ? [isText ? '-F file=@-' : partOf('file', body), ...parts.map((part) => partOf(...part))]
    : ['--data-binary', isText ? '@-' : shellQuoted(`@./${body.name}`)];
  const key = apiKey ? ['-H "Authorization: Bearer $API_KEY"'] : [];
  const command = ['curl', shellQuoted(urlOf(route, query)), ...key, ...main].join(' ');
  if (!isText) return command;
  let end = 'END';
  while (body.includes(end)) end += '_';
  return `${command} <<'${end}'\n${body.replace(/\n$/, '')}\n${end}`;
}
