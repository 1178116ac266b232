// The refusals of `{route, request, …}`, whether it came as JSON or as an object.
import { invalid, type MatchproofError } from '../errors.ts';
import { unknownName } from './suggest.ts';

export function missingField(field: string, fields: readonly string[]): MatchproofError {
  return invalid(`The field "${field}" is missing. Send {${fields.join(', ')}}.`, { pointer: `/${field}` });
}

export function knownRoute<R extends string>(value: unknown, routes: readonly R[]): R {
  const route = routes.find((known) => known === value);
  if (route !== undefined) return route;
  throw invalid(unknownName('route', typeof value === 'string' ? value : JSON.stringify(value), routes), {
    pointer: '/route',
  });
}
