// Translates a submitted answer into the checker's terms. Whatever cannot be translated is a broken rule.
import type { ClaimedPair, ClaimedProof } from '../../../schemas/verify.ts';
import { BrokenRule } from '../../certificate/broken-rule.ts';
import { NONE } from '../../model/graph.ts';
import type { Id } from '../../model/id-pool.ts';
import { type Names, quoted, type VertexNames } from '../../model/names.ts';
import type { Duals, GroupLabels, OddSets, Pairs } from '../../model/solution.ts';
import type { Question } from '../question.ts';

export interface ClaimedEdges extends Pairs {
  /** The weight and the edge index that each item states, if it does. */
  readonly weight: readonly (number | undefined)[];
  readonly edge: readonly (number | undefined)[];
}

export function vertexNamed(space: Names, id: Id | undefined, where: string): number {
  if (id === undefined) throw new BrokenRule(`${where} lacks an end`);
  const vertex = space.vertexOf(id);
  if (vertex === NONE) throw new BrokenRule(`${where} names ${quoted(id)}, which is no such vertex of the request`);
  return vertex;
}

export function claimedEdges(list: readonly ClaimedPair[], names: VertexNames, field: string): ClaimedEdges {
  const source = new Int32Array(list.length);
  const target = new Int32Array(list.length);
  const [first, second] = names.isBipartite ? (['left', 'right'] as const) : (['source', 'target'] as const);
  list.forEach((item, index) => {
    source[index] = vertexNamed(names.left, isTuple(item) ? item[0] : item[first], `${field}/${index}`);
    target[index] = vertexNamed(names.right, isTuple(item) ? item[1] : item[second], `${field}/${index}`);
  });
  const weight = list.map((item) => (isTuple(item) ? item[2] : item.weight) ?? undefined);
  const amountOf = (item: ClaimedPair): number => (isTuple(item) ? 1 : (item.amount ?? 1));
  const amount = list.some((item) => amountOf(item) !== 1) ? Float64Array.from(list, amountOf) : undefined;
  return { source, target, amount, weight, edge: list.map((item) => (isTuple(item) ? undefined : item.edge)) };
}

function isTuple(item: ClaimedPair): item is Extract<ClaimedPair, readonly unknown[]> {
  return Array.isArray(item);
}

/** Multiplying by `sign` turns the labels into those of a maximisation. */
export function claimedDuals(proof: ClaimedProof & { pairLabel?: number }, question: Question, sign: number): Duals {
  const { names } = question.input;
  const labels = new Float64Array(names.vertexCount);
  const given: Record<string, unknown> = proof.labels ?? {};
  if (names.isBipartite && Object.values(given).some((table) => typeof table !== 'object')) {
    throw new BrokenRule('the labels of a bipartite graph go under "left" and "right"');
  }
  const tables = names.isBipartite
    ? ([
        [names.left, given.left],
        [names.right, given.right],
      ] as const)
    : ([[names.left, given]] as const);
  for (const [space, table] of tables) {
    for (const id of Object.keys(table ?? {})) {
      const label = (table as Record<string, unknown>)[id];
      const vertex = space.vertexOfText(id);
      if (vertex === NONE || typeof label !== 'number')
        throw new BrokenRule(`the label of ${quoted(id)} belongs to no vertex`);
      labels[vertex] = sign * label;
    }
  }
  return {
    labels,
    oddSets: claimedSets(proof, names, sign),
    pairLabel: sign * (proof.pairLabel ?? 0),
    groups: claimedGroups(proof, question, sign),
  };
}

function claimedGroups(
  { groups: labels }: ClaimedProof,
  { input: { names, options } }: Question,
  sign: number,
): GroupLabels | undefined {
  if (!labels?.length) return undefined;
  const { groups = [] } = options ?? {};
  const indexOf = new Map(groups.map(({ name }, index) => [String(name), index]));
  const group = Int32Array.from(labels, ({ group: name }) => {
    const index = indexOf.get(String(name));
    if (index === undefined) throw new BrokenRule(`a label names ${quoted(name)}, which is no group of the request`);
    return index;
  });
  const vertex = Int32Array.from(labels, ({ vertex: id }, at) => {
    const owner =
      id === null ? NONE : names[groups[group[at]].side === 'left' ? 'right' : 'left'].vertexOfText(String(id));
    if (id !== null && owner === NONE)
      throw new BrokenRule(`group label ${at} names ${quoted(id)}, which is no vertex of the other side`);
    return owner;
  });
  return { group, vertex, label: Float64Array.from(labels, ({ label }) => sign * label) };
}

export function claimedSets({ oddSets = [] }: ClaimedProof, names: VertexNames, sign: number): OddSets {
  const setOfVertex = new Int32Array(names.vertexCount).fill(NONE);
  oddSets.forEach(({ vertices }, set) => {
    for (const id of vertices) {
      const vertex = names.left.vertexOfText(String(id));
      if (vertex === NONE)
        throw new BrokenRule(`odd set ${set} names ${quoted(id)}, which is no vertex of the request`);
      if (setOfVertex[vertex] !== NONE) throw new BrokenRule('{0} is listed twice among the odd sets', vertex);
      setOfVertex[vertex] = set;
    }
  });
  return {
    label: Float64Array.from(oddSets, ({ label }) => sign * label),
    parent: Int32Array.from(oddSets, ({ parent }) => (parent === null ? NONE : Math.min(parent, oddSets.length))),
    setOfVertex,
  };
}
