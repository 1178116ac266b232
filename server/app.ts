import { setTimeout as sleep } from 'node:timers/promises';
import cors from '@fastify/cors';
import { type FastifyBaseLogger, type FastifyInstance, fastify, LogController } from 'fastify';
import type { Logger } from 'pino';
import type { Services } from '../routes/exchange.ts';
import { addJobRoutes } from '../routes/jobs.ts';
import { addPlayground } from '../routes/playground.ts';
import { addProbeRoutes } from '../routes/probes.ts';
import { addSolvingRoutes } from '../routes/solve.ts';
import { JobRunner } from '../src/jobs/runner.ts';
import { requireApiKeys } from './api-keys.ts';
import type { LogOutput } from './log-output.ts';
import { Metrics } from './metrics.ts';
import { Observer, requestIdOf } from './observer.ts';
import { addDocs } from './openapi/docs.ts';
import { handleErrors, METHODS, refuse, refuseConnection } from './refusals.ts';
import { openServices } from './services.ts';
import type { Settings } from './settings.ts';

const PREFLIGHT_SECONDS = 600;
const DRAIN_POLL_MILLISECONDS = 20;
/**
 * After the drain, a connection can only hold a reply of a few bytes, or part of a request's headers. They get this
 * long.
 */
const LAST_REPLY_MILLISECONDS = 2500;

export interface App {
  readonly http: FastifyInstance;
  /** Uses the first idle second to get the solvers compiled. */
  rehearse(): Promise<void>;
  /** Fails /readyz, lets the requests in flight finish, hands running jobs back, and closes. */
  shutDown(): Promise<void>;
}

/** The whole service, with its workers ready, but not yet listening. It runs jobs from when it listens. */
export async function buildApp(settings: Settings, log: Logger, output?: LogOutput): Promise<App> {
  const services = await openServices(settings, log);
  const { pool, jobs } = services;
  const metrics = new Metrics(pool, jobs?.store, output);
  const observer = new Observer(log, metrics, services);
  const runner = jobs && new JobRunner(jobs, pool, log, (record, answer) => observer.endJob(record, answer));

  const http = createHttpServer(settings, services, observer, log);
  // A browser's preflight carries no key.
  if (settings.CORS_ORIGINS) await allowOrigins(http, settings.CORS_ORIGINS);
  if (settings.API_KEYS) requireApiKeys(http, settings.API_KEYS);
  addSolvingRoutes(http, services);
  addJobRoutes(http, services);
  addProbeRoutes(http, services, () => metrics.render());
  await addDocs(http);
  await addPlayground(http);

  http.addHook('onListen', async () => runner?.start());
  http.addHook('onClose', async () => {
    await runner?.stop();
    await Promise.all([jobs?.store.close(), pool.close()]);
  });

  async function shutDown(): Promise<void> {
    services.isDraining = true;
    // Load balancers go on sending requests for a while, and those are still served.
    await Promise.all([runner?.stop(), sleep(settings.SHUTDOWN_DELAY_MS)]);
    pool.admission.close();
    while (pool.admission.ticketCount > 0) await sleep(DRAIN_POLL_MILLISECONDS);
    const timer = setTimeout(() => http.server.closeAllConnections(), LAST_REPLY_MILLISECONDS);
    await http.close();
    clearTimeout(timer);
  }
  return { http, rehearse: () => pool.rehearse(), shutDown };
}

function createHttpServer(
  settings: Settings,
  services: Services,
  observer: Observer,
  log: FastifyBaseLogger,
): FastifyInstance {
  const { stallMilliseconds } = services;
  const http = fastify({
    loggerInstance: log,
    // The observer writes the one line of a request, so a logger for each would only cost time.
    logController: new LogController({ disableRequestLogging: true }),
    childLoggerFactory: (logger) => logger,
    genReqId: requestIdOf,
    return503OnClosing: false,
    keepAliveTimeout: settings.KEEP_ALIVE_TIMEOUT_MS,
    http: {
      headersTimeout: stallMilliseconds,
      requestTimeout: 0,
      connectionsCheckingInterval: Math.ceil(stallMilliseconds / 2),
    },
    clientErrorHandler: (error, socket) => {
      const refusal = refuseConnection(error, socket);
      if (refusal) observer.endConnection(refusal, error.code);
    },
    frameworkErrors: (error, _request, reply) => {
      observer.begin(reply);
      refuse(error, reply, services);
    },
  });
  // Fastify leaves every body alone, whatever its Content-Type: a route reads it, once the request is admitted.
  for (const method of ['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']) {
    http.addHttpMethod(method, { hasBody: false, overrideExisting: true });
  }
  // Node would say "100 Continue" at once, and so invite a body that is about to be refused.
  http.server.on('checkContinue', (request, response) => http.server.emit('request', request, response));

  http.decorateRequest('exchange');
  http.addHook('onRequest', (_request, reply, done) => {
    observer.begin(reply);
    // A pipelined request inherits the socket, but must not inherit the timeout of the reply before it.
    if (!reply.raw.socket) reply.raw.setTimeout(0);
    done();
  });
  http.addHook('onSend', (request, reply, payload, done) => {
    // A client that stops reading must not keep its place, or the reply's memory.
    reply.raw.setTimeout(stallMilliseconds, () => {
      request.exchange.refusal = { code: 'request-timeout' };
      reply.raw.destroy();
    });
    if (services.isDraining) reply.header('connection', 'close');
    done(null, payload);
  });
  handleErrors(http, services);
  return http;
}

async function allowOrigins(http: FastifyInstance, list: string): Promise<void> {
  const origins = list.split(',').map((origin) => origin.trim().toLowerCase());
  await http.register(cors, {
    origin: origins[0] === '*' ? '*' : origins,
    methods: [...METHODS],
    exposedHeaders: [
      'Location',
      'Matchproof-Warnings',
      'Preference-Applied',
      'Retry-After',
      'Server-Timing',
      'X-Request-Id',
    ],
    maxAge: PREFLIGHT_SECONDS,
    strictPreflight: false,
  });
}
