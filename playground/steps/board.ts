import { augment, type Matching, type Vertex } from '../../src/textbook/matching.ts';
import type { DrawnEdge, Mark, Picture } from '../draw/picture.ts';
import type { Edge, Graph } from '../graph.ts';
import { pairKey } from '../reply.ts';

export interface Frame {
  readonly sentence: string;
  readonly picture: Picture;
}

/** What a teacher would have on the board. The steps of an algorithm change it, and `say` keeps a copy. */
export class Board {
  readonly frames: Frame[] = [];
  readonly matching: Matching;
  labels: readonly number[] = [];
  /** Marks the edges that nothing else does. */
  markOf: (edge: Edge) => Mark | undefined = () => undefined;
  /** The cycles that are shrunk, in order. Each is drawn where its first vertex, the base, was. */
  readonly shrunk: Vertex[][] = [];
  private readonly graph: Graph;
  private readonly edges: readonly Edge[];
  private readonly vertexMarks = new Map<Vertex, Mark>();
  private tree: Vertex[][] = [];

  constructor(graph: Graph, edges: readonly Edge[], start: Matching) {
    this.graph = graph;
    this.edges = edges;
    this.matching = new Map(start);
  }

  get size(): number {
    return this.matching.size / 2;
  }

  name(vertex: Vertex): string {
    const blossom = this.shrunk.findLastIndex(([base]) => base === vertex);
    return blossom < 0 ? this.graph.names[vertex] : `β${blossom + 1}`;
  }

  names(vertices: Iterable<Vertex>, between = ', '): string {
    return [...vertices].map((vertex) => this.name(vertex)).join(between);
  }

  /** Wipes the trees, and starts with these in S and T. */
  plant(S: Iterable<Vertex>, T: Iterable<Vertex> = []): void {
    this.tree = [];
    this.vertexMarks.clear();
    for (const vertex of S) this.vertexMarks.set(vertex, 'S');
    for (const vertex of T) this.vertexMarks.set(vertex, 'T');
  }

  grow(from: Vertex, to: Vertex, mate: Vertex): void {
    this.vertexMarks.set(to, 'T').set(mate, 'S');
    this.tree.push([from, to], [to, mate]);
    const [a, b, c] = [from, to, mate].map((vertex) => this.name(vertex));
    this.say(`From ${a} the tree reaches ${b}, which is matched: ${b} joins T, and its mate ${c} joins S.`);
  }

  augment(path: readonly Vertex[]): void {
    augment(this.matching, path);
    this.plant([]);
    const change = path.length === 2 ? 'Take that edge' : "Swap the path's edges in and out";
    this.say(`${change}, and the matching grows to size ${this.size}.`, 'path', path);
  }

  /** `mark` is for the edges along `walk`, in this frame only. */
  say(sentence: string, mark?: Mark, walk: readonly Vertex[] = []): void {
    const drawnAt = (vertex: Vertex): Vertex =>
      this.shrunk.reduce((at, cycle) => (cycle.includes(at) ? cycle[0] : at), vertex);
    const keyOf = (ends: readonly Vertex[]): string => pairKey(ends.map(drawnAt));
    const marks = new Map<string, Mark | undefined>(this.tree.map((ends) => [keyOf(ends), 'tree']));
    for (let at = 1; at < walk.length; at++) marks.set(keyOf([walk[at - 1], walk[at]]), mark);
    const matched = new Set([...this.matching].map(keyOf));
    const edges = new Map<string, DrawnEdge>();
    for (const edge of this.edges) {
      const [u, v, key] = [drawnAt(edge.u), drawnAt(edge.v), keyOf([edge.u, edge.v])];
      if (u !== v)
        edges.set(key, { ...edge, u, v, isChosen: matched.has(key), mark: marks.get(key) ?? this.markOf(edge) });
    }
    const vertices = this.graph.ids.map((_, vertex) => ({
      name: this.name(vertex),
      label: this.labels[vertex],
      mark: this.shrunk.some(([base]) => base === vertex) ? 'blossom' : this.vertexMarks.get(vertex),
      isHidden: drawnAt(vertex) !== vertex,
    }));
    const picture = { graph: this.graph, vertices, edges: [...edges.values()], sets: [], chosenMeans: 'matched' };
    this.frames.push({ sentence, picture });
  }
}

/** Hands each step to `tell`, and returns the algorithm's answer. */
export function play<Step, Answer>(steps: Generator<Step, Answer>, tell: (step: Step) => void): Answer {
  for (let next = steps.next(); ; next = steps.next()) {
    if (next.done) return next.value;
    tell(next.value);
  }
}
