import type { Family } from '../family.ts';
import { ASSIGNMENT_FAMILIES } from './assignment.ts';
import { CARDINALITY_FAMILIES } from './cardinality.ts';
import { POSTMAN_FAMILIES } from './postman.ts';
import { WEIGHTED_FAMILIES } from './weighted.ts';

export const FAMILIES: readonly Family[] = [
  ...ASSIGNMENT_FAMILIES,
  ...CARDINALITY_FAMILIES,
  ...WEIGHTED_FAMILIES,
  ...POSTMAN_FAMILIES,
];

/** A word is a name, a prefix that ends in "-", or "all". */
export function familiesCalled(word: string): Family[] {
  return FAMILIES.filter(
    ({ name }) => word === 'all' || name === word || (word.endsWith('-') && name.startsWith(word)),
  );
}
