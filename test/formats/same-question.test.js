// A reader keeps the question as it was meant, or says that it may not have.
import { describe, expect, test } from 'vitest';
import { assignment, generalWeighted } from '../../src/library.ts';
import { call, echoed, solved, warningCodes } from '../support/call.js';
import { npy, sparse, sparseMembers, zip } from '../support/files.js';

const MIN = '/assignment?objective=min';
const GENERAL = '/general/weighted';

const messageOf = ({ warnings }, code) => warnings.find((warning) => warning.code === code)?.message;

describe('coordinates', () => {
  const TIMES = [1n, 100n, 101n, 2n].map((offset) => 1_700_000_000_000_000_000n + offset);
  const asPoints = (values, metric = 'euclidean') =>
    `{"metric": "${metric}", "points": [${values.map((value) => `[${value}]`)}]}`;

  // biome-ignore format: a table
  test.each([
    ['JSON', () => solved(GENERAL, asPoints(TIMES))],
    ['JSON under cosine', () => solved(GENERAL, asPoints(TIMES, 'cosine'))],
    ['a table', () => solved(`${GENERAL}?layout=points`, `time\n${TIMES.join('\n')}\n`)],
    ['NumPy', () => solved(`${GENERAL}?layout=points`, npy('<i8', [4, 1], BigInt64Array.from(TIMES)))],
    ['TSPLIB', () => solved(GENERAL, `DIMENSION: 4\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n${TIMES.map((time, at) => `${at + 1} 0 ${time}\n`).join('')}`)],
    ['the library', () => generalWeighted({ points: TIMES.map((time) => BigInt64Array.of(time)) })],
    ['/verify', () => solved('/verify', `{"route": "${GENERAL}", "request": ${asPoints(TIMES)}, "answer": {"matching": [[0, 1], [2, 3]]}}`)],
  ])('that no double equals are named in %s', (_, solve) => {
    expect(messageOf(solve(), 'weights-rounded')).toContain(`coordinate ${TIMES[0]}`);
  });

  test.each([
    [asPoints(TIMES.map((time) => `${time}.5`)), /Subtract one origin/],
    [asPoints(TIMES.map((time) => `${time}e0`)), /Subtract one origin/],
    [asPoints([0, 1, 1e9, 1e9 + 1], 'squared'), /larger unit/],
    [asPoints([0, 1e-168, 1.01e-168, 1e-170]), /smaller unit/],
    [asPoints(['5,0', '7,1e-200', '6,0', '5,1e-170'], 'squared'), /smaller unit/],
    [asPoints(['1,0', '1,1e-170'], 'cosine'), /underflow/],
    [asPoints(['0,0', '0,1e-170'], 'haversine'), /underflow/],
  ])('in %s get a warning', (body, advice) => {
    expect(messageOf(solved(GENERAL, body), 'weights-rounded')).toMatch(advice);
  });

  test.each([
    [asPoints([0, 2 ** 53 - 1]), 2 ** 53 - 1],
    [asPoints(['3e20,0', '0,4e20']), 5e20],
    [asPoints([0, 1e-170], 'manhattan'), 1e-170],
    [asPoints(['1e-200,5', '0,7', '1e-200,5', '0,9']), 2],
  ])('in %s lose nothing, and get none', (body, weight) => {
    const answer = solved(GENERAL, body);
    expect(answer.weight).toBe(weight);
    expect(answer.warnings.filter(({ code }) => code !== 'coordinate-dominates')).toEqual([]);
  });
});

describe("an edge's other keys", () => {
  const edge = { left: 'a', right: 'x', weight: 1 };

  // biome-ignore format: a table
  test.each([
    [{ edges: [{ ...edge, id: 7, km: 3 }, { ...edge, right: 'y', km: 4, forbidden: true }] }, /"\/edges\/0": "km", "forbidden"\./],
    [{ edges: [['a', 'x', { capacity: 2, weight: 1 }]] }, /"capacity"/],
    [{ matrix: { a: { x: { weight: 1, défendu: true } } } }, /"\/matrix\/a\/x": "défendu"/],
    [{ edges: [edge], required: [{ ...edge, forbidden: true }] }, /"\/required\/0": "forbidden"/],
    [{ edges: [edge], required: [['a', 'x', { weight: null, times: 2 }]] }, /"times"/],
  ])('are named in %j', (request, message) => {
    expect(messageOf(solved(MIN, request), 'key-unused')).toMatch(message);
    expect(messageOf(assignment({ ...request, objective: 'min' }), 'key-unused')).toMatch(message);
  });

  test('are named in a refusal and in a verdict', () => {
    const request = { edges: [{ ...edge, capacity: 2 }], objective: 'min' };
    expect(warningCodes(call('/assignment?pairs=2', request).json)).toEqual(['key-unused']);
    const verdict = solved('/verify', { route: '/assignment', request, answer: { matching: [edge] } });
    expect(warningCodes(verdict)).toEqual(['key-unused']);
  });

  test("are not those of an earlier answer's pairs", () => {
    const request = { edges: [{ ...edge, label: 'first', unset: undefined }], objective: 'min' };
    const again = { ...request, required: solved(MIN, request).matching };
    expect([solved(MIN, again).warnings, assignment(again).warnings]).toEqual([[], []]);
  });
});

describe('node-link JSON', () => {
  const graph = (sides, link = '"weight": 1') =>
    `{"graph": {"mean": NaN}, "nodes": [${sides.map((side, at) => `{"id": "${'xab'[at]}", "at": [NaN], "bipartite": ${side}}`)}], "edges": [{"source": "x", "target": "a", ${link}}]}`;

  test.each([
    [['1.0', '0.0'], 'a', []],
    [['"Right"', '"Left"'], 'a', []],
    [['2', '1'], 'a', ['sides-guessed']],
    [['"worker"', '"task"'], 'x', ['sides-guessed']],
  ])('with the sides %j has %s on the left', (sides, left, codes) => {
    const answer = solved(MIN, graph(sides));
    expect([answer.matching[0].left, warningCodes(answer)]).toEqual([left, codes]);
  });

  test('has two sides, not three', () => {
    expect(call(MIN, graph([1, 2, 3])).json.detail).toMatch(/is 1, 2 and 3, but there are two sides/);
  });

  test('forbids a pair by the right infinity only', () => {
    expect(solved(MIN, graph([0, 1], '"weight": Infinity')).size).toBe(0);
    expect(call(MIN, graph([0, 1], '"weight": -Infinity')).json.detail).toMatch(/would be the best weight/);
  });

  test('names the rules of its nodes and edges', () => {
    const answer = solved(MIN, graph(['0, "capacity": 2', 1], '"weight": 1, "blocked": true'));
    expect(messageOf(answer, 'key-unused')).toContain('"capacity"');
    expect(messageOf(answer, 'column-unused')).toContain('"blocked"');
  });
});

describe("pandas' primaryKey", () => {
  const frame = (primaryKey, titles, rows) => ({
    schema: { primaryKey },
    data: rows.map((row) => Object.fromEntries(row.map((cell, at) => [titles[at], cell]))),
  });
  // biome-ignore format: a fixture
  const ROWS = [[7, 4, 1, 3], [2, 2, 7, 5], [5, 3, 9, 8]];

  // biome-ignore format: a table
  test.each([
    [MIN, frame(['k'], 'kden', ROWS), { left: [7, 2, 5], right: ['d', 'e', 'n'] }],
    [MIN, frame(['p', 'q'], 'pqr', [[1, 7, 1], [1, 8, 5], [2, 7, 4]]), { edges: [[1, 7, 1], [1, 8, 5], [2, 7, 4]] }],
    [`${GENERAL}?layout=points`, frame('k', 'kxyz', ROWS), { vertices: [7, 2, 5] }],
    [`${MIN}&rowNames=false`, frame(['k'], 'kden', ROWS), { matrix: ROWS }],
  ])('holds ids unless the caller says otherwise: %s %j', (target, body, graph) => {
    expect(echoed(target, body).graph).toMatchObject(graph);
  });

  test('of two columns cannot name the rows of a matrix', () => {
    expect(call(`${MIN}&layout=matrix`, frame(['k', 'd'], 'kden', ROWS)).json.detail).toMatch(/primaryKey.*ignore=/);
  });
});

test('a repeated True in a sparse matrix weighs 1', () => {
  const members = sparseMembers('coo', [2, 2], { row: [0, 0, 0, 1], col: [0, 0, 0, 1] }, []);
  const body = zip({ ...members, 'data.npy': npy('|b1', [4, ''], [0, 1, 1, 1]) });
  expect(solved('/assignment?objective=max', body).weight).toBe(2);
});

// biome-ignore format: a table
test.each([
  [`${GENERAL}?zeros=forbid`, { edges: [[1, 2, 9], [1, 3, 2], [2, 1, 0]] }],
  [GENERAL, '{"nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "links": [{"source": 1, "target": 2, "weight": 9}, {"source": 1, "target": 3, "weight": 2}, {"source": 2, "target": 1, "weight": null}]}'],
  [`${GENERAL}?layout=edges`, npy('<f8', [3, 3], Float64Array.of(1, 2, 9, 1, 3, 2, 2, 1, -Infinity))],
  ['/general/max?layout=edges&zeros=forbid', npy('<f8', [3, 3], Float64Array.of(1, 2, 9, 1, 3, 2, 2, 1, 0))],
  [GENERAL, sparse('coo', [4, 4], { row: [1, 1, 2], col: [2, 3, 1] }, [9, 2, -Infinity])],
  ...[GENERAL, '/general/max', '/assignment?objective=max'].flatMap((target) => [
    [target, '%%MatrixMarket matrix coordinate real general\n3 3 3\n1 2 9\n1 3 2\n1 2 -inf\n'],
    [target, 'p asn 3 3\nn 1\na 1 2 9\na 1 3 2\na 2 1 -inf\n'],
  ]),
])('an entry that forbids a pair overrules the others: %# %s', (target, body) => {
  const answer = echoed(target, body);
  expect(answer.graph.edges.map(([a, b]) => [a, b])).toEqual([[1, 3]]);
  expect(answer.matching[0].edge).toBe(1);
  expect(messageOf(answer, 'rows-overruled')).toMatch(/Set aside: 1\./);
});
