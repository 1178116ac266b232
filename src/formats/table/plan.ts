// One way to read a table, and how to say it: in words, and as the parameters that choose it.

import type { Query } from '../../../schemas/query.ts';
import type { MatchproofError } from '../../errors.ts';
import { NONE } from '../../model/graph.ts';
import { counted, quoted } from '../../model/names.ts';
import type { Input } from '../input.ts';
import { folded } from './column-names.ts';
import { positionOf } from './column-references.ts';
import type { Frame } from './weigh/frame.ts';

/** A warning. Its advice is given only if the table can be read with `parameters`. */
export interface Note {
  readonly code: string;
  readonly message: string;
  readonly advice?: { readonly condition: string; readonly parameters: Query };
}

interface Weighed {
  readonly frame: Frame;
  /** In bits: one more halves the odds that the table was meant this way. */
  readonly surprise: number;
  /** The columns that play no part, besides those that an edge list never looks at. */
  readonly ignored: readonly number[];
  readonly notes: readonly Note[];
  /** Why the table cannot be read this way, where no cell is to blame. */
  readonly refusal?: MatchproofError | undefined;
}

/** Columns count from 0, and are NONE where there is none. */
export interface EdgePlan extends Weighed {
  readonly layout: 'edges';
  readonly source: number;
  readonly target: number;
  readonly weight: number;
}

export interface MatrixPlan extends Weighed {
  readonly layout: 'matrix';
  readonly names: number;
}

export interface ChoicePlan extends Weighed {
  readonly layout: 'choices';
  readonly names: number;
  readonly choices: readonly { readonly column: number; readonly rank: number }[];
}

export type Plan = EdgePlan | MatrixPlan | ChoicePlan;

/** The columns that hold a matrix's weights. */
export function matrixColumns({ frame, names, ignored }: MatrixPlan): number[] {
  const aside = new Set([names, frame.capacityColumn, ...ignored]);
  return Array.from({ length: frame.sample.width }, (_, column) => column).filter((column) => !aside.has(column));
}

/** A column as a message names it. */
export function describeColumn(frame: Frame, column: number): string {
  return frame.title(column) ? quoted(frame.title(column)) : `${column + 1}`;
}

/** A column as a parameter names it: by its title where that is short and plain, and else by its position. */
export function columnReference(frame: Frame, column: number): string {
  const title = frame.title(column);
  const isPlain =
    /^[a-z][\w-]{0,30}$/i.test(title) && frame.titles.filter((t) => folded(t) === folded(title)).length === 1;
  return isPlain ? title : positionOf(frame, column);
}

/** Every parameter that the plan settles. Two plans with the same ones read the same graph. */
export function parametersOf(plan: Plan): Query {
  const { frame, layout } = plan;
  const reference = (column: number): string => columnReference(frame, column);
  const query: Query = { layout, header: frame.header !== null, skipRows: frame.skippedLines };
  if (layout === 'edges') {
    const { source, target, weight } = plan;
    return {
      ...query,
      source: reference(source),
      target: reference(target),
      ...(weight !== NONE && { weight: reference(weight) }),
    };
  }
  if (layout === 'matrix') query.rowNames = plan.names !== NONE;
  const before = plan.ignored.filter((column) => column < plan.names).length;
  if (plan.names > before) query.source = reference(plan.names);
  if (plan.ignored.length > 0) query.ignore = plan.ignored.map(reference).join();
  return query;
}

/** Such as "a 3 × 4 matrix with a header and row names". The sizes are known once it has been read. */
export function describePlan(plan: Plan, input?: Input): string {
  const { frame, layout } = plan;
  const described = (column: number): string => describeColumn(frame, column);
  const header = frame.header === null ? 'no header' : 'a header';
  const start = frame.skippedLines > 0 ? `, from line ${frame.skippedLines + 1}` : '';
  if (layout === 'edges') {
    const weight = plan.weight === NONE ? '' : `, weights in ${described(plan.weight)}`;
    const edges = input && 'source' in input.data ? counted(input.data.source.length, 'edge') : 'edges';
    return `a list of ${edges} with ${header}, ends in columns ${described(plan.source)} and ${described(plan.target)}${weight}${start}`;
  }
  const where = plan.names > 0 ? ` in column ${described(plan.names)}` : '';
  const listed = plan.ignored.slice(0, 10).map(described).join(', ');
  const without = listed && `, without column${plan.ignored.length > 1 ? 's' : ''} ${listed}`;
  if (layout === 'choices')
    return `a table of ranked choices with ${header} and ${input ? counted(input.names.left.keys.length, 'name') : 'names'}${where}${without}${start}`;
  const size = input ? `${input.names.left.keys.length} × ${input.names.right.keys.length} ` : '';
  return `a ${size}matrix with ${header} and ${plan.names === NONE ? 'no ' : ''}row names${where}${without}${start}`;
}

export function capacityAdvice(frame: Frame, column: number): NonNullable<Note['advice']> {
  return {
    condition: 'If it is how many partners each row takes',
    parameters: { capacityColumn: columnReference(frame, column) },
  };
}
