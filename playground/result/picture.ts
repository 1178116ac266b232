// What is drawn of an answer.
import type { Id } from '../../schemas/common.ts';
import type { DrawnEdge, Mark, Picture } from '../draw/picture.ts';
import type { Exchange } from '../exchange.ts';
import type { Graph } from '../graph.ts';
import { keyOf, labelsOf, loadsOf, membersOf, type Pair, pairKey, type Reply, type Side } from '../reply.ts';
import { splitPairs } from './proof.ts';

/** The vertices that explain a short matching, by key. */
function marksOf({ hallViolator: hall, tutteSet, structure, vertices = [], walk = [] }: Reply): Map<string, Mark> {
  const marks = new Map<string, Mark>();
  const mark = (side: Side, ids: readonly Id[], name: Mark): void => {
    for (const id of ids) marks.set(keyOf(side, id), name);
  };
  if (structure && 'left' in structure) {
    for (const side of ['left', 'right'] as const) mark(side, structure[side].missable, 'missable');
    return marks;
  }
  mark('', structure?.missable ?? vertices, structure ? 'missable' : 'violator');
  if (walk.length > 0) marks.set(keyOf('', walk.at(-1)?.target), 'end').set(keyOf('', walk[0].source), 'start');
  mark('', tutteSet?.vertices ?? [], 'barrier');
  if (hall) {
    mark(hall.side, hall.vertices, 'violator');
    mark(hall.side === 'left' ? 'right' : 'left', hall.neighbors, 'neighbor');
  }
  return marks;
}

/** A line for each step, so an edge that is walked twice has two. */
function stepsOf(graph: Graph, walk: readonly Pair[]): DrawnEdge[] {
  const walked = new Set<number | string>();
  return walk.map((pair, at) => {
    const edge = pair.edge ?? graph.keyOf(pair);
    const isChosen = walked.has(edge);
    walked.add(edge);
    return { ...graph.edgeOf(pair), weight: pair.weight, isChosen, step: at + 1 };
  });
}

function edgesOf({ fields: { required, forbidden } }: Exchange, graph: Graph, one: Reply): DrawnEdge[] {
  const { cover, matching = [], structure } = one;
  const classes = { ...(structure && 'edges' in structure && structure.edges), required, forbidden };
  const marks = new Map(
    Object.entries(classes).flatMap(([mark, pairs]) => (pairs ?? []).map((pair) => [graph.keyOf(pair), mark as Mark])),
  );
  const pairs = cover ?? matching;
  const undrawn = new Map(pairs.map((pair) => [graph.keyOf(pair), pair]));
  const edges = graph.points ? pairs.map((pair) => ({ ...graph.edgeOf(pair), weight: pair.weight })) : graph.edges;
  return edges.map((edge) => {
    const key = pairKey([edge.u, edge.v]);
    const pair = undrawn.get(key);
    // Of parallel edges, only the first of the chosen weight is marked.
    const isChosen = pair?.weight === (edge.weight ?? 1) && undrawn.delete(key);
    return { ...edge, isChosen, amount: isChosen ? pair?.amount : undefined, mark: marks.get(key) };
  });
}

/** `one` is the reply itself, or one of its alternatives, which has no labels. */
export function pictureOf(exchange: Exchange, graph: Graph, one: Reply): Picture {
  const { walk, cover, certificate } = one;
  const { required, free } = splitPairs(exchange);
  const [labels, marks, loads, settled] = [labelsOf(one), marksOf(one), loadsOf(free), loadsOf(required)];
  const oddSets = graph.points ? [] : (certificate?.oddSets ?? []);
  return {
    graph,
    edges: walk ? stepsOf(graph, walk) : edgesOf(exchange, graph, one),
    vertices: graph.keys.map((key, at) => {
      const label = settled.has(key) && !loads.has(key) && !hasRoom(one, graph, at) ? undefined : labels.get(key);
      return { name: graph.names[at], label, times: label ? (loads.get(key) ?? 0) : 1, mark: marks.get(key) };
    }),
    sets: membersOf(oddSets).map((ids, set) => ({
      members: ids.map((id) => graph.vertexOf(keyOf('', id))),
      label: oddSets[set].label,
      times: walk ? 1 : ids.length >> 1,
    })),
    chosenMeans: walk ? 'walked a second time' : cover ? 'in the cover' : 'a pair',
  };
}

function hasRoom({ unmatched = [] }: Reply, { ids, rows }: Graph, vertex: number): boolean {
  return !Array.isArray(unmatched) && unmatched[vertex < rows.length ? 'left' : 'right'].includes(ids[vertex]);
}
