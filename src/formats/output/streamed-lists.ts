import { NONE } from '../../model/graph.ts';
import type { VertexNames } from '../../model/names.ts';
import type { OddSets, Proof } from '../../model/solution.ts';
import type { JsonWriter, Streamed } from './json-writer.ts';
import { chainMembers, type EdgeRows, type Lists } from './lists.ts';
import { fragmentOf } from './words.ts';

const COMMA = 0x2c;
const [LEFT, RIGHT, SOURCE, TARGET, WEIGHT, EDGE] = [
  '{"left":',
  ',"right":',
  '{"source":',
  ',"target":',
  ',"weight":',
  ',"edge":',
].map(fragmentOf);

/** Lists that write themselves as JSON, straight from typed arrays. */
export class StreamedLists implements Lists {
  private readonly names: VertexNames;

  constructor(names: VertexNames) {
    this.names = names;
  }

  edges(rows: EdgeRows): Streamed {
    return (out) => writeEdges(out, this.names, rows);
  }

  ids(vertices: Int32Array): Streamed {
    return (out) => out.ids(this.names, vertices);
  }

  labels(labels: Proof['labels'], from: number, to: number, sign: number): Streamed {
    return (out) => writeLabels(out, this.names, labels, from, to, sign);
  }

  sets(sets: OddSets, sign: number): Streamed {
    return (out) => writeSets(out, this.names, sets, sign);
  }
}

function writeEdges(out: JsonWriter, names: VertexNames, rows: EdgeRows): void {
  const { source, target, weight, edge } = rows;
  const [first, second] = names.isBipartite ? [LEFT, RIGHT] : [SOURCE, TARGET];
  const texts = [first, second, WEIGHT, EDGE];
  out.ascii('[');
  for (let row = 0; row < source.length; row = out.plainRows(names, rows, row + 1, texts)) {
    if (row > 0) out.byte(COMMA);
    out.fragment(first);
    out.id(names, source[row]);
    out.fragment(second);
    out.id(names, target[row]);
    out.fragment(WEIGHT);
    out.number(weight[row]);
    if (edge !== null && edge[row] !== NONE) {
      out.fragment(EDGE);
      out.number(edge[row]);
    }
    out.byte(0x7d);
  }
  out.ascii(']');
}

function writeLabels(
  out: JsonWriter,
  names: VertexNames,
  labels: Proof['labels'],
  from: number,
  to: number,
  sign: number,
): void {
  out.ascii('{');
  for (let vertex = from; vertex < to; ) {
    if (vertex > from) out.byte(COMMA);
    out.idAsKey(names, vertex);
    out.byte(0x3a);
    out.number(sign * labels[vertex++]);
    if (labels instanceof Uint8Array && sign > 0) vertex = out.plainLabels(names.spaceOf(from), labels, vertex, to);
  }
  out.ascii('}');
}

function writeSets(out: JsonWriter, names: VertexNames, sets: OddSets, sign: number): void {
  const { label, parent } = sets;
  const { first, next } = chainMembers(sets);
  out.ascii('[');
  for (let set = 0; set < label.length; set++) {
    out.ascii(set > 0 ? ',{"label":' : '{"label":');
    out.number(sign * label[set]);
    out.ascii(',"vertices":[');
    out.chain(names, first[set], next);
    out.ascii(`],"parent":${parent[set] === NONE ? null : parent[set]}}`);
  }
  out.ascii(']');
}
