import type { FastifyInstance, FastifyReply } from 'fastify';
import { ROUTES } from '../schemas/routes.ts';
import { formatServerTiming, startRun } from '../src/pool/answer.ts';
import { chooseTimeLimit } from '../src/pool/time-limit.ts';
import type { Services } from './exchange.ts';
import { prefersAsync, submitJob } from './jobs.ts';
import { admit, type CallRoute, queryOf, readCall } from './read-call.ts';
import { compressIfWanted, sendPayload } from './send.ts';

/** Every route that takes a problem. The body is read and validated in a worker, never here. */
export function addSolvingRoutes(app: FastifyInstance, services: Services): void {
  for (const route of [...ROUTES, '/batch'] as const) {
    app.post(route, (request, reply) =>
      services.jobs && prefersAsync(request)
        ? submitJob(route, reply, services.jobs, services)
        : answerDirectly(route, reply, services),
    );
  }
}

async function answerDirectly(route: CallRoute, reply: FastifyReply, services: Services): Promise<void> {
  const { request } = reply;
  const ticket = admit(request, services);
  ticket.limitTime(chooseTimeLimit(queryOf(request), services.timeLimitMilliseconds, 'TIME_LIMIT_MS'));
  const call = await readCall(route, reply, ticket, services);
  const answer = await startRun(services.pool, call, ticket).answer;
  request.exchange.answer = answer;
  const payload = route === '/batch' ? await compressIfWanted(answer.reply, call.acceptEncoding, ticket) : answer.reply;
  sendPayload(reply, payload, formatServerTiming(answer));
}
