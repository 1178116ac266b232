// Random graphs over all routes and options, each answer put to the documented checker too:
// npm run fuzz:graphs -- [count] [seed] [route]
import assert from 'node:assert/strict';
import { Random } from '../../bench/random.ts';
import { MATCHING_ROUTES } from '../../schemas/routes.ts';
import { callWithFault, warningCodes } from '../support/call.js';
import { documentedChecker } from '../support/markdown.js';
import { asMatrix, pick, randomRequest, WEIGHTS } from '../support/random-requests.js';

const [count = 100_000, seed = 1] = process.argv.slice(2, 4).map(Number);
const routes = process.argv[4]
  ? [process.argv[4]]
  : [...MATCHING_ROUTES, '/assignment', '/general/weighted', '/general/weighted'];
const check = documentedChecker();
const random = new Random(seed);
const tally = {};
for (let run = 0; run < count; run++) {
  const route = pick(random, routes);
  const weights = route.endsWith('/max') ? 'unit' : pick(random, Object.keys(WEIGHTS));
  const mostVertices = random.below(100) ? pick(random, [8, 20, 50]) : 300;
  const request = randomRequest(random, route, {
    mostVertices,
    mostEdges: mostVertices * pick(random, [2, 4, 16]),
    weights,
  });
  const { status, json, fault } = callWithFault(route, random.below(4) ? request : asMatrix(request));
  try {
    assert.ok(status === 200 || json.code === 'infeasible', fault?.stack ?? json.detail);
    if (status === 200) check(request, json);
  } catch (error) {
    console.error(`Graph ${run}, ${route}: ${JSON.stringify(request)}`);
    throw error;
  }
  const outcome =
    status !== 200 ? 'infeasible' : warningCodes(json).includes('precision-lost') ? 'precision-lost' : 'proven';
  tally[weights] ??= { proven: 0, infeasible: 0, 'precision-lost': 0 };
  tally[weights][outcome]++;
}
console.table(tally);
