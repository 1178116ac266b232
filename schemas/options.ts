// Names that a call needs, apart from the schemas, which are slow to load.

/** A parameter that gives one vertex its own figure: that for all of its side, a dot, and the id. */
export const VERTEX_PARAMETERS = [/^((?:capacity|minimum|unmatchedCost)\.(?:left|right))\../s, /^(unmatchedCost)\../s];

/** Body fields that may be given in the query instead, which is how a file gives them. */
export const SCALAR_OPTIONS = [
  'objective',
  'cardinality',
  'threshold',
  'pairs',
  'amounts',
  'bottleneck',
  'alternatives',
  'metric',
  'round',
  'maxDistance',
  'structure',
  'compact',
] as const;
