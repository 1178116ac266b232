// From the columns of a table of vertices to the options that a JSON request would give.
import type { RequestGroup } from '../../../schemas/rules.ts';
import { invalid } from '../../errors.ts';
import { quoted } from '../../model/names.ts';
import type { Reading } from '../input.ts';
import type { VertexTable } from './vertex-table.ts';

/**
 * A column as a map by id. `name` is its parameter, such as `capacity.right`, and `ofSide` fills its empty cells.
 * The query's figure for one vertex goes over the table's.
 */
export function figuresById(
  name: string,
  ids: readonly string[],
  column: readonly number[],
  ofSide: number | undefined,
  query: Readonly<Record<string, unknown>>,
): Record<string, number> {
  const entries = ids.map((id, row) => [
    id,
    query[`${name}.${id}`] ?? (Number.isNaN(column[row]) ? ofSide : column[row]),
  ]);
  return Object.fromEntries(entries.filter(([, figure]) => figure !== undefined));
}

/** The limits that the query sets for every group of a `group` column, or null if it sets none. */
function groupLimits({ query }: Reading): Pick<RequestGroup, 'each' | 'total'> | null {
  const limits = (['each', 'total'] as const).flatMap((kind) => {
    const [min, max] = [query[`groups.${kind}.min`], query[`groups.${kind}.max`]];
    if (min !== undefined && max !== undefined && min > max)
      throw invalid(`The parameter groups.${kind}.min is above the parameter groups.${kind}.max.`);
    return (min ?? max) === undefined ? [] : [[kind, { min, max }]];
  });
  return limits.length > 0 ? Object.fromEntries(limits) : null;
}

export function refuseIdleLimits(tables: readonly (VertexTable | undefined)[], reading: Reading): void {
  if (groupLimits(reading) === null || tables.some((table) => table?.columns.group)) return;
  throw invalid(
    'The groups are bounded, but there are none. Give the part "left" or the part "right" a column titled group.',
  );
}

/** A group is named by its cell. `taken` has the groups so far: where one has that name, the side is added to it. */
export function groupsOfColumn(
  side: 'left' | 'right',
  { ids, columns: { group = [] } }: VertexTable,
  taken: readonly RequestGroup[],
  reading: Reading,
): RequestGroup[] {
  const limits = groupLimits(reading);
  if (limits === null) {
    reading.warn(
      'columns-unused',
      'The column "group" bounds nothing. Give a bound, such as groups.each.max=1 or groups.total.max=5.',
    );
    return [];
  }
  const members = new Map<string, string[]>();
  const spellings = new Map<string, string>();
  for (const [row, name] of group.entries()) {
    if (name === '') continue;
    if (!members.has(name)) {
      const spelling = name.normalize('NFKC').replace(/\.$/, '').toLowerCase();
      const twin = spellings.get(spelling);
      if (twin !== undefined)
        reading.warn('names-alike', `${quoted(twin)} and ${quoted(name)} look like one group, and were read as two.`);
      spellings.set(spelling, name);
      members.set(name, []);
    }
    members.get(name)?.push(ids[row]);
  }
  const takenNames = new Set(taken.map(({ name }) => String(name)));
  return [...members].map(([name, members]) => ({
    name: takenNames.has(name) ? `${name} (${side})` : name,
    side,
    members,
    ...limits,
  }));
}
