// The property of test/formats/writers.test.js, on files from the real libraries:
//   npm run check:writers -- [problems] [seed]
// It needs R with jsonlite, readr, data.table and openxlsx, and a Python (PYTHON) with pandas, SciPy, NetworkX,
// openpyxl and XlsxWriter.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Random } from '../../bench/random.ts';
import { choiceRows } from '../support/table-writers.js';
import { edgesOf, isUndecidable, judge, messagesOf, randomTable } from '../support/tables.js';

const [count = 200, seed = 1] = process.argv.slice(2).map(Number);
const random = new Random(seed);
const tables = Array.from({ length: count }, () => randomTable(random));
const folder = mkdtempSync(join(tmpdir(), 'writers-'));
const problems = tables.map((table) => ({
  ...table,
  edges: edgesOf(table),
  choices: table.form === 'choices' && choiceRows(table),
}));
writeFileSync(join(folder, 'problems.json'), JSON.stringify(problems));
const script = (name) => fileURLToPath(new URL(`writers/${name}`, import.meta.url));
execFileSync(process.env.PYTHON ?? 'python3', [script('write.py')], { cwd: folder, stdio: 'inherit' });
execFileSync('Rscript', [script('write.R')], { cwd: folder, stdio: 'inherit' });

const tally = { 'under 5 a side': {}, '5 or more a side': {} };
for (const name of readdirSync(folder).filter((name) => /^\d+-/.test(name))) {
  const table = tables[Number.parseInt(name, 10)];
  const file = readFileSync(join(folder, name));
  let { verdict, answer } = judge(table, file);
  if (verdict === 'wrong' && isUndecidable(table, file)) verdict = 'undecidable';
  if (verdict === 'wrong' || process.env.SHOW === verdict)
    console.log(`${verdict}: ${name} ${table.target} ${messagesOf(answer)}`);
  const counts = Object.values(tally)[Number(Math.min(table.left.length, table.right.length) >= 5)];
  counts[verdict] = (counts[verdict] ?? 0) + 1;
}
console.table(tally);
if (Object.values(tally).some(({ wrong }) => wrong)) {
  console.log(`The files are in ${folder}.`);
  process.exitCode = 1;
} else rmSync(folder, { recursive: true });
