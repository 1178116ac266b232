// Families for /general/postman: a town, then kinds of network that are hard for some way of pairing odd vertices.
import { NONE } from '../../src/model/graph.ts';
import { incidenceOf } from '../../src/model/incidence.ts';
import type { EdgeInstance, Family } from '../family.ts';
import type { Random } from '../random.ts';
import {
  delaunayGraph,
  distance,
  randomGraph,
  randomPoints,
  scaled,
  shuffled,
  simpleGraph,
  withWeights,
} from './graphs.ts';

function family(name: string, make: (random: Random, scale: number) => EdgeInstance): Family {
  return { name: `postman-${name}`, route: '/general/postman', options: () => ({}), make };
}

/** The component with the most vertices, renumbered from 0. */
function largestComponent({ leftCount, source, target }: EdgeInstance): EdgeInstance {
  const { first, edgeAt } = incidenceOf({ vertexCount: leftCount, source, target });
  const place = new Int32Array(leftCount).fill(NONE);
  let largest: number[] = [];
  for (let root = 0; root < leftCount; root++) {
    if (place[root] !== NONE) continue;
    const members = [root];
    place[root] = 0;
    for (const vertex of members) {
      for (const edge of edgeAt.subarray(first[vertex], first[vertex + 1])) {
        const neighbor = source[edge] + target[edge] - vertex;
        if (place[neighbor] === NONE) place[neighbor] = members.push(neighbor) - 1;
      }
    }
    if (members.length > largest.length) largest = members;
  }
  return simpleGraph(largest.length, null, (add) => {
    for (const vertex of largest) {
      for (const edge of edgeAt.subarray(first[vertex], first[vertex + 1]))
        add(place[source[edge]], place[target[edge]]);
    }
  });
}

function uniform(random: Random, graph: EdgeInstance): EdgeInstance {
  return shuffled(
    random,
    withWeights(graph, () => 50 + random.below(200)),
  );
}

/** A square grid of junctions with a third of its streets removed. */
function town(random: Random, scale: number): EdgeInstance {
  const side = Math.ceil(Math.sqrt(scaled(100_000, scale)));
  const grid = simpleGraph(side * side, null, (add) => {
    for (let junction = 0; junction < side * side; junction++) {
      if ((junction + 1) % side !== 0 && random.below(3) > 0) add(junction, junction + 1);
      if (junction + side < side * side && random.below(3) > 0) add(junction, junction + side);
    }
  });
  return largestComponent(grid);
}

/** Each vertex after the first is joined to earlier ones, as many times as asked. */
function grown(count: number, links: number, earlier: (vertex: number) => number): EdgeInstance {
  return simpleGraph(count, null, (add) => {
    for (let vertex = 1; vertex < count; vertex++)
      for (let link = 0; link < links; link++) add(vertex, earlier(vertex));
  });
}

export const POSTMAN_FAMILIES: Family[] = [
  family('streets', (random, scale) => uniform(random, town(random, scale))),

  family('streets-equal', (random, scale) =>
    shuffled(
      random,
      withWeights(town(random, scale), () => 1),
    ),
  ),
  family('streets-float', (random, scale) =>
    shuffled(
      random,
      withWeights(town(random, scale), () => random.fraction()),
    ),
  ),
  family('delaunay', (random, scale) => delaunayGraph(randomPoints(random, scaled(50_000, scale), 1e6))),
  family('random', (random, scale) => {
    const count = scaled(50_000, scale);
    return uniform(random, largestComponent(randomGraph(random, count, null, 2 * count)));
  }),
  family('tree', (random, scale) =>
    uniform(
      random,
      grown(scaled(100_000, scale), 1, (vertex) => random.below(vertex)),
    ),
  ),
  family('star', (random, scale) =>
    uniform(
      random,
      grown(scaled(100_000, scale), 1, () => 0),
    ),
  ),
  family('hubs', (random, scale) =>
    uniform(
      random,
      grown(scaled(30_000, scale), 3, (vertex) => Math.floor(vertex * random.fraction() ** 6)),
    ),
  ),
  family('ribbon', (random, scale) =>
    uniform(
      random,
      grown(scaled(100_000, scale), 2, (vertex) => vertex - 1 - random.below(Math.min(vertex, 3))),
    ),
  ),
  family('complete', (random, scale) => {
    const count = scaled(500, scale);
    const points = randomPoints(random, count, 1e6);
    const graph = simpleGraph(count, null, (add) => {
      for (let source = 0; source < count; source++)
        for (let target = 0; target < source; target++) add(source, target);
    });
    return withWeights(graph, (a, b) => Math.round(distance(points, a, b)));
  }),
];
