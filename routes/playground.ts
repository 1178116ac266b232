import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import type { FastifyInstance } from 'fastify';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.xlsx': 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};
const HEADERS = {
  'content-security-policy': "default-src 'self'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-cache',
};

/** Serves the built playground from memory, each file on a route of its own: no URL ever becomes a path. */
export async function addPlayground(app: FastifyInstance): Promise<void> {
  const folder = dirname(createRequire(import.meta.url).resolve('#playground/index.html'));
  for (const file of await readdir(folder)) {
    const type = TYPES[extname(file)];
    if (type === undefined) continue;
    const content = await readFile(join(folder, file));
    app.get(file === 'index.html' ? '/' : `/playground/${file}`, (_request, reply) =>
      reply.headers(HEADERS).type(type).send(content),
    );
  }
}
