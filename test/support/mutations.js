// Damaged copies of sound bodies, for the fuzz of the readers.
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { FIELDS_OF_ROUTE } from '../../generated/fields.ts';
import { EXAMPLES, VERIFY_EXAMPLES } from '../../schemas/examples.ts';
import { SOLVING_ROUTES } from '../../schemas/routes.ts';
import { callWithFault, solved } from './call.js';
import { FORM_TYPE, form, npy, sparseMembers, workbookMembers, zip } from './files.js';
import { pick } from './random-requests.js';

const folder = new URL('../../examples/', import.meta.url);
const FILES = [
  ...readdirSync(folder).map((name) => readFileSync(new URL(name, folder))),
  '%%MatrixMarket matrix array integer skew-symmetric\n3 3\n1\n2\n3\n',
  '%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n',
  'p asn 4 3\nn 1\nn 2\na 1 3 5\na 2 3 1\na 2 4 2\n',
  'Title;;\r\n\r\n;"a";b\r\na;0;1,5\r\nb;1,5;0\r\n',
  '# list\n1\t2\t0.5\n2\t3\t1\n3\t1\t2\n3\t4\t7\n',
  'Timestamp,name,slots,1st choice,2nd choice\n9:00,a,1,x,y\n9:01,b,2,y,\n',
  ',index,a,b,Total\n0,a,0,2,2\n1,b,2,0,2\n2,Total,2,2,4\n',
  ',a,b\na,0,1:02.5\nb,1:02.5,26:00:00\n',
  'from,to,2,2024\na,b,1,0:30\nb,a,NA,\nb,c,0,1:30\n',
  'name,a,b\na,yes,no\nb,no,yes\n',
  'ID,Name,Class,Ranking\n1,a,A,x;y;z;\n2,b,A,y;z;x;\n3,c,B,"[z;x]"\n',
  'Poll,,,\nwho,Free,mon,tue\n,min,min,min\na,2,"Yes, ideal",No\nb,1,1st choice,No\nc,1,No,(OK)\n',
  'Roe,a,19,$4,"$1,250.5"\nRoe,b,23,-$2,$7\nDoe,a,31,40%,2 €\n',
  'a,x\nb,y,z,w\nc,y,w,None\n#d,z,y,w\n',
  'who,day,shift,score\na,1,x,-1\na,1,y,2\nb,1,x,-1\nb,1,y,5\nb,2,y,3\n',
  '#,First name,Last name,Rank 1,Rank 2,Avoid,Been?\n1,a,b,x,any,y,Yes\n2,a,c,y,x,x,No\n3,d,b,x,x,y,No\n',
  ',Mon,Mon,,b,1\n,9h,9h,,c,2\na,OK,1:02.5,,d,3\nb,"x, y",x/y,,e,4\nCount,2,1,,f,5\n',
  'NAME: a\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 0\n2 3.3 4\n3 1 1\nEOF\n',
  'DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2\n3\n',
  '{"points": [[0, 1], [2, 3], [4, 0.5]], "metric": "cosine", "maxDistance": 1}',
  '3 2\n0 1\n1 2\n',
  '3 2\n2\n1 3\n2\n',
  "(0, 1) b {'weight': 5, 'k': 'x'}\nb c {'weight': 2}\n",
  '[[0, 1.5], [1.5, 0]]',
  '[{"from": 1, "to": "b", "cost": 2}, {"from": 3, "to": "b", "cost": 4}]',
  '{"columns": ["a", "b"], "index": ["a", "b"], "data": [[0, 1], [1, null]]}',
  '{"matrix": {"a": {"b": 4}, "b": {"a": {"weight": 4}}}}',
  '{"nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "links": [{"source": 1, "target": 2, "weight": 3}]}',
  npy('<i4', [4, 3], Int32Array.of(1, 2, 5, 2, 3, 6, 3, 4, 5, 1, 3, 1)),
].map((file) => Buffer.from(file));
/** A changed archive fails its checksum, so most changes are made to a file inside it. */
const ARCHIVES = [
  workbookMembers({
    A: [
      ['', 'a', 'b'],
      ['a', 0, 1.5],
      ['b', 1.5, 0],
    ],
    B: [],
  }),
  workbookMembers(
    { A: '<row><c t="s"><v>0</v></c><c s="0"><v>45658</v></c><c><f>A1</f><v>3</v></c></row><mergeCell ref="A1:A2"/>' },
    { sharedStrings: '<si><t>a</t></si>', styles: '<cellXfs><xf numFmtId="14"/></cellXfs>' },
  ),
  {
    ...workbookMembers(
      {
        A:
          '<col min="2" max="3" hidden="1"/><row r="2"><c r="C2" t="d"><v>2025-01-31T00:00:00</v></c><c s="1"><v>59</v></c><c t="e"><v>#REF!</v></c></row>' +
          '<row hidden="1"><c r="B3" t="str"><v>a_x000A_b</v></c><c s="0"><v>1.5</v></c></row>' +
          '<row><c r="B4" t="b"><v>1</v></c><c t="d"><v>PT26H</v></c><c s="0"><f>C3</f><v>0</v></c><c t="str"><v>1:02,5</v></c></row><mergeCell ref="C3:E3"/>',
        B: [[1]],
      },
      {
        styles:
          '<numFmt numFmtId="164" formatCode="[h]:mm;@"/><cellXfs><xf numFmtId="164"/><xf numFmtId="31"/></cellXfs>',
      },
    ),
    '_rels/.rels': '<Relationship Id="a" Type="a/officeDocument" Target="/XL/work%62ook.xml"/>',
    'xl/workbook.xml':
      '<workbookPr date1904="0"/><sheet name="A" r:id="sheet0"/><sheet name="B" state="hidden" r:id="sheet1"/><extLst><a/></extLst>',
  },
  {
    ...workbookMembers({
      A: '<row><c><v>1.5</v></c><c><f>1</f><v>0</v></c></row><row><c t="str"><v>2,5</v></c><c><f>2</f><v>2</v></c></row>',
    }),
    'xl/workbook.xml': '<sheet name="A" r:id="sheet0"/><calcPr fullCalcOnLoad="1"/>',
  },
  sparseMembers('csr', [2, 2], { indptr: [0, 1, 2], indices: [1, 0] }, [3, 3]),
  sparseMembers('coo', [2, 2], { row: [0, 0], col: [1, 1] }, [3, 4]),
];
const REQUESTS = Object.entries(EXAMPLES).flatMap(([route, examples]) =>
  Object.values(examples).map(({ value }) => [route, value]),
);
const DOCUMENTS = [
  ...REQUESTS,
  ...REQUESTS.map(([route, request]) => ['/verify', { route, request, answer: solved(route, request) }]),
  ...Object.values(VERIFY_EXAMPLES).map(({ value }) => ['/verify', value]),
].map(([route, value]) => [route, Buffer.from(JSON.stringify(value))]);

/** By part. The main file has the vertices a to d, on both sides or on one. */
const PARTS = {
  file: [
    'from,to,cost\na,b,1\nb,c,2\nc,d,4\nd,a,3\n',
    ',a,b\na,0,1\nb,1,0\n',
    'name,choice 1,choice 2\na,b,c\nd,a,b\n',
    '0,1\n1,0\n',
  ],
  left: ['id;capacity;minimum;group\na;2;1;x\nb;;0;x\nc;1;;y\nd;1;0;\ne;3;0;y\n', 'id,x,y\na,0,1.5\nb,2,3\n', 'a\nb\n'],
  right: [
    ',id,unmatchedCost\n0,a,1.5\n1,b,2\n2,c,\n3,d,-1\n',
    '[{"id": "a", "y": 1, "x": 2}, {"id": "b", "y": 0, "x": 0}]',
  ],
  vertices: ['Title\n\nid\tunmatchedCost\na\t1\nb\t2\nc\t3\nd\t4\ne\t5\n', 'x,y\n0,1\n2,3\n'],
  forbidden: ['from,to\na,b\nz,c\n', zip(workbookMembers({ A: [['b', 'a']] }))],
  required: ['b,c\n', '[["a", "b"]]'],
  options: [
    '{"objective": "min", "forbidden": [["c", "d"]]}',
    '{"capacity": {"right": 2}, "left": ["a", "b", "c", "d"]}',
  ],
};

const TOKENS = [
  ...'0123456789,;"\n\r\t -.e#%[]{}:\\\0é',
  '1e308',
  '-1e308',
  '1e-320',
  '4294967296',
  '99999',
  'inf',
  '-inf',
  'NaN',
  'null',
  '__proto__',
];
const NUMBERS = ['0', '-1', '2', '0.1', '1e18', '1e308', '-1.7e308', '5e-324', '4294967297', '1000'];
const QUERIES = [
  '',
  '',
  '',
  '',
  'layout=edges',
  'layout=matrix',
  'header=true',
  'header=false',
  'rowNames=true',
  'weight=2',
  'weight=2024',
  'decimal=comma',
  'layout=choices',
  'layout=points',
  'layout=points&side=2&echo=true',
  'layout=points&metric=haversine',
  'skipRows=1',
  'ignore=1,2',
  'source=2&layout=matrix',
  'values=yes:2,no:,0:',
  'zeros=forbid',
  'columns=3-2',
  'columns=2,4&source=1,3',
  'source=1,2&target=2,3',
  'layout=choices&rowNames=false',
  'separator=semicolon',
  'ranks=1,4&unlisted=9',
  'comments=false',
  'values=nan:,1:2',
  'capacity.right.w=2',
  'layout=points&side=2&leftValue=b&columns=3',
  'layout=points&side=2&metric=mahalanobis&exact=1&caliper.3=1',
  'totals=both',
  'sides=graph',
  'capacityColumn=3',
  'sheet=2',
  'source=from',
  'delimiter=blank',
  'echo=true',
  'encoding=utf-16le',
  ...['csv', 'mtx', 'dimacs', 'orlib', 'tsplib', 'npy', 'npz', 'xlsx', 'json'].map((format) => `format=${format}`),
];
const LIMITS = { maxVertices: 20_000, maxEdges: 100_000, maxBodyBytes: 1e6 };

function mutated(random, bytes) {
  const at = random.below(bytes.length + 1);
  const to = Math.min(bytes.length, at + random.below(random.below(2) ? 3 : 30));
  const spliced = (middle) => Buffer.concat([bytes.subarray(0, at), Buffer.from(middle), bytes.subarray(to)]);
  const renumbered = () =>
    bytes.toString('latin1').replace(/-?\d+(\.\d+)?/g, (old) => (random.below(12) ? old : pick(random, NUMBERS)));
  return pick(random, [
    () => spliced(''),
    () => spliced(pick(random, TOKENS)),
    () => spliced([random.below(256)]),
    () => spliced(Buffer.concat(Array(2 + random.below(3)).fill(bytes.subarray(at, to)))),
    () => Buffer.from(renumbered(), 'latin1'),
    () => Buffer.from(renumbered(), 'latin1'),
    () => pick(random, [bytes.subarray(0, at), gzipSync(bytes), Buffer.from(bytes.toString(), 'utf16le')]),
  ])();
}

function damaged(random, bytes) {
  let body = bytes;
  for (let count = 1 + random.below(3); count > 0; count--) body = mutated(random, body);
  return body;
}

function damagedArchive(random) {
  const members = pick(random, ARCHIVES);
  if (random.below(5) === 0) return damaged(random, zip(members));
  const name = pick(random, Object.keys(members));
  return zip({ ...members, [name]: mutated(random, Buffer.from(members[name])) });
}

/** Some of the parts that a route takes, of which one is damaged. */
function damagedParts(random, route) {
  const names = Object.keys(PARTS).filter((name) =>
    name === 'file'
      ? random.below(5) > 0
      : random.below(2) && (name === 'options' || FIELDS_OF_ROUTE[route].includes(name)),
  );
  const victim = random.below(names.length || 1);
  const files = names.map((name) => Buffer.from(pick(random, PARTS[name])));
  const queries = ['', 'echo=true', 'echo=true', 'unlisted=5', 'groups.each.max=1', 'capacity.left=2'];
  const query = `${route === '/assignment' ? 'objective=min&' : ''}${names[0] === 'file' ? '' : 'layout=points&'}${pick(random, queries)}`;
  const body = form(...names.map((name, at) => [name, at === victim ? mutated(random, files[at]) : files[at], 'a']));
  return [`${route}?${query}`, body, FORM_TYPE];
}

/** [target, body, Content-Type] */
function randomMutant(random) {
  const kind = random.below(12);
  if (kind < 4) {
    const [route, document] = pick(random, DOCUMENTS);
    return [route, damaged(random, document)];
  }
  const route = pick(random, SOLVING_ROUTES);
  if (kind > 9) return damagedParts(random, route);
  const target = `${route}?${route === '/assignment' ? 'objective=min&' : ''}${pick(random, QUERIES)}`;
  if (kind === 4) return [target, damagedArchive(random)];
  const file = pick(random, FILES);
  if (kind === 5) return [target, damaged(random, form(['echo', 'true'], ['file', file, 'a'])), FORM_TYPE];
  return [target, damaged(random, file)];
}

/** Sends one damaged body. Returns its status, and throws on anything but an answer or a 4xx. */
export function sendMutant(random) {
  const [target, body, contentType] = randomMutant(random);
  const { status, fault } = callWithFault(target, body, { limits: LIMITS, contentType });
  if (status >= 500) throw new Error(`${target} on ${JSON.stringify(body.toString('latin1'))}: ${fault.stack}`);
  return status;
}
