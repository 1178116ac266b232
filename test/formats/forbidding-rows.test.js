// In an edge list, a row that forbids a pair overrules the rows that allow it.
import { expect, test } from 'vitest';
import { echoed, solved, warningCodes } from '../support/call.js';
import { pick } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';

const MAX = '/assignment?objective=max';

test.each([
  [MAX, 'paper,reviewer,score\np1,ana,9\np1,bo,2\np1,ana,NA\n'],
  [MAX, 'paper,reviewer,score\np1,ana,\np1,bo,2\np1,ana,9\n'],
  [MAX, 'paper,reviewer,score\np1,ana,-inf\np1,bo,2\np1,ana,9\n'],
  [`${MAX}&values=Yes:9,Maybe:2,No:`, 'paper,reviewer,score\np1,ana,Yes\np1,bo,Maybe\np1,ana,No\n'],
  [MAX, [9, 2, null].map((score) => ({ paper: 'p1', reviewer: score === 2 ? 'bo' : 'ana', score }))],
])('%s leaves the pair out of %j', (target, body) => {
  const answer = solved(target, body);
  expect(answer.matching).toMatchObject([{ left: 'p1', right: 'bo', weight: 2, edge: 1 }]);
  expect(warningCodes(answer)).toEqual(['rows-overruled']);
});

test('a street of length 0 says nothing of another between the same corners', () => {
  expect(solved('/general/postman?zeros=forbid', 'from,to,length\na,b,0\na,b,3\n').weight).toBe(6);
});

test('the edges are the rows of the pairs that no row forbids', () => {
  const readings = [
    [`${MAX}&sides=columns`, false, ['NA', '']],
    [`${MAX}&sides=graph`, true, ['NA']],
    [`${MAX}&sides=columns&zeros=forbid`, false, ['0', '-']],
    ['/general/weighted?objective=max', true, ['NA', '']],
    ['/general/max?zeros=forbid', true, ['0', 'no', '']],
    ['/bipartite/max?sides=graph&values=No:', true, ['No']],
  ];
  forRandom(120, (random) => {
    const [target, isUndirected, gaps] = pick(random, readings);
    // Ids that are short numbers take the fast path. Even ids and odd ones are the two sides.
    const rows = Array.from({ length: 1 + random.below(30) }, () => {
      const ends = [2 * random.below(4), 2 * random.below(4) + 1];
      if (random.below(2)) ends.reverse();
      return [...ends, random.below(5) ? 1 + random.below(9) : pick(random, gaps)];
    });
    const pairOf = ([a, b]) => `${isUndirected ? [a, b].sort() : [a, b]}`;
    const forbidden = new Set(rows.filter((row) => gaps.includes(row[2])).map(pairOf));
    const answer = echoed(`${target}&weight=cost`, `from,to,cost\n${rows.join('\n')}\n`);
    const allowed = rows.filter((row) => !gaps.includes(row[2])).map(pairOf);
    const kept = allowed.filter((pair) => !forbidden.has(pair));
    expect(answer.graph.edges.map(pairOf)).toEqual(kept);
    expect(warningCodes(answer).includes('rows-overruled')).toBe(kept.length < allowed.length);
  });
});
