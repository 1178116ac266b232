import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { call, echoed, solved, warningCodes } from '../support/call.js';
import { npy, zip } from '../support/files.js';

const MIN = '/assignment?objective=min';
const example = (name) => readFileSync(new URL(`../../examples/${name}`, import.meta.url));
const mtx = (kind, ...lines) => `%%MatrixMarket matrix ${kind}\n${lines.join('\n')}\n`;

test.each(['csv', 'json', 'mtx', 'orlib', 'npy'])(
  'examples/costs.%s has the one answer, plain or gzip',
  (extension) => {
    const file = example(`costs.${extension}`);
    const answer = solved(MIN, file);
    expect(answer).toMatchObject({ size: 3, weight: 6, warnings: [] });
    expect(solved(MIN, gzipSync(file))).toEqual(answer);
    expect(solved(MIN, gzipSync(gzipSync(file)), { contentEncoding: 'gzip' })).toEqual(answer);
  },
);

const SAVED = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16LE': (text) => iconv.encode(text, 'utf-16le', { addBOM: true }),
  'UTF-16BE with no mark': (text) => iconv.encode(text, 'utf-16be'),
  'Windows-1252': (text) => iconv.encode(text, 'windows-1252'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no final newline': (text) => text.trimEnd(),
  'empty lines': (text) => `\n${text.replaceAll('\n', '\n\n')}`,
};

describe.each([
  ['/assignment?objective=min', ',Früh,€\nZoë,1.5,4\nJoão,2,3\n'],
  ['/general/max', '{"edges":\n[["Zoë", "€"]]}\n'],
  ['/general/weighted', example('graph.dimacs').toString()],
  ['/bipartite/max', example('costs.mtx').toString()],
  ['/assignment?objective=min', example('costs.orlib').toString()],
])('%s %j', (target, text) => {
  test.each(Object.keys(SAVED))('reads the same with %s', (way) => {
    expect(echoed(target, SAVED[way](text)).graph).toEqual(echoed(target, text).graph);
  });
});

test('a guessed code page is named, and encoding= settles it', () => {
  const body = iconv.encode('from,to\nŁódź,a\n', 'windows-1250');
  expect(warningCodes(solved('/general/max', body))).toEqual(['encoding-guessed']);
  expect(solved('/general/max?encoding=windows-1250', body)).toMatchObject({
    matching: [{ source: 'Łódź' }],
    warnings: [],
  });
});

const EDGES = {
  edges: [
    ['a', 'x', 1.5],
    ['b', 'y', 1234],
  ],
};
const NAMED = {
  left: ['a', 'b'],
  right: ['x', 'y', 'z'],
  matrix: [
    [1.5, null, 3],
    [4, 5, 6],
  ],
};

// biome-ignore format: a table
test.each([
  [MIN, 'source,target,weight\na,x,1.5\nb,y,1234', EDGES],
  [MIN, 'a,x,1.5\nb,y,1234', EDGES],
  [MIN, 'Cost (EUR) , TO , From\n1.5 , x , a\n1234 , y , b', EDGES],
  [MIN, 'sep=;\n"from";"to";"cost"\n"a";"x";1,5\n"b";"y";1.234,0', EDGES],
  [MIN, 'from,to,cost\na,x,1.5\nb,y,"1,234"', EDGES],
  [MIN, '% a comment\n# another\na   x  1.5\n b y\t1234 \n', EDGES],
  [MIN, 'a\tx\t1.5\t\n\t\t\t\nb\ty\t1234\t', EDGES],
  [MIN, ',who,what,score\n0,a,x,1.5\n1,b,y,1234', EDGES],
  [MIN, 'from,to,cost\na,x,1.5\nfrom,to,cost\nb,y,1234\nb,x,NA', EDGES],
  [MIN, 'Shift costs, March\n\nfrom,to,cost\na,x,1.5\nb,y,1234', EDGES, ['title-skipped']],
  [MIN, 'Shift costs March\nfrom to cost\na x 1.5\nb y 1234', EDGES, ['title-skipped']],
  [MIN, 'from,to,year,distance\na,x,2020,1.5\nb,y,2021,1234', EDGES, ['weight-column']],
  [MIN, 'from,to,cost\na,x,1.5\n#1,z,0\nb,y,1234', EDGES, ['comment-skipped']],
  [`${MIN}&source=Who&target=1&weight=p`, 'what,who,p,q\nx,a,1.5,0\ny,b,1234,0', EDGES],
  [MIN, ',x,y,z\na,1.5,,3\nb,4,5,6', NAMED],
  [MIN, 'worker|x|y|z\na|1.5|inf|3\nb|4|5|6', NAMED],
  [MIN, '"x" "y" "z"\n"a" 1.5 NA 3\n"b" 4 5 6', NAMED],
  [MIN, 'Costs;;;\n;;;\n;x;y;z\na;1,5;-;3\nb;4;5;6', NAMED, ['title-skipped']],
  [MIN, 'x,y,z,\n1.5,,3,a\n4,5,6,b', NAMED],
  [MIN, ',x,y,z,Remarks\na,1.5,,3,checked\nb,4,5,6,', NAMED, ['column-skipped']],
  [MIN, ',x,y', { left: [], right: ['x', 'y'] }],
  ['/general/max', '{3F25},b\nb,c', { edges: [['{3F25}', 'b'], ['b', 'c']] }],
  [MIN, ',,x,y,z,\n,a,1.5,,3,\n,b,4,5,6,', NAMED],
  [MIN, ',0,1\n0,5,6\n1,7,8', { left: ['0', '1'], matrix: [[5, 6], [7, 8]] }],
  [MIN, 'id,x,y,z\n17,1,2,3\n4,5,6,7', { left: ['17', '4'], right: ['x', 'y', 'z'] }, ['row-names-guessed', 'layout-guessed']],
  [MIN, 'shift,x,y,z\n1,5,6,7\n2,5,6,7\n3,5,6,7', { left: ['1', '2', '3'], right: ['x', 'y', 'z'] }],
  [MIN, 'w,x,y,z\n0.5,1,2,3\n4,5,6,7', { left: [0, 1], right: ['w', 'x', 'y', 'z'] }],
  [MIN, '1 2 3 4\n5 6 7 8', { left: [0, 1], matrix: [[1, 2, 3, 4], [5, 6, 7, 8]] }],
  [MIN, '0.5,1,2\n3,4,5', { matrix: [[0.5, 1, 2], [3, 4, 5]] }],
  [`${MIN}&header=false`, ',1\n2,3', { matrix: [[null, 1], [2, 3]] }],
  [MIN, '1,2\n,\n3,4', { matrix: [[1, 2], [3, 4]] }, ['empty-row-skipped']],
  [`${MIN}&layout=edges`, '1,2,3\n2,1,5', { edges: [['1', '2', 3], ['2', '1', 5]] }],
  ['/general/max', 'from,to\n007,a\n7,"b\n""c"""', { edges: [['007', 'a'], ['7', 'b\n"c"']] }],
  ['/general/max', '1\t2\n2 3\n3\t4\n4\t5', { edges: [['1', '2'], ['2', '3'], ['3', '4'], ['4', '5']] }],
  ['/general/max', 'u,v\nv,w', { edges: [['u', 'v'], ['v', 'w']] }],
  ['/general/max', 'hub,1\n2,3', { edges: [['hub', '1'], ['2', '3']] }],
  ['/general/max', 'host,guest\nana,bo', { edges: [['host', 'guest'], ['ana', 'bo']] }, ['header-guessed']],
  ['/general/weighted', ',a,b\na,x,2\nb,2,inf', { vertices: ['a', 'b'], matrix: [[0, 2], [2, 0]] }],
  ['/bipartite/max', ',x,y\na,TRUE,FALSE', { matrix: [[1, 0]] }],
  [MIN, mtx('coordinate integer skew-symmetric', '2 2 1', '2 1 5'), { edges: [[2, 1, 5], [1, 2, -5]] }],
  [MIN, mtx('coordinate pattern general', '% note', '2 3 1', '1 3'), { left: [1, 2], right: [1, 2, 3], edges: [[1, 3, 1]] }],
  [MIN, mtx('array real general', '2 2', '1', '.5', '3', 'inf'), { matrix: [[1, 3], [0.5, null]] }],
  [MIN, mtx('array real symmetric', '2 2', '1', '2', '3'), { matrix: [[1, 2], [2, 3]] }],
  ['/bipartite/max', mtx('coordinate real general', '2 2 2', '1 1 0', '2 2 1'), { edges: [[2, 2]] }],
  ['/general/weighted', mtx('array real skew-symmetric', '3 3', '1', '2', '3'), { edges: [[2, 1, 1], [3, 1, 2], [3, 2, 3]] }],
  [MIN, 'p asn 4 2\nn 3\nc note\nn 1\na 3 2 7\na\t4\t1\t8', { left: [1, 3], right: [2, 4], edges: [[3, 2, 7], [1, 4, 8]] }],
  ['/general/max', 'p col 3 4\ne 1 2\ne 2 3', { vertices: [1, 2, 3], edges: [[1, 2], [2, 3]] }, ['edge-count']],
  [MIN, ' 2\n 1 2 3\n 4', { matrix: [[1, 2], [3, 4]] }],
  [MIN, '2 1 2\n3 4', { matrix: [[1, 2], [3, 4]] }],
  [MIN, npy('<i8', [1, 2], BigInt64Array.of(-3n, 2n ** 40n)), { matrix: [[-3, 2 ** 40]] }],
  [MIN, npy('>i2', [1, 2], [0xff, 0xfe, 1, 0]), { matrix: [[-2, 256]] }],
  [MIN, npy('<f2', [1, 4], Uint16Array.of(0x3e00, 0xc000, 0x7c00, 1)), { matrix: [[1.5, -2, null, 2 ** -24]] }],
  [MIN, npy('<f4', [2, 3], Float32Array.of(1, 4, 2, 5, 3, 6), true), { matrix: [[1, 2, 3], [4, 5, 6]] }],
  ['/bipartite/max', npy('|b1', [1, 2], [1, 0]), { matrix: [[1, 0]] }],
].map(([target, body, graph, warnings = []]) => ({ target, body, graph, warnings })))('$target reads $body', ({ target, body, graph, warnings }) => {
  const answer = echoed(target, body);
  expect(answer.graph).toMatchObject(graph);
  expect(warningCodes(answer)).toEqual(warnings);
});

// biome-ignore format: a table
test.each([
  [MIN, '1,2,3\n2,1,5\n3,3,4', /layout=edges or layout=matrix/, 1],
  [MIN, 'from,to,cost,score\na,x,1,2', /weight=/, 1],
  [`${MIN}&weight=cots`, 'from,to,cost\na,x,1', /Did you mean "cost"/, 1],
  [MIN, 'from,to\na,x', /needs a weight/, 1],
  [MIN, 'from;to;cost\na;x;1.234', /decimal=point or decimal=comma/, 2],
  [MIN, 'from;to;cost\na;x;1,5\nb;y;2.5', /mark is the comma/, 3],
  [MIN, 'from,to,cost\na,x,1\nb,y,2,5\nc,z,3', /outside the table/, 3],
  [MIN, 'from,to,cost\na,x,1\nb,"y,2', /quote/, 3],
  [MIN, ',a,b\nx,1,NaN\ny,2,3', /"NaN"/, 2],
  [MIN, ',a,b\nx,1,$2\ny,2,$3', /"\$2"/, 2],
  [MIN, Buffer.concat([Buffer.from(',é,ü\nx'), Buffer.of(0xff), Buffer.from(',1,2')]), /mostly UTF-8/, 2],
  [MIN, ',a,b\nx,1,-inf\ny,2,3', /Only \+infinity/, 2],
  [MIN, ',a,b\nx,1,2\ny,2\nz,3,4', /has 2 cells/, 3],
  [MIN, ',a,b\nx,1,2\nx,2,3', /used twice/, 3],
  ['/general/weighted', ',a,b\nb,0,1\na,1,0', /same order/, 2],
  ['/general/weighted', ',a,b\na,0,1\nb,2,0', /symmetric/, 3],
  ['/general/max', '3 1\n1 2\n2 3\n3 4\n4 5', /format=csv or format=orlib/, 1],
  [MIN, mtx('coordinate complex general', '1 1 1', '1 1 1 1'), /complex/, 1],
  [MIN, mtx('coordinate real general', '2 2 1', '0 1 1'), /0-based/, 3],
  [MIN, mtx('coordinate real general', '2 2 1', '3 1 1'), /only 2/, 3],
  [MIN, mtx('coordinate real general', '2 2 2', '1 1 1'), /cut off/, 4],
  [MIN, mtx('coordinate real general', '2 2 1', '1 1 1,5'), /"1,5"/, 3],
  ['/general/max', 'p edge 6 5\ne 1 2\ne 3 4', /cut off/, 3],
  ['/general/weighted', 'p edge 2 1\ne 1 2', /expected a weight/, 2],
  [MIN, 'p edge 2 1\ne 1 2 1', /no sides/, 1],
  [MIN, 'p asn 3 1\nn 1\na 2 3 1', /same side/, 3],
  [MIN, '2\n1 2 3', /has 4 numbers/, 1],
  [MIN, npy('<f8', [1, 2], Float64Array.of(1, NaN)), /Cell \[0, 1\]: NaN/],
  [MIN, npy('<f8', [1, 2], Float64Array.of(1, -Infinity)), /Only \+infinity/],
  [MIN, npy('<f8', [2, 2], Float64Array.of(1)), /needs 32/],
  [MIN, npy('<c16', [1, 1], Float64Array.of(1, 1)), /2-D matrix of floats/],
  [MIN, gzipSync('1 2\n3 4').subarray(0, 15), /gzip/],
  [MIN, ' \n', /empty/],
].map(([target, body, detail, line]) => ({ target, body, detail, line })))('$target refuses $body', ({ target, body, detail, line }) => {
  const { json } = call(target, body);
  expect(json).toMatchObject({ status: 400, detail: expect.stringMatching(detail) });
  expect(json.line).toBe(line);
});

test('`edge` counts the rows of a file, the forbidden ones too', () => {
  expect(solved(MIN, 'from,to,cost\na,x,\na,y,2').matching).toEqual([{ left: 'a', right: 'y', weight: 2, edge: 1 }]);
});

test('a table longer than its sample is read to the end', () => {
  const rows = Array.from({ length: 20_000 }, (_, row) => `a${row};b${row};${row === 19_999 ? '0,5' : 1}`);
  expect(solved(`${MIN}&certificate=false`, rows.join('\n'))).toMatchObject({ size: 20_000, weight: 19_999.5 });
});

test.each([
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), {}, /\.xls workbook.* as \.xlsx/],
  ['MATLAB 5.0 MAT-file', {}, /\.mat file.*writematrix/],
  [zip({ 'content.xml': '' }), {}, /OpenDocument/],
  [zip({ 'costs.csv': '1,2' }), {}, /Send the file that is in it/],
  ['<?xml version="1.0"?>\n<graphml>', {}, /^GraphML.*node_link_data/],
  ['graph [\n  node [', {}, /^GML/],
  ['Creator "a"  \r\nVersion 1 graph\n[', {}, /^GML/],
  ['% a square\n4 4\n2 4\n1 3\n2 4\n1 3\n', {}, /METIS/],
  ['3 1 001\n2 7\n1 7\n\n', {}, /METIS/],
  ['<a/>', { contentType: 'application/xml' }, /not read here/],
  ['1,2', { contentEncoding: 'br' }, /gzip/],
])('%j with %j is a 415', (body, headers, detail) => {
  expect(call('/general/max', body, headers).json).toMatchObject({
    status: 415,
    detail: expect.stringMatching(detail),
  });
});

test.each(['Creator', '//'])('many lines of %s and blanks are a table, not GML or JSON', (word) => {
  expect(solved('/general/max', `${word}  \n  `.repeat(60)).read.parameters).toContain('layout=');
});

test('a specific Content-Type overrides the guess', () => {
  expect(echoed('/general/max', '{a:1},b', { contentType: 'text/csv' }).graph.edges).toEqual([['{a:1}', 'b']]);
});

test('the limit counts the inflated size, whatever the gzip trailer claims', () => {
  const body = Buffer.concat([gzipSync(`{"edges":[]${' '.repeat(1e6)}`), gzipSync('}')]);
  expect(solved('/general/max', body).size).toBe(0);
  expect(call('/general/max', body, { limits: { maxBodyBytes: 5e5 } }).json).toMatchObject({
    status: 413,
    detail: expect.stringContaining('MAX_BODY_BYTES'),
  });
});

test.each([
  ['Ann Lee', 'Ann\u00a0Lee', ['names-alike']],
  ['Zo\u00eb', 'Zoe\u0308', ['names-alike']],
  ['Ann\u2009Lee', 'Ann\u00a0Lee', ['names-alike']],
  ['Ana', 'ANA', ['names-alike']],
  ['ZOË', 'zoë', ['names-alike']],
  ['eve.', 'eve', ['names-alike']],
  ['ｅｖｅ', 'eve', ['names-alike']],
  ['2.0', '2', ['names-alike']],
  ['2', '2.000e+00', ['names-alike']],
  ['007', '7', []],
  ['2.1', '2.10', []],
  ['Zoe', 'Zoe\u0308', []],
])('the names %j and %j stay two vertices, with the warnings %j', (first, second, codes) => {
  const answer = solved('/bipartite/max', `from,to\n${first},day\n${second},night\n`);
  expect(new Set(answer.matching.map(({ left }) => left))).toEqual(new Set([first, second]));
  expect(warningCodes(answer)).toEqual(codes);
});
