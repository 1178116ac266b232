// Whether a request under a known Idempotency-Key is a retry of the stored one.
import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { meaningOfType } from '../formats/detect.ts';
import { boundaryOf } from '../formats/form-parts.ts';
import { codingOf } from '../formats/inflate.ts';
import { wantsCsv } from '../formats/output/csv.ts';
import type { AnyCall } from '../pool/task.ts';
import type { JobRecord } from './store.ts';

const HASHED_AT_A_TIME = 2 ** 20;
const RETURN = 0x0d;

export async function identify(
  call: AnyCall,
  owner: string,
  idempotencyKey: string,
): Promise<JobRecord['idempotency']> {
  const key = createHash('sha256').update(`${owner}:${idempotencyKey}`).digest('hex');
  return { key, fingerprint: await fingerprintOf(call, slicesOf(call.body)) };
}

/** `fingerprint` is that of the call, if it has a key. */
export async function isRetry(stored: JobRecord, call: AnyCall, fingerprint: string | undefined): Promise<boolean> {
  const [first, boundary] = [stored.call, call].map(({ contentType }) => boundaryOf(contentType));
  const areForms = first !== null && boundary !== null;
  const retry = areForms ? { ...call, contentType: stored.call.contentType } : call;
  if (meaningOfHeaders(retry) !== meaningOfHeaders(stored.call)) return false;
  // A client picks a new boundary each time that it sends a form, so the retry is hashed with the stored boundary.
  const comparable =
    areForms && first !== boundary ? await fingerprintOf(call, withBoundary(call.body, boundary, first)) : fingerprint;
  return comparable === stored.idempotency?.fingerprint;
}

/** What the headers decide about a result. Headers that decide nothing may differ between retries. */
function meaningOfHeaders({ contentType, contentEncoding, accept }: JobRecord['call']): string {
  return JSON.stringify([meaningOfType(contentType), codingOf(contentEncoding), wantsCsv(accept)]);
}

/** Hashes the body in slices, so that a large one does not hold up the HTTP thread. */
async function fingerprintOf(call: AnyCall, slices: Iterable<Uint8Array>): Promise<string> {
  const query = Object.entries(call.query).sort(([a], [b]) => (a < b ? -1 : 1));
  const hash = createHash('sha256').update(JSON.stringify([call.route, query]));
  let count = 0;
  for (const slice of slices) {
    if (count++ > 0) await nextTurn();
    hash.update(slice);
  }
  return hash.digest('hex');
}

/** Each slice but the last ends before a carriage return, if one is among its last `margin` bytes. */
function* slicesOf(body: Uint8Array, margin = 0): Iterable<Buffer> {
  for (let start = 0, end = 0; start < body.length; start = end) {
    end = Math.min(start + HASHED_AT_A_TIME, body.length);
    const found = end < body.length ? body.subarray(end - margin, end).lastIndexOf(RETURN) : -1;
    if (found >= 0) end -= margin - found;
    yield Buffer.from(body.buffer, body.byteOffset + start, end - start);
  }
}

/**
 * The slices of a form, with the boundary `from` replaced by `to`. A delimiter starts with its only CR, so no slice
 * ends inside one.
 */
function* withBoundary(body: Uint8Array, from: string, to: string): Iterable<Buffer> {
  const delimiter = `\r\n--${from}`;
  // The delimiter that opens the body has no line end before it.
  let lead = '\r\n';
  for (const slice of slicesOf(body, delimiter.length)) {
    const text = (lead + slice.toString('latin1')).split(delimiter).join(`\r\n--${to}`);
    yield Buffer.from(text.slice(lead.length), 'latin1');
    lead = '';
  }
}
