// Columns whose titles are numbers.
import { expect, test } from 'vitest';
import { call, solved, warningCodes } from '../support/call.js';

const MIN = '/assignment?objective=min';

test.each([
  ['layout=edges&weight=2024', 'van,route,2023,2024\na,x,1,9\na,y,8,2\nb,x,7,3\nb,y,1,9\n', 5],
  ['ignore=2023', 'name,2023,2024,2025\na,0,1,9\nb,0,2,3\n', 4],
  ['layout=points&side=1&ignore=2023', '9,2023,2024\n0,50,1\n1,0,4\n', 3],
])('a number that is no position is a title: %s', (query, body, weight) => {
  expect(solved(`${MIN}&${query}`, body).weight).toBe(weight);
});

test('a number that may be either is a position, with a warning that names both columns beyond doubt', () => {
  const body = 'from,to,2,3\na,x,1,9\n';
  const warnings = [{ code: 'column-by-position', message: expect.stringMatching(/weight=03 .* weight=4\.$/) }];
  const answer = solved(`${MIN}&weight=3`, body);
  expect(answer).toMatchObject({ weight: 1, warnings });
  expect(solved(`${MIN}&${answer.read.parameters}`, body)).toMatchObject({ weight: 1, warnings: [] });
  expect(solved(`${MIN}&weight=4`, body)).toMatchObject({ weight: 9, warnings: [] });
  expect(call(`${MIN}&weight=2`, body).json.detail).toContain('For the column titled "2", pass weight=03.');
  expect(warningCodes(solved(`${MIN}&weight=3`, 'from,to,3,4\na,x,1,9\n'))).toEqual([]);
});
