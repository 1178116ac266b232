// The long lists of an answer, as Streamed values.
import { NONE } from '../../model/graph.ts';
import type { VertexNames } from '../../model/names.ts';
import type { OddSets, Pairs, Proof } from '../../model/solution.ts';
import { fragmentOf, type JsonWriter, type Streamed } from './json-writer.ts';

/** Edges as an answer lists them. */
export interface EdgeRows extends Pairs {
  readonly weight: Float64Array;
  /** The index in the request's list, or NONE. */
  readonly edge: Int32Array;
}

const COMMA = 0x2c;
const [LEFT, RIGHT, SOURCE, TARGET, WEIGHT, EDGE] = [
  '{"left":',
  ',"right":',
  '{"source":',
  ',"target":',
  ',"weight":',
  ',"edge":',
].map(fragmentOf);

export function edgeList(names: VertexNames, rows: EdgeRows): Streamed {
  return (out) => writeEdges(out, names, rows);
}

function writeEdges(out: JsonWriter, names: VertexNames, { source, target, weight, edge }: EdgeRows): void {
  const [first, second] = names.isBipartite ? [LEFT, RIGHT] : [SOURCE, TARGET];
  out.ascii('[');
  for (let row = 0; row < source.length; row++) {
    if (row > 0) out.byte(COMMA);
    out.fragment(first);
    out.id(names, source[row]);
    out.fragment(second);
    out.id(names, target[row]);
    out.fragment(WEIGHT);
    out.number(weight[row]);
    if (edge[row] !== NONE) {
      out.fragment(EDGE);
      out.number(edge[row]);
    }
    out.byte(0x7d);
  }
  out.ascii(']');
}

export function idList(names: VertexNames, vertices: Int32Array): Streamed {
  return (out) => {
    out.ascii('[');
    for (let index = 0; index < vertices.length; index++) {
      if (index > 0) out.byte(COMMA);
      out.id(names, vertices[index]);
    }
    out.ascii(']');
  };
}

/** `{left, right}` on a bipartite graph; the one value for all vertices on a general one. */
export function bySide<Value>(
  { isBipartite, leftCount, vertexCount }: VertexNames,
  make: (from: number, to: number) => Value,
): Value | { left: Value; right: Value } {
  return isBipartite ? { left: make(0, leftCount), right: make(leftCount, vertexCount) } : make(0, vertexCount);
}

/** The labels and odd sets of a certificate, turned back from a maximisation by `sign`. */
export function proofMembers(names: VertexNames, { labels, oddSets }: Proof, sign: number): object {
  return {
    labels: bySide(names, (from, to) => (out: JsonWriter) => writeLabels(out, names, labels, from, to, sign)),
    oddSets: setList(names, oddSets, sign),
  };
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
  for (let vertex = from; vertex < to; vertex++) {
    if (vertex > from) out.byte(COMMA);
    out.idAsKey(names, vertex);
    out.byte(0x3a);
    out.number(sign * labels[vertex]);
  }
  out.ascii('}');
}

export function setList(names: VertexNames, { label, parent, setOfVertex }: OddSets, sign: number): Streamed {
  return (out) => {
    const firstMember = new Int32Array(label.length).fill(NONE);
    const nextMember = new Int32Array(setOfVertex.length);
    for (let vertex = setOfVertex.length - 1; vertex >= 0; vertex--) {
      if (setOfVertex[vertex] === NONE) continue;
      nextMember[vertex] = firstMember[setOfVertex[vertex]];
      firstMember[setOfVertex[vertex]] = vertex;
    }
    out.ascii('[');
    for (let set = 0; set < label.length; set++) {
      out.ascii(set > 0 ? ',{"label":' : '{"label":');
      out.number(sign * label[set]);
      out.ascii(',"vertices":[');
      for (let vertex = firstMember[set]; vertex !== NONE; vertex = nextMember[vertex]) {
        if (vertex !== firstMember[set]) out.byte(COMMA);
        out.id(names, vertex);
      }
      out.ascii(`],"parent":${parent[set] === NONE ? null : parent[set]}}`);
    }
    out.ascii(']');
  };
}
