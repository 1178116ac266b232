// Formats that are recognised and not read. Each is refused by name, with the way out.
import { type MatchproofError, unsupported } from '../errors.ts';
import type { Archive } from './archive.ts';
import { Lines } from './lines.ts';

export const READ_HERE =
  'Send JSON, CSV, .xlsx, Matrix Market, DIMACS, OR-Library, TSPLIB, .npy or .npz, plain or gzip.';
const AS_EDGE_LIST = 'Send its edges as a list: in NetworkX, write_weighted_edgelist or node_link_data.';

/** By the first bytes, as Latin-1. */
const BINARY_FILES: readonly [start: string, name: string, wayOut: string][] = [
  ['\xd0\xcf\x11\xe0', 'An .xls workbook, or one with a password,', 'Save it as .xlsx without one, or as CSV.'],
  ['MATLAB 5', 'A MATLAB .mat file', 'Save the matrix with writematrix, as CSV.'],
  ['MATLAB 7', 'A MATLAB .mat file', 'Save the matrix with writematrix, as CSV.'],
  ['\x89HDF', 'An HDF5 file', 'Save the array with numpy.save.'],
  ['PAR1\x15', 'A Parquet file', 'Save the table as CSV.'],
  ['ARROW1\0', 'An Arrow or Feather file', 'Save the table as CSV.'],
  ['\x80\x04\x95', 'A Python pickle', 'Save the array with numpy.save, or the table as CSV.'],
  ['\x80\x05\x95', 'A Python pickle', 'Save the array with numpy.save, or the table as CSV.'],
  ['X\n\0\0\0', 'An R .rds file', 'Save the table with write.csv.'],
  ['%PDF-', 'A PDF file', READ_HERE],
];

const TEXT_FILES: readonly [pattern: RegExp, name: string, wayOut: string][] = [
  [/^<[\s\S]*<graphml\b|^<graphml\b/i, 'GraphML', AS_EDGE_LIST],
  [/^<[\s\S]*<gexf\b|^<gexf\b/i, 'GEXF', AS_EDGE_LIST],
  [/^<(\?xml|!doctype|html)/i, 'XML or HTML', READ_HERE],
  [/^((Creator|Version)\b.*[\r\n]\s*)*((Creator|Version)\b.*\s)?graph\s*\[/, 'GML', AS_EDGE_LIST],
  [/^(strict\s+)?(di)?graph\s*([\w"]+\s*)?\{\s/, 'Graphviz DOT', AS_EDGE_LIST],
  [/^\*(vertices\s+\d|network\s)/i, 'Pajek', AS_EDGE_LIST],
  [
    /^# (FILE NAME|TITLE):[\s\S]*# DATA TYPE: (soc|soi|toc|toi|cat)\b/,
    'A PrefLib file',
    'A line such as "3: 5,2,1" stands for three voters. Write a row for each, without the count, and pass layout=choices&rowNames=false.',
  ],
];

function notRead(name: string, wayOut: string): MatchproofError {
  return unsupported(`${name} is not read here. ${wayOut}`);
}

export function refuseForeignBinary(bytes: Buffer): void {
  const opening = bytes.toString('latin1', 0, 8);
  const found = BINARY_FILES.find(([start]) => opening.startsWith(start));
  if (found) throw notRead(found[1], found[2]);
}

export function refuseForeignText(opening: string): void {
  const found = TEXT_FILES.find(([pattern]) => pattern.test(opening));
  if (found) throw notRead(found[1], found[2]);
}

export function foreignArchive({ names }: Archive): MatchproofError {
  if (names.includes('content.xml'))
    return notRead('An OpenDocument file, such as .ods,', 'Save it as .xlsx or as CSV.');
  if (names.includes('xl/workbook.bin')) return notRead('An .xlsb workbook', 'Save it as .xlsx or as CSV.');
  return notRead('A zip archive that is neither .xlsx nor .npz', 'Send the file that is in it, plain or gzip.');
}

/**
 * METIS has "n m", then a line of neighbours for each vertex. Read as a table it would be another graph, so it is told
 * by what no table does by chance: the counts fit, and each vertex is listed by those that it lists.
 */
export function refuseMetis(bytes: Buffer): void {
  const lines = new Lines(bytes);
  lines.seekData();
  const [vertexCount, edgeCount, format, weightCount] = [0, 1, 2, 3].map(() => lines.tryNumber());
  if (!(vertexCount > 0 && edgeCount > 0) || lines.hasData()) return;
  const flags = `${format || 0}`.padStart(3, '0');
  const leadingCount = Number(flags[0]) + (flags[1] === '1' ? weightCount || 1 : 0);
  if (!/^[01]{3}$/.test(flags)) return;
  let [arcCount, imbalance] = [0, 0];
  for (let vertex = 1; vertex <= vertexCount && lines.at < bytes.length; vertex++) {
    do lines.skipLine();
    while (lines.hasWord() && !lines.hasData());
    for (let place = -leadingCount; lines.hasWord(); place++) {
      const neighbour = lines.tryNumber();
      if (!Number.isInteger(neighbour)) return;
      if (place < 0 || (flags[2] === '1' && place % 2 === 1)) continue;
      if (neighbour < 1 || neighbour > vertexCount || neighbour === vertex) return;
      imbalance = (imbalance + mix(vertex, neighbour) - mix(neighbour, vertex)) | 0;
      arcCount++;
    }
  }
  if (arcCount !== 2 * edgeCount || imbalance !== 0 || lines.seekData()) return;
  throw notRead(
    'A METIS graph',
    'Send its edges as a list, one on each line, or as DIMACS. If it is a table, pass format=csv.',
  );
}

function mix(first: number, second: number): number {
  const product = Math.imul(first, 0x9e3779b1) ^ second;
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b);
}
