import { describe, expect, test } from 'vitest';
import { call, echoed, solved, warningCodes } from '../support/call.js';
import { npy, workbook } from '../support/files.js';

const GENERAL = '/general/weighted?layout=points';
const POINTS = [
  [0, 0.5],
  [10, 1.5],
  [1, 0.5],
  [11, 1.5],
];

describe('a table of points', () => {
  // biome-ignore format: a table
  test.each([
    ['bare numbers', '0 0.5\n10 1.5\n1 0.5\n11 1.5\n', [0, 1, 2, 3]],
    ['a header', 'x,y\n0,0.5\n10,1.5\n1,0.5\n11,1.5\n', [0, 1, 2, 3]],
    ['names and no header', 'a,0,0.5\nb,10,1.5\nc,1,0.5\nd,11,1.5\n', ['a', 'b', 'c', 'd']],
    ['decimal commas', 'Ort;x;y\na;0;0,5\nb;10;1,5\nc;1;0,5\nd;11;1,5\n', ['a', 'b', 'c', 'd']],
    ['numbers under "id"', 'id,x,y\n7,0,0.5\n8,10,1.5\n9,1,0.5\n3,11,1.5\n', ['7', '8', '9', '3']],
    ["pandas' index", ',0,1\n0,0,0.5\n1,10,1.5\n2,1,0.5\n3,11,1.5\n', ['0', '1', '2', '3']],
    ["pandas' index before names", ',name,x,y\n0,a,0,0.5\n1,b,10,1.5\n2,c,1,0.5\n3,d,11,1.5\n', ['a', 'b', 'c', 'd']],
    ["R's short header", '"x" "y"\n"1" 0 0.5\n"2" 10 1.5\n"3" 1 0.5\n"4" 11 1.5\n', ['1', '2', '3', '4']],
    ['names last', 'x,y,name\n0,0.5,a\n10,1.5,b\n1,0.5,c\n11,1.5,d\n', ['a', 'b', 'c', 'd']],
    ['JSON rows', JSON.stringify(POINTS), [0, 1, 2, 3]],
    ['a workbook', workbook({ sites: [['x', 'y'], ...POINTS] }), [0, 1, 2, 3]],
    ['an array', npy('<f8', [4, 2], Float64Array.from(POINTS.flat())), [0, 1, 2, 3]],
  ])('is read with %s, and alike by the parameters that it reports', (_, body, vertices) => {
    const { graph, weight, warnings, read } = echoed(GENERAL, body);
    expect({ graph, weight, warnings }).toEqual({ graph: { vertices, points: POINTS }, weight: 2, warnings: [] });
    expect(echoed(`/general/weighted?${read.parameters}`, body).graph).toEqual(graph);
  });

  test("has the first row's side on the left, and may give capacities", () => {
    const table = 'who,kind,x,seats\nvan,bus,0,2\nana,rider,1,\nbo,rider,2,\ncy,rider,9,\n';
    const { matching, read } = solved('/assignment?layout=points&side=kind&capacityColumn=seats', table);
    expect(matching.map(({ left, right }) => `${left} ${right}`)).toEqual(['van ana', 'van bo']);
    expect(read.summary).toContain('1 of them "bus" on the left');
  });

  test('takes latitude and longitude by their titles', () => {
    const table = 'id,lng,lat,kilos\na,170,10,5\nb,171,10,7\n';
    expect(echoed(`${GENERAL}&metric=haversine`, table).graph.points).toEqual([
      [10, 170],
      [10, 171],
    ]);
    expect(warningCodes(solved(GENERAL, table))).toEqual(['metric-assumed']);
  });

  test.each([
    ['0,1\n0.5,2\n3,4\n', 'header-guessed'],
    ['1,5,5\n2,9,4\n3,0,7\n', 'layout-guessed'],
  ])('%j is read with a warning', (table, code) => {
    expect(warningCodes(solved(GENERAL, table))).toEqual([code]);
  });

  test.each([
    [GENERAL, 'x,y\n1,2\n3,\n', 'column "y" is empty'],
    [GENERAL, 'x,y\n1,2\n3,NA\n', '"NA" is no coordinate'],
    [GENERAL, 'id,x,note\na,1,fine\nb,2,late\n', 'ignore=note'],
    [GENERAL, 'x,y\n1,2\nlost,4\n5,6\n', 'Line 3: "lost" is no coordinate'],
    [GENERAL, 'a,1\na,2\n', 'Two points are called "a"'],
    [`${GENERAL}&metric=haversine`, 'a,95,0\nb,0,0\n', 'vertex "a" has latitude 95'],
    ['/assignment?layout=points', 'a,1\nb,2\n', 'Pass side='],
    ['/assignment?layout=points&side=g', 'g,x\nu,1\nv,2\nw,3\n', 'a third value, "w"'],
    ['/assignment?layout=points&side=g', 'g,x\nu,1\nu,2\n', 'needs two values'],
    ['/assignment?objective=min&side=1', '1,2\n3,4\n', 'Add layout=points'],
    ['/general/max?layout=points', '1,2\n3,4\n', 'Points are for'],
    ['/general/weighted?metric=cosine', 'a,b,1\nb,c,2\n', 'pass layout=points'],
  ])('%s refuses %j', (target, table, detail) => {
    expect(call(target, table).json).toMatchObject({ status: 400, detail: expect.stringContaining(detail) });
  });
});

describe('TSPLIB', () => {
  const file = (type, section, extra = '') =>
    `NAME: t\nTYPE : TSP\nDIMENSION: ${section.length}\nEDGE_WEIGHT_TYPE : ${type}\n${extra}`;
  const nodes = (type, ...points) =>
    `${file(type, points)}NODE_COORD_SECTION\n${points.map((point, at) => ` ${at + 1} ${point}\n`).join('')}EOF\n`;

  test.each([
    ['EUC_2D', '0 0', '1.0e+00 1', 1],
    ['EUC_3D', '0 0 0', '1 1 1', 2],
    ['CEIL_2D', '0 0', '1 1', 2],
    ['MAN_2D', '0 0', '1.3 1.3', 3],
    ['ATT', '0 0', '10 10', 5],
    // One degree and 30 minutes of the equator are 166.99 km.
    ['GEO', '0.00 -0.30', '0.00 1.00', 167],
  ])('%s is rounded its own way', (type, first, second, weight) => {
    expect(solved('/general/weighted', nodes(type, first, second)).matching).toEqual([
      { source: 1, target: 2, weight },
    ]);
  });

  test.each([
    ['FULL_MATRIX', '0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 6 0'],
    ['UPPER_ROW', '1 2 3 4\n5 6'],
    ['LOWER_ROW', '1 2 4 3 5 6'],
    ['UPPER_DIAG_ROW', '0 1 2 3 0 4 5 0 6 0'],
    ['LOWER_DIAG_ROW', '0 1 0 2 4 0 3 5 6 0'],
    ['UPPER_COL', '1 2 4 3 5 6'],
    ['LOWER_DIAG_COL', '0 1 2 3 0 4 5 0 6 0'],
  ])('an explicit %s is the same matrix, and is minimised', (format, numbers) => {
    const body = file(
      'EXPLICIT',
      Array(4),
      `EDGE_WEIGHT_FORMAT: ${format} \nEDGE_WEIGHT_SECTION\n${numbers}\nDISPLAY_DATA_SECTION\n1 0 0\n`,
    );
    const { graph, objective } = echoed('/assignment', body);
    expect(graph.matrix).toEqual([
      [null, 1, 2, 3],
      [1, null, 4, 5],
      [2, 4, null, 6],
      [3, 5, 6, null],
    ]);
    expect(objective).toBe('min');
  });

  test.each([
    [nodes('EUC_2D', '0 0', '1 1').replace('DIMENSION: 2', 'DIMENSION: 3'), 400, 'node 3 of 3'],
    [nodes('EUC_2D', '0 0', '1 1').replace('DIMENSION: 2', 'DIMENSION: 1'), 400, 'goes on past'],
    [nodes('EUC_2D', '0 0', '1 1').replace(' 2 1', ' 1 1'), 400, 'listed twice'],
    [nodes('EUC_2D', '0 0', '1'), 400, 'a coordinate'],
    [nodes('XRAY1', '0 0', '1 1'), 415, 'XRAY1'],
    [file('EUC_2D', []), 400, 'no NODE_COORD_SECTION'],
  ])('%j is refused', (body, status, detail) => {
    expect(call('/general/weighted', body).json).toMatchObject({ status, detail: expect.stringContaining(detail) });
  });
});
