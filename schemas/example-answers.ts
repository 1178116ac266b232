// What the service answers to the first example of each route. A test sends each, and compares.
import type { AnswerOf } from './answers.ts';
import type { Job } from './jobs.ts';
import type { SolvingRoute } from './routes.ts';
import type { Verification } from './verify.ts';

const NO_SETS = { oddSets: [], pairLabel: 0, gap: 0 };

// biome-ignore format: an answer reads best on a few lines
export const EXAMPLE_ANSWERS: { [R in SolvingRoute]: AnswerOf<R> } & { '/verify': Verification } = {
  '/assignment': {
    size: 3, weight: 6, objective: 'min', cardinality: 'maximum',
    matching: [{ left: 'ana', right: 'night', weight: 3 }, { left: 'bo', right: 'evening', weight: 0 }, { left: 'cy', right: 'day', weight: 3 }],
    unmatched: { left: [], right: [] },
    certificate: { labels: { left: { ana: 3, bo: 2, cy: 3 }, right: { day: 0, evening: -2, night: 0 } }, ...NO_SETS },
    warnings: [],
  },
  '/bipartite/max': {
    size: 3, weight: 3, objective: 'max', cardinality: 'maximum',
    matching: [
      { left: 'bo', right: 'bar', weight: 1, edge: 2 }, { left: 'cy', right: 'till', weight: 1, edge: 3 },
      { left: 'di', right: 'door', weight: 1, edge: 5 },
    ],
    unmatched: { left: ['ana'], right: ['grill'] },
    hallViolator: { side: 'left', vertices: ['ana', 'bo', 'cy'], neighbors: ['bar', 'till'] },
    certificate: { labels: { left: { ana: 0, bo: 0, cy: 0, di: 1 }, right: { bar: 1, till: 1, door: 0, grill: 0 } }, ...NO_SETS },
    warnings: [],
  },
  '/general/max': {
    size: 4, weight: 4, objective: 'max', cardinality: 'maximum',
    matching: [
      { source: 'a1', target: 'a2', weight: 1, edge: 0 }, { source: 'hub', target: 'b1', weight: 1, edge: 10 },
      { source: 'b2', target: 'b3', weight: 1, edge: 4 }, { source: 'c1', target: 'c2', weight: 1, edge: 6 },
    ],
    unmatched: ['a3', 'c3'],
    tutteSet: { vertices: ['hub'], oddComponents: 3 },
    certificate: {
      labels: { a1: 0, a2: 0, a3: 0, b1: 0, b2: 0, b3: 0, c1: 0, c2: 0, c3: 0, hub: 1 },
      oddSets: [
        { label: 1, vertices: ['a1', 'a2', 'a3'], parent: null }, { label: 1, vertices: ['b1', 'b2', 'b3'], parent: null },
        { label: 1, vertices: ['c1', 'c2', 'c3'], parent: null },
      ],
      pairLabel: 0, gap: 0,
    },
    warnings: [],
  },
  '/general/weighted': {
    size: 2, weight: 15, objective: 'max', cardinality: 'any',
    matching: [{ source: 'a', target: 'b', weight: 8, edge: 0 }, { source: 'c', target: 'd', weight: 7, edge: 3 }],
    unmatched: ['e'],
    certificate: {
      labels: { a: 2, b: 3, c: 4, d: 3, e: 0 }, oddSets: [{ label: 3, vertices: ['a', 'b', 'c'], parent: null }], pairLabel: 0, gap: 0,
    },
    warnings: [],
  },
  '/bipartite/edge-cover': {
    size: 4, weight: 4,
    cover: [
      { left: 'cube', right: 'blue', weight: 1, edge: 1 }, { left: 'cube', right: 'gold', weight: 1, edge: 5 },
      { left: 'ball', right: 'red', weight: 1, edge: 2 }, { left: 'cone', right: 'green', weight: 1, edge: 4 },
    ],
    matching: [
      { left: 'cube', right: 'blue', weight: 1, edge: 1 }, { left: 'ball', right: 'red', weight: 1, edge: 2 },
      { left: 'cone', right: 'green', weight: 1, edge: 4 },
    ],
    certificate: { labels: { left: { cube: 1, ball: 1, cone: 1 }, right: { red: 0, blue: 0, green: 0, gold: 0 } }, ...NO_SETS },
    warnings: [],
  },
  '/general/edge-cover': {
    size: 3, weight: 3,
    cover: [
      { source: 'hub', target: 'a', weight: 1, edge: 0 }, { source: 'hub', target: 'b', weight: 1, edge: 1 },
      { source: 'c', target: 'd', weight: 1, edge: 3 },
    ],
    matching: [{ source: 'hub', target: 'a', weight: 1, edge: 0 }, { source: 'c', target: 'd', weight: 1, edge: 3 }],
    certificate: { labels: { hub: 1, a: 0, b: 0, c: 1, d: 0 }, ...NO_SETS },
    warnings: [],
  },
  '/general/postman': {
    size: 7, weight: 30,
    walk: [
      { source: 'depot', target: 'mill', weight: 4, edge: 0 }, { source: 'mill', target: 'depot', weight: 4, edge: 0 },
      { source: 'depot', target: 'school', weight: 5, edge: 3 }, { source: 'school', target: 'church', weight: 2, edge: 2 },
      { source: 'church', target: 'mill', weight: 3, edge: 1 }, { source: 'mill', target: 'church', weight: 3, edge: 1 },
      { source: 'church', target: 'depot', weight: 9, edge: 4 },
    ],
    repeated: [{ source: 'mill', target: 'depot', weight: 4, edge: 0 }, { source: 'mill', target: 'church', weight: 3, edge: 1 }],
    certificate: {
      oddSets: [
        { label: 2, vertices: ['church'], parent: 1 }, { label: 1, vertices: ['school'], parent: 2 },
        { label: 4, vertices: ['mill'], parent: null },
      ],
      gap: 0,
    },
    warnings: [],
  },
  '/verify': { valid: true, optimal: true, size: 2, weight: 3, gap: 0, reason: null },
};

export const EXAMPLE_BATCH_ANSWER = {
  results: (['/assignment', '/general/weighted'] as const).map((route) => ({
    status: 200,
    body: EXAMPLE_ANSWERS[route],
  })),
};

const QUEUED: Job = {
  id: '3f0684bea2bf5b27ad67c960f4ba9779',
  state: 'queued',
  progress: { phase: 'queue', fraction: 0 },
  route: '/assignment',
  attempts: 0,
  createdAt: '2026-12-25T17:17:11.128Z',
};
const FINISHED = {
  progress: { phase: 'encode', fraction: 1 },
  attempts: 1,
  startedAt: '2026-12-25T17:17:11.147Z',
  finishedAt: '2026-12-25T17:17:11.361Z',
  expiresAt: '2026-12-26T17:17:11.361Z',
} as const;

/** The first example of /assignment as a job. Only the id and the times differ from one run to the next. */
export const EXAMPLE_JOBS = {
  queued: QUEUED,
  done: { ...QUEUED, ...FINISHED, state: 'done', status: 200 },
  cancelled: { ...QUEUED, ...FINISHED, state: 'cancelled' },
} satisfies Record<string, Job>;

/** Some lines of /metrics, after one call. */
export const EXAMPLE_METRICS = `# HELP matchproof_requests_total Requests.
# TYPE matchproof_requests_total counter
matchproof_requests_total{route="/assignment",status="200"} 1
`;
