// The parts that a form may have beside its main file. Each is named for the field of a request that it gives.

/** What each part holds. The command has a flag for each. */
export const PARTS = {
  left: 'A table with a row for each left vertex. Its first column is the id. Columns titled `capacity`, `minimum`, `unmatchedCost` and `group` give those.',
  right: 'The same as `left`, for the right side.',
  vertices:
    'A table with a row for each vertex of a general graph. Its first column is the id, and one titled `unmatchedCost` gives that.',
  forbidden: 'A table of the pairs that are not allowed.',
  required: 'A table of the pairs that must be in the answer.',
  options: 'A JSON object with any options of a JSON request.',
} as const;

export type PartName = keyof typeof PARTS;

export function isPartName(name: string): name is PartName {
  return Object.hasOwn(PARTS, name);
}
