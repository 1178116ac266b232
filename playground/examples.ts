// The menu of examples: some files, those of Swagger UI, and the textbook's worked examples.
import { EXAMPLES } from '../schemas/examples.ts';
import { laidOut } from '../schemas/laid-out.ts';
import type { SolvingRoute } from '../schemas/routes.ts';
import { Trouble } from './trouble.ts';
import { uploadOf } from './upload.ts';
import { BLANK, type Work } from './work.ts';

export interface Example {
  readonly summary: string;
  readonly route: SolvingRoute;
  /** The body: text, or else a file of examples/, which the build copies. */
  readonly text?: string;
  readonly file?: string;
  readonly query?: string;
}

function worked(summary: string, route: SolvingRoute, request: object): Example {
  return { summary, route, text: laidOut(request) };
}

/** Edges, from "a-b b-c". */
function edges(text: string): string[][] {
  return text.split(' ').map((edge) => edge.split('-'));
}

function ofRoute(route: SolvingRoute): Example[] {
  return Object.values(EXAMPLES[route]).map(({ summary, value }) => ({ summary, route, text: laidOut(value) }));
}

// biome-ignore format: an example on a few lines
export const MENU: Record<string, Example[]> = {
  Sheets: [
    { summary: 'Students choose projects', route: '/assignment', file: 'signup.csv', query: 'objective=min&minimum.right=2&capacity.right=4' },
    { summary: 'A grid of costs', route: '/assignment', file: 'costs.csv', query: 'objective=min' },
    { summary: 'A workbook of driving times', route: '/assignment', file: 'vans.xlsx', query: 'objective=min' },
    { summary: 'A table of points: the nearest controls', route: '/assignment', file: 'controls.csv', query: 'layout=points&side=group' },
  ],
  Assignment: ofRoute('/assignment'),
  'Step by step': [
    worked('The Hungarian method finds a Hall violator', '/bipartite/max', {
      edges: edges('x1-y2 x1-y3 x2-y1 x2-y2 x2-y4 x2-y5 x3-y2 x3-y3 x4-y2 x4-y3 x5-y5'),
      right: ['y1', 'y2', 'y3', 'y4', 'y5'], initialMatching: edges('x2-y2 x3-y3 x5-y5'),
    }),
    worked("Kuhn's method on a 5 × 5 matrix", '/assignment', {
      objective: 'max', left: ['x1', 'x2', 'x3', 'x4', 'x5'], right: ['y1', 'y2', 'y3', 'y4', 'y5'],
      matrix: [[3, 5, 5, 4, 1], [2, 2, 0, 2, 2], [2, 4, 4, 1, 0], [0, 1, 1, 0, 0], [1, 2, 1, 3, 3]],
    }),
    worked('Edmonds shrinks and expands a blossom', '/general/max', {
      edges: edges('v1-v2 v2-v3 v3-v4 v4-v5 v5-v6 v6-v7 v7-v8 v8-v9 v9-v10 v1-v9 v2-v6 v4-v6'),
      initialMatching: edges('v2-v3 v4-v5 v6-v7 v8-v9'),
    }),
    worked('Edmonds finds a blossom within a blossom', '/general/max', {
      edges: edges('1-2 2-3 3-4 4-5 1-5 1-3 2-4 2-5'), initialMatching: edges('2-3 4-5'),
    }),
  ],
  'Most pairs': [...ofRoute('/bipartite/max'), ...ofRoute('/general/max')],
  'Best weight in any graph': ofRoute('/general/weighted'),
  Applications: [...ofRoute('/bipartite/edge-cover'), ...ofRoute('/general/edge-cover'), ...ofRoute('/general/postman')],
};

export const FIRST_EXAMPLE = MENU.Sheets[0];

export async function workOf({ summary, route, text = '', file, query = '' }: Example): Promise<Work> {
  const work = { ...BLANK, route, query, example: summary };
  if (file === undefined) return { ...work, input: text };
  const response = await fetch(`playground/${file}`).catch(() => null);
  if (!response?.ok) throw new Trouble('The example could not be loaded', 'Check that you are online, and try again.');
  return { ...work, input: await uploadOf(new File([await response.blob()], file)) };
}

export function startsOnSteps({ example }: Work): boolean {
  return MENU['Step by step'].some(({ summary }) => summary === example);
}
