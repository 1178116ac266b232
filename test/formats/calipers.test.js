// The columns of a table as calipers.
import { expect, test } from 'vitest';
import { call, echoed, solved } from '../support/call.js';
import { FORM_TYPE, form } from '../support/files.js';

const SIDES = '/assignment?layout=points&side=group&leftValue=t';
const TABLE =
  'id,group,sex,site,age,score\nc1,c,F,1,31,0.9\nt1,t,F,1.0,30,0.2\nc2,c,M,1,30,0.2\nc3,c,F,1,38,0.3\nc4,c,F,2,32,0.2\n';
const partnerOf = ({ matching }) => matching[0]?.right;

test.each([
  ['ignore=sex,site,score', 'c2', 1],
  ['exact=sex&ignore=site,score', 'c1', 1],
  ['exact=sex&caliper.score=0.2&columns=age', 'c4', 1],
  ['exact=sex,site&caliper.score=0.2', 'c3', 2],
  ['exact=3-4&caliper.6=0.2&ignore=score', 'c3', 1],
  ['exact=sex,site&caliper.score=0.2&caliper.age=5', undefined, 2],
])('%s gives the partner %s, in %i dimensions, and so do its echo and its parameters', (query, partner, dimension) => {
  const answer = echoed(`${SIDES}&${query}`, TABLE);
  expect([partnerOf(answer), answer.graph.points.left[0].length]).toEqual([partner, dimension]);
  expect(solved('/assignment', answer.graph).matching).toEqual(answer.matching);
  expect(solved(`/assignment?${answer.read.parameters}`, TABLE).matching).toEqual(answer.matching);
});

test('a general table has them too', () => {
  const { matching } = solved('/general/weighted?layout=points&exact=sex,site&columns=age&caliper.score=0.2', TABLE);
  expect(matching).toEqual([{ source: 't1', target: 'c3', weight: 8 }]);
});

test('a table for each side may have the columns in another order', () => {
  const left = 'id,sex,age,score\nt1,F,30,0.2\n';
  const right = 'id,score,age,sex\nc1,0.9,31,F\nc2,0.2,30,M\nc3,0.3,38,F\n';
  const body = form(['left', left, 'left.csv'], ['right', right, 'right.csv']);
  const answer = solved('/assignment?layout=points&exact=sex&caliper.score=0.2', body, { contentType: FORM_TYPE });
  expect(partnerOf(answer)).toBe('c3');
});

test.each([
  [`${SIDES}&exact=sex&caliper.agee=5`, TABLE, /"agee".*age/],
  [`${SIDES}&exact=sex&caliper=5`, TABLE, /which column/],
  [`${SIDES}&exact=sex&caliper.age=-1`, TABLE, /must be >= 0/],
  [`${SIDES}&columns=age&caliper.sex=1`, TABLE, /Line 2.*"F" is no number/],
  [`${SIDES}&exact=sex`, TABLE.replace(',M,', ',,'), /Line 4.*"sex" is empty/],
  [`${SIDES}&exact=sex&metric=mahalanobis`, TABLE.replace(',2,', ',1,'), /column "site", which is the same/],
  [SIDES, TABLE, /ignore=sex.*exact=sex/],
  ['/assignment?objective=min&caliper.age=5', TABLE, /Add layout=points/],
  ['/general/weighted?caliper.age=5', { points: [[0], [1]] }, /for a table of points/],
])('%s is refused', (target, body, detail) => {
  expect(call(target, body).json).toMatchObject({ status: 400, detail: expect.stringMatching(detail) });
});
