// The shortest closed walk over every edge.

import { BrokenRule } from '../certificate/broken-rule.ts';
import { type CheckedRound, checkPostman } from '../certificate/postman.ts';
import { UnionFind } from '../certificate/union-find.ts';
import { checkStep, type Stakes, stakesOfRound } from '../certificate/verdict.ts';
import { invalid, MatchproofError } from '../errors.ts';
import { type EdgeRows, edgeList, idList, setList } from '../formats/output/lists.ts';
import type { EdgeList } from '../model/edge-list.ts';
import { NONE } from '../model/graph.ts';
import { quoted } from '../model/names.ts';
import type { PostmanRound } from '../model/round.ts';
import { copyOfPairs } from '../model/solution.ts';
import { refuseDisagreement } from '../pipeline/options.ts';
import { roundedWeights } from '../pipeline/pose.ts';
import type { Outcome, Task } from '../pipeline/task.ts';
import { solvePostman } from '../solvers/postman/solve.ts';
import { cutTo, solveRefined } from './refine.ts';
import { acceptOwn } from './solve.ts';

/** Sums of lengths stay far below where solvers overflow. */
const LONGEST = 1e250;

export interface Streets {
  readonly edges: EdgeList;
  readonly lengths: Float64Array;
  /** NONE where the request leaves it open. */
  readonly start: number;
  readonly stakes: Stakes;
}

interface Found {
  readonly round: PostmanRound;
  readonly evidence: CheckedRound;
}

export function answerPostman(task: Task): Outcome {
  const { input, reading, watch } = task;
  const { names } = input;
  const streets = poseStreets(task);
  const { round, evidence } = findRound(streets, task);
  const { weight, gap } = evidence;
  watch.enter('encode');
  const rows = stepsOf(streets, round, input.indexOfEdge);
  const document = {
    size: round.walk.length,
    weight,
    walk: edgeList(names, rows),
    repeated: edgeList(names, repeatedSteps(rows, round.walk, streets.lengths.length)),
    certificate: reading.query.certificate === false ? undefined : { oddSets: setList(names, round.cuts, 1), gap },
    warnings: reading.warnings,
  };
  return { document, table: { task, rows } };
}

export function poseStreets(task: Task): Streets {
  const { data: edges, names, pointer } = task.input;
  if ('cells' in edges || edges.weight === null) throw invalid('A round needs a list of edges, not a matrix.');
  const bad = edges.weight.findIndex((length) => length < 0 || length > LONGEST);
  if (bad !== NONE) {
    const [a, b] = [edges.source[bad], edges.target[bad]].map((vertex) => quoted(names.idOf(vertex)));
    const place = pointer === undefined ? undefined : { pointer: `${pointer}/edges/${bad}` };
    throw invalid(
      `The edge from ${a} to ${b} has length ${edges.weight[bad]}. Lengths are from 0 to ${LONGEST}.`,
      place,
    );
  }
  const stakes = stakesOfRound(edges.vertexCount, edges.weight, roundedWeights(task.reading));
  return { edges, lengths: edges.weight, start: chooseStart(task), stakes };
}

function chooseStart({ input: { options, names, pointer }, reading: { query } }: Task): number {
  refuseDisagreement('start', options?.start, query.start, `${pointer}/start`);
  const id = options?.start ?? query.start;
  if (id === undefined) return NONE;
  const start = options?.start === undefined ? names.left.vertexOfText(String(id)) : names.left.vertexOf(id);
  if (start !== NONE) return start;
  throw invalid(`"start" names ${quoted(id)}, which is not in the graph.`, { pointer: `${pointer ?? ''}/start` });
}

/** The shortest round, checked. */
export function findRound(
  { edges, lengths, start, stakes }: Streets,
  { input: { names }, reading, watch }: Task,
): Found {
  watch.enter('solve');
  const from = start === NONE || edges.source.length === 0 ? (edges.source[0] ?? NONE) : start;
  const unreached = findUnreached(edges, from);
  if (unreached !== NONE) {
    throw new MatchproofError(
      'infeasible',
      `No path leads from ${names.describe(from)} to ${names.describe(unreached)}, so no one walk covers every edge. Send each component by itself.`,
      { vertices: idList(names, Int32Array.of(from, unreached)) },
    );
  }
  const check = (round: PostmanRound): Found => {
    watch.enter('check');
    if (round.start !== from) throw new BrokenRule('the walk does not start where it should');
    return { round, evidence: checkPostman(edges, round, stakes.rounded) };
  };
  const within = (limit: number): Found => {
    watch.enter('solve');
    const cut = (): Float64Array => lengths.map((length) => cutTo(limit, length));
    // The solver gets a copy, so the checker reads what the request gave.
    const round = solvePostman({ ...edges, ...copyOfPairs(edges), weight: cut() }, from, watch.progress);
    if (Number.isFinite(limit)) {
      const weight = cut();
      checkStep(stakesOfRound(edges.vertexCount, weight), checkPostman({ ...edges, weight }, round));
    }
    return check(round);
  };
  const found = solveRefined(stakes, {
    within,
    check: (walk, proof) => check({ ...walk.round, cuts: proof.round.cuts }),
  });
  acceptOwn(stakes, found.evidence, reading);
  return found;
}

/** An end of an edge that cannot be reached from `start`, or NONE. */
function findUnreached({ vertexCount, source, target }: EdgeList, start: number): number {
  const components = new UnionFind(vertexCount);
  for (let edge = 0; edge < source.length; edge++) components.join(source[edge], target[edge]);
  return source.find((vertex) => components.rootOf(vertex) !== components.rootOf(start)) ?? NONE;
}

/** The walk's edges, each in the direction walked. */
function stepsOf(
  { edges, lengths }: Streets,
  { start, walk }: PostmanRound,
  indexOfEdge: Int32Array | undefined,
): EdgeRows {
  const source = new Int32Array(walk.length);
  const target = new Int32Array(walk.length);
  const weight = new Float64Array(walk.length);
  for (let step = 0, at = start; step < walk.length; step++) {
    source[step] = at;
    at = edges.source[walk[step]] + edges.target[walk[step]] - at;
    target[step] = at;
    weight[step] = lengths[walk[step]];
  }
  return { source, target, weight, edge: indexOfEdge ? walk.map((edge) => indexOfEdge[edge]) : walk };
}

function repeatedSteps(steps: EdgeRows, walk: Int32Array, edgeCount: number): EdgeRows {
  const visits = new Uint8Array(edgeCount);
  const isRepeat = Uint8Array.from(walk, (edge) => visits[edge]++);
  const keep = (_: number, step: number): boolean => isRepeat[step] > 0;
  const { source, target, weight, edge } = steps;
  return {
    source: source.filter(keep),
    target: target.filter(keep),
    weight: weight.filter(keep),
    edge: edge.filter(keep),
  };
}
