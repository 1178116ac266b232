import { parametersOf, type Query, VERTEX_PARAMETER } from '../../schemas/query.ts';
import type { Route } from '../../schemas/routes.ts';
import { invalid } from '../errors.ts';
import { quoted } from '../model/names.ts';
import { unknownName } from './suggest.ts';
import { describeFault, findFault } from './validate.ts';

export type RawQuery = Readonly<Record<string, string | readonly string[]>>;

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Text that does not spell the schema's type stays text, for Ajv to refuse. */
function typed(text: string, type: unknown): unknown {
  if (type === 'boolean' && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return (type === 'number' || type === 'integer') && NUMBER.test(text) ? Number(text) : text;
}

export function readQuery(route: Route | '/batch', raw: RawQuery): Query {
  const entries = Object.entries(raw);
  if (entries.length === 0) return {};
  const properties = parametersOf(route);
  const query: Record<string, unknown> = {};
  for (const [name, text] of entries) {
    const general = VERTEX_PARAMETER.exec(name)?.[1] ?? name;
    if (!Object.hasOwn(properties, general))
      throw invalid(unknownName('query parameter', name, Object.keys(properties)));
    const shown = general === name ? name : quoted(name);
    if (typeof text !== 'string') throw invalid(`The query parameter ${shown} is given twice. Give it once.`);
    query[name] = typed(text, (properties[general] as { type?: string }).type);
    const fault = general === name ? null : findFault(general, () => properties[general], query[name]);
    if (fault !== null) throw invalid(`The query parameter ${shown} ${describeFault(fault)}`);
  }
  const fault = findFault(`${route}?`, () => ({ type: 'object', properties }), query);
  if (fault !== null) throw invalid(`The query parameter ${fault.instancePath.slice(1)} ${describeFault(fault)}`);
  return query;
}

export function formatQuery(query: Readonly<Record<string, unknown>>): string {
  const encoded = (value: unknown): string => encodeURIComponent(`${value}`).replace(/%2C|%3A/g, decodeURIComponent);
  return Object.entries(query)
    .map(([name, value]) => `${name}=${encoded(value)}`)
    .join('&');
}
