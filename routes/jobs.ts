import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Job } from '../schemas/jobs.ts';
import { invalid, MatchproofError } from '../src/errors.ts';
import type { Jobs } from '../src/jobs/jobs.ts';
import { isFinished } from '../src/jobs/store.ts';
import type { Services } from './exchange.ts';
import { admit, type CallRoute, readCall } from './read-call.ts';
import { compressIfWanted, sendPayload } from './send.ts';

type JobRequest = FastifyRequest<{ Params: { id: string } }>;

const RESPOND_ASYNC = /(^|,)\s*respond-async\s*($|[,;])/i;
const LONGEST_IDEMPOTENCY_KEY = 255;

export function prefersAsync({ headers }: FastifyRequest): boolean {
  return headers.prefer !== undefined && RESPOND_ASYNC.test(String(headers.prefer));
}

export async function submitJob(route: CallRoute, reply: FastifyReply, jobs: Jobs, services: Services): Promise<Job> {
  const { request } = reply;
  const idempotencyKey = request.headers['idempotency-key'] as string | undefined;
  if (idempotencyKey === '' || (idempotencyKey?.length ?? 0) > LONGEST_IDEMPOTENCY_KEY) {
    throw invalid(`An Idempotency-Key has 1 to ${LONGEST_IDEMPOTENCY_KEY} characters.`);
  }
  const ticket = admit(request, services);
  ticket.limitTime({ milliseconds: jobs.options.timeLimitMilliseconds, source: 'JOB_TIME_LIMIT_MS' });
  const call = await readCall(route, reply, ticket, services);
  const job = await jobs.submit(call, request.exchange.owner, idempotencyKey);
  request.exchange.jobId = job.id;
  reply.code(202).header('location', `/jobs/${job.id}`).header('preference-applied', 'respond-async');
  return job;
}

export function addJobRoutes(app: FastifyInstance, services: Services): void {
  /** Gives each handler the jobs, and keeps caches from storing what it says. */
  function withJobs(handle: (request: JobRequest, reply: FastifyReply, jobs: Jobs) => Promise<Job | undefined>) {
    return (request: JobRequest, reply: FastifyReply): Promise<Job | undefined> => {
      if (!services.jobs) throw new MatchproofError('not-found', 'This deployment keeps no jobs (JOBS=off).');
      reply.header('cache-control', 'no-store');
      return handle(request, reply, services.jobs);
    };
  }

  app.get(
    '/jobs/:id',
    withJobs(async ({ params, exchange }, _reply, jobs) => (await jobs.find(params.id, exchange.owner)).job),
  );
  app.delete(
    '/jobs/:id',
    withJobs(({ params, exchange }, _reply, jobs) => jobs.cancel(params.id, exchange.owner)),
  );
  app.get(
    '/jobs/:id/result',
    withJobs((request, reply, jobs) => sendResult(request, reply, jobs, services)),
  );
}

async function sendResult(
  { params, exchange, headers }: JobRequest,
  reply: FastifyReply,
  jobs: Jobs,
  services: Services,
): Promise<Job | undefined> {
  const record = await jobs.find(params.id, exchange.owner);
  const { job, result, problem } = record;
  exchange.jobId = job.id;
  if (!isFinished(record)) {
    reply.code(202).header('retry-after', 1);
    return job;
  }
  if (problem) throw new MatchproofError(problem.code, problem.detail, problem);
  if (!result) throw new MatchproofError('not-found', 'This job was cancelled, so it has no result.');

  // A client that has left would never release a ticket.
  if (exchange.isOver) return;
  exchange.ticket = services.pool.admission.admit(result.bytes);
  const body = await jobs.store.read(job.id, 'result', result.bytes);
  if (!body) throw new MatchproofError('not-found', 'The result of this job has been dropped.');
  const payload = await compressIfWanted({ ...result, body }, headers['accept-encoding'], exchange.ticket);
  sendPayload(reply, payload, result.serverTiming);
}
