// Any reply of a solving route, in one form for the views.
import type { AnswerSchemaType } from '../schemas/answers.ts';
import type { Id } from '../schemas/common.ts';
import type { ClaimedPair } from '../schemas/verify.ts';

export type Side = 'left' | 'right' | '';

export interface Pair {
  readonly left?: Id;
  readonly right?: Id;
  readonly source?: Id;
  readonly target?: Id;
  readonly weight: number;
  readonly amount?: number;
  readonly edge?: number;
}

export type OddSet = AnswerSchemaType<'OddSet'>;

/** The members of every answer, and of a problem document. */
export interface Reply extends Partial<AnswerSchemaType<'Problem'>> {
  readonly size?: number;
  readonly weight?: number;
  readonly penalty?: number;
  readonly bottleneck?: number;
  readonly matching?: Pair[];
  readonly objective?: string;
  readonly cardinality?: string;
  readonly cover?: Pair[];
  readonly walk?: Pair[];
  readonly repeated?: Pair[];
  readonly unmatched?: Id[] | Record<'left' | 'right', Id[]>;
  readonly alternatives?: Reply[];
  readonly structure?: AnswerSchemaType<'Decomposition'> | AnswerSchemaType<'BipartiteStructure'>;
  readonly certificate?: {
    labels?: Record<string, unknown>;
    oddSets: OddSet[];
    groups?: AnswerSchemaType<'GroupLabel'>[];
    pairLabel?: number;
    sizeProof?: { groups?: AnswerSchemaType<'GroupLabel'>[] };
    gap: number;
  };
}

const LARGEST_PARSED_BYTES = 2 ** 26;

/** Of a huge answer or a compact one only the totals, which come first. */
export async function parseReply(bytes: Blob): Promise<Reply> {
  const start = await bytes.slice(0, 2000).text();
  const totals = /^\{("\w+":("([^"\\]|\\.)*"|[\d.e+-]+),)+/.exec(start)?.[0] ?? '';
  const isCompact = /^"(matching|cover|walk)":\{/.test(start.slice(totals.length));
  return JSON.parse(isCompact || bytes.size > LARGEST_PARSED_BYTES ? `${totals.slice(0, -1)}}` : await bytes.text());
}

/** Tells the two sides' name spaces apart. */
export function keyOf(side: Side, id: Id | undefined): string {
  return `${side}:${id}`;
}

/** The keys of the ends, of a pair in a reply or in a request. */
export function endsOf(pair: ClaimedPair, isBipartite = 'left' in pair): [string, string] {
  const [a, b] = 'length' in pair ? pair : [pair.left ?? pair.source, pair.right ?? pair.target];
  return isBipartite ? [keyOf('left', a), keyOf('right', b)] : [keyOf('', a), keyOf('', b)];
}

export function pairKey(ends: readonly (string | number)[]): string {
  return JSON.stringify(ends.toSorted());
}

/** By key. */
export function labelsOf({ certificate, weight = 0 }: Reply): Map<string, number> {
  const labels = new Map<string, number>();
  for (const [name, entry] of Object.entries(certificate?.labels ?? {})) {
    if (typeof entry === 'number') labels.set(keyOf('', name), entry);
    else for (const [id, label] of Object.entries(entry as object)) labels.set(keyOf(name as Side, id), label);
  }
  // What rounding leaves of a label of 0.
  for (const [key, label] of labels) if (Math.abs(label) < 1e-13 * Math.min(1e3, Math.abs(weight))) labels.set(key, 0);
  return labels;
}

/** How many partners each vertex has, by key. */
export function loadsOf(pairs: readonly Pair[]): Map<string, number> {
  const loads = new Map<string, number>();
  for (const pair of pairs) for (const end of endsOf(pair)) loads.set(end, (loads.get(end) ?? 0) + (pair.amount ?? 1));
  return loads;
}

/** Each odd set's members, those of the sets inside it too. */
export function membersOf(sets: readonly OddSet[]): Id[][] {
  const members = sets.map(({ vertices }) => vertices);
  sets.forEach(({ parent }, set) => {
    if (parent !== null) members[parent] = members[parent].concat(members[set]);
  });
  return members;
}
