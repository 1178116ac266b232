import { expect, test } from 'vitest';
import { warningCodes } from '../support/call.js';
import { forRandom } from '../support/seeded.js';
import { WRITERS } from '../support/table-writers.js';
import { isUndecidable, judge, messagesOf, randomTable } from '../support/tables.js';

test.each([
  [200, 14],
  [12, 120],
])(
  'files of up to %i a side are read right, or name the parameter that makes them so',
  (most, runs) => {
    const ofFiveOrMore = { right: 0, hinted: 0 };
    forRandom(runs, (random) => {
      const table = randomTable(random, most);
      for (const [writer, write] of Object.entries(WRITERS[table.form])) {
        const file = write(table);
        if (!file || isUndecidable(table, file)) continue;
        const { verdict, answer, replay, isRight } = judge(table, file);
        const shown = `${writer} for ${table.target}:\n${`${file}`.slice(0, 300)}\n${messagesOf(answer)}`;
        expect(verdict, shown).not.toBe('wrong');
        if (Math.min(table.left.length, table.right.length) >= 5) ofFiveOrMore[verdict]++;
        if (verdict !== 'right') continue;
        expect(isRight(replay), shown).toBe(true);
        expect(warningCodes(replay).join(), shown).not.toMatch(/guessed/);
      }
    });
    expect(ofFiveOrMore.right / (ofFiveOrMore.right + ofFiveOrMore.hinted)).toBeGreaterThanOrEqual(0.95);
  },
  60_000,
);
