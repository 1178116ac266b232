import { Ajv2020, type ErrorObject, type ValidateFunction } from 'ajv/dist/2020.js';
import { COMPONENT_SCHEMAS } from '../../schemas/components.ts';
import { invalid } from '../errors.ts';
import { quoted } from '../model/names.ts';
import { unknownName } from './suggest.ts';

// The defaults coerce nothing and drop nothing. `verbose` keeps the value and the schema for our own messages.
const ajv = new Ajv2020({ strict: false, strictNumbers: true, validateSchema: false, meta: false, verbose: true });
const validators = new Map<string, ValidateFunction>();

/** The deepest fault of a value, or null. The schema is compiled on first use, and remembered under `key`. */
export function findFault(key: string, schemaOf: () => object, value: unknown): ErrorObject | null {
  let validate = validators.get(key);
  if (!validate) {
    validate = ajv.compile({ ...schemaOf(), components: { schemas: COMPONENT_SCHEMAS } });
    validators.set(key, validate);
  }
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

/** Refuses a value that the named component schema does not allow. `base` is the value's own JSON Pointer. */
export function validateComponent(name: string, value: unknown, base: string): void {
  const fault = findFault(name, () => COMPONENT_SCHEMAS[name], value);
  if (fault === null) return;
  const pointer = base + fault.instancePath;
  if (fault.keyword === 'additionalProperties') {
    const field: string = fault.params.additionalProperty;
    const known = Object.keys(fault.parentSchema?.properties);
    throw invalid(unknownName('field', field, known), { pointer: pointerTo(pointer, field) });
  }
  throw invalid(`${pointer || 'The request'} ${describeFault(fault)}`, { pointer });
}
