import { NONE } from '../../model/graph.ts';
import type { Budget } from '../../runtime/budget.ts';
import { knownRoute, missingField } from '../envelope.ts';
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
  if (route === undefined || missing.size > 0) throw missingField([...missing][0], fields);
  return { route, request: request ?? readRequest(new Scanner(scanner.bytes, skippedAt), route), others };
}
