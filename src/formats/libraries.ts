// The libraries that only some bodies need. Each is loaded when the first such body comes: together they take longer to
// load than the command takes to run.
import { createRequire } from 'node:module';

interface Libraries {
  '@remix-run/multipart-parser': typeof import('@remix-run/multipart-parser');
  'adm-zip': typeof import('adm-zip');
  'csv-stringify/sync': typeof import('csv-stringify/sync');
  htmlparser2: typeof import('htmlparser2');
  'iconv-lite': typeof import('iconv-lite');
  negotiator: typeof import('negotiator');
  'node:zlib': typeof import('node:zlib');
}

const require = createRequire(import.meta.url);

export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return require(name);
}

/** For a thread that would rather not make a request wait. */
export function loadLibraries(): void {
  const names = [
    '@remix-run/multipart-parser',
    'adm-zip',
    'csv-stringify/sync',
    'htmlparser2',
    'iconv-lite',
    'negotiator',
  ] as const;
  for (const name of names) library(name);
}
