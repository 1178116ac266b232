import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { DELIMITERS, RowScanner, withFinalLineEnd } from '../../src/formats/table/row-scanner.ts';
import { pick } from '../support/random-requests.js';
import { forRandom } from '../support/seeded.js';

// biome-ignore format: a list
const CELLS = ['a', '"a"', '""', '', '" b "', '"é"', '12', '"1 2"', '"x,y"', '"x;y"', '"x\ty"', '"x""y"', 'x"y', ' "a" ', '"x\ny"', '\u00a0c\u3000', '""""'];

test('rows are cut as csv-parse cuts them', () => {
  forRandom(3000, (random) => {
    const delimiter = pick(random, ['comma', 'semicolon', 'tab', 'pipe']);
    const line = () =>
      Array.from({ length: 2 + random.below(20) }, () => pick(random, CELLS)).join(DELIMITERS[delimiter]);
    const text = [line(), line(), ''].slice(0, 2 + random.below(2)).join(pick(random, ['\n', '\r\n', '\r']));
    const options = { delimiter: DELIMITERS[delimiter], relax_column_count: true, relax_quotes: true, trim: true };
    const scanner = new RowScanner(withFinalLineEnd(Buffer.from(text)), delimiter);
    const rows = [];
    while (scanner.next()) rows.push(scanner.texts());
    expect(rows).toEqual(parse(text, options).map((cells) => cells.map((cell) => cell.trim())));
  });
});
