// The way of a teacher with a sign-up sheet, who types no parameter.
import { describe, expect, test } from 'vitest';
import { screenshot } from './browser.js';
import { choose, DEVICES, expectLegible, press, settled, upload, usePlayground } from './playground-support.js';

const openPlayground = usePlayground();

const SHEET = `Timestamp,Pupil,Class,First club choice,Second club choice
2025-09-01 09:00,Ada,7a,Chess,Drama
2025-09-01 09:01,Bao,7b,Chess,Drama
2025-09-01 09:02,Cleo,7a,Chess,Drama
2025-09-01 09:03,Dan,7b,Drama,Chess
2025-09-01 09:04,Esra,7a,Chess,Drama
2025-09-01 09:05,Femi,7b,Chess,Yoga
`;

const loads = (page) => page.locator('#places h4').allTextContents();
const tally = async (page) => (await page.innerText('#tally')).replace(/\s+/g, ' ');
const tone = (page) => page.getAttribute('#status', 'class');
const roles = (page) => page.locator('.sheet option:checked').allTextContents();

async function tick(page, label) {
  await page.getByLabel(label).click();
  return settled(page);
}

describe.each(Object.entries(DEVICES))('on a %s', (device, options) => {
  async function look(page, name) {
    const { y } = await page.locator('#status').boundingBox();
    expect(y >= 0 && y < page.viewportSize().height / 2).toBe(true);
    await expectLegible(page);
    await screenshot(page, `${device}-${name}`);
  }

  test('a class is placed, is told why it cannot be, and is evened out', async () => {
    const page = await openPlayground({ ...options, refusals: [400, 422] });
    const [form, result] = await Promise.all(['form', '#result'].map((part) => page.locator(part).boundingBox()));
    expect(device === 'phone' ? form.y < result.y : form.x < result.x).toBe(true);
    await choose(page, 'The shortest round over every street');

    expect([await upload(page, '#file', 'clubs.csv', SHEET), await tone(page)]).toEqual(['3 of 6 placed', 'partial']);
    expect(await roles(page)).toEqual(['Not used', 'Name', 'Not used', '1st choice', '2nd choice']);
    await look(page, 'too-few-places');
    expect(await press(page, 'Let each club take 2')).toBe('5 of 6 placed');
    const why = 'Ada, Bao, Cleo, Dan and Esra can only go to Chess and Drama. That is room for 4, where 5 are needed.';
    expect(await page.textContent('#status')).toContain(why);
    expect(await tally(page)).toBe('1st choice 3 2nd choice 2 Left out 1');
    await look(page, 'left-out');

    expect([await tick(page, 'Every pupil must be placed'), await tone(page)]).toEqual(['This cannot be done', 'bad']);
    expect(await page.textContent('#status')).toContain(why);
    expect(await page.getByText('Download as CSV').count()).toBe(0);
    await press(page, 'Solve');
    await look(page, 'impossible');
    expect(await press(page, 'Use any club, even one not chosen')).toBe('All 6 are placed');
    expect(await tally(page)).toBe('1st choice 3 2nd choice 2 Not listed 1');
    await tick(page, 'If need be');

    await page.getByLabel('The most for each club').fill('5');
    expect([await settled(page), await tone(page)]).toEqual(['All 6 are placed', 'good']);
    expect(await loads(page)).toEqual(['Chess5 of 5', 'Drama1 of 5', 'Yoga0 of 5']);
    expect(await page.textContent('#status')).toContain(
      '6 got their first choice. The total of the ranks, 6, is the lowest',
    );
    await tick(page, 'as even a share');
    expect(await loads(page)).toEqual(['Chess3 of 5', 'Drama2 of 5', 'Yoga1 of 5']);
    await press(page, 'Solve');
    await look(page, 'even');
  });

  test('places and conflicts come from further files, and all of it outlives a reload', async () => {
    const page = await openPlayground({ ...options, refusals: [400] });
    await upload(page, '#file', 'clubs.csv', SHEET);
    await page.getByText('Add a file of').click();
    expect(
      await upload(page, '#right', 'places.csv', 'Club,Capacity,Minimum\nChess,4,0\nDrama,3,0\nYoga,2,1\nJudo,9,0\n'),
    ).toBe('All 6 are placed');
    expect(await loads(page)).toEqual(['Chess4 of 4', 'Drama1 of 3', 'Yoga1 of 2', 'Judo0 of 9']);
    await upload(page, '#forbidden', 'conflicts.csv', 'Pupil,Club\nAdda,Chess\n');
    expect(await tone(page)).toBe('partial');
    expect(await page.textContent('#doubts')).toContain('conflicts.csv: "Adda" is no pupil in the sheet.');
    await upload(page, '#forbidden', 'conflicts.csv', 'Pupil,Club\nAda,Chess\n');
    await look(page, 'further-files');
    await page.reload();
    await settled(page);
    expect(await page.locator('#pairs tr', { hasText: 'Ada' }).textContent()).toBe('AdaDrama2nd choice');
    expect(await page.locator('.upload b:visible').allTextContents()).toEqual([
      'clubs.csv',
      'places.csv',
      'conflicts.csv',
    ]);
  });

  test("a workbook's roles and header can be changed, and changed back", async () => {
    const page = await openPlayground({ ...options, refusals: [400] });
    await page.setInputFiles('#file', 'examples/vans.xlsx');
    expect(await settled(page)).toBe('Are the numbers costs or scores?');
    expect(await roles(page)).toEqual(['Name', 'Numbers', 'Numbers', 'Numbers', 'Numbers']);
    expect(await press(page, /^Scores/)).toBe('All 4 are placed');
    expect(await page.textContent('#status')).toContain('The total, 79, is the highest');
    await look(page, 'workbook');
    await page.selectOption('#role-4', 'Not used');
    expect(await settled(page)).toBe('3 of 4 placed');
    expect(await tick(page, 'The first row holds titles')).toBe('How should this be read?');
    for (const headline of ['3 of 4 placed', 'All 4 are placed']) {
      await page.getByRole('button', { name: 'Undo' }).click();
      await page.locator('#status h2', { hasText: headline }).waitFor();
    }
  });
});

test('a grid of words is asked about, and answered, in those words', async () => {
  const page = await openPlayground({ refusals: [400] });
  const grid = 'Pupil,Chess,Drama,Yoga\nAda,1st,2nd,3rd\nBao,1st,3rd,2nd\nCleo,3rd,1st,2nd\n';
  expect(await upload(page, '#file', 'grid.csv', grid)).toBe('How should this be read?');
  expect(await press(page, /^A 3 × 3 matrix/)).toBe('Which word is the best?');
  await press(page, '"1st" is best');
  expect(await page.textContent('#status')).toContain('2 got "1st".');
  expect(await tally(page)).toBe('1st 2 2nd 1');
  expect(await page.locator('#pairs tr', { hasText: 'Bao' }).textContent()).toBe('BaoYoga2nd');
});

test("a form's questions name the options, and its addresses do not name the people", async () => {
  const page = await openPlayground({ refusals: [400] });
  const titles = 'Email,Which trip would you like most?,And if that is full?,Last resort';
  const rows = ['Zoo,Farm,Lake', 'Zoo,Lake,Farm', 'Farm,Zoo,Lake', 'Lake,Zoo,Farm'];
  await upload(page, '#file', 'form.csv', [titles, ...rows.map((row, at) => `p${at}@example.org,${row}`)].join('\n'));
  expect(await press(page, 'Let each trip take 2')).toBe('All 4 are placed');
  expect(await tick(page, 'Every person must be placed')).toBe('All 4 are placed');
});

test('a fixed pair that nobody chose is refused with a way on', async () => {
  const page = await openPlayground({ refusals: [400] });
  await upload(page, '#file', 'clubs.csv', SHEET);
  expect(await upload(page, '#required', 'fixed.csv', 'Pupil,Club\nAda,Yoga\n')).toBe('A fixed pair cannot be made');
  await press(page, 'Use any club, even one not chosen');
  expect(await page.locator('#pairs tr', { hasText: 'Ada' }).textContent()).toBe('AdaYoganot listed');
});

test('choices can be reordered, and a name made of two columns', async () => {
  const page = await openPlayground({ refusals: [400] });
  await upload(page, '#file', 'clubs.csv', SHEET);
  await page.getByLabel('The most for each club').fill('6');
  for (const [column, role] of [
    [4, '1st choice'],
    [2, 'Name'],
  ]) {
    await settled(page);
    await page.selectOption(`#role-${column}`, role);
  }
  await settled(page);
  expect(await roles(page)).toEqual(['Not used', 'Name', 'Name', '2nd choice', '1st choice']);
  expect(await page.locator('#pairs tr').last().textContent()).toBe('Femi 7bYoga1st choice');
});
