import type { Matching } from '../../src/textbook/matching.ts';
import type { Drawer } from '../draw/figure.ts';
import { drawMatrix } from '../draw/matrix.ts';
import { drawNetwork } from '../draw/network.ts';
import type { Exchange } from '../exchange.ts';
import { listed } from '../words.ts';
import type { Frame } from './board.ts';
import { tellEdmonds } from './tell-edmonds.ts';
import { tellHungarian } from './tell-hungarian.ts';
import { tellKuhn } from './tell-kuhn.ts';

export interface Lesson {
  readonly title: string;
  readonly frames: readonly Frame[];
  readonly drawers: readonly Drawer[];
}

const MOST_VERTICES = 24;
/** The options that make it another problem than the textbook's. */
const BEYOND_THE_BOOK =
  /^(?:capacity|minimum|required|forbidden|threshold|pairs|bottleneck|unmatchedCost|loadCost|groups|amounts)/;

const weightsAndLabels: Drawer = (picture, width) => drawMatrix(picture, width, false);
const equalitySubgraph: Drawer = (picture, width) => {
  // Here a tight edge shows as one by being drawn at all.
  const edges = picture.edges.flatMap(({ u, v, isChosen, mark }) =>
    mark ? [{ u, v, isChosen, mark: mark === 'tight' ? undefined : mark }] : [],
  );
  const vertices = picture.vertices.map((vertex) => ({ ...vertex, label: undefined }));
  return drawNetwork({ ...picture, edges, vertices }, width);
};

/** The classic algorithm for a request, or a sentence on why there is none. */
export function lessonOf({ request: { route, query }, fields, reply, graph }: Exchange): Lesson | string {
  if (route !== '/assignment' && !route.endsWith('/max'))
    return 'The textbook methods that this page plays are for assigning, and for pairing up as many as possible.';
  if (!graph || graph.ids.length > MOST_VERTICES)
    return `Steps are played for at most ${MOST_VERTICES} vertices, as more could not be followed by eye.`;
  if (graph.edges.length === 0) return 'Steps are played on a matrix or a list of edges, and this input has none.';
  const given = [...query.keys(), ...Object.entries(fields).flatMap(([name, value]) => (value === null ? [] : [name]))];
  const beyond = new Set(given.flatMap((name) => BEYOND_THE_BOOK.exec(name) ?? []));
  if (reply.cardinality === 'any') beyond.add('a free size');
  if (beyond.size > 0)
    return `The textbook methods make as many pairs as they can, one to one, with no further rule. This request has ${listed([...beyond])}.`;
  const start: Matching = new Map();
  for (const { u, v } of (fields.initialMatching ?? []).map((pair) => graph.edgeOf(pair))) start.set(u, v).set(v, u);
  if (route === '/bipartite/max')
    return { title: 'The Hungarian method', frames: tellHungarian(graph, start), drawers: [drawNetwork] };
  if (route === '/general/max')
    return { title: "Edmonds's method", frames: tellEdmonds(graph, start), drawers: [drawNetwork] };
  const frames = tellKuhn(graph, reply.objective === 'min');
  return typeof frames === 'string'
    ? frames
    : { title: "Kuhn's method", frames, drawers: [weightsAndLabels, equalitySubgraph] };
}
