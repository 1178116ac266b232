import { spawnSync } from 'node:child_process';
import { expect, test, vi } from 'vitest';
import { ProgressBar } from '../../cli/progress-bar.ts';
import { EVERY_RULE } from '../support/rules.js';

const matchproof = (line, input) =>
  spawnSync(process.execPath, ['dist/cli/main.cjs', ...line.split(' ')], { input, encoding: 'utf8' });

test('solve takes every query parameter as a flag, and standard input', () => {
  const line = 'solve assignment - --objective max --capacity-left 2 --row-names true --no-certificate';
  const { status, stdout, stderr } = matchproof(line, '7,1,2,3\n');
  expect([status, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout)).toMatchObject({ weight: 5, matching: [{ left: '7' }, { left: '7' }] });
  expect(stdout).not.toContain('certificate');
});

test('the allocation options are flags', () => {
  const line = 'solve assignment - --objective min --bottleneck --alternatives 5 --minimum-right z=1';
  const { bottleneck, alternatives } = JSON.parse(matchproof(line, ',x,y,z\nana,1,2,7\nbo,3,4,9\n').stdout);
  expect([bottleneck, ...alternatives.map((other) => other.weight)]).toEqual([7, 11, 10, 11]);
});

test('the rules work in a file, and as flags', () => {
  const { amounts: _, loadCost, unmatchedCost, ...rest } = EVERY_RULE.request;
  const flags = `--amounts --load-cost-left ${loadCost.left} --unmatched-cost-right ${unmatchedCost.right}`;
  const inFile = JSON.parse(matchproof('solve assignment -', JSON.stringify(EVERY_RULE.request)).stdout);
  expect(inFile).toMatchObject(EVERY_RULE.totals);
  expect(JSON.parse(matchproof(`solve assignment - ${flags}`, JSON.stringify(rest)).stdout)).toEqual(inFile);
});

test('a vertex has its own capacity, and advice names flags', () => {
  const line = 'solve assignment - --objective max --capacity-right 0 --capacity-right a=b=2';
  const answer = JSON.parse(matchproof(line, 'who,slots,a=b,c\nx,1,3,9\ny,1,4,9\n').stdout);
  expect(answer.weight).toBe(7);
  expect(answer.warnings[0].message).toMatch(
    /pass --capacity-column slots\..*pass --layout matrix --header true --row-names true\./,
  );
  expect(matchproof('solve assignment - --objective min', ',a,b\nx,1, header=1\ny,2,3\n').stderr).toMatch(
    /"header=1".* --values /,
  );
});

test('the parts of a form are flags, and a refusal names its flag', () => {
  const line = 'solve assignment examples/choices.csv --objective min --right';
  expect(JSON.parse(matchproof(`${line} examples/places.csv`).stdout)).toMatchObject({ size: 3, weight: 4 });
  expect(matchproof(`${line} -`, 'club,capacity\npottery,two\n').stderr).toMatch(/^matchproof: --right: Line 2: "two"/);
  const points = matchproof('solve general/weighted --layout points --vertices -', 'id,x\na,1\nb,4\n');
  expect(JSON.parse(points.stdout).weight).toBe(3);
});

test('solve writes CSV, with its warnings on stderr', () => {
  const { stdout, stderr } = matchproof('solve general/max - --output csv', '{"edges": [[1, 1], [1, 2]]}');
  expect(stdout).toBe('source,target,weight,edge\r\n1,2,1,1\r\n');
  expect(stderr).toContain('loops-ignored');
});

test.each([
  ['solve assignment examples/costs.csv', 2, /as --objective min\./],
  ['solve assignment missing.csv', 2, /cannot read/],
  ['solve matching examples/costs.csv', 2, /general\/max/],
  ['solve assignment examples/costs.csv --objectve min', 2, /Did you mean --objective/],
  ['solve assignment examples/costs.csv --objective min --pairs 4', 3, /largest has 3/],
])('"%s" exits with %i', (line, status, message) => {
  const result = matchproof(line);
  expect([result.status, result.stderr]).toEqual([status, expect.stringMatching(message)]);
  expect(result.stdout).toMatch(status === 3 ? /"maximumSize":3/ : /^$/);
});

test.each([true, false])('the progress bar waits for a long solve, and for a terminal: %s', (isTTY) => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const written = [];
  const bar = new ProgressBar(() => ({ isTTY, write: (text) => written.push(text) }));
  bar.update('solve', 0.1);
  vi.advanceTimersByTime(600);
  bar.update('solve', 0.5);
  bar.clear();
  vi.useRealTimers();
  expect(written).toEqual(isTTY ? [expect.stringMatching(/\[#{15}\.{15}\] 50%$/), '\r\x1b[K'] : []);
});
