import type { RequestOptions } from '../schemas/requests.ts';
import type { ClaimedPair } from '../schemas/verify.ts';

/** What the form describes. */
export interface Request {
  readonly route: string;
  readonly query: URLSearchParams;
  readonly body: File | string;
  readonly apiKey: string;
}

/** What a request says besides its graph, in its body or its query. The reply does not repeat all of it. */
export type Fields = { [Name in keyof RequestOptions | 'points' | 'layout']?: unknown } & {
  required?: ClaimedPair[];
  initialMatching?: ClaimedPair[];
};

/** The input is asked back, to be drawn, only where it could be small enough. */
const LARGEST_ECHOED_BYTES = 200_000;
const LARGEST_PEEKED_BYTES = 2 ** 24;
const LONGEST_INLINE_BODY = 4000;

/** Null where only the service can tell: in a huge or compressed body, or in broken JSON. */
export async function fieldsOf({ query, body }: Request): Promise<Fields | null> {
  const bytes = new Blob([body]);
  const start = await bytes.slice(0, 100).text();
  const inQuery = Object.fromEntries(query);
  if (start.startsWith('\x1f') || bytes.size === 0) return null;
  if (!start.trimStart().startsWith('{')) return inQuery;
  try {
    return bytes.size > LARGEST_PEEKED_BYTES ? null : { ...JSON.parse(await bytes.text()), ...inQuery };
  } catch {
    return null;
  }
}

/** Relative to the page, so that the playground works under any path prefix. */
function urlOf(route: string, query: URLSearchParams): string {
  const url = new URL(`.${route}`, location.href);
  url.search = query.toString();
  return url.href;
}

export function send(
  { route, query, body, apiKey }: Request,
  accept: 'application/json' | 'text/csv',
  signal: AbortSignal | null = null,
): Promise<Response> {
  const asked = new URLSearchParams(query);
  if (accept === 'application/json' && new Blob([body]).size <= LARGEST_ECHOED_BYTES) asked.set('echo', 'true');
  const headers = {
    accept,
    'content-type': 'application/octet-stream',
    ...(apiKey && { authorization: `Bearer ${apiKey}` }),
  };
  return fetch(urlOf(route, asked), { method: 'POST', headers, body, signal });
}

function shellQuoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** The same call from a shell. The key itself is never shown. */
export function curlOf({ route, query, body, apiKey }: Request): string {
  let data = '--data-binary @input.txt';
  if (typeof body !== 'string') data = `--data-binary ${shellQuoted(`@./${body.name}`)}`;
  // Unlike --data-binary, --data-raw never takes a leading @ for a file's name.
  else if (body.length <= LONGEST_INLINE_BODY) data = `--data-raw ${shellQuoted(body)}`;
  return `curl ${shellQuoted(urlOf(route, query))}${apiKey ? ' -H "Authorization: Bearer $API_KEY"' : ''} ${data}`;
}
