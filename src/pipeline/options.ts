import { SCALAR_OPTIONS } from '../../schemas/options.ts';
import type { Query } from '../../schemas/query.ts';
import type { Capacity, RequestOptions } from '../../schemas/requests.ts';
import { invalid } from '../errors.ts';
import type { Lists } from '../formats/output/lists.ts';
import { NUMBER } from '../formats/query.ts';
import { NONE } from '../model/graph.ts';
import { quoted, type VertexNames } from '../model/names.ts';
import type { Cardinality } from '../model/problem.ts';
import type { Question } from './question.ts';

const FIELDS_BY_SIDE = ['capacity', 'minimum', 'unmatchedCost', 'loadCost'] as const;

export function refuseDisagreement(name: string, inBody: unknown, inQuery: unknown, pointer: string): void {
  if (inBody === undefined || inQuery === undefined || String(inBody) === String(inQuery)) return;
  throw invalid(`The body and the query give different values of ${name}. Give it in one place.`, { pointer });
}

export function isEmpty(query: object): boolean {
  for (const _ in query) return false;
  return true;
}

/** The body's options together with the query's. */
export function mergedOptions({ input, reading: { query, isBipartite } }: Question): RequestOptions {
  const body = input.options ?? {};
  if (isEmpty(query)) return body;
  const merged: Record<string, unknown> = {};
  for (const name of SCALAR_OPTIONS) {
    refuseDisagreement(name, body[name], query[name], `${input.pointer ?? ''}/${name}`);
    merged[name] = body[name] ?? query[name];
  }
  merged.groups = body.groups;
  for (const field of FIELDS_BY_SIDE) {
    const inBody = body[field];
    const mergedAt = (path: string, own: unknown): unknown => {
      const text = query[path as keyof Query];
      const inQuery = field === 'loadCost' && text !== undefined ? numbersOf(path, String(text)) : text;
      refuseDisagreement(path, own, inQuery, `${input.pointer ?? ''}/${path.replace('.', '/')}`);
      return own ?? inQuery;
    };
    const [left, right] = (isBipartite ? (['left', 'right'] as const) : []).map((side) =>
      mergedAt(`${field}.${side}`, (inBody as Capacity | undefined)?.[side]),
    );
    if (!isBipartite) merged[field] = mergedAt(field, inBody);
    else if ((inBody ?? left ?? right) !== undefined) merged[field] = { left, right };
  }
  return merged;
}

function numbersOf(name: string, text: string): number[] {
  const numbers = text.split(',').map((item) => (NUMBER.test(item.trim()) ? Number(item) : Number.NaN));
  if (numbers.every(Number.isFinite)) return numbers;
  throw invalid(`The query parameter ${name} must be numbers with commas between, such as 0,10,20.`);
}

export function chooseSign({ objective }: RequestOptions, { input, reading }: Question): 1 | -1 {
  if (objective === undefined && reading.route === '/assignment') {
    for (const objective of ['min', 'max'] as const) reading.suggestions.offerAsRead({ objective });
    throw invalid(
      'Say which way to optimise: "objective": "min" for costs or "max" for scores, in the body or as ?objective=min.',
      { pointer: `${input.pointer ?? ''}/objective` },
    );
  }
  return objective === 'min' ? -1 : 1;
}

export function hasUnmatchedCost({ unmatchedCost }: RequestOptions, { reading: { query } }: Question): boolean {
  return unmatchedCost !== undefined || Object.keys(query).some((name) => name.startsWith('unmatchedCost'));
}

export function chooseCardinality(options: RequestOptions, question: Question): Cardinality {
  const { input, reading } = question;
  const { cardinality, threshold, pairs, objective } = options;
  const base = input.pointer ?? '';
  if (pairs !== undefined && (cardinality ?? threshold) !== undefined) {
    throw invalid('"pairs" fixes the size, so it excludes "cardinality" and "threshold". Give one of them.', {
      pointer: `${base}/pairs`,
    });
  }
  if (threshold !== undefined && cardinality !== undefined && cardinality !== 'any') {
    throw invalid(`"threshold" leaves the size free, so "cardinality" must be "any" or left out.`, {
      pointer: `${base}/cardinality`,
    });
  }
  if (pairs !== undefined) return 'exact';
  if (!reading.isWeighted || threshold !== undefined) return 'any';
  if (hasUnmatchedCost(options, question)) return cardinality ?? 'any';
  return cardinality ?? (reading.isBipartite || objective === 'min' ? 'maximum' : 'any');
}

/** The vertex where a walk starts or ends, or NONE if the request does not say. */
export function chooseTerminal(
  name: 'start' | 'end',
  { input: { options, names, pointer }, reading: { query } }: Question,
): number {
  refuseDisagreement(name, options?.[name], query[name], `${pointer ?? ''}/${name}`);
  const id = options?.[name] ?? query[name];
  if (id === undefined) return NONE;
  const vertex = options?.[name] === undefined ? names.left.vertexOfText(String(id)) : names.left.vertexOf(id);
  if (vertex !== NONE) return vertex;
  throw invalid(`"${name}" names ${quoted(id)}, which is not in the graph.`, { pointer: `${pointer ?? ''}/${name}` });
}

/** Whether the option is on, in the body or in the query. */
export function isOn(name: 'amounts' | 'compact', { input: { options }, reading: { query } }: Question): boolean {
  return (options?.[name] ?? query[name]) === true;
}

/** The lists of the answer: by rows, or in the compact form, which has no weights on the `/max` routes. */
export function chooseLists(
  question: Question,
  Rows: new (names: VertexNames) => Lists,
  Columns: new (names: VertexNames, hasWeights: boolean) => Lists,
): Lists {
  const { names } = question.input;
  return isOn('compact', question) ? new Columns(names, !question.reading.route.endsWith('/max')) : new Rows(names);
}
