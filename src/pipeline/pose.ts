// From what was read to the problem that solvers and checker see.

import type { RequestOptions } from '../../schemas/requests.ts';
import { invalid } from '../errors.ts';
import type { Reading } from '../formats/input.ts';
import { buildAdjacency } from '../model/adjacency.ts';
import { degreeOf, type Graph, NONE } from '../model/graph.ts';
import { adjacencyOfMatrix } from '../model/matrix-adjacency.ts';
import { quoted } from '../model/names.ts';
import { sortedPairs } from '../model/pair-index.ts';
import type { MatchingProblem, PostmanProblem } from '../model/problem.ts';
import type { RoundedIntegers } from '../model/rounded-integers.ts';
import type { Budget } from '../runtime/budget.ts';
import { checkCombination } from './combinations.ts';
import { capacityOfVertices, minimumOfVertices } from './loads.ts';
import { chooseCardinality, chooseSign, chooseTerminal, mergedOptions } from './options.ts';
import { poseForbidden } from './pose-forbidden.ts';
import { cloudOfList, refusePointOptions } from './pose-points.ts';
import { groupsOf, penaltiesOf, refuseInexactSums } from './pose-rules.ts';
import type { Question } from './question.ts';

/** With no length above this, sums of lengths stay far below the size at which solvers overflow. */
const LONGEST = 1e250;
/**
 * Memory beyond the budget's figures for a graph: for a slot of capacity, a pair, an edge of `structure`, and an edge
 * of a round.
 */
const BYTES = { slot: 16, pair: 56, classedEdge: 56, street: 112 } as const;

export function poseMatching<Kind extends 'matching' | 'edge-cover'>(
  kind: Kind,
  question: Question,
): MatchingProblem<Kind> {
  const { data, names, initial, required } = question.input;
  const given = mergedOptions(question);
  const options: RequestOptions = 'coordinates' in data ? { ...given, objective: given.objective ?? 'min' } : given;
  const sign = chooseSign(options, question);
  const cardinality = chooseCardinality(options, question);
  const graph = simpleGraph(question, options, sign);
  const capacity = capacityOfVertices(options, question);
  const problem: MatchingProblem<Kind> = {
    kind,
    sign,
    cardinality,
    graph,
    edges: 'source' in data ? data : null,
    threshold: options.threshold ?? 0,
    pairCount: options.pairs ?? null,
    capacity,
    minimum: minimumOfVertices(options, capacity, question),
    hasAmounts: options.amounts && capacity !== null,
    penalties: penaltiesOf(options, question),
    groups: groupsOf(options, question),
    required: required?.source.length ? sortedPairs(required, names.vertexCount) : undefined,
    forbidden: poseForbidden(question),
    isBottleneck: options.bottleneck === true,
    alternativeCount: options.alternatives,
    rounded: 'coordinates' in data ? undefined : roundedWeights(question.reading),
    initial: initial ? sortedPairs(initial, names.vertexCount) : null,
    wantsStructure: options.structure === true,
  };
  admitLists(problem, question.context.budget);
  if (problem.hasAmounts || problem.groups) refuseInexactSums(problem, question);
  checkCombination(problem, options, question);
  return problem;
}

/**
 * With capacities there can be more pairs than vertices. Not so with amounts and no groups, where the pairs form a
 * forest.
 */
function admitLists(
  { graph, capacity, wantsStructure, hasAmounts, groups }: MatchingProblem<'matching' | 'edge-cover'>,
  budget: Budget,
): void {
  if (wantsStructure && graph.kind === 'sparse') budget.admitBytes((BYTES.classedEdge * graph.head.length) / 2);
  if (capacity === null || (hasAmounts && !groups)) return;
  const slots = [0, 0];
  for (let vertex = 0; vertex < capacity.length; vertex++) {
    slots[Number(vertex >= graph.leftCount)] += Math.min(capacity[vertex], degreeOf(graph, vertex));
  }
  budget.admitBytes(BYTES.slot * (slots[0] + slots[1]) + BYTES.pair * Math.min(...slots));
}

export function posePostman(question: Question): PostmanProblem {
  const { data: edges, names, pointer } = question.input;
  if (!('source' in edges) || edges.weight === null) throw invalid('A round needs a list of edges, not a matrix.');
  const bad = edges.weight.findIndex((length) => length < 0 || length > LONGEST);
  if (bad !== NONE) {
    const [a, b] = [edges.source[bad], edges.target[bad]].map((vertex) => quoted(names.idOf(vertex)));
    const place = pointer === undefined ? undefined : { pointer: `${pointer}/edges/${bad}` };
    throw invalid(
      `The edge from ${a} to ${b} has length ${edges.weight[bad]}. Lengths are from 0 to ${LONGEST}.`,
      place,
    );
  }
  question.context.budget.admitBytes(BYTES.street * edges.source.length);
  const rounded = roundedWeights(question.reading);
  const [given, end] = [chooseTerminal('start', question), chooseTerminal('end', question)];
  const start = given === NONE && end !== NONE ? (edges.source[0] ?? end) : given;
  return {
    kind: 'postman',
    edges: { ...edges, weight: edges.weight },
    start,
    end: end === start ? NONE : end,
    rounded,
  };
}

/** Returns the integers that were rounded when they were read, and warns of them. Undefined if there are none. */
function roundedWeights(reading: Reading): RoundedIntegers | undefined {
  const { count, example } = reading.rounded;
  if (count === 0 || !reading.isWeighted) return undefined;
  reading.warn(
    'weights-rounded',
    `No double equals ${example}, so it was solved as ${BigInt(Number(example))}. Integers so rounded: ${count}. The gap holds for the weights as they were written.`,
  );
  return reading.rounded;
}

function simpleGraph(question: Question, options: RequestOptions, sign: 1 | -1): Graph {
  const {
    input: { data },
    reading,
    context,
  } = question;
  if ('coordinates' in data) return cloudOfList(data, options, question);
  refusePointOptions(options, question);
  if ('cells' in data) {
    if (reading.route === '/assignment') return data;
    return adjacencyOfMatrix(data, reading, context);
  }
  const { graph, loopCount, parallelCount } = buildAdjacency(data, sign, context.memory);
  if (loopCount > 0)
    reading.warn('loops-ignored', `Loops are ignored, as no vertex pairs with itself. Found: ${loopCount}.`);
  if (parallelCount > 0) {
    reading.warn(
      'parallel-edges',
      `Of edges that join the same two vertices, only the best counts. Set aside: ${parallelCount}.`,
    );
  }
  return graph;
}
