// The libraries that only some bodies need. Each is loaded when the first such body comes: together they take longer to
// load than the command takes to run.
import { createRequire } from 'node:module';
import { unsupported } from '../errors.ts';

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

/** Some of the libraries are ES modules, which only these versions can load in the middle of a synchronous call. */
export const NEEDED_NODE = 'Node 20.19+ or 22.12+';

export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  try {
    return require(name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_REQUIRE_ESM') throw error;
    throw unsupported(`This format needs require() of ES modules, as in ${NEEDED_NODE}. This is ${process.version}.`);
  }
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
