// Made-up problems that a thread solves while it has nothing else to do. V8 compiles code only once it has run for a
// while, so without them a new replica's first large solves take up to four times as long.
import type { SolvingRoute } from '../../schemas/routes.ts';

const ROUNDS = 8;

/** Scattered between 0 and 1, and the same every time. */
function scattered(index: number): number {
  return Math.abs(Math.sin(index) * 1e5) % 1;
}

function below(limit: number, index: number): number {
  return Math.floor(limit * scattered(index));
}

function listOf<Item>(length: number, item: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => item(index));
}

function matrixOf(side: number, cell: (index: number) => number): number[][] {
  return listOf(side, (row) => listOf(side, (column) => cell(row * side + column)));
}

function randomEdges(count: number): number[][] {
  return listOf(count, (edge) => [below(5000, 2 * edge), below(5000, 2 * edge + 1)]);
}

/** Each vertex is joined to four of the next forty, which makes many blossoms. */
function nearbyEdges(count: number): number[][] {
  return listOf(count, (edge) => [edge >> 2, (edge >> 2) + 1 + below(40, 2 * edge), below(10_000, 2 * edge + 1)]);
}

/** The calls, in order. Each takes some tens of milliseconds, which is how long real work may have to wait. */
export function* rehearsalCalls(): Generator<{ route: SolvingRoute; body: Uint8Array; query: Record<string, never> }> {
  const requests: [SolvingRoute, object][] = [
    ['/assignment', { objective: 'min', matrix: matrixOf(400, (index) => below(1e6, index)) }],
    ['/assignment', { objective: 'min', matrix: matrixOf(300, scattered) }],
    ['/general/weighted', { objective: 'min', cardinality: 'maximum', edges: nearbyEdges(12_000) }],
    ['/bipartite/max', { edges: randomEdges(20_000) }],
    ['/general/max', { edges: randomEdges(10_000) }],
  ];
  const calls = requests.map(([route, request]) => ({ route, body: Buffer.from(JSON.stringify(request)), query: {} }));
  for (let round = 0; round < ROUNDS; round++) yield* calls;
}
