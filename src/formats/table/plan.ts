// One way to read a table, and how to say it: in words, and as the parameters that choose it.

import type { Query } from '../../../schemas/query.ts';
import type { MatchproofError } from '../../errors.ts';
import { NONE } from '../../model/graph.ts';
import { counted, quoted } from '../../model/names.ts';
import type { Input } from '../input.ts';
import type { Separator } from './cells.ts';
import { columnReference, columnsReference } from './column-references.ts';
import type { Frame } from './weigh/frame.ts';

const MOST_LISTED_COLUMNS = 10;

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
  /** The parameters that the refusal speaks of. */
  readonly waysOut?: readonly Query[];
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
  /** What parts the choices that one cell lists. */
  readonly separator?: Separator | undefined;
}

export type Plan = EdgePlan | MatrixPlan | ChoicePlan;

/** The columns that hold a matrix's weights. */
export function matrixColumns({ frame, names, ignored }: MatrixPlan): number[] {
  if (frame.chosen) return [...frame.chosen];
  const aside = new Set([names, ...frame.aside, ...ignored]);
  return Array.from({ length: frame.sample.width }, (_, column) => column).filter((column) => !aside.has(column));
}

/** A column as a message names it. */
export function describeColumn(frame: Frame, column: number): string {
  return frame
    .partsOf(column)
    .map((part) => (frame.title(part) ? quoted(frame.title(part)) : `${part + 1}`))
    .join(' + ');
}

/** Such as `columns "a", "b" and 3 more`. */
export function describeColumns(frame: Frame, columns: readonly number[], most = MOST_LISTED_COLUMNS): string {
  const listed = columns.slice(0, most).map((column) => describeColumn(frame, column));
  const more = columns.length > listed.length ? ` and ${columns.length - listed.length} more` : '';
  return `column${columns.length > 1 ? 's' : ''} ${listed.join(', ')}${more}`;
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
  if (layout === 'matrix' || plan.names === NONE) query.rowNames = plan.names !== NONE;
  if (layout === 'choices' && plan.separator) query.separator = plan.separator;
  // Choices whose titles skip or repeat a rank keep those ranks, which a list of columns would lose.
  const isListed = layout === 'choices' && plan.choices.every(({ rank }, at) => rank === at + 1) && !isInOrder(plan);
  const listed = frame.chosen ?? (isListed ? plan.choices.map(({ column }) => column) : undefined);
  if (listed)
    return {
      ...query,
      ...(plan.names !== NONE && { source: reference(plan.names) }),
      columns: columnsReference(frame, listed),
    };
  const before = plan.ignored.filter((column) => column < plan.names).length;
  if (plan.names > before || frame.joined.size > 0) query.source = reference(plan.names);
  if (plan.ignored.length > 0) query.ignore = plan.ignored.map(reference).join();
  return query;
}

/** Whether the choices are simply the columns after the names, so that a later file may have more of them. */
function isInOrder({ frame, names, choices }: ChoicePlan): boolean {
  return (
    choices.length === frame.sample.width - names - 1 && choices.every(({ column }, at) => column === names + 1 + at)
  );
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
  const where = plan.names > 0 || frame.joined.size > 0 ? ` in column ${described(plan.names)}` : '';
  const without = plan.ignored.length > 0 ? `, without ${describeColumns(frame, plan.ignored)}` : '';
  if (layout === 'choices') {
    const noun = plan.names === NONE ? 'numbered row' : 'name';
    const people = input ? counted(input.names.left.keys.length, noun) : `${noun}s`;
    const split = plan.separator ? `, split at each ${plan.separator}` : '';
    return `a table of ranked choices with ${header} and ${people}${where}${without}${split}${start}`;
  }
  const size = input ? `${input.names.left.keys.length} × ${input.names.right.keys.length} ` : '';
  return `a ${size}matrix with ${header} and ${plan.names === NONE ? 'no ' : ''}row names${where}${without}${start}`;
}

export function capacityAdvice(frame: Frame, column: number): NonNullable<Note['advice']> {
  return {
    condition: 'If it is how many partners each row takes',
    parameters: { capacityColumn: columnReference(frame, column) },
  };
}
