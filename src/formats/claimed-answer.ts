// An answer that is sent to /verify, in the usual form or the compact one.

import type { ClaimedAnswer } from '../../schemas/verify.ts';
import { invalid } from '../errors.ts';
import type { Budget } from '../runtime/budget.ts';
import { isRecord } from './objects/values.ts';
import { validate } from './validate.ts';

const BYTES_PER_ROW = 160;
const LISTS_OF_OBJECTS = ['matching', 'cover', 'walk', 'repeated', 'always', 'never', 'oddSets', 'groups'];
/** In their items, `null` is a value. */
const LISTS_WITH_NULLS = ['oddSets', 'groups'];
/** The members that hold such lists, or labels. The answer's own shape bounds how deep they go. */
const HOLDERS: Readonly<Record<string, readonly string[]>> = {
  '': ['certificate', 'structure'],
  certificate: ['sizeProof', 'bottleneckProof'],
  structure: ['edges'],
};

type Members = Record<string, unknown>;

/** It may change the value that it is given. */
export function claimedAnswer(parsed: unknown, budget: Budget): ClaimedAnswer {
  expand(parsed, '', '/answer', budget);
  validate('ClaimedAnswer', parsed, '/answer');
  return parsed as ClaimedAnswer;
}

function expand(holder: unknown, name: string, pointer: string, budget: Budget): void {
  if (!isRecord(holder)) return;
  dropNulls(holder);
  for (const list of LISTS_OF_OBJECTS) {
    const columns = holder[list];
    if (isRecord(columns) && isColumns(columns)) holder[list] = rowsOf(columns, `${pointer}/${list}`, budget);
    else if (!LISTS_WITH_NULLS.includes(list) && Array.isArray(columns)) columns.filter(isRecord).forEach(dropNulls);
  }
  const { labels } = holder;
  if (isRecord(labels)) {
    for (const side of ['left', 'right'])
      if (side in labels) labels[side] = tableOf(labels[side], `${pointer}/labels/${side}`, budget);
    holder.labels = tableOf(labels, `${pointer}/labels`, budget);
  }
  const alternatives: unknown[] = name === '' && Array.isArray(holder.alternatives) ? holder.alternatives : [];
  for (const [rank, other] of alternatives.entries())
    expand(other, 'alternatives', `${pointer}/alternatives/${rank}`, budget);
  for (const inner of HOLDERS[name] ?? []) expand(holder[inner], inner, `${pointer}/${inner}`, budget);
}

/** A field that is `null` is not set, as in a request. */
function dropNulls(members: Members): void {
  for (const name in members) if (members[name] === null) delete members[name];
}

function isColumns(members: Members): members is Record<string, unknown[]> {
  return ['left', 'source', 'label'].some((name) => name in members) && Object.values(members).every(Array.isArray);
}

function lengthOf(columns: Record<string, unknown[]>, pointer: string, budget: Budget): number {
  const [length, ...others] = new Set(Object.values(columns).map((column) => column.length));
  if (others.length > 0) throw invalid(`The columns of ${pointer} must be of one length.`, { pointer });
  budget.admitBytes(BYTES_PER_ROW * length);
  return length;
}

function rowsOf(columns: Record<string, unknown[]>, pointer: string, budget: Budget): Members[] {
  const names = [
    'left',
    'right',
    'source',
    'target',
    'weight',
    'amount',
    'edge',
    'label',
    'vertices',
    'parent',
    'group',
    'vertex',
  ].filter((name) => name in columns);
  return Array.from({ length: lengthOf(columns, pointer, budget) }, (_, at) => {
    const row: Members = {};
    for (const name of names) if (name !== 'edge' || columns.edge[at] !== null) row[name] = columns[name][at];
    return row;
  });
}

function tableOf(labels: unknown, pointer: string, budget: Budget): unknown {
  if (!isRecord(labels) || !Array.isArray(labels.ids) || !Array.isArray(labels.values)) return labels;
  const { ids, values } = labels;
  const length = lengthOf({ ids, values }, pointer, budget);
  const table = Object.fromEntries(ids.map((id, at) => [typeof id === 'object' ? JSON.stringify(id) : id, values[at]]));
  if (Object.keys(table).length < length)
    throw invalid(`${pointer}/ids lists an id twice.`, { pointer: `${pointer}/ids` });
  return table;
}
