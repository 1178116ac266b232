import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMPONENT_SCHEMAS } from '../../schemas/components.ts';
import { REQUEST_NAMES } from '../../schemas/requests.ts';
import { readDecimal, viewOf } from '../../src/formats/decimal.ts';
import { JsonWriter } from '../../src/formats/output/json-writer.ts';
import { call } from '../support/call.js';
import { pick } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';

function read(text, isJson) {
  const bytes = Buffer.from(`${text} `);
  const out = new Float64Array(1);
  return readDecimal({ bytes, view: viewOf(bytes) }, 0, out, 0, isJson) === text.length ? out[0] : null;
}

test('numbers are rounded as Number rounds them', () => {
  const digits = (random, most) =>
    Array.from({ length: 1 + random.below(most) }, () => pick(random, '00123456789999')).join('');
  forRandom(100, (random) => {
    for (let round = 0; round < 500; round++) {
      const double = random.fraction() * 10 ** (random.below(80) - 40);
      const written = `${digits(random, 12)}.${digits(random, 16)}${random.below(2) ? '' : `e${random.below(660) - 330}`}`;
      // Halfway between two doubles, and one unit to either side.
      const halfway =
        ((2n ** 53n + 2n * BigInt(random.below(2 ** 52)) + 1n) << BigInt(random.below(9))) +
        BigInt(random.below(3) - 1);
      for (const text of [
        String(double),
        double.toExponential(18),
        `-${written}`,
        `${halfway}`,
        `${halfway}e-${random.below(4)}`,
      ]) {
        if (!Object.is(read(text, false), Number(text)))
          expect([text, read(text, false)]).toEqual([text, Number(text)]);
      }
    }
  });
});

test.each(['+1', '.5', '1.', '01', '-.5e1'])('%s is a number in a file, and not in JSON', (text) => {
  expect([read(text, false), read(text, true)]).toEqual([Number(text), null]);
});

test('a large double is not written as an integer, whose digits would be another number', () => {
  expect(call('/general/weighted', { edges: [[1, 2, 2 ** 60]] }).text).toContain('"weight":1.152921504606847e+18');
});

test('other numbers are written as JSON.stringify writes them', () => {
  const edges = [0, 9, 10, 9999, 10_000, 99_999_999, 1e8, 1e9, 2 ** 31 - 1, 2 ** 31].flatMap((value) => [
    [value],
    [-value],
  ]);
  fc.assert(
    fc.property(fc.oneof(fc.integer(), fc.nat(100_000), fc.double({ noNaN: true, min: -9e15, max: 9e15 })), (value) => {
      const out = new JsonWriter(Buffer.alloc(0));
      out.number(value);
      return out.finish().toString() === JSON.stringify(value);
    }),
    { seed: 1, numRuns: 5000, examples: edges },
  );
});

const IDS = [
  '0',
  '7',
  '12',
  '-4',
  '3.0',
  '2e1',
  '4294967296',
  '123456789',
  '1234567890',
  '"a"',
  '"\\u0061"',
  '"é"',
  '""',
  '"\\"\\n"',
];
const NUMBERS = [...IDS.slice(0, 9), '-0', '0.1', '-2.5E-3', '0.12345678901234567', '1e30'];
const ODDITIES = [
  'null',
  'true',
  '"5x"',
  '1.5',
  '1e999',
  '9007199254740992',
  '01',
  '1.',
  '+1',
  '-',
  '1e',
  'nul',
  '"\\x"',
  '"\t"',
  '[]',
  '{}',
  '[1]',
  '{"a":[1,2,{"b":null}]}',
  '[1,]',
  '{"a"}',
  '',
  ']',
  '1 2',
  '\u00a01',
];

/** A request that is mostly sound, with an oddity now and then. */
function randomText(random, route) {
  const gap = () => pick(random, ['', '', '', '', ' ', '\r\n\t']);
  const odd = (usual) => (random.below(40) ? usual : pick(random, ODDITIES));
  const list = (items, [open, close] = '[]') =>
    odd(`${open}${items.map((item) => gap() + item + gap()).join(',')}${close}`);
  const some = (most, make) => Array.from({ length: random.below(most + 1) }, make);
  const value = (choices) => odd(pick(random, choices));
  const fields =
    route === '/assignment' ? ['"left"', '"r\\u0069ght"', '"weight"'] : ['"source"', '"target"', '"weight"'];
  const edge = () => {
    const usualLength = route === '/assignment' ? 3 : 2 + random.below(2);
    const items = [value(IDS), value(IDS), value(NUMBERS), '1'].slice(
      0,
      random.below(20) ? usualLength : random.below(5),
    );
    if (random.below(3)) return list(items);
    return list(
      [
        ...items.map((item, at) => `${fields[at] ?? '"x"'}${gap()}:${item}`),
        ...some(1, () => `"note":${pick(random, ODDITIES)}`),
      ],
      '{}',
    );
  };
  const width = random.below(4);
  const matrix = () =>
    list(some(3, () => list(Array.from({ length: random.below(20) ? width : 2 }, () => value([...NUMBERS, 'null'])))));
  const graph = route === '/assignment' && random.below(2) ? `"matrix":${matrix()}` : `"edges":${list(some(4, edge))}`;
  return (
    gap() +
    list([graph, route === '/assignment' ? `"objective":${odd('"min"')}` : `"structure":${odd('false')}`], '{}') +
    odd(gap())
  );
}

const ajv = new Ajv2020({ strict: false, strictNumbers: true });
ajv.addSchema({ components: { schemas: COMPONENT_SCHEMAS } }, 'all');

/** What JSON.parse and Ajv make of the text, or null. That rows are equally long is beyond a schema. */
function parsedByReference(text, route) {
  try {
    const request = Object.fromEntries(Object.entries(JSON.parse(text) ?? {}).filter(([, value]) => value !== null));
    if (!ajv.validate(`all#/components/schemas/${REQUEST_NAMES[route]}`, request)) return null;
    const isEven = request.matrix?.every((row) => row.length === request.matrix[0].length);
    return (request.edges || isEven) && (request.objective || route !== '/assignment') ? request : null;
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

test.each(['/assignment', '/general/max'])('%s accepts, refuses and reads what JSON.parse and Ajv do', (route) => {
  const statuses = { 200: 0, 400: 0 };
  forRandom(4000, (random) => {
    const text = randomText(random, route);
    // These forms are beyond the schema, and have their own tests.
    if (/^\s*\[|"matrix":\{|,\s*\{("a":.*)?\}\s*\]/.test(text)) return;
    const reference = parsedByReference(text, route);
    const { status, json } = call(`${route}?echo=true&format=json`, text);
    expect([text, status]).toEqual([text, reference ? 200 : 400]);
    statuses[status]++;
    if (!reference) return;
    const tuples = reference.edges
      ?.map((edge) => (Array.isArray(edge) ? edge : [edge.left ?? edge.source, edge.right ?? edge.target, edge.weight]))
      .map((edge) => edge.slice(0, route === '/assignment' ? 3 : 2));
    expect(JSON.stringify(json.graph.edges ?? json.graph.matrix)).toBe(JSON.stringify(tuples ?? reference.matrix));
  });
  expect(Math.min(statuses[200], statuses[400])).toBeGreaterThan(1000);
});
