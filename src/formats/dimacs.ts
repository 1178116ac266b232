import { IdPool } from '../model/id-pool.ts';
import { Names, quoted, VertexNames } from '../model/names.ts';
import { EdgeBuffer } from './edge-buffer.ts';
import type { Input, Reading } from './input.ts';
import { Lines, skipTitle } from './lines.ts';
import { withoutPairs } from './zeros.ts';

export const DIMACS_PROBLEM_LINE = /^p\s+[a-z]+\s+\d+\s+\d/i;
const SHORTEST_EDGE_LINE = 'e 1 1\n'.length;

interface ProblemLine {
  readonly isAssignment: boolean;
  readonly vertexCount: number;
  readonly edgeCount: number;
}

/** The letter that starts the line, in lower case. */
function letterAt(lines: Lines): string {
  return String.fromCharCode(lines.bytes[lines.at] | 0x20);
}

/** Moves to the next line that is no comment. */
export function seekDimacsLine(lines: Lines): boolean {
  while (lines.seekData()) {
    if (letterAt(lines) !== 'c') return true;
    lines.skipLine();
  }
  return false;
}

export function readDimacs(bytes: Buffer, reading: Reading): Input {
  const lines = new Lines(bytes);
  const { isAssignment, vertexCount, edgeCount } = readHeader(lines, reading);
  const isLeft = new Uint8Array(isAssignment ? vertexCount + 1 : 0);
  const edges = new EdgeBuffer(bytes.length / SHORTEST_EDGE_LINE, reading.isWeighted, reading.budget);
  const indexOfEdge = new Int32Array(edges.source.length);
  const forbidden = new EdgeBuffer(edges.source.length, false, reading.budget);
  let lineCount = 0;
  for (; seekDimacsLine(lines); lines.skipLine()) {
    const letter = bytes[lines.at + 1] > 0x20 ? '' : letterAt(lines);
    if (letter === '' || !(isAssignment ? 'nae' : 'naedvx').includes(letter)) {
      throw lines.expected(`a line that starts with ${isAssignment ? 'n, a' : 'e'} or c`);
    }
    lines.at++;
    if (letter === 'n' && isAssignment) {
      if (lineCount > 0) throw lines.fault('the n lines must come before the a lines.');
      isLeft[lines.vertex('the vertex', vertexCount)] = 1;
    } else if (letter === 'a' || letter === 'e') {
      const u = lines.vertex('the first vertex', vertexCount);
      const v = lines.vertex('the second vertex', vertexCount);
      if (isAssignment && isLeft[u] === isLeft[v]) {
        throw lines.fault(
          `${u} and ${v} are on the same side. An edge joins a vertex that has an n line to one that has none.`,
        );
      }
      const weight = reading.isWeighted || hasMore(lines) ? lines.weight(reading) : 1;
      if (hasMore(lines)) throw lines.expected('the end of the line');
      indexOfEdge[edges.count] = lineCount++;
      const list = Number.isNaN(weight) ? forbidden : edges;
      if (isAssignment && isLeft[v] === 1) list.push(v, u, weight);
      else list.push(u, v, weight);
    }
  }
  checkEdgeCount(lines, reading, edgeCount, lineCount);
  const names = reading.isBipartite ? nameSides(isLeft) : VertexNames.counting(1, vertexCount, null);
  for (const { source, target } of [edges.ends(), forbidden.ends()]) {
    names.left.renumber(source);
    names.right.renumber(target);
  }
  return withoutPairs({ names, data: edges.finish(names), indexOfEdge }, forbidden.ends(), reading);
}

function hasMore(lines: Lines): boolean {
  return lines.hasData() && letterAt(lines) !== 'c';
}

function readHeader(lines: Lines, reading: Reading): ProblemLine {
  while (seekDimacsLine(lines) && !/^[pnae]\s+(\d|[a-z]+\s+\d)/i.test(lines.preview())) skipTitle(lines, reading);
  if (lines.word().toLowerCase() !== 'p') throw lines.expected('the problem line, such as "p edge 5 7"');
  const kind = lines.word().toLowerCase();
  if (!['asn', 'edge', 'edges', 'col', 'mat'].includes(kind)) {
    throw lines.fault(`${quoted(`p ${kind}`)} is no matching problem. Use p asn, p edge, p col or p mat.`);
  }
  if (kind !== 'asn' && reading.isBipartite) {
    throw lines.fault(`a "p ${kind}" file has no sides. Send it to a /general route, or write it as "p asn".`);
  }
  const vertexCount = lines.count('the number of vertices');
  const edgeCount = lines.count('the number of edges');
  reading.budget.admitVertices(vertexCount);
  reading.budget.admitEdges(edgeCount);
  lines.skipLine();
  return { isAssignment: kind === 'asn', vertexCount, edgeCount };
}

function checkEdgeCount(lines: Lines, reading: Reading, declared: number, found: number): void {
  const counts = `declares ${declared} edges and has ${found}`;
  if (found > declared) reading.warn('edge-count', `The file ${counts}. All of them were read.`);
  else if (found > 0 && 2 * found === declared) {
    reading.warn('edge-count', `The file ${counts}. It was read as counting each edge twice, not as cut off.`);
  } else if (found < declared) throw lines.fault(`the file ${counts}. It seems cut off; if not, correct its p line.`);
}

function nameSides(isLeft: Uint8Array): VertexNames {
  const all = Names.counting(1, isLeft.length - 1, 0).keys;
  const left = all.filter((id) => isLeft[id] === 1);
  const right = all.filter((id) => isLeft[id] === 0);
  return new VertexNames(new Names(new IdPool(), left, 0), new Names(new IdPool(), right, left.length));
}
