// What a workbook stores beside its values: formats, formulas, merges, and what is hidden.
import { describe, expect, test } from 'vitest';
import { call, echoed, solved, warningCodes } from '../support/call.js';
import { workbook, workbookMembers, zip } from '../support/files.js';

const MIN = '/assignment?objective=min';
const HEADER = ['worker', 'task', 'cost'];
const GRID = [
  ['', 'mon', 'tue'],
  ['ana', 4, 1],
  ['bo', 2, 8],
];

const error = (value) => `<c t="e"><v>${value}</v></c>`;
const formula = (value) => `<c${value === '' ? ' t="str"' : ''}><f>A1</f><v>${value}</v></c>`;
const styled = (value) => `<c s="1"><v>${value}</v></c>`;

function cellXml(cell) {
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
  return cell.startsWith('<') ? cell : `<c t="str"><v>${cell}</v></c>`;
}

/** A cell is a number, text or its XML. `format` is style 1, as a built-in id or a code. */
function book(rows, { format = 0, settings = '', extra = '', hiddenRow } = {}) {
  const data = rows.map((cells, at) => `<row hidden="${at + 1 === hiddenRow}">${cells.map(cellXml).join('')}</row>`);
  const [id, code] =
    typeof format === 'number' ? [format, ''] : [164, `<numFmt numFmtId="164" formatCode='${format}'/>`];
  const members = workbookMembers(
    { Costs: data.join('') + extra },
    { styles: `${code}<cellXfs><xf/><xf numFmtId="${id}"/></cellXfs>` },
  );
  return zip({ ...members, 'xl/workbook.xml': members['xl/workbook.xml'].replace('</workbook>', `${settings}$&`) });
}

const detailOf = (target, body) => call(target, body).json.detail;
const matrixOf = (target, body) => echoed(target, body).graph.matrix;

describe('a formula', () => {
  const settings = '<calcPr fullCalcOnLoad="1"/>';
  const withRow = (cells, options) => book([GRID[0], GRID[1], cells], options);

  test.each([
    [0, settings],
    ['', settings],
    [0, '<calcPr calcMode="manual" calcOnSave="0"/>'],
  ])('saved as %j under %s is refused', (value, settings) => {
    expect(detailOf(MIN, withRow(['bo', 2, formula(value)], { settings }))).toMatch(
      /^Cell C3: .* never been calculated/,
    );
  });

  test('is 0 if it was calculated, and in doubt if its writer saved other results', () => {
    expect(solved(MIN, withRow(['bo', formula(0), 8]))).toMatchObject({ weight: 1, warnings: [] });
    const warnings = [{ code: 'formula-zero', message: expect.stringContaining('B3') }];
    expect(solved(MIN, withRow(['bo', formula(0), formula(8)], { settings }))).toMatchObject({ weight: 1, warnings });
  });

  test('needs no result where it is not used', () => {
    const body = book([...GRID, ['Total', formula(0), formula(0)]], { settings });
    expect(solved(`${MIN}&totals=row`, body).weight).toBe(3);
    const list = book(
      [
        [...HEADER, 'check'],
        ['ana', 'mon', 4, formula(0)],
      ],
      { settings },
    );
    expect(solved(MIN, list).weight).toBe(4);
  });
});

describe('a stored number', () => {
  // biome-ignore format: a table
  test.each([
    ['', [1.125, '2,5'], [1.125, 2.5], []],
    ['', ['2,5', 1.5], [2.5, 1.5], []],
    ['&decimal=comma', [1.125, '1.125'], [1.125, 1125], []],
    ['&decimal=comma&values=0:', ['1.125', 1.125], [1125, 1.125], []],
    ['&decimal=comma', [1.5e-7, -2.25], [1.5e-7, -2.25], []],
    ['', ['1,125', 1.5], [1125, 1.5], ['decimal-guessed']],
  ])('is that number with "%s" in %j', (query, cells, weights, codes) => {
    const answer = echoed(MIN + query, book([HEADER, ...cells.map((cell, at) => [1, at, cell])]));
    expect(answer.graph.edges.map((edge) => edge[2])).toEqual(weights);
    expect(warningCodes(answer)).toEqual(codes);
  });

  test('is that number in JSON rows too', () => {
    expect(solved(`${MIN}&decimal=comma`, [{ worker: 'a', task: 'x', cost: 1.125 }]).weight).toBe(1.125);
  });
});

describe('an error value', () => {
  // biome-ignore format: a table
  test.each([
    ['', 'A3', [HEADER, ['ana', 'mon', 1], [error('#N/A'), 'tue', 2]]],
    ['', 'C1', [['', 'mon', error('#REF!')], GRID[1], GRID[2]]],
    ['', 'A3', [GRID[0], GRID[1], [error('#NAME?'), 2, 8]]],
    ['', 'C3', [['name', '1st choice', '2nd choice'], ['ana', 'art', error('#N/A')], ['bo', 'art', error('#REF!')]]],
    ['&layout=points&side=group', 'B3', [['id', 'group', 'x'], ['a', 'left', 1], ['b', error('#N/A'), 2]]],
  ])('is no id: %s %s', (query, cell, rows) => {
    expect(detailOf(MIN + query, book(rows))).toMatch(new RegExp(`^Cell ${cell}: .* is an error value`));
  });

  test('forbids a pair if it is #N/A, and is named if its column is passed over', () => {
    expect(matrixOf(MIN, book([GRID[0], GRID[1], ['bo', error('#N/A'), 8]]))[1]).toEqual([null, 8]);
    const body = book([
      ['worker', 'task', 'km', 'stops'],
      ['ana', 'mon', error('#REF!'), 2],
    ]);
    expect(warningCodes(solved(MIN, body))).toContain('error-unused');
    expect(warningCodes(solved(`${MIN}&weight=stops`, body))).not.toContain('error-unused');
  });
});

describe('a merged cell', () => {
  const merged = (rows, ...ranges) => book(rows, { extra: ranges.map((ref) => `<mergeCell ref="${ref}"/>`).join('') });

  test('stands for each cell that it covers, unless it is a heading', () => {
    const rows = [[2025], ['', 'mon', 'tue', 'wed'], ['ana', 1, '', 9], ['bo', '', '', 7], ['cy', 3]];
    // biome-ignore format: a matrix
    expect(matrixOf(`${MIN}&skipRows=1`, merged(rows, 'A1:D1', 'B3:C4', 'B5:XFD5'))).toEqual([[1, 1, 9], [1, 1, 7], [3, 3, 3]]);
    expect(solved(MIN, merged([['Costs'], ...GRID], 'A1:C1')).weight).toBe(3);
  });

  test('adds no column where it only makes cells wider', () => {
    const body = merged(
      [
        ['from', '', 'to', 'cost'],
        ['ana', '', 'mon', 4],
      ],
      'A1:B1',
      'A2:B2',
      'D1:E1',
      'D2:E2',
    );
    expect(echoed(MIN, body).graph.edges).toEqual([['ana', 'mon', 4]]);
  });
});

describe('a date', () => {
  const FROM_1904 = '<workbookPr date1904="1"/><extLst><ext><x15:workbookPr date1904="0"/></ext></extLst>';
  const idOf = (cell, options) => echoed(MIN, book([HEADER, ['ana', cell, 1]], options)).graph.right[0];

  test.each([
    [14, 1, '', '1900-01-01'],
    [14, 59, '', '1900-02-28'],
    [14, 60, '', '1900-02-29'],
    [14, 61, '', '1900-03-01'],
    [14, -1, '', '1899-12-29'],
    [14, 2, '<workbookPr dateCompatibility="0"/>', '1900-01-01'],
    [14, 0, FROM_1904, '1904-01-01'],
    [14, 44226, FROM_1904, '2025-01-31'],
    [22, 45688.999999999, '', '2025-02-01'],
    [20, 45688.375, '', '2025-01-31 09:00:00'],
    [18, 0.375, '', '09:00:00'],
    [46, -1.5, FROM_1904, '-36:00:00'],
    ...[27, 31, 36, 50, 58, 71, 81, '[$-411]ggge"年"', 'aaa', 'mmm', '[=0]"";d/m'].map((id) => [
      id,
      45688,
      '',
      '2025-01-31',
    ]),
    ...['0.0E+00', '[Red]0 "days"', '0\\h', 'General', 'G/標準', '#,##0 [$USD]', '@'].map((code) => [
      code,
      45688,
      '',
      '45688',
    ]),
  ])('in the format %s, %d %s is %s', (format, days, settings, text) => {
    expect(idOf(styled(days), { format, settings })).toBe(text);
  });

  test.each([
    ['2025-01-31T00:00:00.000Z', '2025-01-31'],
    ['2025-01-31T09:30:00', '2025-01-31 09:30:00'],
    ['P1DT2H0M0.5S', '26:00:00.500'],
  ])('stored as %s is %s', (stored, text) => expect(idOf(`<c t="d"><v>${stored}</v></c>`)).toBe(text));
});

test.each([
  ['[h]:mm', 1.083333333333333, 93_600],
  ['[m]', 400, 34_560_000],
  ['h:mm', 1.25, 108_000],
  [47, 62.34 / 86_400, 62.34],
])('a duration in the format %s is seconds', (format, days, weight) => {
  const read = { summary: expect.stringContaining('in seconds') };
  expect(solved(MIN, book([HEADER, ['ana', 'mon', styled(days)]], { format }))).toMatchObject({ weight, read });
});

describe('what is hidden', () => {
  test('is read with a warning, if it is rows or columns that the reading uses', () => {
    const extra = '<col min="3" max="16384" hidden="1"/>';
    const warnings = [{ code: 'hidden-cells', message: expect.stringContaining('row 2 and column C were') }];
    expect(solved(MIN, book(GRID, { hiddenRow: 2, extra }))).toMatchObject({ weight: 3, warnings });
    expect(solved(`${MIN}&layout=matrix&ignore=tue`, book([...GRID, []], { hiddenRow: 4, extra })).warnings).toEqual(
      [],
    );
  });

  test('is passed over with a warning, if it is a sheet beside a visible one', () => {
    const members = workbookMembers({ Lists: [[7]], May: GRID });
    const body = zip({
      ...members,
      'xl/workbook.xml': members['xl/workbook.xml'].replace(' r:id', ' state="veryHidden"$&'),
    });
    expect(solved(MIN, body)).toMatchObject({ weight: 3, warnings: [{ code: 'sheet-hidden' }] });
    expect(solved(`${MIN}&sheet=Lists`, body)).toMatchObject({ weight: 7, warnings: [] });
  });
});

test('parts are found through the relationships, in any case', () => {
  const members = workbookMembers({ May: GRID });
  const root = { '_rels/.rels': '<Relationship Id="a" Type="a/officeDocument" Target="/book/main.xml"/>' };
  const body = zip({
    ...root,
    'Book/Main.xml': members['xl/workbook.xml'],
    'book/_rels/MAIN.xml.rels': members['xl/_rels/workbook.xml.rels'].replace('sheet0.xml', '..\\Data\\may%201.xml'),
    'data/May 1.XML': members['xl/sheet0.xml'],
  });
  expect(solved(MIN, body).weight).toBe(3);
  expect(call(MIN, zip({ ...root, 'book/main.xml': '<document/>' })).status).toBe(415);
});

test.each([
  ['', [[], ['', '', '', 'day\nshift', 'night'], ['', '', 'a\r\nb', 1, 3], ['', '', 'bo', 9, 'oops']], 'E4', 4, 5],
  ['', [['', 'Costs'], ...[...GRID, ['cy', 'oops', 1]].map((cells) => ['', '', '', ...cells])], 'E5', 5, 5],
  ['', [...GRID, ['ana', 1, 1]].map((cells) => [...Array(26).fill(''), ...cells]), 'AA4', 4, 27],
  [
    '&layout=points&side=side',
    [
      ['', 'side', 'x'],
      ['', 'a', 1],
      ['', 'b', 2],
      ['', 'b', 'oops'],
    ],
    'C4',
    4,
    3,
  ],
])('an error names its cell: %#', (query, rows, cell, line, column) => {
  const detail = expect.stringMatching(`^Cell ${cell}: `);
  expect(call(MIN + (query || '&layout=matrix'), book(rows)).json).toMatchObject({ detail, line, column });
});

test('an escape means the same in every kind of string', () => {
  const name = 'a_x005F_x0041__x00e9_';
  const cells = ['<c t="s"><v>0</v></c>', `<c t="inlineStr"><is><t>${name}</t></is></c>`, name];
  const rows = [HEADER, ...cells.map((cell, at) => [cell, at, 1])];
  const xml = rows.map((row) => `<row>${row.map(cellXml).join('')}</row>`).join('');
  expect(echoed(MIN, workbook({ A: xml }, { sharedStrings: `<si><t>${name}</t></si>` })).graph.left).toEqual([
    'a_x0041_é',
  ]);
});
