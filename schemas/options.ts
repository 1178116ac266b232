// Names that a call needs, apart from the schemas, which are slow to load.

/** A parameter that gives one vertex its own figure: the side's parameter, the side, and the id. */
export const VERTEX_PARAMETER = /^((?:capacity|minimum)\.(left|right))\.(.+)$/s;

/** Body fields that may be given in the query instead, which is how a file gives them. */
export const SCALAR_OPTIONS = [
  'objective',
  'cardinality',
  'threshold',
  'pairs',
  'bottleneck',
  'alternatives',
  'metric',
  'round',
  'maxDistance',
  'structure',
  'compact',
] as const;
