// From what was read to the problem that solvers and checker see.
import { BrokenRule } from '../certificate/broken-rule.ts';
import { checkMatching } from '../certificate/matching.ts';
import { type Seal, sealAdjacency, sealGraph } from '../certificate/seal.ts';
import { invalid } from '../errors.ts';
import type { Reading } from '../formats/input.ts';
import { buildAdjacency } from '../model/adjacency.ts';
import type { Graph, SparseGraph } from '../model/graph.ts';
import { adjacencyOfMatrix } from '../model/matrix-adjacency.ts';
import { sortedPairs } from '../model/pair-index.ts';
import type { Problem } from '../model/problem.ts';
import type { RoundedIntegers } from '../model/rounded-integers.ts';
import type { Pairs } from '../model/solution.ts';
import { capacityOfVertices, chooseCardinality, chooseSign, mergedOptions } from './options.ts';
import type { Task } from './task.ts';

export interface Posed {
  readonly problem: Problem;
  /** To be called after any solver has run, and before the checker reads the graph. */
  readonly confirmGraph: Seal;
  /** A valid matching to grow from. */
  readonly initial: Pairs | null;
  readonly wantsStructure: boolean;
}

export function pose(task: Task): Posed {
  const options = mergedOptions(task);
  const sign = chooseSign(options, task);
  const cardinality = chooseCardinality(options, task);
  const { data } = task.input;
  const graph = simpleGraph(task, sign);
  const confirmGraph = 'cells' in data ? sealGraph(graph) : sealAdjacency(graph as SparseGraph, data, sign);
  const problem: Problem = {
    graph,
    sign,
    cardinality,
    threshold: options.threshold ?? 0,
    pairCount: options.pairs ?? null,
    capacity: capacityOfVertices(options, task),
    rounded: roundedWeights(task.reading),
  };
  return { problem, confirmGraph, initial: checkedInitial(problem, task), wantsStructure: options.structure === true };
}

/** The integers that were rounded when they were read, if there are any. Then it warns. */
export function roundedWeights(reading: Reading): RoundedIntegers | undefined {
  const { count, example } = reading.rounded;
  if (count === 0 || !reading.isWeighted) return undefined;
  reading.warn(
    'weights-rounded',
    `No double equals ${example}, so it was solved as ${BigInt(Number(example))}. Integers so rounded: ${count}. The gap holds for the weights as they were written.`,
  );
  return reading.rounded;
}

function simpleGraph({ input: { data }, reading }: Task, sign: 1 | -1): Graph {
  if ('cells' in data) {
    if (reading.route === '/assignment') return data;
    return adjacencyOfMatrix(data, reading, (edgeCount) => reading.budget.admitEdges(edgeCount));
  }
  const { graph, loopCount, parallelCount } = buildAdjacency(data, sign);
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

function checkedInitial(problem: Problem, { input: { initial, names, pointer } }: Task): Pairs | null {
  if (initial === undefined) return null;
  const pairs = sortedPairs(initial, names.vertexCount);
  try {
    checkMatching(problem, pairs);
  } catch (error) {
    if (!(error instanceof BrokenRule)) throw error;
    const fault = error.explain((vertex) => names.describe(vertex));
    throw invalid(`"initialMatching" must be a matching of the graph, but ${fault}.`, {
      pointer: `${pointer}/initialMatching`,
    });
  }
  return pairs;
}
