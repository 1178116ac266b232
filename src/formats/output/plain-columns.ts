import { verticesWhere } from '../../model/decomposition.ts';
import { NONE } from '../../model/graph.ts';
import type { Id } from '../../model/id-pool.ts';
import type { VertexNames } from '../../model/names.ts';
import type { OddSets, Proof } from '../../model/solution.ts';
import type { EdgeRows, Lists } from './lists.ts';
import { PlainLists } from './plain-lists.ts';

/** The compact form as arrays and objects, equal to what JSON.parse makes of StreamedColumns. */
export class PlainColumns implements Lists {
  private readonly rows: PlainLists;
  private readonly isBipartite: boolean;
  private readonly hasWeights: boolean;

  constructor(names: VertexNames, hasWeights: boolean) {
    this.rows = new PlainLists(names);
    this.isBipartite = names.isBipartite;
    this.hasWeights = hasWeights;
  }

  edges({ source, target, weight, amount, edge }: EdgeRows): object {
    const [first, second] = this.isBipartite ? ['left', 'right'] : ['source', 'target'];
    return {
      [first]: this.ids(source),
      [second]: this.ids(target),
      ...(this.hasWeights && { weight: Array.from(weight, (value) => value + 0) }),
      ...(amount && { amount: Array.from(amount) }),
      ...(edge && { edge: Array.from(edge, (index) => (index === NONE ? null : index)) }),
    };
  }

  ids(vertices: Int32Array): Id[] {
    return this.rows.ids(vertices);
  }

  labels(labels: Proof['labels'], from: number, to: number, sign: number): object {
    const vertices = verticesWhere(from, to, (vertex) => labels[vertex] !== 0);
    return { ids: this.ids(vertices), values: Array.from(vertices, (vertex) => sign * labels[vertex]) };
  }

  sets(sets: OddSets, sign: number): object {
    const list = this.rows.sets(sets, sign);
    const column = (name: 'label' | 'vertices' | 'parent'): unknown[] => list.map((set) => set[name]);
    return { label: column('label'), vertices: column('vertices'), parent: column('parent') };
  }
}
