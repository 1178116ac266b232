import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { call, callWithFault, solved, warningCodes } from '../support/call.js';

const min = (fields) => ({ objective: 'min', ...fields });

describe('answers', () => {
  test('have the documented shape', () => {
    const edges = [
      ['ana', 'day', 5],
      ['ana', 'night', 3],
      ['bo', 'day', 4],
    ];
    expect(solved('/assignment?certificate=false', min({ left: ['ana', 'bo', 'cy'], edges }))).toStrictEqual({
      size: 2,
      weight: 7,
      objective: 'min',
      cardinality: 'maximum',
      matching: [
        { left: 'ana', right: 'night', weight: 3, edge: 1 },
        { left: 'bo', right: 'day', weight: 4, edge: 2 },
      ],
      unmatched: { left: ['cy'], right: [] },
      warnings: [],
    });
  });

  test('give ids back as they were sent', () => {
    const edges = [
      ['__proto__', 'constructor'],
      ['', '007'],
      [7, 'é"\\\n😀'],
      [-3, 2 ** 53 - 1],
      [2 ** 31 - 1, 2 ** 31],
      ['\ud800', '{0}'],
    ];
    const answer = solved('/general/max', { edges });
    expect(answer.matching.sort((a, b) => a.edge - b.edge).map((pair) => [pair.source, pair.target])).toEqual(edges);
    expect(Object.keys(answer.certificate.labels).sort()).toEqual(edges.flat().map(String).sort());
  });

  test('take one id however it is spelt', () => {
    expect(solved('/general/max', '{"edges":[["a",1],["\\u0061",2],[1.0,2e0]]}').certificate.labels).toEqual({
      1: 0,
      2: 0,
      a: 0,
    });
  });

  test.each([
    [3, 3],
    [2, 5],
    [200, 200],
  ])('give the identity for a constant %i × %i matrix', (rows, columns) => {
    const matrix = Array.from({ length: rows }, () => Array(columns).fill(7));
    expect(solved('/assignment', min({ matrix })).matching.map((pair) => pair.right)).toEqual([...matrix.keys()]);
  });

  test.each([{ matrix: [] }, { matrix: [[]] }, { edges: [] }, { matrix: [], right: ['a'] }])(
    'are empty for %j',
    (graph) => {
      expect(solved('/assignment', min({ ...graph, cardinality: 'full' }))).toMatchObject({
        size: 0,
        weight: 0,
        matching: [],
      });
    },
  );

  test('warn once of loops and once of parallel edges, and use the best', () => {
    const answer = solved('/general/weighted', {
      edges: [
        [1, 1, 9],
        [2, 2, 9],
        [1, 2, 3],
        [2, 1, 5],
        [1, 2, 4],
      ],
    });
    expect(answer.matching).toEqual([{ source: 2, target: 1, weight: 5, edge: 3 }]);
    expect(warningCodes(answer)).toEqual(['loops-ignored', 'parallel-edges']);
  });

  test('explain a short side', () => {
    const edges = [
      ['a', 'x'],
      ['b', 'x'],
      ['c', 'y'],
      ['c', 'z'],
    ];
    expect(solved('/bipartite/max', { edges }).hallViolator).toEqual({
      side: 'left',
      vertices: ['a', 'b'],
      neighbors: ['x'],
    });
    expect(solved('/bipartite/max', { edges, left: ['a', 'b', 'c', 'd'] }).hallViolator).toEqual({
      side: 'right',
      vertices: ['y', 'z'],
      neighbors: ['c'],
    });
    expect(
      solved('/general/max', {
        edges: [
          [0, 1],
          [0, 2],
          [0, 3],
        ],
      }).tutteSet,
    ).toEqual({ vertices: [0], oddComponents: 3 });
  });

  test('echo the input as a request, also beside a proof of infeasibility', () => {
    const graph = {
      left: ['a', 'b'],
      right: ['x', 'y'],
      matrix: [
        [1.5, null],
        [2, null],
      ],
    };
    const body = ',x,y\na,1.5,\nb,2,\n';
    expect(solved('/assignment?objective=min&echo=true', body).graph).toEqual(graph);
    expect(call('/assignment?objective=min&echo=true&cardinality=full', body).json).toMatchObject({
      status: 422,
      graph,
    });
  });

  test('are the same bytes after a larger matrix has used the memory', () => {
    const matrixOf = (size) =>
      min({ matrix: Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => (i * j) % 11)) });
    const first = call('/assignment', matrixOf(150)).text;
    solved('/assignment', matrixOf(300));
    expect(call('/assignment', matrixOf(150)).text).toBe(first);
  });

  test('are the same bytes after another graph has used the arena', () => {
    const graphOf = (count) => ({
      edges: Array.from({ length: 2 * count }, (_, at) => [at % count, (at * at) % (count - 7)]),
    });
    const first = call('/general/max', graphOf(40_000));
    solved('/bipartite/max', graphOf(50_000));
    expect([first.status, call('/general/max', graphOf(40_000)).text === first.text]).toEqual([200, true]);
  });

  test('are compressed when large, and only on request', () => {
    const body = { edges: Array.from({ length: 2000 }, (_, index) => [index, index]) };
    const plain = call('/bipartite/max', body, { acceptEncoding: 'gzip;q=0, br' });
    expect(gunzipSync(call('/bipartite/max', body, { acceptEncoding: 'br, gzip' }).body).toString()).toBe(plain.text);
    expect(call('/bipartite/max', { edges: [] }, { acceptEncoding: 'gzip' }).contentEncoding).toBeUndefined();
  });

  test('as CSV keep formulas as text', () => {
    const edges = [
      ['=1+1', '@x', -2],
      [' -a', 'b,"c"', 1],
      ['x;=2', -5, 3],
      ['x;=2', -5, 4],
    ];
    const reply = call('/assignment', min({ edges }), { accept: 'text/csv' });
    expect(reply.text.split('\r\n')).toEqual([
      'left,right,weight,edge',
      "'=1+1,'@x,-2,0",
      `' -a,"b,""c""",1,1`,
      `"x;'=2",-5,3,2`,
      '',
    ]);
    expect(reply.warningCodes).toEqual(['parallel-edges']);
    expect(
      call(
        '/general/max',
        {
          matrix: [
            [0, 1],
            [1, 0],
          ],
          vertices: ['é', 'e'],
        },
        { accept: 'text/csv' },
      ).text,
    ).toBe('\ufeffsource,target,weight\r\né,e,1\r\n');
    expect(call('/assignment', min({ edges }), { accept: 'text/csv;q=0.5, application/json' }).json.size).toBe(3);
  });
});

describe('extreme weights', () => {
  const chosen = (route, request) =>
    solved(route, request)
      .matching.map((pair) => pair.weight)
      .sort((a, b) => a - b);

  test.each([1e18, 1e100, Number.MAX_VALUE])('%d as "never" leaves the small costs exact', (never) => {
    const matrix = [
      [never, 0.3, 0.1],
      [0.2, never, 0.25],
      [0.15, 0.1, never],
    ];
    const answer = solved('/assignment', min({ matrix }));
    expect(answer).toMatchObject({ weight: 0.4, warnings: [] });
    expect(answer.certificate.gap).toBeLessThan(1e-15);
  });

  test.each([1e18, 1e300])('the small costs are still the best when one %d must be taken', (never) => {
    const matrix = [
      [3, never, never],
      [1, never, never],
      [never, 5, 4],
    ];
    expect(chosen('/assignment', min({ matrix }))).toEqual([1, 4, never]);
    const edges = matrix.flatMap((row, left) => row.map((weight, right) => [left, right + 3, weight]));
    expect(chosen('/general/weighted', min({ edges }))).toEqual([1, 4, never]);
  });

  test('a proof that doubles cannot hold says so, and the matching is still right', () => {
    const request = min({
      threshold: 1e18,
      matrix: [
        [0.3, 0.1],
        [0.1, 0.3],
        [0.4, 0.4],
      ],
    });
    expect(chosen('/assignment', request)).toEqual([0.1, 0.1]);
    expect(warningCodes(solved('/assignment', request))).toEqual(['precision-lost']);
  });

  test.each([Number.MIN_VALUE, 1e-320])('a subnormal %d does not stall the solver', (tiny) => {
    const edges = [
      [1, 1, 9],
      [1, 2, 7],
      [1, 3, 4],
      [2, 1, tiny],
      [3, 2, 8],
      [4, 3, 7],
    ];
    const capacity = { left: 2, right: { 1: 2, 3: 2 } };
    expect(chosen('/assignment', { objective: 'max', capacity, edges })).toEqual([tiny, 4, 7, 8, 9]);
  });

  test('one largest double is a total, two are not', () => {
    expect(solved('/assignment', min({ matrix: [[Number.MAX_VALUE]] })).weight).toBe(Number.MAX_VALUE);
    const { json } = call(
      '/assignment',
      min({
        matrix: [
          [1.7e308, null],
          [null, 1.7e308],
        ],
      }),
    );
    expect(json).toMatchObject({ status: 400, detail: expect.stringContaining('null') });
  });
});

// biome-ignore format: a table
test.each([
  ['/assignment', { matrix: [[1]] }, /"objective"/, '/objective'],
  ['/general/weighted', { edges: [], objectve: 'min' }, /Did you mean "objective"/, '/objectve'],
  ['/general/weighted?Objective=min', { edges: [] }, /Did you mean "objective"/],
  ['/general/weighted?objective=min', { edges: [], objective: 'max' }, /different values of objective/, '/objective'],
  ['/general/weighted?pairs=1.5', { edges: [] }, /pairs must be integer/],
  ['/general/weighted?layout=edges', { edges: [] }, /for tables/],
  ['/general/weighted', { edges: [], cardinality: 'full' }, /one of any, maximum, perfect/, '/cardinality'],
  ['/general/weighted', { edges: [], pairs: 1, cardinality: 'any' }, /excludes/, '/pairs'],
  ['/general/weighted', { edges: [], threshold: 1, cardinality: 'perfect' }, /must be "any"/, '/cardinality'],
  ['/general/weighted', '{"edges":[],"threshold":1e999}', /must be number/, '/threshold'],
  ['/general/weighted', '{"edges":[[1,2,1e999]]}', /finite/, '/edges/0/2'],
  ['/general/weighted', { edges: [[1, 2, 3], [1, 2]] }, /\[a, b, weight\]/, '/edges/1'],
  ['/general/weighted', { edges: [{ source: 1, target: 2, weight: '3' }] }, /not "3"/, '/edges/0/weight'],
  ['/general/weighted', '{"matrix":[[0,NaN],[1,0]]}', /not NaN/, '/matrix/0/1'],
  ['/general/weighted', { matrix: [[0, 1], [2, 0]] }, /symmetric/, '/matrix/1/0'],
  ['/general/max', { matrix: [[0, 1]] }, /square/, '/matrix'],
  ['/general/max', { edges: [], matrix: [] }, /exactly one/, ''],
  ['/general/max', '{"edges":[],"edges":[]}', /twice/, '/edges'],
  ['/general/max?format=json', '7', /must be an object/, ''],
  ['/general/max', { edges: [[1, 2], ['1', 3]] }, /number 1 and as the string "1"/, '/edges'],
  ['/general/max', { edges: [[1.5, 2]] }, /safe integer/, '/edges/0/0'],
  ['/general/max', { edges: [['1', 2]], vertices: [1, 2] }, /number and a string/, '/edges/0'],
  ['/general/max', { edges: [], vertices: [1, 2, 1] }, /twice/, '/vertices/2'],
  ['/general/max', { edges: [[1, 2], [2, 3]], initialMatching: [[1, 3]] }, /no edge .* vertex 1 and vertex 3/, '/initialMatching'],
  ['/general/max', { edges: [[1, 2], [2, 3]], initialMatching: [[1, 2], [2, 3]] }, /vertex 2 is in 2 pairs/, '/initialMatching'],
  ['/bipartite/max', { matrix: [[1, 1], [1]] }, /Row 1 has 1 cells/, '/matrix/1'],
  ['/bipartite/max', { matrix: [[1]], left: ['a', 'b'] }, /2 ids/, '/left'],
  ['/bipartite/max', { matrix: [[1]], capacity: { left: { 'a/b': 2 } } }, /no left vertex/, '/capacity/left/a~1b'],
  ['/bipartite/max', { matrix: [[1]], capacity: { lefts: 2 } }, /Did you mean "left"/, '/capacity/lefts'],
  ['/general/postman', { edges: [[1, 2, -1]] }, /length -1/, '/edges/0'],
  ['/general/postman', { edges: [[1, 2, 1]], start: 3 }, /not in the graph/, '/start'],
  ['/verify', { route: '/assignments', request: {}, answer: {} }, /Did you mean "\/assignment"/, '/route'],
  ['/verify', { request: { edges: [[1]] }, answer: {}, route: '/general/max' }, /an edge/, '/request/edges/0'],
  ['/verify', { route: '/general/max', request: { edges: [] }, answer: {} }, /"matching"/, '/answer/matching'],
].map(([target, body, detail, pointer]) => ({ target, body, detail, pointer })))('$target refuses $body', ({ target, body, detail, pointer }) => {
  const { json } = call(target, body);
  expect(json).toMatchObject({ status: 400, code: 'invalid-request', detail: expect.stringMatching(detail) });
  expect(json.pointer).toBe(pointer);
});

test('malformed JSON is placed by line and column', () => {
  expect(call('/general/max', '{\r\n "edges": [[1, 2],]\n}').json).toMatchObject({ status: 400, line: 2, column: 19 });
});

// biome-ignore format: a table
test.each([
  ['/general/edge-cover', { edges: [[1, 2]], vertices: [1, 2, 'far'] }, { vertices: ['far'] }],
  ['/general/postman', { edges: [[1, 2, 1], [3, 4, 1]] }, { vertices: [1, 3] }],
  ['/general/weighted?cardinality=perfect', { edges: [[1, 2, 1], [2, 3, 1]] }, { maximumSize: 1, tutteSet: { vertices: [2], oddComponents: 2 } }],
  ['/assignment?objective=max&capacity.left=2&pairs=2', { edges: [[1, 1, 1]] }, { maximumSize: 1, sizeProof: { oddSets: [] } }],
])('%s proves that %j is infeasible', (target, body, proof) => {
  expect(call(target, body).json).toMatchObject({ status: 422, code: 'infeasible', ...proof });
});

// biome-ignore format: a table
test.each([
  ['p edge 2000000000 1\ne 1 2\n', {}, /MAX_VERTICES/],
  ['%%MatrixMarket matrix coordinate pattern general\n5 5 4000000000\n', {}, /MAX_EDGES/],
  ['90000\n1 2 3', {}, /MAX_EDGES/],
  [`{"structure":${'['.repeat(1e6)}`, {}, /nested/],
  [`{"edges":${'['.repeat(1e6)}`, {}, /nested/],
  ['{"edges":[[1,2],[3,4],[5,6]]}', { maxEdges: 2 }, /MAX_EDGES/],
  ['{"edges":[[1,2],[3,4],[5,6]]}', { maxVertices: 5 }, /MAX_VERTICES/],
  ['{"edges":[],"vertices":[1,2,3]}', { maxVertices: 2 }, /MAX_VERTICES/],
  ['0,1,1,0\n1,0,1,0\n1,1,0,0\n0,0,0,0', { maxEdges: 15 }, /MAX_EDGES/],
])('limit case %# is refused before memory is reserved for it', (body, limits, detail) => {
  let reserved = 0;
  const { json } = call('/general/max', body, { limits, context: { reserveMemory: (bytes) => { reserved = bytes; } } });
  expect(json).toMatchObject({ status: 413, detail: expect.stringMatching(detail) });
  expect(reserved).toBeLessThan(2e6);
});

test('a fault of ours is a 500 with no stack in its body', () => {
  const reply = callWithFault(
    '/general/max',
    { edges: [] },
    {
      context: {
        onProgress: () => {
          throw new Error('secret');
        },
      },
    },
  );
  expect(reply.json).toMatchObject({ status: 500, code: 'internal' });
  expect(reply.text).not.toContain('secret');
  expect(reply.fault.stack).toContain('secret');
});
