// Workbooks, NumPy's files, forms, and the JSON of other tools.
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { call, echoed, solved, warningCodes } from '../support/call.js';
import { FORM_TYPE, form, npy, npz, sparse, workbook } from '../support/files.js';

const MIN = '/assignment?objective=min';
const ROWS = [
  ['', 'mon', 'tue'],
  ['ana', 4, 1.5],
  ['bo', 2, ''],
];
const COSTS = {
  left: ['ana', 'bo'],
  right: ['mon', 'tue'],
  matrix: [
    [4, 1.5],
    [2, null],
  ],
};

function expectRefusal(target, body, detail, options) {
  expect(call(target, body, options).json).toMatchObject({ status: 400, detail: expect.stringMatching(detail) });
}

describe('a workbook', () => {
  const sheet = (...rows) => `<x:sheetData>${rows.map((cells) => `<x:row>${cells}</x:row>`).join('')}</x:sheetData>`;
  const text = (words) => `<c t="str"><v>${words}</v></c>`;
  const HEADER = text('from') + text('to') + text('cost');

  test('is read from its only sheet with data, or from the one that is named', () => {
    expect(echoed(MIN, workbook({ Notes: [], May: ROWS }))).toMatchObject({ graph: COSTS, warnings: [] });
    const two = workbook({ April: [[1]], 'May &amp; June': ROWS });
    expectRefusal(MIN, two, /"April", "May & June"\. Pass sheet=/);
    expect(echoed(`${MIN}&sheet=2`, two)).toMatchObject({
      graph: COSTS,
      read: { parameters: expect.stringContaining('sheet=May%20%26%20June') },
    });
    expectRefusal(`${MIN}&sheet=Apirl`, two, /Did you mean "April"/);
  });

  test('gives shared strings, dates, merged names and the saved values of formulas', () => {
    const body = workbook(
      {
        Shifts: `${sheet(HEADER, '<c t="s"><v>0</v></c><c s="1"><v>45658</v></c><c s="2"><f>1+2</f><v>3.0</v></c>', '<c/><c><v>7.0</v></c><c><v>1E-2</v></c>')}<mergeCell ref="A2:A3"/>`,
      },
      {
        sharedStrings: '<sst><si><r><t>#A</t></r><r><t>n_x0061_</t></r><rPh><t>ah</t></rPh></si></sst>',
        styles:
          '<s><numFmt numFmtId="164" formatCode="d\\.m\\.yy"/><numFmt numFmtId="165" formatCode="0 &quot;days&quot;"/><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></s>',
      },
    );
    expect(echoed(MIN, body).graph.edges).toEqual([
      ['#Ana', '2025-01-01', 3],
      ['#Ana', '7', 0.01],
    ]);
  });

  test.each([
    ['<c r="C2"><f>A1</f><v></v></c>', /^Cell C2: the formula has never been calculated/],
    ['<c t="e"><v>#DIV/0!</v></c>', /^Cell C2: "#DIV\/0!"/],
    ['<c t="s"><v>9</v></c>', /damaged/],
    ['<c r="ZZZ2"><v>9</v></c>', /damaged/],
  ])('refuses the cell %s', (cell, detail) => {
    expectRefusal(MIN, workbook({ Costs: sheet(HEADER, text('a') + text('x') + cell) }), detail);
  });

  test('is refused when its bytes have changed or are cut off', () => {
    const body = workbook({ May: ROWS });
    expectRefusal(MIN, body.subarray(0, -30), /damaged/);
    body[body.indexOf('xl/sheet0.xml') + 40] ^= 1;
    expectRefusal(MIN, body, /damaged/);
  });

  test('counts by its inflated size, and by its size as a table', () => {
    const limits = { maxBodyBytes: 1e5 };
    const farApart = sheet(
      ...Array.from({ length: 20 }, (_, row) => `<c r="${row ? 'A' : 'XFD'}${row + 1}"><v>1</v></c>`),
    );
    for (const xml of [' '.repeat(2e5), farApart]) {
      expect(call(MIN, workbook({ May: xml }), { limits }).json).toMatchObject({
        status: 413,
        detail: expect.stringContaining('MAX_BODY_BYTES'),
      });
    }
  });
});

describe('NumPy', () => {
  const data = Float64Array.of(1, 2);
  const withHeader = (text, major = 1) => {
    const length = Buffer.alloc(major === 1 ? 2 : 4);
    length.writeUInt16LE(text.length);
    return Buffer.concat([
      Buffer.from('\x93NUMPY', 'latin1'),
      Buffer.of(major, 0),
      length,
      Buffer.from(text),
      Buffer.from(data.buffer),
    ]);
  };

  test.each([
    ['{"shape":(1,2),"descr":"float64","fortran_order":False}', 1],
    ["{ 'descr' : 'd' , 'fortran_order' : True , 'shape' : ( 1L , 2L , ) }\n", 2],
    ["{u'descr': u'=f8',\n 'fortran_order': False, 'shape': (1, 2), } # saved\n", 3],
  ])('the header %j is read', (text, major) => {
    expect(echoed(MIN, withHeader(text, major)).graph.matrix).toEqual([[1, 2]]);
  });

  test('an array may be a list of edges', () => {
    const body = npy('<i4', [4, 3], Int32Array.of(1, 2, 5, 2, 3, 6, 3, 4, 5, 1, 3, 1));
    expect(solved('/general/weighted', body)).toMatchObject({ weight: 10, read: { parameters: 'layout=edges' } });
    expect(warningCodes(solved(MIN, body))).toEqual(['layout-guessed']);
    expect(echoed(`${MIN}&layout=edges`, body).graph.edges[0]).toEqual([1, 2, 5]);
    expectRefusal(`${MIN}&layout=edges`, npy('<f8', [1, 3], Float64Array.of(0.5, 1, 1)), /Cell \[0, 0\] is 0.5/);
  });

  test('an .npz has one array', () => {
    const array = npy('<f8', [1, 2], data);
    expect(echoed(MIN, npz({ costs: array })).graph.matrix).toEqual([[1, 2]]);
    expectRefusal(MIN, npz({ a: array, b: array }), /2 arrays: "a", "b"/);
  });

  test.each([
    ['csr', { indptr: [0, 2, 3], indices: [0, 2, 1] }, [4, 0, 6]],
    ['csc', { indptr: [0, 1, 2, 3], indices: [0, 1, 0] }, [4, 6, 0]],
    ['coo', { row: [0, 0, 1, 0], col: [0, 2, 1, 0] }, [1, 0, 6, 3]],
  ])('the stored entries of %s are the edges, summed as SciPy sums them', (format, places, values) => {
    const body = sparse(format, [2, 3], places, values);
    expect(echoed(MIN, body).graph.edges.sort()).toEqual([
      [0, 0, 4],
      [0, 2, 0],
      [1, 1, 6],
    ]);
    expect(echoed('/bipartite/max', body).graph.edges.sort()).toEqual([
      [0, 0],
      [1, 1],
    ]);
  });

  test('a symmetric sparse matrix has each edge once', () => {
    const body = sparse('coo', [2, 2], { row: [0, 1], col: [1, 0] }, [3, 3]);
    expect(echoed('/general/postman', body).graph.edges).toEqual([[0, 1, 3]]);
  });

  test.each([
    ['csr', { indptr: [0, 2, 1], indices: [0] }, /do not fit/],
    ['coo', { row: [2], col: [0] }, /do not fit/],
    ['dia', { offsets: [0] }, /tocsr/],
  ])('%s with %j is refused', (format, places, detail) =>
    expectRefusal(MIN, sparse(format, [2, 2], places, [1]), detail),
  );
});

describe('a form', () => {
  const options = { contentType: FORM_TYPE };
  const file = ['upload', gzipSync(workbook({ May: ROWS })), 'costs.xlsx.gz'];

  test('is its one file, with its other fields as parameters', () => {
    const body = form(['objective', 'min'], ['pairs', ''], file, ['other', '', '']);
    expect(echoed('/assignment', body, options)).toMatchObject({ objective: 'min', graph: COSTS });
  });

  test.each([
    [form(file, file), /has 2 files/],
    [form(['objective', 'min']), /has 0 files/],
    [form(file, ['objective', 'max']), /given twice/],
    [form(file, ['timeLimitMs', '5']), /in the URL/],
    [form(file, ['__proto__', '5']), /Unknown query parameter/],
    [form(file).subarray(0, -12), /cut off/],
  ])('%# is refused', (body, detail) => expectRefusal(MIN, body, detail, options));
});

describe('JSON', () => {
  const NODES = [
    { id: 1, bipartite: 0 },
    { id: 'x', bipartite: 1 },
    { id: [0, 1], bipartite: 1 },
  ];
  const LINKS = [{ source: 'x', target: 1, weight: 5, colour: 'red' }];

  // biome-ignore format: a table
  test.each([
    [MIN, { matrix: { ana: { mon: 4, tue: { weight: 1.5 } }, bo: { mon: 2 } }, edges: null, capacity: { left: null } }, COSTS],
    ['/general/max', { matrix: { a: { b: {} }, b: { a: {} } } }, { vertices: ['a', 'b'] }],
    [MIN, { columns: ['mon', 'tue'], index: ['ana', 'bo'], data: COSTS.matrix }, COSTS],
    [MIN, { columns: [0, 1], index: [0, 1], data: COSTS.matrix }, { ...COSTS, left: [0, 1], right: [0, 1] }],
    [MIN, COSTS.matrix, { ...COSTS, left: [0, 1], right: [0, 1] }],
    [MIN, [['a', 1, 4], ['a', 2, 5.5]], { edges: [['a', 1, 4], ['a', 2, 5.5]] }],
    [MIN, [{ worker: 'a', task: 1, cost: 4 }, { cost: 5, task: 2, worker: 'a' }], { edges: [['a', 1, 4], ['a', 2, 5]] }],
    ['/general/weighted', [[1, 2, { weight: 5 }]], { edges: [[1, 2, 5]] }],
    ['/general/weighted', { edges: [[1, 2, { colour: 'red', weight: 5 }]] }, { edges: [[1, 2, 5]] }],
    ['/general/max', { edges: [[1, 2, {}]] }, { edges: [[1, 2]] }],
    [MIN, { directed: false, nodes: NODES, links: LINKS }, { left: [1], right: ['x', '[0,1]'], edges: [[1, 'x', 5]] }],
    ['/general/weighted', { edges: LINKS, nodes: NODES }, { vertices: [1, 'x', '[0,1]'], edges: [['x', 1, 5]] }],
    ['/general/max', { nodes: NODES, links: [] }, { vertices: [1, 'x', '[0,1]'], edges: [] }],
  ])('%s reads %j', (target, body, graph) => {
    expect(echoed(target, body)).toMatchObject({ graph, warnings: [] });
  });

  // biome-ignore format: a table
  test.each([
    [{ ana: { mon: 4 } }, /wrap it: \{"matrix".*orient="split".*swap the sides/],
    ['{"matrix": {"ana": {"mon": 4, "mon": 5}}}', /\/matrix\/ana\/mon is given twice/],
    [{ matrix: { ana: { mon: '4' } } }, /\/matrix\/ana\/mon must be a finite number/],
    [{ matrix: { ana: { mon: 4 } }, left: ['ana'] }, /"left" must be left out/],
    [{ edges: [[1, 2, { cost: 5 }]] }, /\/edges\/0\/2 must be a finite number/],
    [[[1, 2, 3], [2, 1, 5], [3, 3, 4]], /layout=edges or layout=matrix/],
    [[[1, 'x', 2], ['1', 'y', 3]], /both as the number 1/],
    [{ columns: ['a'], index: [0, 1], data: [[1]] }, /does not fit/],
    [{ nodes: NODES, links: [{ source: 1, target: 'y' }] }, /ids in "nodes"/],
  ])('%j is refused', (body, detail) => expectRefusal(MIN, body, detail));
});
