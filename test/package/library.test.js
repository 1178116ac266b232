import { expect, test } from 'vitest';
import { EXAMPLES } from '../../schemas/examples.ts';
import { OPERATIONS } from '../../schemas/operations.ts';
import * as library from '../../src/library.ts';
import { solved, warningCodes } from '../support/call.js';

test('there is a function for each route, and an error class', () => {
  const names = Object.values(OPERATIONS).map(({ operationId }) => operationId);
  expect(Object.keys(library).sort()).toEqual([...names, 'MatchproofError'].sort());
});

test.each(Object.keys(EXAMPLES))('the function of %s answers as the route does', (route) => {
  for (const { value: request } of Object.values(EXAMPLES[route])) {
    const answer = new Map(Object.entries(library)).get(OPERATIONS[route].operationId)(request);
    expect(answer).toEqual(solved(route, request));
    expect(library.verify({ route, request, answer }).optimal).toBe(true);
  }
});

test.each([NaN, Infinity, undefined])('%s in a matrix is refused, not taken as null', (cell) => {
  const problem = expect.objectContaining({ status: 400, pointer: '/matrix/1/0' });
  expect(() => library.assignment({ objective: 'min', matrix: [[null], [cell]] })).toThrow(
    expect.objectContaining({ problem }),
  );
});

test('infeasibility is thrown with its proof', () => {
  const problem = expect.objectContaining({ maximumSize: 1, tutteSet: { vertices: [2], oddComponents: 2 } });
  const request = {
    cardinality: 'perfect',
    edges: [
      [1, 2, 1],
      [2, 3, 1],
    ],
  };
  expect(() => library.generalWeighted(request)).toThrow(expect.objectContaining({ code: 'infeasible', problem }));
});

test('a BigInt that no double equals is named, and a double of the same size is not', () => {
  const warningsOf = (weight) => warningCodes(library.generalWeighted({ edges: [['a', 'b', weight]] }));
  expect([2n ** 60n + 1n, 2n ** 60n, 2 ** 60, -(2 ** 60)].map(warningsOf)).toEqual([['weights-rounded'], [], [], []]);
});
