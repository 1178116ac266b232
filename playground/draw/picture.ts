// What is drawn on a graph, for an answer and for a step alike.
import type { Edge, Graph } from '../graph.ts';
import { shown } from '../words.ts';

/** Each is a class in the style sheet, with its words in the legend. */
export const MARKS = {
  violator: 'cannot all be served',
  neighbor: 'all their neighbours',
  barrier: 'in the Tutte set',
  start: 'start',
  end: 'end',
  missable: 'can be left out',
  S: 'in S',
  T: 'in T',
  blossom: 'a shrunk blossom, in S',
  required: 'required',
  forbidden: 'forbidden',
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
  /** How often the label counts in the proof: once by default. */
  readonly times?: number | undefined;
  readonly mark?: Mark | undefined;
  readonly isHidden?: boolean;
}

export interface DrawnEdge extends Edge {
  readonly isChosen: boolean;
  /** How often a chosen pair is used: once by default. */
  readonly amount?: number | undefined;
  /** Its place in a walk, from 1. It is walked from `u` to `v`. */
  readonly step?: number;
  readonly mark?: Mark | undefined;
}

export interface Picture {
  readonly graph: Graph;
  readonly vertices: readonly DrawnVertex[];
  readonly edges: readonly DrawnEdge[];
  /** Inner sets come first. */
  readonly sets: readonly { members: readonly number[]; label: number; times: number }[];
  /** What a chosen edge is, for the legend. */
  readonly chosenMeans: string;
}

/** A term of a sum, such as "3 × 2.5". */
export function product(times: number | undefined, value: number | undefined): string {
  if (value === undefined) return '';
  return times === undefined || times === 1 ? shown(value) : `${times} × ${shown(value)}`;
}

export function classesOf({ isChosen, mark }: DrawnEdge): string {
  return `${isChosen ? 'chosen' : ''} ${mark ?? ''}`;
}
