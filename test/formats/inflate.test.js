// Our inflation drives zlib's handle itself, so it is held to Node's own functions.
import { gunzipSync, gzipSync } from 'node:zlib';
import AdmZip from 'adm-zip';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Archive } from '../../src/formats/archive.ts';
import { inflate } from '../../src/formats/inflate.ts';
import { Budget, DEFAULT_LIMITS } from '../../src/runtime/budget.ts';

const budgetOf = (maxBodyBytes = 2 ** 28) => new Budget({ ...DEFAULT_LIMITS, maxBodyBytes });
/** Around the least room, its first enlargement, and the end of a piece. */
const SIZES = [0, 1, 1023, 1024, 1025, 8192, 8193, 2 ** 20, 2 ** 20 + 1];
const textOf = (size) => Buffer.alloc(size, 'ana,day,17\n');

function orNull(work) {
  try {
    return work().toString();
  } catch (error) {
    expect(error.message).toMatch(/damaged|unexpected end|incorrect|invalid|unknown|header crc/);
    return null;
  }
}

test('gzip of several members, whole, padded, cut or damaged, inflates as Node has it', () => {
  const members = SIZES.map((size) => gzipSync(textOf(size)));
  const changes = [
    (bytes) => bytes,
    (bytes, at) => Buffer.concat([bytes, Buffer.alloc(at % 9)]),
    (bytes, at) => bytes.subarray(0, at),
    (bytes, at) => Buffer.from(bytes).fill(bytes[at] ^ 4, at, at + 1),
  ];
  const parts = fc.array(fc.constantFrom(...members), { minLength: 1, maxLength: 3 });
  const property = fc.property(parts, fc.constantFrom(...changes), fc.nat(), (chosen, change, place) => {
    const whole = Buffer.concat(chosen);
    const body = change(whole, 2 + (place % (whole.length - 2)));
    return orNull(() => inflate(body, undefined, budgetOf())) === orNull(() => gunzipSync(body));
  });
  fc.assert(property, { seed: 1, numRuns: 120 });
});

test('a body may inflate to exactly the limit', () => {
  const body = Buffer.concat([gzipSync(textOf(9000)), gzipSync('x')]);
  expect(inflate(body, 'gzip', budgetOf(9001))).toHaveLength(9001);
  expect(() => inflate(body, 'gzip', budgetOf(9000))).toThrow(/MAX_BODY_BYTES/);
});

test.each([0, 8])('a zip member of method %i is read whole, and must keep to its size and its CRC', (method) => {
  for (const size of SIZES) {
    const zip = new AdmZip();
    zip.addFile('a', textOf(size)).header.method = method;
    const bytes = zip.toBuffer();
    const read = (file) => new Archive(file, budgetOf()).read('a');
    expect(read(bytes).equals(textOf(size))).toBe(true);
    const [crcAt, sizeAt] = [16, 24].map((offset) => bytes.lastIndexOf('PK\x01\x02') + offset);
    // Flipping the lowest bit makes an odd size too small.
    for (const at of size % 2 ? [crcAt, sizeAt] : [crcAt])
      expect(() => read(Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1))).toThrow(/damaged/);
  }
});
