// What is drawn on a graph, for an answer and for a step alike.
import type { Edge, Graph } from '../graph.ts';

/** Each is a class in the style sheet, with its words in the legend. */
export const MARKS = {
  violator: 'cannot all be served',
  neighbor: 'all their neighbours',
  barrier: 'in the Tutte set',
  missable: 'can be left out',
  S: 'in S',
  T: 'in T',
  blossom: 'a shrunk blossom, in S',
  required: 'required',
  always: 'forced: in every maximum matching',
  never: 'impossible: in no maximum matching',
  tight: 'in the equality subgraph',
  tree: 'in a tree',
  least: 'least slack',
  cycle: 'odd cycle',
  path: 'augmenting path',
} as const;

export type Mark = keyof typeof MARKS;

export interface DrawnVertex {
  readonly name: string;
  readonly label?: number | undefined;
  readonly mark?: Mark | undefined;
  readonly isHidden?: boolean;
}

export interface DrawnEdge extends Edge {
  readonly isChosen: boolean;
  readonly mark?: Mark | undefined;
}

export interface Picture {
  readonly graph: Graph;
  readonly vertices: readonly DrawnVertex[];
  readonly edges: readonly DrawnEdge[];
  /** Inner sets come first. */
  readonly sets: readonly { members: readonly number[]; label: number }[];
  /** What a chosen edge is, for the legend. */
  readonly chosenMeans: string;
}

export function classesOf({ isChosen, mark }: DrawnEdge): string {
  return `${isChosen ? 'chosen' : ''} ${mark ?? ''}`;
}
