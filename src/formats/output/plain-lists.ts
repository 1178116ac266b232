import { NONE } from '../../model/graph.ts';
import type { Id } from '../../model/id-pool.ts';
import type { VertexNames } from '../../model/names.ts';
import type { OddSets, Proof } from '../../model/solution.ts';
import { type EdgeRows, type Lists, membersOfSets } from './lists.ts';

/** Lists as arrays and objects, equal to what JSON.parse makes of StreamedLists. Adding 0 turns −0 into 0. */
export class PlainLists implements Lists {
  private readonly names: VertexNames;

  constructor(names: VertexNames) {
    this.names = names;
  }

  edges({ source, target, weight, amount, edge }: EdgeRows): object[] {
    const { names } = this;
    const list = new Array<object>(source.length);
    for (let row = 0; row < source.length; row++) {
      const a = names.idOf(source[row]);
      const b = names.idOf(target[row]);
      const pair: Record<string, Id> = names.isBipartite
        ? { left: a, right: b, weight: weight[row] + 0 }
        : { source: a, target: b, weight: weight[row] + 0 };
      if (amount) pair.amount = amount[row];
      if (edge !== null && edge[row] !== NONE) pair.edge = edge[row];
      list[row] = pair;
    }
    return list;
  }

  ids(vertices: Int32Array): Id[] {
    const list: Id[] = [];
    for (let index = 0; index < vertices.length; index++) list.push(this.names.idOf(vertices[index]));
    return list;
  }

  labels(labels: Proof['labels'], from: number, to: number, sign: number): Record<Id, number> {
    const table: Record<Id, number> = {};
    for (let vertex = from; vertex < to; vertex++) {
      const id = this.names.idOf(vertex);
      const value = sign * labels[vertex] + 0;
      if (typeof id === 'number') table[id] = value;
      // Assigning would go through what the prototype has of that name, such as __proto__.
      else Object.defineProperty(table, id, { value, enumerable: true, writable: true, configurable: true });
    }
    return table;
  }

  sets(sets: OddSets, sign: number): { label: number; vertices: Id[]; parent: number | null }[] {
    if (sets.label.length === 0) return [];
    const membersOf = membersOfSets(sets);
    return Array.from(sets.label, (label, set) => {
      const vertices = this.ids(membersOf(set));
      return { label: sign * label + 0, vertices, parent: sets.parent[set] === NONE ? null : sets.parent[set] };
    });
  }
}
