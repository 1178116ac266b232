import type { Matching } from '../../src/textbook/matching.ts';
import type { Exchange } from '../answer.ts';
import type { Drawer } from '../draw/figure.ts';
import { drawMatrix } from '../draw/matrix.ts';
import { drawNetwork } from '../draw/network.ts';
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
const BEYOND_THE_BOOK = /^(capacity|minimum|required|threshold|pairs|bottleneck)/;

const weightsAndLabels: Drawer = (picture, width) => drawMatrix(picture, width, false);
const equalitySubgraph: Drawer = (picture, width) => {
  // Here a tight edge shows as one by being drawn at all.
  const edges = picture.edges.flatMap(({ u, v, isChosen, mark }) =>
    mark ? [{ u, v, isChosen, mark: mark === 'tight' ? undefined : mark }] : [],
  );
  const vertices = picture.vertices.map((vertex) => ({ ...vertex, label: undefined }));
  return drawNetwork({ ...picture, edges, vertices }, width);
};

/** The classic algorithm for a request, if that is small and plain enough to have one. */
export function lessonOf({ request: { route }, fields, reply, graph }: Exchange): Lesson | null {
  const isPlain = !Object.entries(fields).some(([name, value]) => BEYOND_THE_BOOK.test(name) && value !== null);
  if (!graph?.edges.length || graph.ids.length > MOST_VERTICES || !isPlain || reply.size === undefined) return null;
  const start: Matching = new Map();
  for (const { u, v } of (fields.initialMatching ?? []).map((pair) => graph.edgeOf(pair))) start.set(u, v).set(v, u);
  if (route === '/bipartite/max')
    return { title: 'The Hungarian method', frames: tellHungarian(graph, start), drawers: [drawNetwork] };
  if (route === '/general/max')
    return { title: "Edmonds's method", frames: tellEdmonds(graph, start), drawers: [drawNetwork] };
  const frames = route === '/assignment' && reply.cardinality !== 'any' && tellKuhn(graph, reply.objective === 'min');
  return frames ? { title: "Kuhn's method", frames, drawers: [weightsAndLabels, equalitySubgraph] } : null;
}
