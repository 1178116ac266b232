import { expect, test } from 'vitest';
import { echoed, solved } from '../support/call.js';
import { npy, sparse, workbook } from '../support/files.js';
import { pick } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';

const SIZE = 6;
const IDS = Array.from({ length: SIZE }, (_, id) => id);
const WEIGHTED = ['/assignment', '/general/weighted'];
const LISTED = [...WEIGHTED, '/bipartite/max', '/general/max'];
const TSPLIB_TYPES = ['EUC_2D', 'MAN_2D', 'CEIL_2D', 'ATT', 'GEO'];

const lines = (rows, separator = ' ') => rows.map((row) => `${row.join(separator)}\n`).join('');
const array = (rows) => npy('<f8', [rows.length, rows[0].length], Float64Array.from(rows.flat()));
const fromOne = (edges) => edges.map(([a, b, weight]) => [a + 1, b + 1, weight]);
const tsplib = (type, rest) => `DIMENSION: ${SIZE}\nEDGE_WEIGHT_TYPE: ${type}\n${rest}`;

/** Each format's routes, and its body with the parameters that it is read by. */
// biome-ignore format: a table
const FORMATS = [
  ['JSON edges', LISTED, ({ edges }) => [{ edges }, 'zeros=forbid']],
  ['a keyed matrix', LISTED, ({ matrix }) => [{ matrix: { ...matrix.map((row) => ({ ...row })) } }]],
  ['node-link', LISTED.slice(1, 2), ({ edges }) => [{ nodes: IDS.map((id) => ({ id })), links: edges.map(([source, target, weight]) => ({ source, target, weight })) }]],
  ['a CSV list', LISTED, ({ edges }) => [lines([['from', 'to', 'weight'], ...edges, [0, 1, 'NA']], ','), 'zeros=forbid']],
  ['streets', ['/general/postman'], ({ edges }) => [lines([['from', 'to', 'length'], ...edges], ',')]],
  ['a workbook', LISTED, ({ matrix }) => [workbook({ costs: matrix }), 'layout=matrix&header=false&rowNames=false']],
  ['a column of capacities', ['/assignment', '/bipartite/max'], ({ matrix }) => [lines([['', 'seats', ...'uvwxyz'], ...matrix.map((row, at) => [`é${at}`, ['', 0, 3][at % 3], ...row])], ','), 'capacityColumn=seats&capacity.left=2&capacity.left.é1=1']],
  ['Matrix Market', LISTED, ({ edges }) => [`%%MatrixMarket matrix coordinate real symmetric\n${lines([[SIZE, SIZE, edges.length], ...fromOne(edges)])}`]],
  ['DIMACS', ['/general/weighted', '/general/max'], ({ edges }) => [`p edge ${SIZE} ${edges.length}\n${lines(fromOne(edges).map((edge) => ['e', ...edge]))}`]],
  ['OR-Library', LISTED, ({ matrix }) => [lines([[SIZE], ...matrix]), 'format=orlib']],
  ['a NumPy matrix', LISTED, ({ matrix }) => [array(matrix)]],
  ['a NumPy list', LISTED, ({ edges }) => [array(edges), 'layout=edges']],
  ['a sparse matrix', LISTED, ({ edges }) => [sparse('coo', [SIZE, SIZE], { row: edges.map((edge) => edge[0]), col: edges.map((edge) => edge[1]) }, edges.map((edge) => edge[2]))]],
  ['JSON points', ['/general/weighted'], ({ points }) => [{ points, metric: 'manhattan', round: true }]],
  ['NumPy points', ['/general/weighted'], ({ points }) => [array(points), 'layout=points&metric=haversine']],
  ['a table of points', ['/assignment'], ({ points }) => [lines([['kind', 'seats', 'x', 'y'], ...points.map((point, at) => [at % 3 ? 'van' : 'depot', at % 3 ? '' : 2, ...point])], ','), 'layout=points&side=kind&capacityColumn=seats&metric=squared']],
  ['a TSPLIB matrix', WEIGHTED, ({ matrix }) => [tsplib('EXPLICIT', `EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n${lines(matrix)}`)]],
  ...TSPLIB_TYPES.map((type) => [`TSPLIB's ${type}`, ['/general/weighted'], ({ points }) => [tsplib(type, `NODE_COORD_SECTION\n${lines(points.map((point, at) => [at + 1, ...point]))}`)]]),
];

function randomGraph(random) {
  const weights = IDS.map(() => IDS.map(() => random.below(40) / 4));
  const matrix = IDS.map((a) => IDS.map((b) => weights[Math.min(a, b)][Math.max(a, b)]));
  const edges = IDS.flatMap((a) => IDS.slice(0, a).map((b) => [a, b, matrix[a][b]]));
  return { matrix, edges, points: IDS.map(() => [random.below(6000) / 100, random.below(6000) / 100]) };
}

test.each(FORMATS)('the echo of %s, sent back, is the same question', (format, routes, write) => {
  forRandom(8, (random) => {
    const route = pick(random, routes);
    const [body, parameters = ''] = write(randomGraph(random));
    const objective =
      route === '/assignment' && !format.includes('TSPLIB') ? `objective=${pick(random, ['min', 'max'])}` : '';
    const first = echoed(`${route}?${parameters}&${objective}`, body);
    const again = solved(`${route}?echo=true&${objective}`, first.graph);
    for (const field of ['objective', 'cardinality', 'size', 'weight']) expect(again[field], field).toBe(first[field]);
    expect(first.graph).toMatchObject(again.graph);
  });
});
