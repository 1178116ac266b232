import type { VertexNames } from '../../model/names.ts';
import type { OddSets, Proof } from '../../model/solution.ts';
import type { Streamed } from './json-writer.ts';
import { type EdgeRows, type Lists, membersOfSets } from './lists.ts';

/** The compact form, as JSON: each list of objects is an object of columns. */
export class StreamedColumns implements Lists {
  private readonly names: VertexNames;
  private readonly hasWeights: boolean;

  constructor(names: VertexNames, hasWeights: boolean) {
    this.names = names;
    this.hasWeights = hasWeights;
  }

  edges({ source, target, weight, amount, edge }: EdgeRows): object {
    const [first, second] = this.names.isBipartite ? ['left', 'right'] : ['source', 'target'];
    return {
      [first]: this.ids(source),
      [second]: this.ids(target),
      weight: this.hasWeights ? numbers(weight) : undefined,
      amount: amount && numbers(amount),
      edge: edge ? indexes(edge) : undefined,
    };
  }

  ids(vertices: Int32Array): Streamed {
    return (out) => out.ids(this.names, vertices);
  }

  labels(labels: Proof['labels'], from: number, to: number, sign: number): object {
    const vertices = new Int32Array(to - from + 1);
    let count = 0;
    for (let vertex = from; vertex < to; vertex++) {
      vertices[count] = vertex;
      count += Number(labels[vertex] !== 0);
    }
    const values = labels instanceof Uint8Array ? new Int32Array(count) : new Float64Array(count);
    for (let at = 0; at < count; at++) values[at] = sign * labels[vertices[at]];
    return {
      ids: this.ids(vertices.subarray(0, count)),
      values: values instanceof Int32Array ? indexes(values) : numbers(values),
    };
  }

  sets(sets: OddSets, sign: number): object {
    const vertices: Streamed = (out) => {
      const membersOf = membersOfSets(sets);
      out.ascii('[');
      for (let set = 0; set < sets.label.length; set++) {
        if (set > 0) out.ascii(',');
        out.ids(this.names, membersOf(set));
      }
      out.ascii(']');
    };
    return { label: numbers(sets.label.map((label) => sign * label)), vertices, parent: indexes(sets.parent) };
  }
}

function numbers(values: Float64Array): Streamed {
  return (out) => out.numbers(values);
}

function indexes(values: Int32Array): Streamed {
  return (out) => out.indexes(values);
}
