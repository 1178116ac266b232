// Names that a call needs, apart from the schemas, which are slow to load.

/** A parameter that gives one vertex or column its own figure: that for all of them, a dot, and the id or the title. */
export const VERTEX_PARAMETERS = [
  /^((?:capacity|minimum|unmatchedCost)\.(?:left|right))\../s,
  /^(unmatchedCost|caliper)\../s,
];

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
