// Sheets as people make them. Each is read right, or the first suggestion reads it right, or its fault is named.
import { expect, test } from 'vitest';
import { call, echoed, warningCodes } from '../support/call.js';
import { range } from '../support/range.js';

const MIN = '/assignment?objective=min';
const MAX = '/assignment?objective=max';
const TICKS = '/bipartite/max?compact=false';
const cases = (rows) => rows.map(([kind, target, body, expected]) => ({ kind, target, body, expected }));

/** Each row's weights, such as `ana: art 1, judo 2`, from a matrix or a list alike. */
function rowsOf({ graph: { left, right, vertices, matrix, edges } }) {
  const cells = edges ?? matrix.flatMap((row, at) => row.map((cell, column) => [left[at], right[column], cell]));
  return (left ?? vertices).map((id) => {
    const own = cells.filter(([source, , weight]) => source === id && weight !== null);
    return `${id}: ${own.map((edge) => edge.slice(1).join(' ')).join(', ')}`;
  });
}

// biome-ignore format: a table
test.each(cases([
  ['a misspelt ordinal', MIN, 'student,first_choice,secnod_choice,third_choice\nana,a,b,c\nbo,a,b,c\n', 'ana: a 1, b 2, c 3'],
  ['a misspelt last title', MIN, 'id,pref1,pref2,prf3,comment\n7,a,b,c,thanks\n8,c,a,b,\n9,b,c,a,\n', '7: a 1, b 2, c 3'],
  ['a short first row', MIN, 'ana, yard\nbo, dock, mill, farm\ncy, dock, farm, mill\ndi, dock, farm, mill\n', 'ana: yard 1'],
  ['choices in one cell', MIN, 'name\twishes\nana\t3,2,7\nbo\t3,7,2\ncy\t3,2,5\ndi\t2,3,5\n', 'ana: 3 1, 2 2, 7 3'],
  ['titles in another language', MIN, 'Czas,Uczeń,Klasa,Najpierw,Potem\n2025-01-05 10:01,ana,A,art,judo\n2025-01-05 10:03,bo,A,judo,swim\n2025-01-05 10:07,cy,B,swim,art\n', 'ana: art 1, judo 2'],
  ['choices headed 1, 2, 3 before a number', MIN, 'Name,1,2,3,Terms\nana,red,blue,gold,4\nbo,blue,red,gold,3\ncy,red,gold,blue,3\ndi,red,blue,gold,5\n', 'ana: red 1, blue 2, gold 3'],
  ['a count before the choices', MIN, 'ana,2,art,judo,swim\nbo,1,judo,art,\ncy,2,swim,art,judo\n', 'ana: art 1, judo 2, swim 3'],
  ['a ranking in an unquoted cell', MIN, 'ID,Name,Ranking\n1,ana,art;judo;swim;\n2,bo,judo;swim;art;\n3,cy,swim;art;judo;\n', 'ana: art 1, judo 2, swim 3'],
  ['reasons between the choices', MIN, 'Name,First choice,Reason for first choice,Second choice\nana,art,fun,judo\nbo,judo,close by,art\n', 'ana: art 1, judo 2'],
  ['names after the choices', MIN, 'Erst,Dann,Zuletzt,Name\nswim,judo,art,ana\nart,swim,judo,bo\nyoga,swim,art,cy\n', 'ana: swim 1, judo 2, art 3'],
  ['times of day in one cell', MIN, 'name,slots wanted\nana,Mon 9:00;Mon 9:30\nbo,Mon 9:30;Tue 9:00\ncy,Tue 9:00;Mon 9:00\n', 'ana: Mon 9:00 1, Mon 9:30 2'],
  ['tick boxes', TICKS, 'Timestamp,Name,Tick two\n3/4/2024 10:00,ana,"Pottery, Chess"\n3/4/2024 10:01,bo,"Chess, Pottery"\n3/4/2024 10:02,cy,"Chess, Drums"\n', 'ana: Pottery, Chess'],
  ['German ordinals', MIN, 'Name;Klasse;Erstwunsch;Zweitwunsch\nana;5a;3;7\nbo;5a;2;3\ncy;5b;7;2\n', 'ana: 3 1, 7 2'],
  ['titles with accents', MIN, 'Élève,Préférence 1,Préférence 2,Préférence 3,Régime\nana,3,1,2,E\nbo,2,3,1,I\ncy,1,3,2,E\n', 'ana: 3 1, 1 2, 2 3'],
  ['a first row of the options', MIN, 'art,judo,swim,yoga\nana,art,judo,swim\nbo,judo,yoga,art\ncy,swim,art,yoga\n', 'ana: art 1, judo 2, swim 3'],
  ['an option to avoid', MIN, 'Name,Choice 1,Choice 2,Least liked\nana,art,judo,yoga\nbo,judo,yoga,art\ncy,yoga,art,judo\n', 'ana: art 1, judo 2'],
  ['a rank before the option', MIN, 'student,rank,project\nana,1,4\nana,2,5\nbo,1,7\nbo,2,4\n', 'ana: 4 1, 5 2'],
  ['a serial number before the names', MIN, 'S.No,Name,art,judo\n1,ana,9,2\n2,bo,6,4\n3,cy,5,8\n', 'ana: art 9, judo 2'],
  ['words under ranks', MIN, 'Name,Rank 1,Rank 2\nana,art,judo\nbo,swim,yoga\n', 'ana: art 1, judo 2'],
  ['options that sound like grades', MIN, 'Name,P1,P2,P3\nana,Good Food,No Limits,Chess\nbo,No Limits,Good Food,Low Tech\ncy,Low Tech,Chess,Good Food\ndi,Good Food,Low Tech,No Limits\n', 'ana: Good Food 1, No Limits 2, Chess 3'],
]))('$kind: read at once', ({ target, body, expected }) => {
  const answer = echoed(target, body);
  expect(rowsOf(answer)[0]).toBe(expected);
  expect(echoed(`${target}&${answer.read.parameters}`, body).graph).toEqual(answer.graph);
});

const LONG_LIST = `nr,jahr,matrikel,klinik,platz\n${range(24, (row) => `${5000 + 3 * row},2024,${40300 + 17 * Math.floor(row / 3)},${11 + 3 * ((row + Math.floor(row / 6)) % 5)},${1 + (row % 3)}\n`).join('')}`;
const LAP_TIMES = `Name,Form,1km,2km,3km,4km,5km,6km\n${range(6, (row) => `p${row},${7 + (row % 2)}A,${range(6, (at) => `0:0${3 + at}:0${row}.5`)}\n`).join('')}`;
const RANKINGS = ['1,2,3,4', '2,1,4,3', '4,3,1,2', '1,3,2,4', '3,4,2,1'];

// biome-ignore format: a table
test.each(cases([
  ['two header rows', MIN, 'Response,Started,Name,Rank the topics,,\nResponse,Started,Name,robots,poetry,games\n7001,2024-03-01 10:00,ana,1,2,3\n7037,2024-03-02 10:00,bo,1,3,2\n7074,2024-03-03 10:00,cy,2,1,3\n7111,2024-03-04 10:00,di,1,2,3\n', 'ana: robots 1, poetry 2, games 3'],
  ['captions over the header of a list', MIN, 'Who,,,Amount\nvan,depot,zone,cost\na,x,n,4\na,y,s,2\nb,x,n,1\nb,z,s,7\n', 'a: x 4, y 2'],
  ['a column of groups and no header', MAX, 'ana,UG,5,6,8\nbo,UG,0,4,4\ncy,PG,5,8,8\ndi,PG,9,1,7\n', 'ana: 0 5, 1 6, 2 8'],
  ['a semicolon after each row', TICKS, 'Name,Mo,Di,Mi;\nana,ja,nein,ja;\nbo,nein,ja,ja;\ncy,ja,nein,nein;\ndi,ja,ja,ja;\ned,ja,ja,ja;\n', 'ana: Mo 1, Mi; 1'],
  ['a count among ticks', TICKS, ',Free,ana,bo,cy\nmon,2,YES,YES,NO\ntue,1,YES,NO,NO\nwed,1,NO,YES,NO\n', 'mon: ana 1, bo 1, cy 0'],
  ['grades with commas', MAX, 'name,mon,tue,wed\nana,"Yes, ideal",If need be,No\nbo,Yes,"Yes, ideal",No\ncy,No,Yes,Yes\n', 'ana: mon 3, tue 1'],
  ['ranks in words', MIN, 'Name,Attic,Garden,Loft\nana,2nd choice,1st choice,\nbo,1st choice,,2nd choice\ncy,,1st choice,2nd choice\n', 'ana: Attic 2, Garden 1'],
  ['a full ranking in words', MIN, 'Name,Attic,Garden,Loft\nana,2nd,1st,3rd\nbo,1st,3rd,2nd\ncy,3rd,1st,2nd\ndi,1st,2nd,3rd\n', 'ana: Attic 2, Garden 1, Loft 3'],
  ['a long list of numbers', MIN, LONG_LIST, '40300: 11 1, 14 2, 17 3'],
  ['a marker for no pair', MIN, '7.5,-1,-1,8.5\n-1,6.5,-1,-1\n-1,-1,26.5,24.5\n', '0: 0 7.5, 3 8.5'],
  ['a surname used twice', MIN, 'Roe,Ana,2,8,7\nDoe,Ana,6,1,1\nRoe,Bo,9,5,6\nPoe,Cy,7,7,4\n', 'Roe Ana: 0 2, 1 8, 2 7'],
  ['scores among other numbers', MAX, 'Name,Age,Fee,Form,Keeper,Back\nana,19,$41,9100,91.5,20.25\nbo,23,$12,8800,12.5,88.75\ncy,31,$41,9900,10.25,70.5\n', 'ana: Keeper 91.5, Back 20.25'],
  ['a number beside a ranking', MIN, `team,art,judo,swim,yoga\n${RANKINGS.map((ranks, row) => `${[1, 2, 3, 3, 4][row]},${ranks}\n`).join('')}`, '0: art 1, judo 2, swim 3, yoga 4'],
  ['a number beside a series', MAX, 'name,load,P1,P2,P3,P4\nana,2,1,2,3,3\nbo,1,2,2,1,3\ncy,2,3,1,1,2\n', 'ana: P1 1, P2 2, P3 3, P4 3'],
  ['a row for each day', MIN, 'student,day,choice 1,choice 2\ns1,mon,art,judo\ns1,tue,art,swim\ns2,mon,art,swim\ns2,tue,swim,art\n', 's1 mon: art 1, judo 2'],
  ['a list cut at its own separator', MIN, 'ana,3;2;4;1\nbo,4;2;3;1\ncy,2;3;4;1\n', 'ana: 3 1, 2 2, 4 3, 1 4'],
  ['a number off the scale', MAX, `name,art,judo,swim,yoga,load\n${range(12, (row) => `p${row},${range(4, (at) => 1 + ((row * at + row) % 3))},${[10, 20][row % 2]}\n`).join('')}`, 'p0: art 1, judo 1, swim 1, yoga 1'],
  ['numbered options in order', MIN, `${RANKINGS.slice(0, 4).map((ranks, row) => `p${row},${ranks}\n`).join('')}p4,2,4,1,3\np5,3,1,4,2\n`, 'p0: 1 1, 2 2, 3 3, 4 4'],
  ['two questions', MIN, 'Name,AM choice 1,AM choice 2,PM choice 1,PM choice 2\nana,art,judo,judo,swim\nbo,judo,art,art,judo\n', 'ana: art 1, judo 2'],
  ['a word for no choice', MIN, 'Name,Choice 1,Choice 2\nana,art,None\nbo,judo,art\n', 'ana: art 1'],
  ['a letter for no pair', MIN, ',mon,tue,wed\nana,x,4,7\nbo,2,x,9\ncy,x,3,1\n', 'ana: tue 4, wed 7'],
  ['a day and a shift', TICKS, 'Name,Day,Shift\nana,mon,early\nana,mon,late\nbo,mon,early\nbo,mon,late\nbo,tue,late\n', 'ana: mon early, mon late'],
  ['years that count down', MIN, 'Van,2023,2022,2021\nnorth,4647,1917,1165\nsouth,1824,4251,3210\n', 'north: 2023 4647, 2022 1917, 2021 1165'],
  ['limits beside scores', MAX, 'name,Tenure,Max weekly hours,early,late,night\nana,4,9,4,9,8\nbo,1,8,6,3,2\ncy,2,7,9,4,6\n', 'ana: early 4, late 9, night 8'],
  ['a group beside a lettered series', MAX, 'name,Tutor,Topic A,Topic B,Topic C,Topic D\nana,1,4,2,2,5\nbo,1,5,4,3,3\ncy,2,5,1,1,2\n', 'ana: Topic A 4, Topic B 2, Topic C 2, Topic D 5'],
  ['numbers under ordinals', MIN, 'Name,1st,2nd,3rd\nana,4,5,2\nbo,3,1,5\ncy,5,3,1\ndi,2,1,4\n', 'ana: 4 1, 5 2, 2 3'],
  ['a row filled up with one option', MIN, `${range(9, (row) => `p${row},${range(10, (at) => 1 + ((row + at * (row + 1)) % 11))}\n`).join('')}p9,${Array(10).fill(2)}\n`, 'p0: 1 1, 2 2, 3 3, 4 4, 5 5, 6 6, 7 7, 8 8, 9 9, 10 10'],
  ['words for any choice', MIN, 'Name,Choice 1,Choice 2\nana,art,no_pref\nbo,judo,Any\ncy,judo,art\n', 'ana: art 1'],
  ["a form's own filler", MIN, 'Name,Choice 1,Choice 2,Choice 3\nana,art,Pick...,Pick...\nbo,judo,art,Pick...\n', 'ana: art 1'],
  ['a 0 for no rank', MIN, 'name,art,judo,swim,yoga\nana,0,0,1,2\nbo,4,1,2,3\ncy,3,2,1,0\n', 'ana: swim 1, yoga 2'],
  ['tick boxes in a fixed order', TICKS, 'Name,Free\nana,"Mon, Tue"\nbo,"Mon, Fri"\ncy,"Mon, Wed, Fri"\ndi,Thu\n', 'ana: Mon, Tue'],
  ['words between blanks', TICKS, 'Name,Free\nana,Mon Tue\nbo,Tue Wed Fri\ncy,Mon\ndi,Mon Wed\n', 'ana: Mon, Tue'],
  ['a day, a shift and a no', TICKS, 'Name,Day,Shift,Available\nana,mon,early,No\nana,mon,late,Yes\nbo,mon,early,Yes\nbo,mon,late,No\nbo,tue,late,Yes\n', 'ana: mon late'],
  ['a numbered day and a shift', MAX, `nurse,day,shift,score\n${range(8, (row) => `${['ana', 'bo'][row >> 2]},${1 + ((row >> 1) & 1)},${'EL'[row & 1]},${(3 * row + 1) % 7}\n`).join('')}`, 'ana: 1 E 1, 1 L 4, 2 E 0, 2 L 3'],
  ['days over hours', TICKS, ',Mon,Mon,Tue\n,10h,14h,10h\nana,Oui,Non,Oui\nbo,Non,Oui,Oui\ncy,Oui,Oui,Non\ndi,Non,Non,Oui\n', 'ana: 0 1, 2 1'],
  ['a scale with named ends', MAX, 'name,art,judo,swim\nana,5 - Love it,1 - Rather not,3\nbo,2,5 - Love it,4\ncy,1 - Rather not,3,5 - Love it\n', 'ana: art 5, judo 1, swim 3'],
  ['degrees of agreement', MAX, 'name,art,judo,swim,yoga\nana,Strongly agree,Agree,Disagree,Strongly disagree\nbo,Agree,Agree,Disagree,Disagree\ncy,Disagree,Agree,Agree,Agree\n', 'ana: art 4, judo 3, swim 2, yoga 1'],
  ['race times around a minute', MIN, 'Name,Back,Fly,Free\nana,1:02.30,NT,31.25\nbo,58.50,40.10,33.90\ncy,39.00,37.55,30.80\n', 'ana: Back 62.3, Free 31.25'],
  ['durations beside a column of codes', MIN, LAP_TIMES, 'p0: 1km 180.5, 2km 240.5, 3km 300.5, 4km 360.5, 5km 420.5, 6km 480.5'],
  ['a header that starts with #', MIN, '#,Name,art,judo,swim\n1,ana,4,1,4\n2,bo,2,7,7\n3,cy,5,5,9\n', 'ana: art 4, judo 1, swim 4'],
  ['the same between tabs', MIN, '#\tName\tart\tjudo\tswim\n1\tana\t4\t1\t4\n2\tbo\t2\t7\t7\n3\tcy\t5\t5\t9\n', 'ana: art 4, judo 1, swim 4'],
  ['first and last names before a matrix', MIN, 'First name,Last name,art,judo,swim\nAna,Roe,4,1,4\nAna,Doe,2,7,7\nBo,Roe,5,5,9\n', 'Ana Roe: art 4, judo 1, swim 4'],
  ['first and last names in a list', MIN, `First name,Last name,Course,Score\n${range(12, (row) => `${['Ana,Roe', 'Ana,Doe', 'Bo,Roe', 'Cy,Poe'][Math.floor(row / 3)]},${['art', 'judo', 'swim'][row % 3]},${(row * row) % 5}\n`).join('')}`, 'Ana Roe: art 0, judo 1, swim 4'],
  ['a question beside a grid', TICKS, 'Name,mon,tue,wed,Been before?\nana,Yes,Yes,No,Yes\nbo,No,Yes,Yes,No\ncy,Yes,No,No,No\n', 'ana: mon 1, tue 1'],
  ['other words beside a grid', MAX, `name,1,2,3,driver\n${range(4, (row) => `p${row},${range(3, (at) => ['Ideal', 'Fine'][(row + at) % 2])},${['Yes', 'No'][row % 2]}\n`).join('')}`, 'p0: 1 2, 2 1, 3 2'],
  ['a narrow column beside costs', MIN, `name,curso,art,judo,swim\n${range(10, (row) => `p${row},${9 + (row % 4)},${range(3, (at) => 10 + ((17 * row * (at + 1)) % 83))}\n`).join('')}`, 'p0: art 10, judo 10, swim 10'],
  ['a mark beside scores', MAX, 'name,nota,art,judo,swim\nana,3.25,4,1,4\nbo,2.75,2,5,5\ncy,3.5,5,5,3\ndi,2.1,1,1,2\n', 'ana: art 4, judo 1, swim 4'],
]))('$kind: read by the first suggestion, and never silently otherwise', ({ target, body, expected }) => {
  const { status, json } = call(target, body);
  expect(status === 400 || warningCodes(json).length > 0).toBe(true);
  const { parameters } = json.suggestions[0];
  expect([json.detail, ...(json.warnings ?? []).map(({ message }) => message)].join()).toContain(parameters);
  const answer = echoed(`${target}&${parameters}`, body);
  expect(rowsOf(answer)[0].replace(/, \w+ 0$/, '')).toBe(expected.replace(/, \w+ 0$/, ''));
  expect(warningCodes(answer)).not.toContain('reading-doubted');
});

// biome-ignore format: a table
test.each(cases([
  ['timestamps', MIN, '2025-01-05 10:01:07,4,1,3\n2025-01-05 10:03:52,2,7,7\n', /matches the timestamps in column 1/],
  ['a row of limits', MAX, ',art,judo\nCapacity,8,9\nana,4,1\nbo,2,7\n', /takes the row "Capacity" for weights/],
  ['a list of places', MIN, 'Project,Min,Max\nart,1,4\njudo,2,9\nswim,1,5\n', /"Min".*may only describe each row/],
  ['a total with both ends', MIN, 'from,to,cost\na,x,4\nb,x,1\nTotal,all,5\n', /takes "Total" for a vertex/],
  ['a column of numbered choices for each person', MIN, range(5, (rank) => `${range(20, (person) => 1 + ((person + rank * (1 + (person % 6))) % 7))}\n`).join(''), /give each person a row/],
  ['a colon after each name', MIN, 'ana: art, judo, swim\nbo: judo, art, yoga\ncy: swim, yoga, art\ndi: art, swim, judo\n', /"ana: art" end in a choice/],
  ['lists with slashes', TICKS, 'name,days\nana,Mon/Tue\nbo,Tue/Wed/Fri\ncy,Mon\ndi,Wed/Mon\n', /several options, parted by "\/"/],
  ['options with their weights', `${MIN}&layout=choices&header=true&separator=semicolon`, 'name,wishes\nana,art:1;judo:2.5\nbo,judo:1;art:4\n', /takes "art:1" for an option/],
  ['days off', TICKS, 'Name,Unavailable on\nana,"Mon, Tue"\nbo,"Tue, Wed"\ncy,"Mon, Wed"\ndi,Tue\n', /"Unavailable on", which may be those to avoid/],
]))('$kind: the reading is doubted', ({ target, body, expected }) => {
  expect(echoed(target, body).warnings.find(({ code }) => code === 'reading-doubted').message).toMatch(expected);
});

// biome-ignore format: a table
test.each(cases([
  ['words', MAX, ',Free,ana,bo\nmon,2,YES: IDEAL,YES\ntue,1,NO,YES: IDEAL\nwed,1,NO,YES\n', /^Line 2: the words "YES: IDEAL", "NO", "YES" in columns "ana", "bo" need numbers/],
  ['columns of text', `${MIN}&layout=matrix`, 'ana,red,x1,4,1,3,2\nbo,red,x2,2,7,1,1\ncy,blue,x3,2,7,5,9\n', /columns 2, 3 hold text/],
  ['codes beside durations', MIN, LAP_TIMES, /Below it, the column 2 holds text, such as "8A"/],
  ['a row of units', MIN, 'name,mon,tue\n,min,min\nana,4,1\nbo,2,7\ncy,3,3\n', /^Line 2: the row holds units, such as "min"/],
  ['a total under a list', MIN, 'from,to,cost\na,x,4\nb,x,1\nTotal,,5\n', /^Line 4: the row is a total/],
  ['a code fence', MIN, '```csv\n,mon,tue\nana,4,1\n```\n', /Markdown code fence/],
  ['a Markdown table', MIN, '| | mon | tue |\n|---|---|---|\n| ana | 4 | 1 |\n| bo | 2 | 7 |\n| cy | 2 | 3 |\n', /^Line 2: the row is the rule of a Markdown table/],
  ['a letter', MIN, 'Dear all,\n\nplease find the costs attached.\n', /no cell besides their names/],
  ['PrefLib orders', MIN, '# FILE NAME: own.soc\n# DATA TYPE: soc\n3: 3,2,1\n', /^A PrefLib file.*layout=choices&rowNames=false/],
  ["a router's table", MIN, '{"code": "Ok", "durations": [[1, 2]], "sources": []}', /send its "durations" as "matrix"/],
  ['a column of choices for each person', MIN, 'ana,bo,cy,di,ed\nart,judo,art,swim,art\njudo,art,swim,art,judo\n', /Give each person a row/],
  ['two tables side by side', MIN, 'class a,1,2,,class b,1,2\nana,6,9,,di,4,6\nbo,6,8,,ed,7,2\ncy,3,8,,flo,7,5\n', /another table seems to start after the empty column 4/],
  ['an order with arrows', MIN, 'name,order\nana,art > judo > swim\nbo,judo > art > yoga\ncy,swim > yoga > art\n', /parted by ">". Put semicolons/],
  ['grades above a short row', MAX, 'name,mon,tue\nana,Ideal,No\nbo,Yes,Ideal\ncy,No,Yes\ndi,Yes\n', /it has this fault. Line 5: the row has 2 cells/],
]))('$kind: the refusal names the cause', ({ target, body, expected }) => {
  expect(call(target, body).json.detail).toMatch(expected);
});
