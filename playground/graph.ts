import type { AnswerSchemaType } from '../schemas/answers.ts';
import type { Id } from '../schemas/common.ts';
import type { ClaimedPair } from '../schemas/verify.ts';
import { endsOf, keyOf, pairKey } from './reply.ts';

export interface Edge {
  readonly u: number;
  readonly v: number;
  readonly weight?: number | undefined;
}

/** The input as the service read it. Its vertices are numbered, the left side first. */
export class Graph {
  readonly ids: readonly Id[];
  /** The ids as text. Where an id is on both sides, as with unnamed rows and columns, each name says its side. */
  readonly names: readonly string[];
  readonly keys: readonly string[];
  readonly isBipartite: boolean;
  /** The two sides. In a general graph both are all the vertices. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly isMatrix: boolean;
  readonly points: readonly (readonly number[])[] | undefined;
  /** None for points. */
  readonly edges: readonly Edge[];
  private readonly vertexOfKey: Map<string, number>;

  constructor(echo: AnswerSchemaType<'EchoedGraph'>, isWeighted: boolean) {
    const { left = [], right = [], vertices, matrix, points } = echo;
    this.isBipartite = vertices === undefined;
    this.ids = vertices ?? [...left, ...right];
    this.keys = this.ids.map((id, vertex) => keyOf(vertices ? '' : vertex < left.length ? 'left' : 'right', id));
    this.vertexOfKey = new Map(this.keys.map((key, vertex) => [key, vertex]));
    const all = [...this.ids.keys()];
    this.rows = vertices ? all : all.slice(0, left.length);
    this.columns = vertices ? all : all.slice(left.length);
    this.isMatrix = matrix !== undefined;
    const isAmbiguous = new Set(this.ids.map(String)).size < this.ids.length;
    const sides = matrix ? ['row', 'col'] : ['left', 'right'];
    this.names = this.ids.map((id, vertex) => (isAmbiguous ? `${sides[vertex < left.length ? 0 : 1]} ${id}` : `${id}`));
    this.points = points && ('left' in points ? [...points.left, ...points.right] : points);
    const cells = matrix?.flatMap((row, u) =>
      row.flatMap((cell, column) => {
        const v = this.columns[column];
        return cell === null || v <= u || (cell === 0 && !isWeighted)
          ? []
          : [{ u, v, weight: isWeighted ? cell : undefined }];
      }),
    );
    this.edges =
      cells ?? (echo.edges ?? []).map((edge) => ({ ...this.edgeOf(edge), weight: isWeighted ? edge[2] : undefined }));
  }

  vertexOf(key: string): number {
    return this.vertexOfKey.get(key) ?? -1;
  }

  /** The same for either order of the ends. */
  keyOf(pair: ClaimedPair): string {
    const { u, v } = this.edgeOf(pair);
    return pairKey([u, v]);
  }

  edgeOf(pair: ClaimedPair): Edge {
    const [u, v] = endsOf(pair, this.isBipartite).map((key) => this.vertexOf(key));
    return { u, v };
  }
}
