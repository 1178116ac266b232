// The parameters that describe a table, and the suggestions that carry them.
import { expect, test } from 'vitest';
import { call, echoed, solved, warningCodes } from '../support/call.js';
import { npy, workbookMembers, zip } from '../support/files.js';

const MIN = '/assignment?objective=min';
const POINTS = '/assignment?layout=points&side=treat';
const cases = (rows) => rows.map(([target, body, ...rest]) => ({ target, body, rest }));
const WIDE = 'shirt,name,age,mon,tue,wed\n9,ana,19,4,1,3\n7,bo,23,2,7,5\n';
const CHOICES = 'name,choice 1,choice 2\nana,art,judo\nbo,judo,\n';
const CONTROL_FIRST = 'id,treat,ps\nc1,0,1\nc2,0,4\nt1,1,2\n';

// biome-ignore format: a table
test.each(cases([
  [`${MIN}&columns=wed,mon`, WIDE, { left: ['ana', 'bo'], right: ['wed', 'mon'], matrix: [[3, 4], [5, 2]] }],
  [`${MIN}&columns=4-6&source=shirt`, WIDE, { left: ['9', '7'], right: ['mon', 'tue', 'wed'] }],
  [`${MIN}&columns=6-4&ignore=tue&rowNames=false`, WIDE, { left: [0, 1], right: ['wed', 'mon'] }],
  [`${MIN}&ignore=3-4,1`, WIDE, { left: ['ana', 'bo'], right: ['tue', 'wed'] }],
  [`${MIN}&layout=choices&columns=c,b`, 'who,b,c,d\nana,art,judo,4\n', { edges: [['ana', 'judo', 1], ['ana', 'art', 2]] }],
  [`${MIN}&layout=choices&rowNames=false&header=false`, 'art,judo\njudo\n', { edges: [[0, 'art', 1], [0, 'judo', 2], [1, 'judo', 1]] }],
  [`${MIN}&layout=matrix&source=last,first`, 'first,last,mon,tue\nana,Roe,4,1\nbo,Roe,2,7\n', { left: ['Roe ana', 'Roe bo'], right: ['mon', 'tue'] }],
  [`${MIN}&source=day,who&target=day,room`, 'day,who,room,cost\n1,7,2,4\n2,7,2,5\n', { edges: [['1 7', '1 2', 4], ['2 7', '2 2', 5]] }],
  [`${MIN}&source=who,day`, 'who,day,choice 1\nana,mon,art\nana,tue,art\n', { left: ['ana mon', 'ana tue'] }],
  [`${MIN}&separator=pipe&header=true`, 'name,wishes\nana,art | judo\nbo,judo\n', { edges: [['ana', 'art', 1], ['ana', 'judo', 2], ['bo', 'judo', 1]] }],
  [`${MIN}&separator=comma&header=true`, `name,wishes\nana,"['art', 'judo']"\nbo,[]\n`, { left: ['ana', 'bo'], right: ['art', 'judo'] }],
  ['/bipartite/max?separator=blank&header=true', 'name,days\nana,mon tue\nbo,mon\n', { edges: [['ana', 'mon'], ['ana', 'tue'], ['bo', 'mon']] }],
  [`${MIN}&ranks=0,2.5`, CHOICES, { edges: [['ana', 'art', 0], ['ana', 'judo', 2.5], ['bo', 'judo', 0]] }],
  [`${MIN}&unlisted=20`, CHOICES, { edges: [['ana', 'art', 1], ['ana', 'judo', 2], ['bo', 'judo', 1], ['bo', 'art', 20]] }],
  [`${MIN}&ranks=1,4&unlisted=20`, ',art,judo\nana,2,\nbo,NA,1\n', { matrix: [[4, 20], [null, 1]] }],
  [`${MIN}&ranks=1,4`, 'student,project,rank\nana,art,1\nana,judo,2\n', { edges: [['ana', 'art', 1], ['ana', 'judo', 4]] }],
  ['/general/weighted?objective=min&unlisted=9', 'name,choice 1\nana,bo\ncy,ana\n', { edges: [['ana', 'bo', 1], ['cy', 'ana', 1], ['bo', 'cy', 9]] }],
  [`${MIN}&comments=false`, 'order,van,cost\n#1,a,4\n%2,a,2\n', { left: ['#1', '%2'] }],
  [`${MIN}&capacity.right.chess=3`, CHOICES, { right: ['art', 'judo', 'chess'] }, ['option-declared']],
  [MIN, ',mon,tue\nana,$40,"$1,250.50"\nbo,-$2,0\n', { matrix: [[40, 1250.5], [-2, 0]] }],
  [MIN, ';mon;tue\nana;1.250 €;2,5 €\nbo;3 €;\n', { matrix: [[1250, 2.5], [3, null]] }],
  [MIN, 'from,to,fit\na,x,40%\na,y,2.5 %\n', { edges: [['a', 'x', 40], ['a', 'y', 2.5]] }],
  [`${MIN}&values=nan:,-1:9`, npy('<f8', [2, 2], Float64Array.of(Number.NaN, -1, 2, 3)), { matrix: [[null, 9], [2, 3]] }],
  [`${MIN}&values=0:&layout=edges`, npy('<i4', [2, 3], Int32Array.of(0, 0, 5, 0, 1, 0)), { edges: [[0, 0, 5]] }],
  [`${POINTS}&leftValue=1`, CONTROL_FIRST, { left: ['t1'], right: ['c1', 'c2'] }],
  [`${POINTS}&columns=y,x`, 'id,treat,x,note,y\na,1,1,new,2\nb,0,3,old,4\n', { points: { left: [[2, 1]], right: [[4, 3]] } }],
]))('$target reads $body, and so do the parameters in its answer', ({ target, body, rest: [graph, warnings = []] }) => {
  const answer = echoed(target, body);
  expect(answer.graph).toMatchObject(graph);
  expect(warningCodes(answer)).toEqual(warnings);
  const [route, query] = target.split('?');
  const options = query.split('&').filter((entry) => /^(objective|capacity)/.test(entry));
  expect(echoed(`${route}?${[...options, answer.read.parameters].join('&')}`, body).graph).toEqual(answer.graph);
});

// biome-ignore format: a table
test.each(cases([
  [`${MIN}&ranks=1`, CHOICES, /^Line 2: column 3 has the rank 2, but ranks gives only 1 weight/],
  [`${MIN}&ranks=1,x`, CHOICES, /ranks has "x"/],
  [`${MIN}&columns=4-9`, WIDE, /no column "4-9" among the 6/],
  [`${MIN}&columns=mon&layout=edges`, WIDE, /columns means nothing for an edge list/],
  [MIN, ',mon,tue\nana,$4,€1\nbo,$2,$3\n', /"€1" is in €, but an earlier weight is in \$/],
  [MIN, ',mon,tue\nana,4%,1%\nbo,2,3%\n', /"2" is a plain number, but an earlier weight is in %/],
  [`${POINTS}&leftValue=yes`, CONTROL_FIRST, /leftValue is "yes", but the column of sides has "0" and "1"/],
  [`${MIN}&values=no:`, npy('<f8', [1, 1], Float64Array.of(1)), /an array holds only numbers/],
]))('$target refuses $body', ({ target, body, rest: [detail] }) => {
  expect(call(target, body).json).toMatchObject({ status: 400, detail: expect.stringMatching(detail) });
});

// biome-ignore format: a table
test.each(cases([
  [MIN, '1,2,3\n2,1,5\n3,3,4\n', 400, ['layout=matrix', 'layout=edges']],
  [MIN, ';mon;tue\nana;1.234;2\n', 400, ['decimal=point', 'decimal=comma']],
  [MIN, 'from,to,cost,price\na,x,1,2\na,y,3,4\n', 400, ['weight=cost', 'weight=price']],
  [MIN, '3 1 2 3 4\n5 6 7 8 9\n', 400, ['format=csv', 'format=orlib']],
  ['/assignment', ',mon,tue\nana,4,1\n', 400, ['objective=min', 'objective=max']],
  [MIN, zip(workbookMembers({ A: [['', 'x'], ['a', 1]], B: [['', 'y'], ['b', 2]] })), 400, ['sheet=A', 'sheet=B']],
  [MIN, npy('<f8', [2, 2], Float64Array.of(Number.NaN, 1, 2, 3)), 400, ['values=nan:']],
  [MIN, 'order,van,cost\n#1,a,4\n#2,a,2\n', 200, ['comments=false', 'layout=matrix']],
  [`${MIN}&cardinality=full`, 'order,van,cost\n1,a,NA\n#2,a,2\n', 422, ['comments=false']],
  [`${POINTS}&capacity.left=2`, CONTROL_FIRST, 200, ['leftValue=1']],
  [`${MIN}&ignore=2-3`, 'who,mon,tue,2-3,wed\nana,1,2,3,4\nbo,5,3,1,2\n', 200, ['ignore=02,03']],
]))('$target on $body has suggestions that work', ({ target, body, rest: [status, expected] }) => {
  const { json, status: received } = call(target, body);
  expect(received).toBe(status);
  expect(json.suggestions.map(({ parameters }) => parameters)).toEqual(expected);
  for (const { parameters, summary } of json.suggestions) {
    const [route, query] = target.split('?');
    const { read } = solved(`${route}?${query ?? ''}&${parameters}`, body);
    const start = read?.summary ?? 'A file in the format orlib';
    expect(summary.slice(0, start.length)).toBe(start);
  }
});

test('a reading that lacks a vertex of the query is not suggested', () => {
  const body = 'Van,2023,2022,2021\nnorth,4647,1917,1165\nsouth,1824,4251,3210\n';
  const suggested = (id) =>
    solved(`${MIN}&capacity.left.${id}=2`, body).suggestions?.map(({ parameters }) => parameters);
  expect([suggested('north'), suggested('Van')]).toEqual([['header=true'], undefined]);
});

test('a plain table has no suggestions, and its summary names its unit', () => {
  const answer = solved(MIN, ',mon,tue\nana,£4,£1\nbo,£2,£7\n');
  expect(answer).not.toHaveProperty('suggestions');
  expect(answer.read.summary).toMatch(/the weights are in £$/);
});
