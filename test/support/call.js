import { answerCall } from '../../src/pipeline/answer-call.ts';
import { DEFAULT_LIMITS } from '../../src/runtime/budget.ts';
import { Memory } from '../../src/runtime/memory.ts';

export const MEMORY = new Memory();

/**
 * Makes a call without HTTP. `target` is a route with any query; `body` is bytes, text or an object for JSON.
 * Returns the reply, with `text` and, for JSON, the parsed `json`. A 500 throws, so no test can skip one, or find two alike.
 */
export function call(target, body, options) {
  const reply = callWithFault(target, body, options);
  if (reply.status === 500) throw new Error(`500 from ${target}: ${reply.fault?.stack ?? reply.text}`);
  return reply;
}

/** As `call`, for a test that has planted a fault and expects a 500. */
export function callWithFault(target, body, { limits, context, ...headers } = {}) {
  const [route, search] = target.split('?');
  const bytes = Buffer.from(typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body));
  const reply = answerCall(
    { route, body: bytes, query: Object.fromEntries(new URLSearchParams(search)), ...headers },
    { memory: MEMORY, limits: { ...DEFAULT_LIMITS, ...limits }, ...context },
  );
  const text = Buffer.from(reply.body).toString();
  return {
    ...reply,
    text,
    json: reply.contentType.includes('json') && !reply.contentEncoding ? JSON.parse(text) : null,
  };
}

/** The answer of a call that must succeed. */
export function solved(target, body, options) {
  const reply = call(target, body, options);
  if (reply.status !== 200) throw new Error(`${reply.status} ${reply.text}`);
  return reply.json;
}

export function warningCodes(answer) {
  return answer.warnings.map(({ code }) => code);
}

/** The answer, with the graph as it was read. */
export function echoed(target, body, options) {
  return solved(`${target}${target.includes('?') ? '&' : '?'}echo=true`, body, options);
}
