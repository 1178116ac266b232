// Random requests with points, and the same requests with a matrix, by the textbook formulas.
import { pick } from './random-requests.js';

const listOf = (length, item) => Array.from({ length }, (_, index) => item(index));

/** Each makes a function from a side, 0 or 1, to a point. Coordinates stay within ±90. */
export const SHAPES = {
  uniform: (random, dimension) => () => listOf(dimension, () => 1 + 80 * random.fraction()),
  clustered: (random, dimension) => {
    const centers = listOf(1 + random.below(9), () => listOf(dimension, () => 1 + 80 * random.fraction()));
    return () => pick(random, centers).map((value) => value + 0.01 * random.fraction());
  },
  equal: (random, dimension) => () => listOf(dimension, (axis) => 1 + (axis < 2 ? 7 * random.below(2) : 0)),
  lattice: (random, dimension) => () => listOf(dimension, () => 1 + random.below(12)),
  collinear: (random, dimension) => () => {
    const along = 1 + 80 * random.fraction();
    return listOf(dimension, (axis) => along / (axis + 1));
  },
  'far apart': (random, dimension) => (side) => listOf(dimension, () => 1 + 80 * side + random.fraction()),
};

const sum = (terms) => terms.reduce((total, term) => total + term, 0);
const radians = (degrees) => (degrees * Math.PI) / 180;
const squared = (p, q) => sum(p.map((value, axis) => (value - q[axis]) * (value - q[axis])));
const dot = (p, q) => sum(p.map((value, axis) => value * q[axis]));
const haversine = (angle) => Math.sin(radians(angle) / 2) ** 2;

const DISTANCES = {
  euclidean: (p, q) => Math.sqrt(squared(p, q)),
  squared,
  manhattan: (p, q) => sum(p.map((value, axis) => Math.abs(value - q[axis]))),
  cosine: (p, q) => Math.max(0, 1 - dot(p, q) / Math.sqrt(dot(p, p) * dot(q, q))),
  haversine: ([a, b], [c, d]) =>
    2 *
    6_371_008.8 *
    Math.asin(Math.sqrt(haversine(a - c) + Math.cos(radians(a)) * Math.cos(radians(c)) * haversine(b - d))),
};

export function matrixOfPoints({
  points,
  metric = 'euclidean',
  round,
  maxDistance = Infinity,
  calipers = [],
  ...options
}) {
  const weigh = (p, q) => {
    const distance = DISTANCES[metric](p, q);
    const weight = round ? Math.floor(distance + 0.5) : distance;
    return weight <= maxDistance ? weight : null;
  };
  const isWithin = (row, column) =>
    calipers.every(({ vertices, left = vertices, right = vertices, width }) =>
      width === undefined ? left[row] === right[column] : Math.abs(left[row] - right[column]) <= width,
    );
  const matrix = (points.left ?? points).map((p, row) =>
    (points.right ?? points).map((q, column) => (isWithin(row, column) ? weigh(p, q) : null)),
  );
  return { objective: 'min', ...options, matrix };
}

export function drawPoints(random, shape, mostPoints, metrics = Object.keys(DISTANCES)) {
  const metric = pick(random, metrics);
  const drawPoint = SHAPES[shape](random, metric === 'haversine' ? 2 : pick(random, [1, 2, 2, 2, 3, 10]));
  const isBipartite = random.below(3) > 0;
  const count = 1 + random.below(mostPoints);
  const otherCount = pick(random, [count, count, 1 + random.below(mostPoints), 1 + random.below(5)]);
  const points = isBipartite
    ? { left: listOf(count, () => drawPoint(0)), right: listOf(otherCount, () => drawPoint(1)) }
    : listOf(count, () => drawPoint(random.below(2)));
  // A share of a distance that no lattice has, so that two formulas agree on which pairs are within it.
  const someDistance = () =>
    1e-6 + Math.SQRT1_2 * pick(random, [0.11, 0.53, 1.43]) * DISTANCES[metric](drawPoint(0), drawPoint(1));
  const request = { points, metric };
  if (random.below(4) === 0 && metric !== 'cosine') request.round = true;
  if (random.below(3) === 0) request.maxDistance = someDistance();
  if (random.below(5) === 0) request.objective = 'max';
  if (isBipartite && random.below(3) === 0) {
    const side = (length) => pick(random, [1, 2, 50, { ...listOf(length, () => random.below(4)) }]);
    request.capacity = { left: side(count), right: side(otherCount) };
  }
  const size = pick(random, [
    {},
    {},
    { cardinality: isBipartite ? 'full' : 'perfect' },
    { cardinality: 'any' },
    { threshold: request.round ? Math.ceil(someDistance()) : someDistance() },
    { pairs: random.below(Math.ceil(count / 2) + 2) },
  ]);
  return { route: isBipartite ? '/assignment' : '/general/weighted', request: { ...request, ...size } };
}
