import { expect, test } from 'vitest';
import { call, echoed, solved } from '../support/call.js';

const MIN = '/assignment?objective=min';

test('echo gives the first rows of a table, without its title and its margin', () => {
  const people = ['ana', 'bo', 'cy', 'di', 'eve', 'fay'];
  const table = `Clubs,,,\n,Student,Choice 1,Choice 2\n${people.map((name) => `,${name},chess,"art, fine"\n`).join('')}`;
  expect(echoed(MIN, table).read.rows).toEqual([
    ['Student', 'Choice 1', 'Choice 2'],
    ...people.slice(0, 4).map((name) => [name, 'chess', 'art, fine']),
  ]);
  expect(solved(MIN, table).read).not.toHaveProperty('rows');
});

test.each([
  ['a bad cell', MIN, 'from,to,cost\na,x,1\nb,y,2\nc,z,3\nd,x,oops\n', 'layout=edges&header=true'],
  ['no objective', '/assignment?compact=false', ',x,y\na,1,2\nb,3,5\n', 'layout=matrix&header=true'],
  ['no reading', `${MIN}&layout=points`, 'id,x\na,1\nb,2\n', 'layout=points'],
])('with echo, a 400 for %s shows the reading that was tried', (_, target, table, parameters) => {
  const { status, read } = call(`${target}&echo=true`, table).json;
  expect([status, read.rows[0].join()]).toEqual([400, table.split('\n')[0]]);
  expect(read.parameters).toContain(parameters);
  expect(call(target, table).json).not.toHaveProperty('read');
});
