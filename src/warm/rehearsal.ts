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

function matrixOf(rows: number, columns: number, cell: (row: number, column: number) => number): number[][] {
  return listOf(rows, (row) => listOf(columns, (column) => cell(row, column)));
}

function randomEdges(count: number): number[][] {
  return listOf(count, (edge) => [below(5000, 2 * edge), below(5000, 2 * edge + 1)]);
}

/** Each vertex is joined to four of the next forty, which makes many blossoms. */
function nearbyEdges(count: number): number[][] {
  return listOf(count, (edge) => [edge >> 2, (edge >> 2) + 1 + below(40, 2 * edge), below(10_000, 2 * edge + 1)]);
}

/** Each left vertex is joined to the right vertex of its own number, and to five more within `radius` of it. */
function plantedEdges(count: number, radius: number): number[][] {
  return listOf(6 * count, (edge) => {
    const left = Math.floor(edge / 6);
    return [left, edge % 6 === 0 ? left : (left + below(radius, 2 * edge)) % count, below(10_000, 2 * edge + 1)];
  });
}

function completeEdges(count: number): number[][] {
  return listOf(count, (u) => listOf(u, (v) => [u, v, below(1e6, u * count + v)])).flat();
}

/** The calls, in order. Each takes some tens of milliseconds, which is how long real work may have to wait. */
export function* rehearsalCalls(): Generator<{ route: SolvingRoute; body: Uint8Array; query: Record<string, string> }> {
  const distance = (row: number, column: number): number =>
    Math.hypot(scattered(row) - scattered(column + 0.5), scattered(-row - 0.25) - scattered(-column - 0.75));
  const requests: [SolvingRoute, () => object][] = [
    ['/assignment', () => ({ matrix: matrixOf(400, 400, (row, column) => below(1e6, 400 * row + column)) })],
    ['/assignment', () => ({ matrix: matrixOf(300, 300, distance) })],
    ['/general/weighted', () => ({ cardinality: 'maximum', edges: nearbyEdges(12_000) })],
    ['/bipartite/max', () => ({ edges: randomEdges(20_000) })],
    ['/general/max', () => ({ edges: randomEdges(10_000) })],
    ['/assignment', () => ({ edges: plantedEdges(3000, 3000) })],
    ['/assignment', () => ({ edges: plantedEdges(3000, 20) })],
    ['/assignment', () => ({ matrix: matrixOf(200, 400, (row, column) => scattered(row) * scattered(column)) })],
    ['/assignment', () => ({ matrix: matrixOf(2000, 12, distance), capacity: { right: 170 } })],
    [
      '/assignment',
      () => ({ edges: plantedEdges(3000, 300).map(([u, v, weight]) => [u, v % 300, weight]), capacity: { right: 9 } }),
    ],
    [
      '/assignment',
      () => ({ edges: plantedEdges(2000, 2000), capacity: { left: 2, right: 2 }, loadCost: { left: [0, 9] } }),
    ],
    [
      '/assignment',
      () => ({
        matrix: matrixOf(400, 100, distance),
        capacity: { left: 2, right: 10 },
        groups: listOf(10, (name) => ({
          name,
          side: 'right',
          members: listOf(10, (at) => 10 * name + at),
          each: { max: 1 },
          total: { min: 70 },
        })),
      }),
    ],
    ['/general/weighted', () => ({ edges: completeEdges(200) })],
    ['/general/weighted', () => ({ points: listOf(3000, (point) => [scattered(point), scattered(point + 0.5)]) })],
  ];
  const bodies: Uint8Array[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, [route, request]] of requests.entries()) {
      bodies[index] ??= Buffer.from(JSON.stringify(request()));
      const query = { compact: String(round % 2 === 1), ...(!route.endsWith('/max') && { objective: 'min' }) };
      yield { route, body: bodies[index], query };
    }
  }
}
