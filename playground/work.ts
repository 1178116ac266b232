// All that the user has entered, as one value that the browser's history holds, and the ways in which it changes.
import { PARAMETERS_OF_ROUTE, READING_PARAMETERS } from '../generated/parameters.ts';
import { VERTEX_PARAMETERS } from '../schemas/options.ts';
import type { SolvingRoute } from '../schemas/routes.ts';
import type { Upload } from './upload.ts';

const PART_NAMES = ['right', 'forbidden', 'required'] as const;
export type PartName = (typeof PART_NAMES)[number];

export interface Work {
  readonly route: SolvingRoute;
  /** Whether the user chose the route, rather than an example. */
  readonly isRouteChosen?: boolean;
  readonly input: string | Upload;
  /** The further files, by the part of the form that each is sent as. */
  readonly parts: { readonly [Name in PartName]?: Upload | undefined };
  /** Every option. The controls only show it and change it. */
  readonly query: string;
  /** The options of an earlier route that this one does not take. They return with a route that does. */
  readonly setAside?: string;
  /** Whether the page keeps `loadCost.right` steep enough to even the loads. */
  readonly isEven?: boolean;
  /** The summary of the example that this began as. */
  readonly example?: string;
}

/** Parameters to lay over a query. An empty value removes one. */
export type Changes = Record<string, string>;
export type Edit = (work: Work) => Work;

export const BLANK: Work = { route: '/assignment', input: '', parts: {}, query: '' };

/** Commas stay as they are, to be read more easily. */
export function queryOf(parameters: [string, string][]): string {
  return new URLSearchParams(parameters).toString().replaceAll('%2C', ',');
}

export function parametersOf(query = ''): Changes {
  return Object.fromEntries(new URLSearchParams(query.trim()));
}

/** For a parameter of one vertex, such as `capacity.right.day`, that of its whole side. */
function sideParameterOf(name: string): string | undefined {
  return VERTEX_PARAMETERS.map((pattern) => pattern.exec(name)?.[1]).find(Boolean);
}

export function takes(route: SolvingRoute, name: string): boolean {
  return Object.hasOwn(PARAMETERS_OF_ROUTE[route], sideParameterOf(name) ?? name);
}

export function withParameters(changes: Changes): Edit {
  return (work) => {
    const all = Object.entries({ ...parametersOf(work.query), ...changes });
    return { ...work, query: queryOf(all.filter(([, value]) => value !== '')) };
  };
}

export function withRoute(route: SolvingRoute): Edit {
  // Each weighted route has its own word for matching everyone.
  const fits = ([name, value]: [string, string]): boolean =>
    takes(route, name) && !(name === 'cardinality' && value === (route === '/assignment' ? 'perfect' : 'full'));
  return (work) => {
    const all = Object.entries({ ...parametersOf(work.setAside), ...parametersOf(work.query) });
    const [query, setAside] = [all.filter(fits), all.filter((parameter) => !fits(parameter))].map(queryOf);
    return { ...work, route, isRouteChosen: true, query, setAside };
  };
}

/** Nothing of an example stays. Of the user's own input the rules stay, but nothing that could misread the new one. */
export function withNewInput(input: string | Upload): Edit {
  return (work) => {
    const { route, isRouteChosen = false, input: old, parts } = work;
    if (work.example !== undefined) return { ...BLANK, ...(isRouteChosen && { route, isRouteChosen }), input, parts };
    const isSameFile = typeof old !== 'string' && typeof input !== 'string' && old.name === input.name;
    if (old === '' || isSameFile) return { ...work, input };
    const isRule = ([name]: [string, string]): boolean =>
      name !== 'objective' && !READING_PARAMETERS.includes(name) && !sideParameterOf(name);
    return { ...work, input, query: queryOf(Object.entries(parametersOf(work.query)).filter(isRule)), setAside: '' };
  };
}

export function partsOf(route: SolvingRoute): readonly PartName[] {
  if (takes(route, 'capacity.right')) return PART_NAMES;
  return route === '/general/max' || route === '/general/weighted' ? ['forbidden', 'required'] : [];
}
