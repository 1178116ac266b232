import { library } from './libraries.ts';

/** Below this, compressing saves less time than it takes. */
const FEWEST_BYTES_TO_COMPRESS = 2 ** 15;

/** Whether an answer of this length is to be sent gzipped. */
export function wantsGzip(acceptEncoding: string | undefined, length: number): boolean {
  if (acceptEncoding === undefined || length < FEWEST_BYTES_TO_COMPRESS) return false;
  const Negotiator = library('negotiator');
  return new Negotiator({ headers: { 'accept-encoding': acceptEncoding } }).encoding(['gzip', 'identity']) === 'gzip';
}
