// npm run bench:readers: the decoding time of each format, on a file and on one ten times as long.
import { measure } from './measure.ts';
import { Random } from './random.ts';

const random = new Random(1);

/** Each makes a file of about `count` weights. */
const FORMATS: Record<string, (count: number) => string | Buffer> = {
  'JSON edges': (count) => JSON.stringify({ edges: edges(count) }),
  'JSON edge objects, string ids': (count) =>
    JSON.stringify({ edges: edges(count).map(([a, b, weight]) => ({ left: `p${a}`, right: `t${b}`, weight })) }),
  'JSON matrix': (count) => JSON.stringify({ matrix: matrix(count) }),
  'CSV edges': (count) => `from,to,cost\n${lines(edges(count), ',')}`,
  'CSV edges, quoted': (count) =>
    `from,to,cost\n${lines(
      edges(count).map(([a, b, weight]) => [`"${a}"`, `"${b}"`, weight]),
      ',',
    )}`,
  'CSV matrix': (count) => lines(matrix(count), ','),
  'CSV matrix, decimal commas': (count) =>
    lines(
      matrix(count).map((row) => row.map((cell) => (cell / 100).toFixed(2).replace('.', ','))),
      ';',
    ),
  'Matrix Market': (count) =>
    `%%MatrixMarket matrix coordinate integer general\n${count / 10} ${count / 5} ${count}\n${lines(edges(count), ' ')}`,
  DIMACS: (count) => {
    const left = Array.from({ length: count / 10 }, (_, vertex) => ['n', vertex + 1]);
    return `p asn ${count / 5} ${count}\n${lines([...left, ...edges(count).map((edge) => ['a', ...edge])], ' ')}`;
  },
  'OR-Library': (count) => `${sideOf(count)}\n${lines(matrix(count), ' ')}`,
  NumPy: (count) => {
    const header = `{'descr': '<f8', 'fortran_order': False, 'shape': (${sideOf(count)}, ${sideOf(count)}), }`;
    const cells = Buffer.from(Float64Array.from(matrix(count).flat()).buffer);
    return Buffer.concat([Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header.padEnd(118)}`, 'latin1'), cells]);
  },
};

function sideOf(count: number): number {
  return Math.round(Math.sqrt(count));
}

function edges(count: number): number[][] {
  const side = count / 10;
  return Array.from({ length: count }, () => [
    1 + random.below(side),
    side + 1 + random.below(side),
    random.below(1e6),
  ]);
}

function matrix(count: number): number[][] {
  return Array.from({ length: sideOf(count) }, () => Array.from({ length: sideOf(count) }, () => random.below(1e6)));
}

function lines(rows: unknown[][], delimiter: string): string {
  return rows.map((row) => row.join(delimiter)).join('\n');
}

console.log('| Format | 100,000 weights, ms | 1 million, ms | Ratio | MB/s |\n|---|--:|--:|--:|--:|');
for (const [name, make] of Object.entries(FORMATS)) {
  const times: number[] = [];
  let length = 0;
  for (const count of [100_000, 1_000_000]) {
    const body = Buffer.from(make(count));
    // No weight is below the threshold, so there is next to nothing to solve.
    times.push((await measure('/assignment?objective=min&threshold=0', body, 3)).decode);
    length = body.length;
  }
  const [small, large] = times;
  console.log(
    `| ${name} | ${small.toFixed(1)} | ${large.toFixed(0)} | ${(large / small).toFixed(1)} | ${(length / large / 1000).toFixed(0)} |`,
  );
}
