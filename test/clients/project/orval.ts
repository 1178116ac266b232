import axios from 'axios';
import {
  type AssignmentRequest,
  assignment,
  bipartiteMax,
  type GeneralWeightedRequest,
  generalMax,
  generalWeighted,
  verify,
} from './orval/client.js';

axios.defaults.baseURL = process.argv[2];

const most = await bipartiteMax({
  edges: [
    ['ana', 'day'],
    ['bo', 'day'],
    ['cy', 'day'],
  ],
  capacity: { right: { day: 2 } },
});
console.log(most.data.weight, most.data.matching[0].right);

const costs: AssignmentRequest = {
  objective: 'min',
  matrix: [
    [5, 3],
    [4, null],
  ],
};
const cheapest = await assignment(costs);
const weight: number = cheapest.data.weight;
const id: string | number = cheapest.data.matching[0].right;
console.log(weight, id);

const star = await generalMax({ edges: [[7, 'a'], [7, 'b'], { source: 7, target: 'c' }] });
console.log(star.data.weight, star.data.tutteSet?.vertices[0]);

const triangle: GeneralWeightedRequest = {
  edges: [
    ['a', 'b', 4],
    ['b', 'c', 4],
    ['a', 'c', 4],
  ],
};
const heaviest = await generalWeighted(triangle);
console.log(heaviest.data.weight, heaviest.data.certificate?.oddSets[0].parent);

const verdict = await verify({ route: '/assignment', request: { ...costs }, answer: cheapest.data });
console.log(verdict.data.gap, verdict.data.reason);

await generalWeighted(triangle, { cardinality: 'perfect' }).catch(({ response }) => console.log(response.data.code));

const grouped = await assignment({
  objective: 'max',
  left: ['p1'],
  matrix: [[9, 8, 2]],
  capacity: { left: 2 },
  unmatchedCost: { right: 1 },
  groups: [{ name: 'north', side: 'right', members: [0, 1], each: { max: 1 } }],
});
console.log(grouped.data.weight, grouped.data.penalty, grouped.data.certificate?.groups?.[0].vertex);
