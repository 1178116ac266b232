// A request with its reply, and what the page can tell from the two.
import type { Id } from '../schemas/common.ts';
import type { RequestOptions } from '../schemas/requests.ts';
import { isWeighted } from '../schemas/routes.ts';
import type { ClaimedPair } from '../schemas/verify.ts';
import { Graph } from './graph.ts';
import { parseReply, type Reply } from './reply.ts';
import { type Request, send } from './request.ts';
import { Sheet } from './sheet.ts';

/** The options in a JSON body, and those that the service read from files. */
export type Fields = Omit<RequestOptions, 'required' | 'forbidden' | 'initialMatching'> & {
  [Name in 'required' | 'forbidden' | 'initialMatching']?: ClaimedPair[] | null;
};

export interface Exchange {
  readonly request: Request;
  readonly fields: Fields;
  readonly bytes: Blob;
  readonly reply: Reply;
  readonly graph: Graph | undefined;
  readonly sheet: Sheet | undefined;
}

const LARGEST_PEEKED_BYTES = 2 ** 24;

/** None where the body is huge, compressed, or not JSON. */
async function fieldsIn(body: File | string): Promise<Fields> {
  const bytes = new Blob([body]);
  if (bytes.size > LARGEST_PEEKED_BYTES) return {};
  try {
    return JSON.parse(await bytes.text());
  } catch {
    return {};
  }
}

export async function exchangeOf(request: Request, signal: AbortSignal): Promise<Exchange> {
  const bytes = await send(request, 'application/json', signal);
  const reply = await parseReply(bytes);
  const { read } = reply;
  const { edges, matrix, points, ...echoed } = reply.graph ?? {};
  return {
    request,
    fields: { ...(!read && (await fieldsIn(request.body))), ...echoed } as Fields,
    bytes,
    reply,
    graph: reply.graph && new Graph(reply.graph, isWeighted(request.route)),
    sheet: read?.rows && new Sheet(read.parameters, read.rows),
  };
}

/** A vertex's capacity or minimum. Its own figure goes over its side's. */
export function limitOf(
  { request: { query }, fields }: Exchange,
  field: 'capacity' | 'minimum',
  side: 'left' | 'right',
  id: Id,
): number {
  const stated = fields[field]?.[side] ?? undefined;
  const own = typeof stated === 'object' ? (Object.hasOwn(stated, id) ? stated[id] : undefined) : stated;
  return Number(query.get(`${field}.${side}.${id}`) ?? own ?? query.get(`${field}.${side}`) ?? field === 'capacity');
}
