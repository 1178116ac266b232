// The top of a table as the service read it, with the role of each column.
import { folded } from '../src/formats/table/column-names.ts';
import { type Changes, parametersOf } from './work.ts';

export type Layout = 'choices' | 'matrix' | 'edges' | 'points';

/** Each role is named for the parameter that gives it. `columns` are the choices, weights or coordinates. */
const ROLES = ['columns', 'ignore', 'source', 'target', 'weight', 'capacityColumn', 'side', 'exact'] as const;
export type Role = (typeof ROLES)[number];
const OF_ONE_COLUMN: readonly Role[] = ['weight', 'capacityColumn', 'side'];

/** Removes every parameter that speaks of a layout's columns. */
export const NO_ROLES: Changes = Object.fromEntries(
  [...ROLES, 'rowNames', 'totals', 'separator', 'ranks', 'unlisted', 'leftValue', 'sides'].map((name) => [name, '']),
);

export class Sheet {
  readonly parameters: Changes;
  /** Undefined if the service found no reading. */
  readonly layout: Layout | undefined;
  /** Empty if there is no header. */
  readonly titles: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly roles: readonly Role[];
  private readonly width: number;

  constructor(parameters: string, rows: readonly string[][]) {
    this.parameters = parametersOf(parameters);
    const { layout, header, rowNames, columns, source, totals } = this.parameters;
    this.layout = layout as Layout | undefined;
    this.width = Math.max(...rows.map((row) => row.length));
    // R leaves the corner out of a header.
    const corner = rows[0].length === this.width - 1 ? [''] : [];
    this.titles = header === 'true' ? [...corner, ...rows[0]] : [];
    this.rows = header === 'true' ? rows.slice(1) : rows;
    const roles = Array<Role>(this.width).fill(layout === 'edges' || columns ? 'ignore' : 'columns');
    for (const role of ROLES) for (const column of this.find(this.parameters[role])) roles[column] = role;
    // Names that no parameter places are in the first column that no parameter gives.
    const hasNames = rowNames === undefined ? layout === 'choices' : rowNames === 'true';
    const given = new Set(ROLES.flatMap((role) => this.find(this.parameters[role])));
    if (hasNames && source === undefined) roles[roles.findIndex((_, column) => !given.has(column))] = 'source';
    if (totals === 'column' || totals === 'both') roles[roles.lastIndexOf('columns')] = 'ignore';
    this.roles = roles;
  }

  /** The columns of a role. Choices come in the order of their ranks. */
  columnsOf(role: Role, roles = this.roles): number[] {
    const columns = [...roles.keys()].filter((column) => roles[column] === role);
    if (role !== 'columns') return columns;
    const stated = this.find(this.parameters.columns);
    const rankOf = (column: number): number => stated.indexOf(column) + 1 || this.width + 1;
    return columns.sort((a, b) => rankOf(a) - rankOf(b));
  }

  titleOf(role: Role): string {
    // A form asks for the first choice in full, and for the others in such words as "Last resort".
    return this.titles[this.columnsOf(role).at(role === 'columns' ? 0 : -1) ?? -1] ?? '';
  }

  /** The parameters that read the table as now, but for one column. `place` puts it among the choices. */
  withRole(column: number, role: Role, place?: number): Changes {
    const roles = this.roles.map((old) => (old === role && OF_ONE_COLUMN.includes(role) ? 'ignore' : old));
    roles[column] = role;
    const used = this.columnsOf('columns', roles);
    if (place !== undefined) used.splice(place, 0, ...used.splice(used.indexOf(column), 1));
    const given = (name: Role): string => {
      // The other layouts use every column that has no role, and an edge list uses none of them.
      if (name === (this.layout === 'choices' ? 'ignore' : 'columns') || (name === 'ignore' && this.layout === 'edges'))
        return '';
      return (name === 'columns' ? used : this.columnsOf(name, roles)).map((at) => this.positionOf(at)).join();
    };
    const { layout, header = '', skipRows = '', rowNames, totals } = this.parameters;
    return {
      layout,
      header,
      skipRows,
      // A column of totals is now among the ignored ones.
      ...(totals && { totals: totals === 'row' || totals === 'both' ? 'row' : 'none' }),
      ...(rowNames && { rowNames: String(roles.includes('source')) }),
      ...Object.fromEntries(ROLES.map((name) => [name, given(name)])),
    };
  }

  /** Zeros before a position keep it apart from a title that is a number. */
  private positionOf(column: number): string {
    let position = String(column + 1);
    while (this.titles.includes(position)) position = `0${position}`;
    return position;
  }

  /** The columns that a parameter gives by their positions, ranges or titles. */
  private find(given: string | undefined): number[] {
    const { titles, width } = this;
    const references = given === undefined ? [] : titles.includes(given) ? [given] : given.split(',');
    return references.flatMap((reference) => {
      const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(reference.trim()) ?? [];
      const isPosition = Number(to) <= width && (from === to || !titles.includes(reference));
      if (isPosition) return [...Array(Number(to)).keys()].slice(Number(from) - 1);
      const exact = titles.indexOf(reference.trim());
      const column = exact >= 0 ? exact : titles.map(folded).indexOf(folded(reference));
      return column < 0 ? [] : [column];
    });
  }
}

/** A weight for an option that was not chosen, well above that of a last choice. */
export function unlistedWeight(sheet: Sheet): string {
  const ranks = sheet.parameters.ranks?.split(',').map(Number) ?? [];
  return String(10 * Math.max(10, sheet.columnsOf('columns').length, ...ranks));
}
