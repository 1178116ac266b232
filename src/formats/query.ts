import { VALIDATORS } from '../../generated/parameter-validators.ts';
import { PARAMETER_SCHEMAS, PARAMETERS_OF_ROUTE } from '../../generated/parameters.ts';
import { VERTEX_PARAMETERS } from '../../schemas/options.ts';
import type { Query } from '../../schemas/query.ts';
import type { Route } from '../../schemas/routes.ts';
import { invalid } from '../errors.ts';
import { quoted } from '../model/names.ts';
import { unknownName } from './suggest.ts';
import { describeFault, findFault } from './validate.ts';

export type RawQuery = Readonly<Record<string, string | readonly string[]>>;

export const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Text that does not spell the schema's type stays text, for Ajv to refuse. */
function typed(text: string, type: unknown): unknown {
  if (type === 'boolean' && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return (type === 'number' || type === 'integer') && NUMBER.test(text) ? Number(text) : text;
}

export function readQuery(route: Route | '/batch', raw: RawQuery): Query {
  const known = PARAMETERS_OF_ROUTE[route];
  const query: Record<string, unknown> = {};
  for (const [name, text] of Object.entries(raw)) {
    const ofSides = VERTEX_PARAMETERS.map((pattern) => pattern.exec(name)?.[1]);
    const general = ofSides.find((ofSide) => ofSide !== undefined && ofSide in known) ?? name;
    if (!Object.hasOwn(known, general)) throw invalid(unknownName('query parameter', name, Object.keys(known)));
    const shown = general === name ? name : quoted(name);
    if (typeof text !== 'string') throw invalid(`The query parameter ${shown} is given twice. Give it once.`);
    query[name] = typed(text, PARAMETER_SCHEMAS[known[general]].type);
    const fault = findFault(VALIDATORS[known[general]], query[name]);
    if (fault !== null) throw invalid(`The query parameter ${shown} ${describeFault(fault)}`);
  }
  return query;
}
