import type { Id } from '../schemas/common.ts';
import type { ClaimedPair } from '../schemas/verify.ts';
import type { Mark, Picture } from './draw/picture.ts';
import type { Edge, Graph } from './graph.ts';
import { keyOf, labelsOf, membersOf, type Pair, pairKey, type Reply, type Side } from './reply.ts';

/** The vertices that explain a short matching, by key. */
function marksOf({ hallViolator: hall, tutteSet, structure, vertices = [] }: Reply): Map<string, Mark> {
  const marks = new Map<string, Mark>();
  const mark = (side: Side, ids: readonly Id[], name: Mark): void => {
    for (const id of ids) marks.set(keyOf(side, id), name);
  };
  if (structure && 'left' in structure) {
    for (const side of ['left', 'right'] as const) mark(side, structure[side].missable, 'missable');
    return marks;
  }
  mark('', structure?.missable ?? vertices, structure ? 'missable' : 'violator');
  mark('', tutteSet?.vertices ?? [], 'barrier');
  if (hall) {
    mark(hall.side, hall.vertices, 'violator');
    mark(hall.side === 'left' ? 'right' : 'left', hall.neighbors, 'neighbor');
  }
  return marks;
}

export function pictureOf(graph: Graph, reply: Reply, required: readonly ClaimedPair[]): Picture {
  const { repeated, cover, matching = [], structure, certificate } = reply;
  const keyOfEdge = ({ u, v }: Edge): string => pairKey([u, v]);
  const classes = { required, ...(structure && 'edges' in structure && structure.edges) };
  const edgeMarks = new Map(
    Object.entries(classes).flatMap(([mark, pairs]) =>
      pairs.map((pair) => [keyOfEdge(graph.edgeOf(pair)), mark as Mark]),
    ),
  );
  const chosen = (repeated ?? cover ?? matching).map((pair: Pair) => ({ ...graph.edgeOf(pair), weight: pair.weight }));
  const unmarked = new Map(chosen.map((edge) => [keyOfEdge(edge), edge.weight]));
  const edges = (graph.points ? chosen : graph.edges).map((edge) => {
    const key = keyOfEdge(edge);
    // Of parallel edges, only the first of the chosen weight is marked.
    const isChosen = unmarked.get(key) === (edge.weight ?? 1) && unmarked.delete(key);
    return { ...edge, isChosen, mark: edgeMarks.get(key) };
  });
  const [labels, marks] = [labelsOf(reply), marksOf(reply)];
  // What rounding leaves of a label of 0.
  for (const [key, label] of labels)
    if (Math.abs(label) < 1e-13 * Math.min(1e3, Math.abs(reply.weight ?? 0))) labels.set(key, 0);
  const oddSets = graph.points ? [] : (certificate?.oddSets ?? []);
  return {
    graph,
    edges,
    vertices: graph.keys.map((key, at) => ({
      name: String(graph.ids[at]),
      label: labels.get(key),
      mark: marks.get(key),
    })),
    sets: membersOf(oddSets).map((ids, set) => ({
      members: ids.map((id) => graph.vertexOf(keyOf('', id))),
      label: oddSets[set].label,
    })),
    chosenMeans: repeated ? 'walked twice' : cover ? 'in the cover' : 'a pair',
  };
}
