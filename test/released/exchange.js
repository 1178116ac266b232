import { send, until } from '../../bench/load/client.ts';

export const API_KEY = 'released';
const AUTHORIZATION = { authorization: `Bearer ${API_KEY}` };

export function sendCall(url, { path, base64, headers }, more) {
  const body = Buffer.from(base64, 'base64');
  return send(url, { path, body }, { headers: { ...AUTHORIZATION, ...headers, ...more } });
}

export const submit = (url, call, key) => sendCall(url, call, { prefer: 'respond-async', 'idempotency-key': key });
export const onJob = (url, path, method = 'GET') => send(url, { path }, { method, headers: AUTHORIZATION });

export async function finishedJob(url, id) {
  const look = async () => JSON.parse((await onJob(url, `/jobs/${id}`)).body);
  await until(async () => (await look()).finishedAt);
  return look();
}

/** A reply without what may change from release to release: prose, and the choice among equally good proofs and walks. */
export function essence({ status, headers, body }) {
  const isFree = (key) =>
    ['detail', 'message', 'summary', 'reason', 'labels', 'oddSets', 'pairLabel', 'walk', 'repeated'].includes(key);
  // A later release may add a parameter to a reading.
  const comparable = (key, value) => (key === 'parameters' ? Object.fromEntries(new URLSearchParams(value)) : value);
  const type = headers['content-type'];
  const content = type.includes('json')
    ? JSON.parse(body, (key, value) => (isFree(key) ? undefined : comparable(key, value)))
    : String(body);
  return { status, type, content };
}
