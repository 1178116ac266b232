import { createHash, timingSafeEqual } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { MatchproofError } from '../src/errors.ts';

/** Matched against a route's pattern, never the URL, so no spelling of a URL can make another route public. */
const PUBLIC_ROUTE = /^\/($|healthz$|readyz$|openapi\.(json|yaml)$|docs($|\/)|playground($|\/))/;
const BEARER = /^bearer +(\S+)$/i;

/** Makes every route but the probes, the docs and the playground's files ask for one of the comma-separated keys. */
export function requireApiKeys(app: FastifyInstance, keyList: string): void {
  const known = keyList.split(',').map((key) => digest(key.trim()));

  app.addHook('onRequest', ({ exchange, headers }, reply, done) => {
    if (PUBLIC_ROUTE.test(exchange.route)) return done();
    const offered = digest(BEARER.exec(headers.authorization ?? '')?.[1] ?? '');
    // Digests have one length, and every one is compared, so the time taken tells nothing about a key.
    if (known.filter((key) => timingSafeEqual(key, offered)).length === 0) {
      reply.header('www-authenticate', 'Bearer');
      return done(new MatchproofError('unauthorized', 'Send a valid API key as "Authorization: Bearer KEY".'));
    }
    exchange.owner = offered.toString('hex');
    done();
  });
}

function digest(key: string): Buffer {
  return createHash('sha256').update(key).digest();
}
