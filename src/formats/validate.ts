import type { ErrorObject, ValidateFunction } from 'ajv';
import { VALIDATORS } from '../../generated/request-validators.ts';
import type { SolvingRoute } from '../../schemas/routes.ts';
import { invalid } from '../errors.ts';
import { quoted } from '../model/names.ts';
import { unknownName } from './suggest.ts';

/** The deepest fault of a value, or null. */
export function findFault(validate: ValidateFunction, value: unknown): ErrorObject | null {
  if (validate(value)) return null;
  return (validate.errors ?? []).reduce((best, next) =>
    next.instancePath.length > best.instancePath.length ? next : best,
  );
}

/** What is wrong with the value, to follow its name in a sentence. */
export function describeFault({ keyword, params, message, data }: ErrorObject): string {
  const rule = keyword === 'enum' ? `must be one of ${params.allowedValues.join(', ')}` : message;
  if (typeof data === 'string') return `${rule}, not ${quoted(data)}.`;
  return typeof data === 'object' && data !== null ? `${rule}.` : `${rule}, not ${data}.`;
}

export function pointerTo(parent: string, key: string): string {
  return `${parent}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

/** Refuses a value that a route's request, or a claimed answer, does not allow. `base` is the value's own JSON Pointer. */
export function validate(name: SolvingRoute | 'ClaimedAnswer', value: unknown, base: string): void {
  const fault = findFault(VALIDATORS[name], value);
  if (fault === null) return;
  const pointer = base + fault.instancePath;
  if (fault.keyword === 'additionalProperties') {
    const field: string = fault.params.additionalProperty;
    const known = Object.keys(fault.parentSchema?.properties);
    throw invalid(unknownName('field', field, known), { pointer: pointerTo(pointer, field) });
  }
  throw invalid(`${pointer || 'The request'} ${describeFault(fault)}`, { pointer });
}
