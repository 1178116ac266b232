// Weights that are written as durations.
import { expect, test } from 'vitest';
import { call, echoed, solved } from '../support/call.js';

const MIN = '/assignment?objective=min';

// biome-ignore format: a table
test.each([
  [MIN, ',free,back\nana,1:02.3,26:00:00\nbo,NA,-0:05\n', { matrix: [[62.3, 93_600], [null, -5]] }],
  [MIN, '1:02,1:10,2:00\n0:59,1:20,3:00\n1:00,1:01,90:00\n', { matrix: [[62, 70, 120], [59, 80, 180], [60, 61, 5400]] }],
  [MIN, ',9:00,10:00\nana,0:30,0:30\nbo,0:10,0:50\n', { right: ['9:00', '10:00'], matrix: [[30, 30], [10, 50]] }],
  [MIN, 'from;to;time\n1;7;0\n1;8;1:30,5\n', { edges: [['1', '7', 0], ['1', '8', 90.5]] }],
  [`${MIN}&values=DNF:999`, 'from,to,time\na,x,DNF\na,y,1:00\n', { edges: [['a', 'x', 999], ['a', 'y', 60]] }],
  ['/general/weighted', ',a,b\na,999,1:00\nb,1:00,999\n', { matrix: [[0, 60], [60, 0]] }],
])('%s reads %j in seconds', (target, body, graph) => {
  expect(echoed(target, body)).toMatchObject({ graph, read: { summary: expect.stringMatching(/in seconds$/) } });
});

test.each([
  ['1,7,1:02\n1,8,59\n', /^Line 3: "59" is a plain number, but an earlier weight is a duration/],
  ['1,7,59\n1,8,1:02\n', /^Line 3: "1:02" is a duration, but an earlier weight is a plain number/],
  [`${'1,7,NA\n'.repeat(500)}1,8,1:02\n2,8,0\n2,7,3\n`, /^Line 504: "3" is a plain number/],
  ['1,7,1:02\n1,8,1:75\n', /"1:75" in column 3 is not a finite number/],
])('mixed or malformed weights are refused: %#', (rows, detail) => {
  expect(call(MIN, `from,to,cost\n${rows}`).json.detail).toMatch(detail);
});

test('a time of day stays an id', () => {
  const answer = echoed(MIN, 'ana,9:00,1\nana,10:00,2\nbo,9:00,3\n');
  expect(answer).toMatchObject({ graph: { right: ['9:00', '10:00'] }, weight: 5, warnings: [] });
  expect(answer.read.summary).not.toContain('seconds');
});

test('durations beside a column of numbers are offered as the weights', () => {
  const body = 'from,to,duration,stops\nana,r1,1:30:00,9\n';
  const warnings = [{ code: 'weight-column', message: expect.stringContaining('weight=duration') }];
  expect(solved(MIN, body)).toMatchObject({ weight: 9, warnings });
  expect(solved(`${MIN}&weight=duration`, body)).toMatchObject({ weight: 5400, warnings: [] });
});
