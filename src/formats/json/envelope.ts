import { invalid } from '../../errors.ts';
import { NONE } from '../../model/graph.ts';
import type { Budget } from '../../runtime/budget.ts';
import { unknownName } from '../suggest.ts';
import { parseValue, readMembers } from './members.ts';
import { Scanner } from './scanner.ts';

export interface Envelope<R, Request> {
  readonly route: R;
  readonly request: Request;
  /** The fields besides `route` and `request`, parsed. */
  readonly others: Record<string, unknown>;
}

/** Reads `{route, request, …others}`, in any order. Every field is required. */
export function readEnvelope<R extends string, Request>(
  scanner: Scanner,
  routes: readonly R[],
  otherFields: readonly string[],
  budget: Budget,
  readRequest: (scanner: Scanner, route: R) => Request,
): Envelope<R, Request> {
  const fields = ['route', 'request', ...otherFields];
  const missing = new Set(fields);
  const others: Record<string, unknown> = {};
  let route: R | undefined;
  let request: Request | undefined;
  let skippedAt = NONE;
  readMembers(scanner, '', fields, (key) => {
    missing.delete(key);
    if (key === 'route') route = knownRoute(parseValue(scanner, '/route', budget), routes);
    else if (key !== 'request') others[key] = parseValue(scanner, `/${key}`, budget);
    else if (route !== undefined) request = readRequest(scanner, route);
    else {
      skippedAt = scanner.at;
      scanner.skipValue();
    }
  });
  if (route === undefined || missing.size > 0) {
    const [field] = missing;
    throw invalid(`The field "${field}" is missing. Send {${fields.join(', ')}}.`, { pointer: `/${field}` });
  }
  return { route, request: request ?? readRequest(new Scanner(scanner.bytes, skippedAt), route), others };
}

function knownRoute<R extends string>(value: unknown, routes: readonly R[]): R {
  const route = routes.find((known) => known === value);
  if (route !== undefined) return route;
  throw invalid(unknownName('route', typeof value === 'string' ? value : JSON.stringify(value), routes), {
    pointer: '/route',
  });
}
