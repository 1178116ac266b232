/** For each shape, closes in on the largest size that the budget admits, and watches the resident memory. */
import { gunzipSync } from 'node:zlib';
import { answerCall } from '../../src/pipeline/answer-call.ts';
import type { Call } from '../../src/pipeline/call.ts';
import { DEFAULT_LIMITS } from '../../src/runtime/budget.ts';
import { Memory } from '../../src/runtime/memory.ts';
import { type Received, send, until } from './client.ts';
import { SHAPES, type Shape } from './memory-shapes.ts';
import { makeTemporaryFolder, Service } from './processes.ts';
import { boundRunTime, expectTarget, mebibytes } from './report.ts';

const MEBIBYTE = 2 ** 20;
const BUDGET_BYTES = 256 * MEBIBYTE;
/** As docs/operations.md states it, with one worker: the process, two threads, what one keeps mapped, spare buffers. */
const OVERHEAD_BYTES = (100 + 2 * 40 + 160) * MEBIBYTE + BUDGET_BYTES / 8;
const CLOSEST_RATIO = 1.2;

async function ask(url: string, sample: ReturnType<Shape>): Promise<Received> {
  const received = await send(url, sample, { headers: sample.headers });
  if (received.status !== 202) return received;
  const path = `${received.headers.location}/result`;
  return until(() =>
    send(url, { path }).then((result) => (result.status === 202 ? null : result)),
  ) as Promise<Received>;
}

/** Whether the reply is the one that is given with no budget. A batch is held to its items' statuses. */
function isRight({ path, body, headers = {} }: ReturnType<Shape>, received: Received): boolean {
  const [route, query] = path.split('?');
  if (route === '/batch') {
    const text = received.headers['content-encoding'] ? gunzipSync(received.body) : received.body;
    return JSON.parse(String(text)).results.every(({ status }: Received) => status === 200);
  }
  const { accept, 'accept-encoding': acceptEncoding, 'content-type': contentType } = headers;
  const call = {
    route,
    body,
    query: Object.fromEntries(new URLSearchParams(query)),
    accept,
    acceptEncoding,
    contentType,
  };
  const reply = answerCall(call as Call, { memory: new Memory(), limits: DEFAULT_LIMITS });
  return [200, 422].includes(received.status) && received.body.equals(reply.body);
}

boundRunTime(1200);
const wanted = process.argv.slice(2);
for (const [name, shape] of Object.entries(SHAPES)) {
  if (wanted.length > 0 && !wanted.some((start) => name.startsWith(start))) continue;
  const service = await Service.start({
    MEMORY_BUDGET_BYTES: String(BUDGET_BYTES),
    WORKERS: '1',
    DATA_DIR: makeTemporaryFolder(),
  });
  let largest: [ReturnType<Shape>, Received] | undefined;
  let slowestRefusal = 0;
  for (let n = 400_000, low = 0, high = Number.POSITIVE_INFINITY; high > CLOSEST_RATIO * low; ) {
    const sample = shape(n);
    const received = await ask(service.url, sample);
    if (received.status === 413) [high, slowestRefusal] = [n, Math.max(slowestRefusal, received.milliseconds)];
    else [low, largest] = [n, [sample, received]];
    if (![200, 413, 422].includes(received.status)) break;
    n = Math.round(low === 0 ? high / 3 : Math.min(3 * low, Math.sqrt(low * high)));
  }
  const peak = service.residentBytes('VmHWM');
  await service.stop();
  const isAnswered = largest !== undefined && isRight(...largest);
  const sizes = `${mebibytes(largest?.[0].body?.length ?? 0)} in, ${mebibytes(largest?.[1].body.length ?? 0)} out`;
  const verdict = isAnswered ? `right at ${sizes}` : `WRONG: ${largest?.[1].body.subarray(0, 300)}`;
  expectTarget(
    isAnswered && peak < BUDGET_BYTES + OVERHEAD_BYTES,
    `${name}: peak ${mebibytes(peak)}; ${verdict}; 413 within ${Math.round(slowestRefusal)} ms`,
  );
}
