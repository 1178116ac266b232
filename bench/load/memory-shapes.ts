/** Requests that need much memory for their length, each at any size n. */
import { gzipSync } from 'node:zlib';
import AdmZip from 'adm-zip';
import { Random } from '../random.ts';
import type { Sample } from './client.ts';

export type Shape = (n: number) => Sample & { readonly headers?: Record<string, string> };

const joined = (count: number, item: (index: number) => string | number, separator = ','): string =>
  Array.from({ length: Math.ceil(count) }, (_, index) => item(index)).join(separator);
const lines = (count: number, line: (index: number) => string): string => `${joined(count, line, '\n')}\n`;
const post = (path: string, text: string | Buffer, headers?: Record<string, string>): ReturnType<Shape> => ({
  path,
  body: Buffer.from(text),
  headers,
});
const scattered = (index: number, range: number): number =>
  (Math.imul(index ^ (index >>> 7), 0x9e3779b1) >>> 4) % Math.ceil(range);

const MIN = '/assignment?objective=min';
const side = (n: number): number => Math.ceil(Math.sqrt(n));
const matrix = (n: number, cell: (index: number) => number | string): string =>
  `"matrix":[${joined(side(n), (row) => `[${joined(side(n), (column) => cell(row * side(n) + column))}]`)}]`;
const edges = (n: number, edge: (index: number) => string): string =>
  `"edges":[${joined(n, (index) => `[${edge(index)}]`)}]`;
const sparse = (n: number, degree: number, isWeighted = false): string =>
  edges(
    n,
    (at) =>
      `${Math.floor(at / degree)},${scattered(at, n / degree)}${isWeighted ? `,${1 + scattered(at + 7, 99)}` : ''}`,
  );
const star = (n: number): string => edges(n, (leaf) => `0,${leaf + 1},1`);
const longId = (n: number): string =>
  `{"left":["${'x'.repeat(1e5)}"],"matrix":[[${joined(n / 1000, () => 1)}]],"capacity":{"left":1000000}}`;
const claim = (route: string, request: string, answer: string): ReturnType<Shape> =>
  post('/verify', `{"route":"${route}","request":{${request}},"answer":{${answer}}}`);

function cloud(count: number, dimension: number, seed: number): string {
  const random = new Random(seed);
  return `[${joined(count, () => `[${joined(dimension, () => random.below(1e6))}]`)}]`;
}

/** Each spot has at least two points, and two such sides have at most the 2^22 cells that a table of spots may. */
function onSpots(count: number, seed: number): string {
  const random = new Random(seed);
  const spots = Array.from(
    { length: Math.min(2048, Math.ceil(count / 2)) },
    () => `[${joined(2, () => random.below(1e6))}]`,
  );
  return `[${joined(count, (at) => spots[at % spots.length])}]`;
}

function npy(type: string, itemBytes: number, rows: number, columns: number): Buffer {
  const header = `{'descr': '${type}', 'fortran_order': True, 'shape': (${rows}, ${columns}), }`.padEnd(117);
  return Buffer.concat([
    Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}\n`, 'latin1'),
    Buffer.alloc(itemBytes * rows * columns, 1),
  ]);
}

function zip(files: Record<string, string | Buffer>): Buffer {
  const archive = new AdmZip();
  for (const [name, content] of Object.entries(files)) archive.addFile(name, Buffer.from(content));
  return archive.toBuffer();
}

function workbook(rowCount: number): Buffer {
  const row = (at: number): string => `<row><c><v>${at}</v></c><c><v>${scattered(at, rowCount)}</v></c></row>`;
  return zip({
    'xl/workbook.xml': '<workbook><sheets><sheet name="a" r:id="1"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="1" Type="worksheet" Target="sheet.xml"/></Relationships>',
    'xl/sheet.xml': `<worksheet><sheetData>${joined(rowCount, row, '')}</sheetData></worksheet>`,
  });
}

function noise(length: number): string {
  const random = new Random(length);
  return Buffer.from(new Uint8Array(Math.ceil(0.75 * length)).map(() => random.below(256))).toString('base64url');
}

export const SHAPES: Record<string, Shape> = {
  'long id, many pairs': (n) => post(MIN, longId(n)),
  'long id, many pairs, as CSV': (n) => post(MIN, longId(n), { accept: 'text/csv' }),
  'one huge id, gzipped back': (n) =>
    post('/general/max', `{"edges":[["${noise(32 * n)}",1]]}`, { 'accept-encoding': 'gzip' }),
  'one huge id in CSV, as CSV': (n) =>
    post('/general/max?header=false&layout=edges', `${'é'.repeat(16 * n)},b\n`, { accept: 'text/csv' }),
  'distinct string ids': (n) => post('/bipartite/max', `{${edges(n, (at) => `"a${at}","b${at}"`)}}`),
  'full capacities': (n) =>
    post(MIN, `{${matrix(n, (at) => scattered(at, 9))},"capacity":{"left":${side(n)},"right":${side(n)}}}`),
  'full capacities, no weights': (n) =>
    post(
      '/bipartite/max',
      `{${matrix(n, () => 1)},"capacity":{"left":${side(n)},"right":${side(n)}},"structure":true}`,
    ),
  matrix: (n) => post(MIN, `{${matrix(8 * n, (at) => scattered(at, 1000))}}`),
  'matrix of mixed magnitudes': (n) =>
    post(MIN, `{${matrix(4 * n, (at) => (scattered(at, 3) ? scattered(at + 1, 1000) / 8 : '1e300'))}}`),
  'matrix, echoed': (n) => post(`${MIN}&echo=true`, `{${matrix(2 * n, () => '1e15')}}`),
  'matrix, infeasible, echoed': (n) => post(`${MIN}&echo=true&pairs=9999999`, `{${matrix(2 * n, () => '1e15')}}`),
  'matrix of one row': (n) => post(MIN, `{"matrix":[[${joined(n, () => 1)}]]}`),
  'matrix by keys': (n) => post(MIN, `{"matrix":{${joined(n / 4, (at) => `"r${at}":{"c${at}":1,"c${at + 1}":2}`)}}}`),
  'general matrix': (n) => post('/general/weighted', `{${matrix(2 * n, () => 1)}}`),
  'sparse assignment': (n) => post(MIN, `{${sparse(n, 8, true)}}`),
  'sparse assignment with capacities': (n) =>
    post(`${MIN}&capacity.left=3&capacity.right=3`, `{${sparse(n, 8, true)}}`),
  structure: (n) => post('/bipartite/max?structure=true', `{${sparse(n, 8)}}`),
  'general graph': (n) => post('/general/max?structure=true', `{${sparse(n, 2)}}`),
  'weighted graph': (n) => post('/general/weighted?objective=min', `{${sparse(n, 3, true)}}`),
  minimums: (n) =>
    post(`${MIN}&capacity.right=9&cardinality=any`, `{"minimum":{"right":{"0":1}},${sparse(n, 8, true)}}`),
  bottleneck: (n) => post(`${MIN}&bottleneck=true`, `{${sparse(n, 8, true)}}`),
  'bottleneck of a matrix': (n) =>
    post(`${MIN}&bottleneck=true`, `{${matrix(4 * n, (at) => scattered(at, 3) + (at % 7))}}`),
  alternatives: (n) =>
    post(`${MIN}&alternatives=1000`, `{${edges(n / 300, (at) => `${at >> 1},${at},${scattered(at, 999)}`)}}`),
  'alternatives among ties': (n) => post(`${MIN}&alternatives=2`, `{${matrix(2 * n, () => 1)}}`),
  'required pairs': (n) => post(MIN, `{"required":[[0,0]],${matrix(4 * n, () => 1)}}`),
  'groups of one': (n) =>
    post(
      MIN,
      `{${matrix(n, (at) => scattered(at, 99))},"capacity":{"left":3},"groups":[${joined(side(n), (at) => `{"name":"${at}","side":"right","members":[${at}],"each":{"max":1}}`)}]}`,
    ),
  'groups with a minimum for each': (n) =>
    post(
      MIN,
      `{${edges(side(n), (at) => `${at},${at},1`)},"groups":[${joined(side(n), (at) => `{"name":"${at}","side":"right","members":[${at}],"each":{"min":1}}`)}]}`,
    ),
  'load costs': (n) =>
    post(
      `${MIN}&capacity.left=${side(n)}&capacity.right=${side(n)}`,
      `{${matrix(n, (at) => scattered(at, 99))},"loadCost":{"left":[${joined(side(n), (at) => at)}]}}`,
    ),
  amounts: (n) => post(`${MIN}&amounts=true&capacity.left=1000000&capacity.right=999999`, `{${sparse(n, 8, true)}}`),
  'edge cover': (n) => post('/general/edge-cover', `{${edges(n, (leaf) => `0,${leaf + 1}`)}}`),
  'bipartite edge cover': (n) => post('/bipartite/edge-cover', `{${edges(n, (leaf) => `0,${leaf}`)}}`),
  'postman on a star': (n) => post('/general/postman', `{${star(n / 4)}}`),
  'postman on parallel edges': (n) =>
    post('/general/postman', `{${edges(2 * Math.ceil(n / 4) + 1, (at) => `0,1,${1 + (at % 7)}`)}}`),
  'verify a walk': (n) =>
    claim(
      '/general/postman',
      edges(2 * n, () => '0,1,1'),
      `"walk":[${joined(n, () => '[0,1],[1,0]')}],"certificate":{}`,
    ),
  'verify labels': (n) =>
    claim(
      '/general/max',
      edges(n, (at) => `"a${at}","b${at}"`),
      `"matching":[],"certificate":{"labels":{${joined(n, (at) => `"a${at}":0.5,"b${at}":0.5`)}}}`,
    ),
  'verify empty objects': (n) => claim('/general/max', '"edges":[]', `"matching":[${joined(n, () => '{}')}]`),
  'batch of long answers': (n) =>
    post(
      '/batch',
      `{"requests":[${joined(n / 1e5, () => `{"route":"/assignment","request":${longId(2e4).replace('{', '{"objective":"min",')}}`)}]}`,
      { 'accept-encoding': 'gzip' },
    ),
  job: (n) => post('/general/max', `p edge ${n} 1\ne 1 2\n`, { prefer: 'respond-async' }),
  gzip: (n) => post('/general/max', gzipSync(Buffer.alloc(64 * n, ' ').fill('{"edges":[]}', 0, 12), { level: 1 })),
  'UTF-16 CSV': (n) =>
    post('/general/max?header=false', Buffer.from(`\ufeff${lines(n, (at) => `a${at},b${at}`)}`, 'utf16le')),
  'CSV matrix': (n) =>
    post(
      `${MIN}&layout=matrix`,
      lines(side(4 * n), (row) => joined(side(4 * n), (column) => scattered(row * 9973 + column, 999))),
    ),
  'CSV of one long row': (n) => post(`${MIN}&layout=matrix&header=false&rowNames=false`, `${joined(n, () => 1)}\n`),
  'CSV of choices': (n) =>
    post(
      `${MIN}&layout=choices`,
      `name,first choice,second choice\n${lines(n / 2, (at) => `p${at},g${at},g${at + 1}`)}`,
    ),
  'form upload': (n) =>
    post(
      '/general/max',
      `--b\r\ncontent-disposition: form-data; name="file"; filename="a.json"\r\n\r\n{${' '.repeat(32 * n)}"edges":[]}\r\n--b--\r\n`,
      { 'content-type': 'multipart/form-data; boundary=b' },
    ),
  NetworkX: (n) =>
    post(
      '/general/weighted',
      lines(n / 2, (at) => `a${at} b${at} {'weight': 2}`),
    ),
  'node-link': (n) =>
    post('/general/max', `{"nodes":[${joined(n, (at) => `{"id":${at}}`)}],"links":[{"source":0,"target":1}]}`),
  'Matrix Market': (n) =>
    post(
      '/bipartite/max',
      `%%MatrixMarket matrix coordinate pattern symmetric\n${n} ${n} ${n - 1}\n${lines(n - 1, (at) => `${at + 2} ${at + 1}`)}`,
    ),
  points: (n) => post('/general/weighted', `{"points":${cloud(n / 8, 2, 1)}}`),
  'points of two sides': (n) =>
    post('/assignment', `{"points":{"left":${cloud(n / 16, 2, 1)},"right":${cloud(n / 16, 2, 2)}}}`),
  'points on the largest table of spots': (n) =>
    post('/assignment', `{"points":{"left":${onSpots(n / 16, 1)},"right":${onSpots(n / 16, 2)}}}`),
  'points beside a few': (n) =>
    post('/assignment', `{"points":{"left":${cloud(n / 8, 2, 1)},"right":${cloud(32, 2, 2)}}}`),
  'long points': (n) => post('/general/weighted', `{"points":${cloud(n / 4096, 4096, 1)}}`),
  'OR-Library': (n) => post(MIN, `${side(8 * n)}\n${lines(side(8 * n), () => joined(side(8 * n), () => 1, ' '))}`),
  '.npy': (n) => post(MIN, npy('<i8', 8, side(4 * n), side(4 * n))),
  '.npz of bytes': (n) => post('/bipartite/max', zip({ 'a.npy': npy('|u1', 1, side(4 * n), side(4 * n)) })),
  workbook: (n) => post('/bipartite/max?layout=edges&header=false', workbook(Math.ceil(n / 4))),
};
