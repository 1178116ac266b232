// Forms with several files.
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { call, solved, warningCodes } from '../support/call.js';
import { FORM_TYPE, form, npy, workbook } from '../support/files.js';
import { forRandom } from '../support/seeded.js';

const MIN = '/assignment?objective=min';
const CHOICES = 'name,choice 1,choice 2\nana,robots,poetry\nbo,robots,games\ncy,robots,poetry\ndi,robots,games\n';
const PLACES = 'project,capacity\nrobots,2\npoetry,2\ngames,1\nchess,3\n';
const SCORES = 'paper,reviewer,score\np1,ana,9\np1,bo,8\np1,cy,7\np1,di,1\n';
const COSTS = ',day,night\nana,1,5\nbo,2,3\n';
const STREETS = 'from,to,weight\na,b,4\nb,c,5\nc,d,4\n';

const formOf = (files) => form(...Object.entries(files).map(([name, content]) => [name, content, `${name}.csv`]));
const send = (target, files) => call(target, formOf(files), { contentType: FORM_TYPE }).json;
const answer = (target, files) => solved(target, formOf(files), { contentType: FORM_TYPE });
const read = (target, files) => answer(`${target}${target.includes('?') ? '&' : '?'}echo=true`, files);
const cellsOf = (csv) =>
  csv
    .trim()
    .split('\n')
    .map((line) => line.split(',').map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)));

describe('a table of vertices', () => {
  test('gives capacities and minimums, and declares what nobody chose', () => {
    const right = 'Project;Capacity;Minimum\nrobots;2;0\npoetry;2;2\ngames;1;0\nchess;3;0\n';
    const result = answer(MIN, { file: CHOICES, right });
    expect(result).toMatchObject({ size: 4, weight: 6, unmatched: { right: ['games', 'chess'] }, warnings: [] });
    expect(result.read.summary).toContain(
      'Part "right": 4 rows with a header, ids in column "Project", capacity, minimum',
    );
  });

  test('gives its new vertices the weight of the unlisted', () => {
    const right = 'project,capacity\nrobots,1\npoetry,0\ngames,1\nchess,2\n';
    expect(answer(`${MIN}&unlisted=10`, { file: CHOICES, right })).toMatchObject({ size: 4, weight: 23 });
    const { graph } = read(`${MIN}&unlisted=10`, { file: ',day\nana,1\n', left: 'name\nana\nbo\n' });
    expect(graph.matrix).toEqual([[1], [10]]);
  });

  test.each([
    ['a workbook', workbook({ Places: cellsOf(PLACES) })],
    ['the sheet that has its name', workbook({ Choices: cellsOf(CHOICES), Right: cellsOf(PLACES) })],
    ['gzip', gzipSync(PLACES)],
    ['UTF-16 with tabs', Buffer.from(`\ufeff${PLACES.replaceAll(',', '\t')}`, 'utf16le')],
    ["pandas' index before the ids", ',project,capacity\n0,robots,2.0\n1,poetry,2.0\n2,games,\n3,chess,3.0\n'],
    ["pandas' index as the ids", PLACES.replace('project', '')],
    ["R's header without a corner", PLACES.replace('project,', '').replaceAll(',', ' ')],
    [
      'JSON records',
      JSON.stringify(
        cellsOf(PLACES)
          .slice(1)
          .map(([id, capacity]) => ({ id, capacity })),
      ),
    ],
    ['rows that end early', 'project,CAPACITY,minimum\nrobots,2\npoetry,2\ngames\nchess,3'],
    ['ids under the title "group"', PLACES.replace('project', 'group')],
  ])('may be %s', (_, right) => {
    const { graph, warnings } = read(MIN, { file: CHOICES, right });
    expect(graph.right).toEqual(['robots', 'poetry', 'games', 'chess']);
    expect({ games: 1, ...graph.capacity.right }).toEqual({ robots: 2, poetry: 2, games: 1, chess: 3 });
    expect(warnings).toEqual([]);
  });

  test.each([
    ['name\nAna Lee\nBo Chen\nCy Ito\n', []],
    ['Ana Lee\nBo Chen\nCy Ito\n', []],
    ['Schüler\nAna Lee\nBo Chen\nCy Ito\n', ['header-guessed']],
    ['Class 7\n\nname,capacity\nAna Lee,1\nBo Chen,1\nCy Ito,1\n', ['title-skipped']],
    ['Class 7\nSpring term\nname\nAna Lee\nBo Chen\nCy Ito\n', ['title-skipped']],
    ['name,capacity\nAna Lee,1\nBo Chen,1\nCy Ito,1\nTotal,3\n', ['total-skipped']],
    ['name,seats\nAna Lee,1\nBo Chen,1\nCy Ito,1\n', ['columns-unused']],
    ['Cy Ito,1\nAna Lee,1\nBo Chen,1\n', ['columns-unused']],
    ['name,group\nAna Lee,a\nBo Chen,a\nCy Ito,b\n', ['columns-unused']],
    ['name\nAna Lee\nBo Chen\nCy Ito\n#4\n', ['comment-skipped']],
  ])('%j has three names, and the warnings %j', (left, codes) => {
    const result = read(MIN, { file: ',day,night\nAna Lee,1,5\nBo Chen,2,3\n', left });
    expect(result.graph).toMatchObject({
      left: ['Ana Lee', 'Bo Chen', 'Cy Ito'],
      matrix: [
        [1, 5],
        [2, 3],
        [null, null],
      ],
    });
    expect(warningCodes(result)).toEqual(codes);
  });

  test("a side's figure fills its empty cells, and a vertex's goes over its cell", () => {
    const right = 'project,capacity,Unmatched cost\nrobots,2,"0,5"\npoetry,,\ngames,1,2\n';
    const { graph } = read(`${MIN}&capacity.right=3&capacity.right.games=4&pairs=0`, { file: CHOICES, right });
    expect(graph.capacity.right).toEqual({ robots: 2, poetry: 3, games: 4 });
    expect(graph.unmatchedCost.right).toEqual({ robots: 0.5, games: 2 });
  });

  test('may have any text as an id', () => {
    const ids = ['Zoë "Z"', 'Łucja\\', '__proto__'];
    const cells = ids.map((id) => `"${id.replaceAll('"', '""')}",2\n`).join('');
    const { graph } = read(MIN, { file: `,day\n${cells}`, left: `name,capacity\n${cells}` });
    expect(Object.entries(graph.capacity.left)).toEqual(ids.map((id) => [id, 2]));
  });

  test('of one column may have blanks in only some names', () => {
    expect(read(MIN, { file: COSTS, left: 'name\nana\nbo\nCy Ito\n' }).graph.left).toEqual(['ana', 'bo', 'Cy Ito']);
  });

  test('names the rows of a matrix that has no names, unless it has their numbers', () => {
    const file = npy('<f8', [2, 1], Float64Array.of(5, 3));
    expect(answer(MIN, { file, left: 'id\n1\n2\n' }).matching).toEqual([{ left: '2', right: 0, weight: 3 }]);
    expect(read(MIN, { file, left: 'id,capacity\n1,0\n0,1\n' }).matching).toEqual([{ left: 0, right: 0, weight: 5 }]);
  });

  test('has the groups of its column, each with the bounds of the query', () => {
    const right = 'reviewer,group\nana,north\nbo,north\ncy,south\ndi,\n';
    const target = '/assignment?objective=max&capacity.left=2&groups.each.max=1&groups.total.min=0';
    const limits = { each: { max: 1 }, total: { min: 0 } };
    expect(read(target, { file: SCORES, right, left: 'paper,group\np1,north\n' }).graph.groups).toEqual([
      { name: 'north', side: 'left', members: ['p1'], ...limits },
      { name: 'north (right)', side: 'right', members: ['ana', 'bo'], ...limits },
      { name: 'south', side: 'right', members: ['cy'], ...limits },
    ]);
  });
});

describe('a table of pairs', () => {
  test.each([
    ['paper,reviewer\np1,ana\n', []],
    ['p1,ana', []],
    ['ana\tp1\n', []],
    [',0,1\n0,p1,ana\n', []],
    ['[["p1", "ana"]]', []],
    [
      workbook({
        A: [
          ['reviewer', 'paper'],
          ['ana', 'p1'],
        ],
      }),
      [],
    ],
    ['why,reviewer,paper\nfamily,ana,p1\n', ['columns-unused']],
    ['Arbeit,Gutachter\np1,ana\n', ['header-guessed']],
    ['p1,ana\np2,ana\n', ['forbidden-unknown']],
  ])('%#: forbids its pair', (forbidden, codes) => {
    const result = read('/assignment?objective=max', { file: SCORES, forbidden });
    expect(result).toMatchObject({ weight: 8, graph: { forbidden: [['p1', 'ana']] } });
    expect(warningCodes(result)).toEqual(codes);
  });

  test('whose ids fit either way is read by the titles of the main file', () => {
    const file = 'mentor,pupil,cost\n1,1,1\n1,2,2\n2,1,3\n2,2,4\n';
    expect(read(MIN, { file, required: 'pupil,mentor\n2,1\n' }).graph.required).toEqual([['1', '2']]);
  });

  test('may have no rows, or be for a general graph', () => {
    expect(answer(MIN, { file: COSTS, forbidden: 'name,shift\n' })).toMatchObject({ weight: 4, warnings: [] });
    expect(answer('/general/weighted', { file: STREETS, required: 'c,b\n' }).weight).toBe(5);
    expect(answer('/general/max', { file: STREETS, vertices: 'a\nb\nc\nd\ne\n', forbidden: 'b,a\n' }).size).toBe(1);
  });
});

describe('the options', () => {
  test('may be a file or a field, and may name ids as numbers', () => {
    expect(answer(MIN, { file: COSTS, options: '{"required":[["ana","night"]]}' }).weight).toBe(7);
    const options = '{"objective": "max", "capacity": {"left": 2}, "forbidden": [[1, 8]], "right": [7, 8, 9, 10]}';
    const named = form(['data', 'from,to,cost\n1,7,1\n1,8,9\n1,9,2\n', 'a.csv'], ['options', options]);
    expect(solved('/assignment', named, { contentType: FORM_TYPE })).toMatchObject({
      weight: 3,
      unmatched: { right: ['8', '10'] },
    });
  });

  test('are known when the main file is read', () => {
    expect(send('/assignment', { file: ',x\na,inf\n', options: '{"objective": "max"}' }).detail).toMatch(/best weight/);
  });
});

describe('points', () => {
  const POINTS = '/assignment?layout=points';

  test('come as a table for each side', () => {
    const left = 'van,lat,lng\nv1,52.5,13.4\nv2,48.1,11.6\nv3,53.6,10.0\n';
    const right = 'load,customer,longitude,latitude\nl1,Ito,8.8,53.1\nl2,Lee,11.1,49.5\n';
    const result = answer(`${POINTS}&metric=haversine&round=true`, { left, right });
    expect(result).toMatchObject({ size: 2, weight: 257055, warnings: [] });
  });

  test('have their coordinates paired by title, and their other columns as options', () => {
    const left = 'van,x,y,Capacity,driver\n1,0,0,2,Ito\n2,9,9,1,Lee\n';
    const right = 'load;y;x\na;1,5;0\nb;0;2\n';
    const { graph, weight, warnings } = read(`${POINTS}&ignore=driver`, { left, right, forbidden: 'load,van\nb,2\n' });
    expect(graph).toMatchObject({
      left: ['1', '2'],
      points: {
        right: [
          [0, 1.5],
          [2, 0],
        ],
      },
      capacity: { left: { 1: 2, 2: 1 } },
    });
    expect({ weight, warnings }).toEqual({ weight: 3.5, warnings: [] });
  });

  test('need no ids, and are paired by position with a warning where the titles differ', () => {
    const result = answer(POINTS, { left: 'x,y\n0,0\n5,5\n', right: 'east,north\n5.5,5\n' });
    expect(result.matching).toEqual([{ left: 1, right: 0, weight: 0.5 }]);
    expect(warningCodes(result)).toEqual(['layout-guessed']);
  });

  test('on the globe get the suggestion of their metric', () => {
    const { suggestions } = answer(POINTS, { left: 'lat,lng\n52.5,13.4\n', right: 'lat,lng\n48.1,11.6\n' });
    expect(suggestions.map(({ parameters }) => parameters)).toEqual(['metric=haversine']);
  });

  test('of a general graph come as "vertices"', () => {
    const vertices = 'id,x\na,0\nb,1\nc,5\nd,7\n';
    expect(answer('/general/weighted?layout=points', { vertices, forbidden: 'a,b\n' }).weight).toBe(11);
  });
});

test('a form with one file is that file, whatever its part is called', () => {
  for (const name of ['right', 'options', 'forbidden'])
    expect(answer(MIN, { [name]: COSTS })).toEqual(solved(MIN, COSTS));
});

test.each([
  [
    { file: CHOICES, right: PLACES.replace('games,1', 'games,one') },
    'right',
    /Line 4: "one" in column 2 is no capacity/,
  ],
  [
    {
      file: CHOICES,
      right: workbook({
        A: [
          ['id', 'minimum'],
          ['robots', -1],
        ],
      }),
    },
    'right',
    /Cell B2: "-1".* is no minimum/,
  ],
  [{ file: CHOICES, right: 'id,unmatchedCost\nrobots,inf\n' }, 'right', /Line 2: "inf".* is no unmatchedCost/],
  [
    { file: CHOICES, right: PLACES.replace('games', 'Games') },
    'right',
    /no row for the right vertex "games".*If "Games" is meant/,
  ],
  [{ file: CHOICES, left: PLACES }, 'left', /send it as the part "right"/],
  [{ file: CHOICES, right: `${PLACES}robots,1\n` }, 'right', /Line 6: "robots" has a second row/],
  [{ file: CHOICES, right: `${PLACES},8\n` }, 'right', /Line 6: column 1 has no id/],
  [{ file: CHOICES, right: 'id,capacity,Capacity\nrobots,1,2\n' }, 'right', /two columns are titled capacity/],
  [{ file: COSTS, right: 'id,minimum\nday,2\nnight,0\n' }, 'right', /minimum of right vertex "day" is 2/],
  [{ file: CHOICES, right: workbook({ A: [[1]], B: [[2]] }) }, 'right', /Name one of them "right"/],
  [{ file: CHOICES, right: '' }, 'right', /The file is empty/],
  [{ file: '', right: PLACES }, 'file', /The file is empty/],
  [{ file: CHOICES, right: `\`\`\`csv\n${PLACES}\`\`\`\n` }, 'right', /Markdown fence/],
  [{ file: CHOICES, right: 'places.csv' }, 'right', /-F right=@FILE/],
  [{ file: CHOICES, right: '{"robots": 2}' }, 'right', /no table/],
  [{ file: '1,2\n3,4\n', right: 'id\na\nb\nc\n' }, 'right', /3 ids, but the main file has 2/],
  [{ file: CHOICES, right: PLACES, options: '{"capacity": {"right": {"games": 2}}}' }, 'right', /"capacity.right" too/],
  [{ file: CHOICES, vertices: PLACES }, 'vertices', /Use the part "left" or the part "right"/],
  [{ file: CHOICES, right: PLACES, forbidden: 'ana,robot\n' }, 'forbidden', /Line 1: "robot" is no right vertex/],
  [{ file: COSTS, forbidden: 'ana,day\nbo,\n' }, 'forbidden', /Line 2: column 2 has no id/],
  [{ file: COSTS, forbidden: 'ana\nbo\n' }, 'forbidden', /two columns/],
  [{ file: CHOICES, required: 'ana,robots\neve,games\n' }, 'required', /Line 2: "eve" is no left vertex/],
  [{ file: CHOICES, required: 'ana,games\n' }, 'required', /must be a matching/],
  [{ file: COSTS, required: 'ana,day\n', forbidden: 'ana,day\n' }, 'required', /both "required" and "forbidden"/],
  [{ file: COSTS, options: '{"objectiv": "min"}' }, 'options', /Did you mean "objective"/],
  [{ file: COSTS, options: '{"objective": "max"}' }, 'options', /different values of objective/],
  [{ file: COSTS, options: '{"capacity": {"left": {"eve": 2}}}' }, 'options', /"eve", which is no left vertex/],
  [{ file: COSTS, options: '{"matrix": [[1]]}' }, 'options', /"matrix" is no option/],
  [{ file: COSTS.replace('5', '5x'), right: 'id\nday\nnight\n' }, 'file', /Line 2/],
  [{ file: COSTS, rigth: PLACES }, undefined, /Unknown part "rigth". Did you mean "right"/],
  [{ left: PLACES, right: PLACES }, undefined, /no main file.*layout=points/],
])('refusal %# names its part', (files, part, detail) => {
  const problem = send(MIN, files);
  expect(problem).toMatchObject({ status: 400, detail: expect.stringMatching(detail) });
  expect(problem.part).toBe(part);
  if (part) expect(problem.detail.startsWith(`Part "${part}": `)).toBe(true);
});

test.each([
  ['&groups.each.max=1', { file: COSTS }, /there are none/],
  ['&groups.each.max=1', { file: CHOICES, right: PLACES }, /there are none/],
  [
    '&layout=points',
    { left: 'id,x\na,1\n', right: 'id,x,y\nb,1,2\n' },
    /"x", and those of the part "right" are "x", "y"/,
  ],
  ['&layout=points', { left: 'id,x\na,1.5\nb,2.5-\nc,3\n', right: 'id,x\nb,1\n' }, /Line 3: "2.5-" is no coordinate/],
  ['&layout=points&ignore=z', { left: 'id,x\na,1\n', right: 'id,x\nb,1\n' }, /"z", which is no column/],
])('%s is refused with form %#', (query, files, detail) => {
  expect(send(MIN + query, files)).toMatchObject({ status: 400, detail: expect.stringMatching(detail) });
});

test('several files ask the same question as one JSON request, and as their echo', () => {
  const statuses = new Set();
  forRandom(150, (random) => {
    const [left, right] = ['p', 'q'].map((letter) =>
      Array.from({ length: 2 + random.below(4) }, (_, id) => `${letter}${id}`),
    );
    const pairs = left.flatMap((a) => right.map((b) => [a, b]));
    const edges = pairs.filter((_, at) => at === 0 || random.below(2)).map((pair) => [...pair, random.below(20)]);
    const forbidden = pairs.filter(() => random.below(6) === 0);
    const required = edges.filter(() => random.below(12) === 0).map(([a, b]) => [a, b]);
    const figures = (ids, most) => Object.fromEntries(ids.map((id) => [id, random.below(most + 1)]));
    const capacity = {
      left: figures(left, 2),
      right: Object.fromEntries(right.map((id) => [id, 1 + random.below(2)])),
    };
    const minimum = { right: figures(right, random.below(2)) };
    const csv = (header, rows) => [header, ...rows.map((row) => row.join())].join('\n');
    const files = {
      file: csv('from,to,cost', edges),
      left: csv('id,capacity', Object.entries(capacity.left).reverse()),
      right: csv(
        'id,minimum,capacity',
        right.map((id) => [id, minimum.right[id], capacity.right[id]]),
      ),
      forbidden: csv('from,to', forbidden),
      options: JSON.stringify({ required }),
    };
    const outcome = ({ status = 200, size, weight }) => ({ status, size, weight });
    const expected = outcome(call(MIN, { left, right, edges, forbidden, required, capacity, minimum }).json);
    const result = send(`${MIN}&echo=true`, files);
    expect(outcome(result)).toEqual(expected);
    if (result.graph) expect(outcome(call(MIN, result.graph).json)).toEqual(expected);
    statuses.add(expected.status);
  });
  expect([...statuses].sort()).toEqual([200, 400, 422]);
});
