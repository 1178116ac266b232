import type { ClaimedPair } from '../../../schemas/verify.ts';
import { BrokenRule } from '../../certificate/broken-rule.ts';
import { checkDecomposition, type ProvenMaximum } from '../../certificate/decomposition.ts';
import { checkEdgeClasses } from '../../certificate/edge-classes.ts';
import { PART_OF_LIST } from '../../model/decomposition.ts';
import type { Id } from '../../model/id-pool.ts';
import { sortedPairs } from '../../model/pair-index.ts';
import type { Question } from '../question.ts';
import { claimedEdges, vertexNamed } from './claims.ts';
import { checkStatedEdges } from './stated-edges.ts';

type Lists = Partial<Record<keyof typeof PART_OF_LIST, unknown>>;

/** Either form that the schema allows. */
interface ClaimedStructure extends Lists {
  left?: Lists;
  right?: Lists;
  edges?: Partial<Record<'always' | 'never', unknown>>;
}

const UNLISTED = 255;

/** The schema accepts either form of a structure, and validates only the members of the form that it matched. */
function listOf<Item>(value: unknown, isItem: (item: unknown) => boolean): Item[] {
  if (Array.isArray(value) && value.every(isItem)) return value;
  throw new BrokenRule('the structure is not of the form that this route gives');
}

export function checkClaimedStructure(maximum: ProvenMaximum, structure: ClaimedStructure, question: Question): void {
  const { names } = question.input;
  const part = new Uint8Array(names.vertexCount).fill(UNLISTED);
  for (const side of names.isBipartite ? (['left', 'right'] as const) : [null]) {
    const lists = side === null ? structure : structure[side];
    for (const list of ['missable', 'barrier', 'core'] as const) {
      for (const id of listOf<Id>(lists?.[list], (item) => typeof item === 'string' || Number.isInteger(item))) {
        const vertex = vertexNamed(names[side ?? 'left'], id, 'the structure');
        if (part[vertex] !== UNLISTED) throw new BrokenRule('the structure lists {0} twice', vertex);
        part[vertex] = PART_OF_LIST[list];
      }
    }
  }
  checkDecomposition(maximum, part);
  if (!names.isBipartite) return;
  const [always, never] = (['always', 'never'] as const).map((list) => {
    const items = listOf<ClaimedPair>(structure.edges?.[list], (item) => typeof item === 'object' && item !== null);
    return claimedEdges(items, names, `structure/edges/${list}`);
  });
  const [inAll, inNone] = [always, never].map((claimed) => sortedPairs(claimed, names.vertexCount));
  checkEdgeClasses(maximum, inAll, inNone);
  for (const claimed of [always, never]) checkStatedEdges(claimed, question);
}
