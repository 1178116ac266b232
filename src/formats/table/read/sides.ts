// A list of an undirected graph has each edge in either direction, so its columns are not its sides.
import { invalid } from '../../../errors.ts';
import type { EdgeList } from '../../../model/edge-list.ts';
import { NONE } from '../../../model/graph.ts';
import { IdPool } from '../../../model/id-pool.ts';
import { Names, quoted, VertexNames } from '../../../model/names.ts';
import { checkpoint } from '../../../runtime/checkpoint.ts';
import { type EdgeBuffer, overrule } from '../../edge-buffer.ts';
import type { Input, Reading } from '../../input.ts';
import { withoutForbidden } from '../../zeros.ts';
import type { Note } from '../plan.ts';

/** Ids that occur in both columns are looked for among the first so many. */
const MOST_PROBED_IDS = 1024;

/** Splits a graph into two sides as its edges arrive: disjoint sets, with each vertex's side relative to its parent's. */
class TwoSides {
  cycleCount = 0;
  private readonly parent: Int32Array;
  private readonly isOpposite: Uint8Array;

  constructor(vertexCount: number) {
    this.parent = new Int32Array(vertexCount).map((_, vertex) => vertex);
    this.isOpposite = new Uint8Array(vertexCount);
  }

  /** False if the two must be on one side. */
  separate(first: number, second: number): boolean {
    checkpoint(1);
    const [a, b] = [this.locate(first), this.locate(second)];
    if (a >> 1 === b >> 1) {
      this.cycleCount++;
      return a !== b;
    }
    const [root, child] = a < b ? [a, b] : [b, a];
    this.parent[child >> 1] = root >> 1;
    this.isOpposite[child >> 1] = (a ^ b ^ 1) & 1;
    return true;
  }

  /** Twice the vertex's root, which is the lowest vertex of its set, plus 1 if it is opposite that. */
  locate(vertex: number): number {
    const { parent, isOpposite } = this;
    let side = 0;
    let at = vertex;
    for (; parent[at] !== at; at = parent[at]) {
      isOpposite[at] ^= isOpposite[parent[at]];
      parent[at] = parent[parent[at]];
      side ^= isOpposite[at];
    }
    return 2 * at + side;
  }
}

/** With sides=graph, finds the sides from the edges. Otherwise it only notes a list that may need that. */
export function chooseSides(given: Input, buffer: EdgeBuffer, reading: Reading, notes: Note[]): Input {
  const { sides } = reading.query;
  if (!reading.isBipartite || sides === 'columns') return given;
  const { names } = given;
  const { left, right, leftCount } = names;
  const twinOf = (key: number): number => {
    const { tokens, tokenStart } = right.pool;
    const leftKey = key >= 0 ? key : left.pool.findToken(tokens, tokenStart[~key], tokenStart[~key + 1]);
    return leftKey === undefined ? NONE : left.index.placeOf(leftKey);
  };
  const shared = right.keys.subarray(0, MOST_PROBED_IDS).find((key) => twinOf(key) !== NONE);
  if (sides === undefined && shared === undefined) return given;
  const twins = new Int32Array(names.vertexCount).fill(NONE);
  const unified = (vertex: number): number => {
    if (vertex < leftCount) return vertex;
    if (twins[vertex] === NONE) twins[vertex] = twinOf(right.keys[vertex - leftCount]);
    if (twins[vertex] === NONE) twins[vertex] = vertex;
    return twins[vertex];
  };
  const input = sides === 'graph' ? withoutReversedForbidden(given, buffer, unified) : given;
  const edges = input.data as EdgeList;
  const split = new TwoSides(names.vertexCount);
  const odd = edges.source.findIndex((source, edge) => !split.separate(source, unified(edges.target[edge])));
  if (sides === 'graph') {
    if (odd === NONE) return withSides(input, unified, split);
    const [a, b] = [edges.source[odd], edges.target[odd]].map((vertex) => quoted(names.idOf(vertex)));
    reading.suggestions.offer({ sides: 'columns' });
    throw invalid(
      `The graph has no two sides: the edge (${a}, ${b}) closes an odd cycle. Use a /general route, or pass sides=columns if each column is a side.`,
    );
  }
  const id = right.pool.idOf(shared ?? 0);
  // Numbers are often used on both sides, and then one even cycle proves nothing.
  if (odd === NONE && (split.cycleCount > 1 || Number.isNaN(Number(id)))) {
    const advice = {
      condition: 'If it is one vertex, and the edges run either way',
      parameters: { sides: 'graph' },
    } as const;
    notes.push({
      code: 'sides-guessed',
      message: `${quoted(id)} is in both columns, and was read as a vertex on each side.`,
      advice,
    });
    reading.settled.sides = 'columns';
  }
  return input;
}

/** Once the two columns share their vertices, a row that forbids (a, b) forbids (b, a) too. */
function withoutReversedForbidden(input: Input, buffer: EdgeBuffer, unified: (vertex: number) => number): Input {
  if (buffer.forbiddenPairs === undefined) return input;
  const edges = input.data as EdgeList;
  const [ends, forbidden] = [edges, buffer.forbiddenPairs].map(({ source, target }) => ({
    source,
    target: target.map(unified),
  }));
  const weight = edges.weight ?? new Float64Array(edges.source.length);
  buffer.overruledCount += overrule(ends, weight, forbidden, edges.vertexCount);
  return withoutForbidden({ ...input, data: { ...edges, weight } }, edges.weight !== null, false);
}

function withSides(input: Input, unified: (vertex: number) => number, split: TwoSides): Input {
  const { names } = input;
  const edges = input.data as EdgeList;
  const vertices = Array.from({ length: names.vertexCount }, (_, vertex) => vertex).filter(
    (vertex) => unified(vertex) === vertex,
  );
  // A vertex whose edges are all forbidden stays where its column put it.
  const sideOf = (vertex: number): number =>
    split.locate(vertex) >> 1 >= names.leftCount ? 1 : split.locate(vertex) & 1;
  const members = [0, 1].map((side) => vertices.filter((vertex) => sideOf(vertex) === side));
  const renumbered = new Int32Array(names.vertexCount);
  for (const [place, vertex] of members.flat().entries()) renumbered[vertex] = place;
  for (let edge = 0; edge < edges.source.length; edge++) {
    const [a, b] = [renumbered[edges.source[edge]], renumbered[unified(edges.target[edge])]];
    edges.source[edge] = Math.min(a, b);
    edges.target[edge] = Math.max(a, b);
  }
  const [left, right] = members.map((side, at) => {
    const pool = new IdPool();
    return new Names(
      pool,
      Int32Array.from(side, (vertex) => pool.keyOf(names.idOf(vertex))),
      at * members[0].length,
    );
  });
  const sided = new VertexNames(left, right);
  return { ...input, names: sided, data: { ...edges, vertexCount: sided.vertexCount, leftCount: sided.leftCount } };
}
