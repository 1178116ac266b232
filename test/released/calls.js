// The calls that a release is recorded on: every route, and every parameter. Each has one best answer.
import { readFileSync } from 'node:fs';

const example = (name) => readFileSync(new URL(`../../examples/${name}`, import.meta.url));
const MIN = '/assignment?objective=min';
// biome-ignore format: a fixture
const SHIFTS = { left: ['ana', 'bo'], right: ['day', 'night'], matrix: [[5, 3], [4, 8]] };
// biome-ignore format: a fixture
const PATH = { edges: [['a', 'b', 5], ['b', 'c', 6], ['c', 'd', 5]] };
// biome-ignore format: a fixture
const FORK = { edges: [{ left: 'a', right: 1 }, { left: 'a', right: 2 }, { left: 'b', right: 2 }] };

// biome-ignore format: a fixture
const SPOTS = [[0, 0], [9, 9], [3, 4], [9, 7]];
const FORM = [
  ['name="file"; filename="costs.csv"', example('costs.csv')],
  ['name="objective"', 'min'],
]
  .map(([names, content]) => `--edge\r\nContent-Disposition: form-data; ${names}\r\n\r\n${content}\r\n`)
  .join('');
const TSPLIB = `DIMENSION: 4\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n${SPOTS.map((spot, at) => `${at + 1} ${spot.join(' ')}\n`).join('')}`;

// biome-ignore format: a table
export const CALLS = [
  ['/assignment', { ...SHIFTS, objective: 'min' }],
  ['/assignment', { ...SHIFTS, objective: 'max', capacity: { left: { bo: 2 }, right: 2 }, cardinality: 'full' }],
  [`${MIN}&pairs=1&certificate=false&timeLimitMs=30000`, SHIFTS],
  [`${MIN}&threshold=3.5`, SHIFTS],
  [`${MIN}&capacity.left=2&capacity.right=2&cardinality=maximum`, SHIFTS],
  ['/bipartite/max?structure=true', FORK],
  ['/bipartite/edge-cover', FORK],
  ['/general/max', { ...PATH, initialMatching: [['b', 'c']], structure: true }],
  ['/general/weighted', PATH],
  ['/general/weighted?cardinality=perfect', { ...PATH, vertices: ['a', 'b', 'c', 'd', 'e'] }],
  ['/general/edge-cover', PATH],
  ['/general/postman?start=b', PATH],
  ['/verify', { route: '/general/weighted', request: PATH, answer: { matching: [['b', 'c']] } }],
  ['/batch', { requests: [{ route: '/general/weighted', request: PATH }, { route: '/assignment', request: SHIFTS }] }],
  ['/general/max', { edgs: [] }],
  ...['csv', 'mtx', 'orlib', 'npy'].map((format) => [`${MIN}&echo=true&format=${format}`, example(`costs.${format}`)]),
  ['/general/weighted?format=dimacs', example('graph.dimacs')],
  [`${MIN}&echo=true&layout=edges&source=who&target=1&weight=p`, 'what,who,p,q\nx,a,1.5,0\ny,b,7,0\n'],
  [`${MIN}&echo=true&layout=matrix&header=true&rowNames=true&delimiter=semicolon&decimal=comma`, '0;1;2\n1;1,5;3\n2;4;2\n'],
  [`${MIN}&echo=true&encoding=windows-1250`, Buffer.from('from,to,cost\n\xa3\xf3d\x9f,a,1\n', 'latin1')],
  [`${MIN}&alternatives=1&bottleneck=true&compact=true`, SHIFTS],
  [`${MIN}&capacity.left.ana=2&minimum.left=1&minimum.right=1`, { ...SHIFTS, required: [['ana', 'day']] }],
  ['/bipartite/max?minimum.right=1', { edges: [['ana', 'day'], ['ana', 'night'], ['bo', 'desk']] }],
  ['/general/weighted?metric=manhattan&round=true&maxDistance=7', { points: SPOTS }],
  ['/general/weighted?format=tsplib', TSPLIB],
  ['/general/postman?start=b&end=d', PATH],
  [`${MIN}&layout=points&side=group`, example('controls.csv')],
  [`${MIN}&layout=choices&ignore=Timestamp`, example('choices.csv')],
  [`${MIN}&format=xlsx&sheet=1`, example('vans.xlsx')],
  ['/assignment?objective=max&layout=matrix&skipRows=1&values=Yes:2,OK:1,No:&zeros=forbid&totals=none&capacityColumn=seats', 'Rota\n,seats,x,y,z\na,2,Yes,OK,0\nb,1,No,No,OK\n'],
  ['/bipartite/max?sides=graph', 'from,to\na,b\nb,c\nc,d\n'],
  ['/assignment?certificate=false', `${FORM}--edge--\r\n`, { 'content-type': 'multipart/form-data; boundary=edge' }],
  [MIN, example('costs.csv'), { accept: 'text/csv' }],
].map(([path, body, headers = {}]) => ({
  path,
  base64: Buffer.from(body.length === undefined ? JSON.stringify(body) : body).toString('base64'),
  headers,
}));
