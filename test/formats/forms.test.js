// Forms as browsers and HTTP libraries write them.
import { expect, test } from 'vitest';
import { identify, isRetry } from '../../src/jobs/idempotency.ts';
import { call, solved } from '../support/call.js';
import { FORM_TYPE, form } from '../support/files.js';

const MIN = '/assignment?objective=min';
const OPTIONS = { contentType: FORM_TYPE };

/** Each part is its disposition's parameters with any further headers, and its content. Characters stand for bytes. */
function rawForm(...parts) {
  const text = parts.map(
    ([headers, content]) => `--edge\r\nContent-Disposition: form-data; ${headers}\r\n\r\n${content}\r\n`,
  );
  return Buffer.from(`preamble\r\n${text.join('')}--edge--\r\n`, 'latin1');
}

const utf8 = (text) => Buffer.from(text).toString('latin1');
const base64 = (text) => Buffer.from(text).toString('base64');
const costs = (id) => [
  'name=file',
  utf8(
    JSON.stringify({
      edges: [
        ['a', id, 1],
        ['b', id, 2],
      ],
    }),
  ),
];

test.each([
  ['12" pipe', 'name="capacity.right.12%22 pipe"'],
  ['12" pipe', 'name="capacity.right.12\\" pipe"'],
  ['a\r\nb', 'name="capacity.right.a%0D%0Ab"'],
  ['50%25', 'name="capacity.right.50%25"'],
  ['a\\b', 'name="capacity.right.a\\b"'],
  ['a\\b', 'name="capacity.right.a\\\\b"'],
  ['a\\', 'name="capacity.right.a\\"'],
  ['a; filename=b', 'name="capacity.right.a; filename=b"'],
  ['voilà', utf8('name="capacity.right.voilà"')],
  ['voilà', utf8('name=capacity.right.voilà')],
  ['Łódź', `name="=?utf-8?B?${base64('capacity.right.Łódź')}?="`],
  ['Łódź', 'name="capacity.right.\xa3\xf3d\x9f"', ['name="_charset_"', 'windows-1250']],
  ['Łódź', utf8('name="capacity.right.Łódź"'), ['name="_charset_"', 'UTF-8']],
])('the id %j is named by %j', (id, name, ...more) => {
  expect(solved(MIN, rawForm(costs(id), [name, '2'], ...more), OPTIONS).weight).toBe(3);
});

test("a value's own charset goes over the form's", () => {
  const file = ['name=file', utf8('from,to,Łódź,other\na,x,5,1\n')];
  const charset = ['name=_charset_', 'windows-1250'];
  for (const field of [
    ['name=weight', '\xa3\xf3d\x9f'],
    ['name=weight\r\nContent-Type: text/plain; charset=utf-8', utf8('Łódź')],
  ]) {
    expect(solved(MIN, rawForm(file, field, charset), OPTIONS).weight).toBe(5);
  }
});

test.each([
  ['BASE64', base64('from,to,cost\né=,x,15\n').replace(/.{8}/g, '$&\r\n'), base64('min')],
  ['quoted-printable', 'from,to,cost\r\n=C3=A9=3D,x,1= \r\n5\r\n', 'm=69n='],
  ['8bit', utf8('from,to,cost\né=,x,15\n'), 'min'],
])('parts may be %s', (encoding, file, objective) => {
  const header = `\r\nContent-Transfer-Encoding: ${encoding}`;
  const body = rawForm([`name=a; filename="a.csv"${header}`, file], [`name=objective${header}`, objective]);
  expect(solved('/assignment', body, OPTIONS).matching).toEqual([{ left: 'é=', right: 'x', weight: 15, edge: 0 }]);
});

test.each(['4,1\n2,8\n', `${base64('4 1\n')}${base64('2 8\n')}`])('%j is refused as base64', (content) => {
  const body = rawForm(['name=file\r\nContent-Transfer-Encoding: base64', content]);
  expect(call(MIN, body, OPTIONS).json).toMatchObject({
    status: 400,
    detail: expect.stringMatching(/marked as base64/),
  });
});

test('there may be a field for each of many vertices, up to a limit that is named', () => {
  const ids = Array.from({ length: 1100 }, (_, id) => id);
  const file = [
    'file',
    JSON.stringify({
      edges: ids.flatMap((id) => [
        [2 * id, id, 1],
        [2 * id + 1, id, 1],
      ]),
    }),
  ];
  expect(solved(MIN, form(file, ...ids.map((id) => [`capacity.right.${id}`, '2'])), OPTIONS).size).toBe(2200);
  const endless = `${'--edge\r\nA: b\r\n\r\n\r\n'.repeat(100_001)}--edge--\r\n`;
  expect(call(MIN, endless, OPTIONS).json.detail).toMatch(/over 100000 fields/);
});

test('a retry with another boundary is known, wherever a slice of the body ends', async () => {
  const callWith = (boundary, length) => ({
    route: '/assignment',
    query: {},
    contentType: `multipart/form-data; boundary=${boundary}`,
    body: Buffer.from(`--${boundary}\r\n\r\n${'x'.repeat(length)}\r\n--${boundary}--\r\n`),
  });
  for (let length = 2 ** 20 - 18; length < 2 ** 20 - 6; length++) {
    const first = callWith('first', length);
    const stored = { call: first, idempotency: await identify(first, '', 'key') };
    expect(await isRetry(stored, callWith('new', length))).toBe(true);
    expect(await isRetry(stored, callWith('new', length + 1))).toBe(false);
  }
});
