import { NONE } from '../../model/graph.ts';
import type { VertexNames } from '../../model/names.ts';
import type { OddSets, Proof } from '../../model/solution.ts';
import type { JsonWriter, Streamed } from './json-writer.ts';
import { type EdgeRows, type Lists, membersOfSets } from './lists.ts';
import type { Column } from './number-rows.ts';
import { fragmentOf } from './words.ts';

const [LEFT, RIGHT, SOURCE, TARGET, WEIGHT, AMOUNT, EDGE] = [
  '{"left":',
  ',"right":',
  '{"source":',
  ',"target":',
  ',"weight":',
  ',"amount":',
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
  const { source, target, weight, amount, edge } = rows;
  const [first, second] = names.isBipartite ? [LEFT, RIGHT] : [SOURCE, TARGET];
  const columns: Column[] = [
    { before: first.text, values: source, names },
    { before: second.text, values: target, names },
    { before: WEIGHT.text, values: weight },
  ];
  if (amount) columns.push({ before: AMOUNT.text, values: amount });
  if (edge !== null) columns.push({ before: EDGE.text, values: edge });
  out.ascii('[');
  out.rows(columns, '}', (row) => {
    out.fragment(first);
    out.id(names, source[row]);
    out.fragment(second);
    out.id(names, target[row]);
    out.fragment(WEIGHT);
    out.number(weight[row]);
    if (amount) {
      out.fragment(AMOUNT);
      out.number(amount[row]);
    }
    if (edge !== null && edge[row] !== NONE) {
      out.fragment(EDGE);
      out.number(edge[row]);
    }
    out.byte(0x7d);
  });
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
  const { keys, first } = names.spaceOf(from);
  const values = sign > 0 ? labels.subarray(from, to) : negated(labels, from, to);
  const columns: Column[] = [
    { before: '"', values: keys.subarray(from - first, to - first) },
    { before: '":', values },
  ];
  out.ascii('{');
  out.rows(columns, '', (row) => {
    out.idAsKey(names, from + row);
    out.byte(0x3a);
    out.number(values[row]);
  });
  out.ascii('}');
}

function negated(labels: Proof['labels'], from: number, to: number): Float64Array {
  const values = new Float64Array(to - from);
  for (let vertex = from; vertex < to; vertex++) values[vertex - from] = -labels[vertex];
  return values;
}

function writeSets(out: JsonWriter, names: VertexNames, sets: OddSets, sign: number): void {
  const { label, parent } = sets;
  const membersOf = membersOfSets(sets);
  out.ascii('[');
  for (let set = 0; set < label.length; set++) {
    out.ascii(set > 0 ? ',{"label":' : '{"label":');
    out.number(sign * label[set]);
    out.ascii(',"vertices":');
    out.ids(names, membersOf(set));
    out.ascii(`,"parent":${parent[set] === NONE ? null : parent[set]}}`);
  }
  out.ascii(']');
}
