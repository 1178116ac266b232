// Tables that could be read in more than one way.
import { expect, test } from 'vitest';
import { call, echoed, solved, warningCodes } from '../support/call.js';
import { pick } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';
import { messagesOf } from '../support/tables.js';

const MIN = '/assignment?objective=min';
const MAX = '/assignment?objective=max';
const square = (size, cell) =>
  Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, column) => cell(row, column)));
const csv = (rows) => rows.map((cells) => `${cells}\n`).join('');
const cases = (rows) => rows.map(([target, body, ...rest]) => ({ target, body, rest }));

test.each([
  ['a times table', (row, column) => (row + 1) * (column + 1)],
  ['distances on a line', (row, column) => Math.abs(row - column)],
  ['sums', (row, column) => row + column],
  ['counting cells', (row, column) => 7 * row + column],
  ['squared distances', (row, column) => (row - column) ** 2],
  ['the greater index', (row, column) => Math.max(row, column) + 1],
  ['a Latin square', (row, column) => 1 + ((row + column) % 7)],
])('%s has no header and no row names', (_, cell) => {
  for (const size of [4, 7, 40]) {
    const matrix = square(size, cell);
    expect(echoed(MAX, csv(matrix)).graph.matrix).toEqual(matrix);
  }
});

const CHOSEN = {
  edges: [
    ['ana', 'art', 1],
    ['ana', 'judo', 2],
    ['bo', 'judo', 1],
  ],
};
const GRID = {
  left: ['ana', 'bo'],
  right: ['mon', 'tue'],
  matrix: [
    [1, 0],
    [1, 1],
  ],
};
const COSTS = {
  left: ['ana', 'bo'],
  right: ['mon', 'tue'],
  matrix: [
    [4, 1],
    [2, 7],
  ],
};

// biome-ignore format: a table
test.each(cases([
  [MIN, 'Course,1,2,3\nana,4,1,3\nbo,2,6,5\n', { right: ['1', '2', '3'] }],
  [MIN, csv([['', ...'stuvwxy'], ...square(7, (a, b) => (a * 31 + b * b * 7) % 23).map((cells, row) => ['abcdefg'[row], ...cells])]), { right: [...'stuvwxy'] }],
  [MIN, ',u,v,w\nana,4,1,3\nbo,2,1,5\ncy,3,2,2\n', { right: ['u', 'v', 'w'] }],
  [MIN, ',node1,node2,node3\np1,4,1,3\np2,2,1,5\n', { left: ['p1', 'p2'] }],
  [MIN, 'name,Teacher,Nurse,Driver\nana,4,1,3\nbo,2,0,5\ncy,3,2,2\n', { right: ['Teacher', 'Nurse', 'Driver'] }],
  [MIN, 'Doctor,Nurse,Driver,Cook\n4,1,3,5\n2,0,5,6\n3,2,2,9\n9,8,1,2\n', { left: [0, 1, 2, 3] }, ['row-names-guessed']],
  ['/bipartite/max', '3 3 4\n1 1\n1 2\n2 1\n3 3\n', { left: ['1', '2', '3'], edges: { length: 4 } }, ['title-skipped']],
  [MIN, ',Unnamed: 0,mon,tue\n0,ana,4,1\n1,bo,2,7\n', COSTS],
  [MIN, 'Timestamp,Name,mon,tue\n2025-01-05 10:00,ana,4,1\n2025-01-05 10:03,bo,2,7\n', COSTS],
  [MIN, 'name,team,mon,tue,wed,thu\nana,red,4,1,2,3\nbo,red,2,7,1,8\n', { right: ['mon', 'tue', 'wed', 'thu'] }, ['column-skipped']],
  [MIN, 'who,mon,tue,Total\nana,4,1,5\nbo,2,7,9\nTotal,6,8,14\n', COSTS, ['total-skipped']],
  [MIN, 'who,mon,tue,Total\nana,4,1,6\nbo,2,7,9\n', { right: ['mon', 'tue', 'Total'] }, ['total-kept']],
  [`${MIN}&totals=column`, 'who,mon,tue,Total\nana,4,1,6\nbo,2,7,9\n', COSTS],
  [`${MIN}&ignore=age,5`, 'who,age,mon,tue,n\nana,31,4,1,0\nbo,45,2,7,0\n', COSTS],
  [`${MIN}&skipRows=2`, '"never closed\n1,2,3\n,mon,tue\nana,4,1\nbo,2,7\n', COSTS],
  [`${MIN}&values=Good:4,ok:1,no:`, ',mon,tue\nana,good,OK\nbo,No,7\n', { matrix: [[4, 1], [null, 7]] }],
  [`${MIN}&values=-1:,:9`, ',mon,tue\nana,-1,\nbo,2,7\n', { matrix: [[null, 9], [2, 7]] }],
  [`${MIN}&zeros=forbid`, 'from,to,cost\na,x,0\na,y,2\n', { right: ['x', 'y'], edges: [['a', 'y', 2]] }],
  [MIN, 'student,2nd choice,First Choice\nana,judo,art\nbo,,judo\n', CHOSEN],
  [MIN, 'Timestamp,Name,Choice 1,Choice 2,Comments\n1/5/25 9:00,ana,art,judo,\n1/5/25 9:02,bo,judo,,thanks\n', CHOSEN, ['column-skipped']],
  [`${MIN}&layout=choices&header=false`, 'ana,art,judo\nbo,judo\n', CHOSEN],
  [MAX, 'who,pref1,pref2\nana,art,judo\nbo,judo,\n', CHOSEN, ['ranks-maximised']],
  [MIN, 'who,pref1,pref2\nana,art,\nbo,judo,\nana,,judo\n', { left: ['ana', 'bo'] }, ['rows-merged']],
  [MIN, 'who,pref1,pref2\nana,art,\nbo,,\n', { left: ['ana', 'bo'], right: ['art'] }],
  ['/bipartite/max', 'name,mon,tue\nana,Yes,no\nbo,YES,Yes\n', GRID],
  ['/bipartite/max', 'name,mon,tue\nana,x,\nbo,X,x\n', { ...GRID, matrix: [[1, null], [1, 1]] }],
  ['/general/max', '0,1\n1,2\n2,3\n0,3\n', { vertices: ['0', '1', '2', '3'] }],
  ['/general/weighted', '4 5\n0 1 5\n1 2 6\n2 3 5\n0 2 1\n1 3 1\n', { vertices: ['0', '1', '2', '3'] }, ['title-skipped']],
  ['/general/weighted', ',a,b,c\na,,,\nb,5,,\nc,1,6,\n', { matrix: [[0, 5, 1], [5, 0, 6], [1, 6, 0]] }, ['matrix-mirrored']],
  ['/general/weighted', '{"matrix": [[0, 0.3], [0.30000000000000004, 0]]}', { matrix: [[0, 0.3], [0.3, 0]] }, ['matrix-mirrored']],
  ['/general/postman', 'id,source,target,cost,oneway\n7,1,2,10,yes\n8,2,1,10,no\n', { edges: [['1', '2', 10], ['2', '1', 10]] }, ['column-unused']],
  ['/general/weighted', "# roads\n(0, 0) (0, 1) {'kind': 'a b', 'weight': np.float64(2.5)}\n", { edges: [['(0, 0)', '(0, 1)', 2.5]] }],
  [MIN, "a x {'weight': 1}\nx b {'weight': 2}\n", { left: ['a', 'b'], right: ['x'], edges: [['a', 'x', 1], ['b', 'x', 2]] }],
]))('$target reads $body', ({ target, body, rest: [graph, warnings = []] }) => {
  const answer = echoed(target, body);
  expect(answer.graph).toMatchObject(graph);
  expect(warningCodes(answer)).toEqual(warnings);
  if (answer.read) expect(echoed(`${target.split('&')[0]}${target.includes('?') ? '&' : '?'}${answer.read.parameters}`, body).graph).toEqual(answer.graph);
});

// biome-ignore format: a table
test.each(cases([
  [MIN, '0,1,2,3\n4,1,3,9\n2,6,5,9\n3,2,2,9\n7,7,7,8\n', 'header=false', { size: 4, weight: 8 }],
  [MIN, '1,2,3,4\n2,1,4,3\n4,2,1,3\n3,1,2,4\n4,1,3,2\n', 'header=true', { size: 4, weight: 6 }],
  [MIN, ',a,b,eta\n0,1,10,5\n1,1,11,3\n2,2,10,4\n3,2,11,8\n', 'layout=matrix', { size: 3 }],
  [MAX, 'name,slots,mon,tue\nana,2,5,6\nbo,0,9,9\n', 'capacityColumn=slots', { size: 2, weight: 11 }],
  [MAX, 'name,slots,mon,tue\nana,2,5,6\nbo,0,9,9\n', 'layout=matrix&header=true&rowNames=true', { weight: 15 }],
  ['/general/max', '4 3\n0 1\n0 2\n0 3\n', 'skipRows=1', { size: 1 }],
  ['/general/weighted?objective=min', ',a,b,c,d\na,0,5,0,0\nb,5,0,6,0\nc,0,6,0,5\nd,0,0,5,0\n', 'zeros=forbid', { weight: 10 }],
  ['/bipartite/max', 'who,day,free\nana,mon,1\nana,tue,0\nbo,mon,1\nbo,tue,0\n', 'weight=free&zeros=forbid', { size: 1 }],
  ['/bipartite/max', 'from,to\nana,mon\nmon,bo\n', 'sides=graph', { size: 1 }],
]))('$target on $body offers a parameter, which works', ({ target, body, rest: [hint, answer] }) => {
  expect(messagesOf(solved(target, body))).toContain(`pass ${hint}.`);
  expect(solved(`${target}${target.includes('?') ? '&' : '?'}${hint}`, body)).toMatchObject(answer);
});

// biome-ignore format: a table
test.each(cases([
  [MAX, 'name,mon,tue\nana,Great,OK\nbo,Great,No\n', /values=/],
  ['/bipartite/max', 'name,mon,tue,wed\nana,Yes,Maybe,No\nbo,Yes,No,No\n', /"Maybe".*values=/],
  [MIN, 'Timestamp,Name,Attic,Garden\n1/5/25 10:00,ana,1st choice,2nd choice\n1/5/25 10:01,bo,1st choice,2nd choice\n', /values=/],
  [MIN, 'Timestamp,Name,Attic,Garden\n1/5/25 10:00,ana,1,2\n1/5/25 10:01,bo,1,2\n1/5/25 10:02,ana,2,1\n', /"ana" is used twice/],
  [MIN, `,a,b\nx,1,2\n${'y\n'.repeat(20)}`, /^Line/],
  [`${MIN}&values=good`, ',a\nx,good\n', /each word once/],
  [`${MIN}&ignore=zebra`, ',mon,tue\nana,4,1\n', /^Line 1: Unknown column "zebra"\. Known here/],
  [`${MIN}&capacityColumn=n`, 'who,n,mon\nana,1.5,4\n', /"1.5" in column 2 is no capacity/],
  [`${MIN}&capacity.right.wed=2`, ',mon,tue\nana,4,1\n', /"wed", which is no right vertex/],
  [`${MIN}&capacity.right.mon=-1`, ',mon,tue\nana,4,1\n', /"capacity.right.mon" must be >= 0/],
  [MIN, ',a,b\nx,1,2\ny,2\nz,3,4\n', /table has 3\.$/],
  [MIN, "a x {'weight': 1}\nb x {}\n", /^Line 2: "None"/],
  ['/bipartite/max', 'a b {}\nb c {}\nc a {}\n', /odd cycle/],
  [MIN, ',a,bx,1,2y,3,4,', /--data-binary/],
  ['/general/max?encoding=shift_jis', Buffer.from('from,to\n\x81 x,a\n\x82 x,b\n', 'latin1'), /^Line 2: some bytes are not shift_jis/],
  ['/general/max', Buffer.from('from,to\n\x81,a\n\x8d,b\n', 'latin1'), /not windows-1252/],
  ['/general/weighted', '%%MatrixMarket matrix array real general\n2 2\n0\n1\n5\n0\n', /symmetric/],
]))('$target refuses $body', ({ target, body, rest: [detail] }) => {
  const { json } = call(target, body);
  expect(json.status === 400 ? json.detail : messagesOf(json)).toMatch(detail);
  expect(json.status === 400 || warningCodes(json).includes('one-line')).toBe(true);
});

test("a vertex's own capacity goes over its side's", () => {
  const body = 'who,seats,mon,tue\nana,,3,1\nbo,1,3,1\ncy,,3,1\n';
  const answer = solved(`${MAX}&capacity.left=0&capacity.left.cy=1&capacity.right.mon=2&capacityColumn=seats`, body);
  expect(answer.matching.map(({ left, right }) => left + right)).toEqual(['bomon', 'cymon']);
});

test('an answer and a proof of infeasibility say how the table was read', () => {
  const body = ';mon;tue\nana;1,5;\nbo;2;\n';
  const read = {
    summary: 'A 2 × 2 matrix with a header and row names',
    parameters: 'decimal=comma&layout=matrix&header=true&skipRows=0&rowNames=true&delimiter=semicolon',
  };
  expect(solved(MIN, body).read).toEqual(read);
  expect(call(`${MIN}&cardinality=full`, body).json).toMatchObject({ status: 422, read });
  expect(solved(MIN, { matrix: [[1]] })).not.toHaveProperty('read');
});

test('blanks between numbers are not taken for tabs', () => {
  expect(solved('/general/weighted', '1 2 0.5\n3 4 9e-05\n').read.parameters).toContain('delimiter=blank');
});

test('a list of numbers is read the same whether its rows are plain or padded', () => {
  const IDS = ['0', '7', '007', '"12"', '999999999', '1234567890', '35'];
  const WEIGHTS = ['3', '"4"', '2.5', '0.125', '1.', '-1', '', '12345678.9', '1e3'];
  forRandom(200, (random) => {
    const rows = Array.from({ length: 40 }, () => [pick(random, IDS), pick(random, IDS), pick(random, WEIGHTS)]);
    const lineEnd = pick(random, ['\n', '\r\n']);
    const [plain, padded] = [',', ', '].map((comma) =>
      ['from,to,cost', ...rows.map((cells) => cells.join(comma))].join(lineEnd),
    );
    expect(echoed(MIN, plain)).toEqual(echoed(MIN, padded));
    expect(call(MIN, `${plain}${lineEnd}1,2,oops`).json.line).toBe(42);
  });
});

test('rows that end in different ways are all read', () => {
  const matrix = square(40, (row, column) => (row * 37 + column * column) % 41);
  const text = matrix.map((cells, row) => `${cells}${row < 20 ? '\n' : '\r'}`).join('');
  expect(echoed(`${MIN}&layout=matrix&header=false&rowNames=false`, text).graph.matrix).toEqual(matrix);
});
