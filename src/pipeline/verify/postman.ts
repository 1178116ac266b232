import type { ClaimedAnswer } from '../../../schemas/verify.ts';
import { BrokenRule } from '../../certificate/broken-rule.ts';
import { checkPostman } from '../../certificate/postman.ts';
import { allowanceOfRound, compare, proves } from '../../certificate/verdict.ts';
import { NONE } from '../../model/graph.ts';
import type { PostmanProblem } from '../../model/problem.ts';
import { NO_ODD_SETS } from '../../model/solution.ts';
import { posePostman } from '../pose.ts';
import type { Question } from '../question.ts';
import { type ClaimedEdges, claimedEdges, claimedSets } from './claims.ts';
import { type Ranking, rankByCertificate, rankBySolving, solveFeasible, type ValidAnswer } from './judge.ts';

/** The memory of one entry of the maps below, with its key and its list. */
const BYTES_PER_ENTRY = 400;

export function judgePostman({ walk = [], repeated, certificate }: ClaimedAnswer, question: Question): ValidAnswer {
  const { names } = question.input;
  const problem = posePostman(question);
  question.context.enter('check');
  const steps = claimedEdges(walk, names, 'walk');
  const start = steps.source[0] ?? problem.start;
  if (problem.start !== NONE && start !== problem.start) {
    throw new BrokenRule('the walk must start at {0}, not at {1}', problem.start, start);
  }
  const entryCount = (steps.edge.includes(undefined) ? 2 * problem.edges.source.length : 0) + (repeated?.length ?? 0);
  question.context.budget.admitBytes(BYTES_PER_ENTRY * entryCount);
  const end = problem.end === NONE ? start : problem.end;
  const round = { start, end, walk: edgesWalked(steps, problem), cuts: NO_ODD_SETS };
  const { edges, rounded } = problem;
  const lengths = edges.weight;
  const allowance = allowanceOfRound(edges.vertexCount, lengths, rounded);
  const { chosen } = checkPostman(edges, round);
  if (repeated) checkRepeated(claimedEdges(repeated, names, 'repeated'), round.walk, problem);
  const rank = (): Ranking => {
    if (!certificate)
      return rankBySolving(compare(allowance, solveFeasible(problem, question.context).evidence, { chosen }));
    const evidence = checkPostman(edges, { ...round, cuts: claimedSets(certificate, names, 1) }, allowance.rounded);
    return rankByCertificate(evidence, proves(allowance, evidence, certificate.gap ?? 0));
  };
  return { weights: Float64Array.from(round.walk, (edge) => lengths[edge]), rank };
}

/** Confirms that the list is the steps that take an edge again, in any order and direction. */
function checkRepeated(listed: ClaimedEdges, walk: Int32Array, { edges }: PostmanProblem): void {
  const lengths = edges.weight;
  const isWalked = new Uint8Array(lengths.length);
  const repeats = new Map<string, number[]>();
  const count = walk.length - lengths.length;
  if (count !== listed.source.length)
    throw new BrokenRule(`"repeated" lists ${listed.source.length} steps, not ${count}`);
  for (const edge of walk) {
    if (isWalked[edge] === 1) {
      const key = keyOf(edges.source[edge], edges.target[edge]);
      if (!repeats.get(key)?.push(edge)) repeats.set(key, [edge]);
    }
    isWalked[edge] = 1;
  }
  listed.source.forEach((u, item) => {
    const between = repeats.get(keyOf(u, listed.target[item])) ?? [];
    const at = between.findLastIndex(
      (edge) => (listed.edge[item] ?? edge) === edge && (listed.weight[item] ?? lengths[edge]) === lengths[edge],
    );
    if (at === NONE) throw new BrokenRule('the walk repeats no such edge between {0} and {1}', u, listed.target[item]);
    between[at] = between[between.length - 1];
    between.pop();
  });
}

function keyOf(u: number, v: number, length?: number): string {
  return `${Math.min(u, v)} ${Math.max(u, v)} ${length ?? ''}`;
}

/**
 * The edge of each step. A step that names no edge takes one between its ends that is not yet walked, or else the
 * shortest. If the step states a weight, only edges of that weight count.
 */
function edgesWalked(steps: ClaimedEdges, { edges }: PostmanProblem): Int32Array {
  const lengths = edges.weight;
  const isStated = new Uint8Array(lengths.length);
  for (const edge of steps.edge) if (edge !== undefined) isStated[edge] = 1;
  const mustChoose = steps.edge.includes(undefined);
  const choices = new Map<string, { unwalked: number[]; shortest: number }>();
  for (let edge = 0; edge < lengths.length && mustChoose; edge++) {
    for (const length of [undefined, lengths[edge]]) {
      const key = keyOf(edges.source[edge], edges.target[edge], length);
      const choice = choices.get(key) ?? { unwalked: [], shortest: edge };
      if (!isStated[edge]) choice.unwalked.push(edge);
      if (lengths[edge] < lengths[choice.shortest]) choice.shortest = edge;
      choices.set(key, choice);
    }
  }
  return steps.source.map((u, step) => {
    const v = steps.target[step];
    if (step > 0 && u !== steps.target[step - 1]) {
      throw new BrokenRule(`step ${step} leaves {0}, but the walk is at {1}`, u, steps.target[step - 1]);
    }
    const choice = choices.get(keyOf(u, v, steps.weight[step]));
    const edge = steps.edge[step] ?? choice?.unwalked.pop() ?? choice?.shortest ?? NONE;
    const isFitting = edge >= 0 && edge < lengths.length && (steps.weight[step] ?? lengths[edge]) === lengths[edge];
    if (isFitting && keyOf(edges.source[edge], edges.target[edge]) === keyOf(u, v)) return edge;
    throw new BrokenRule(`step ${step} is no edge of the request between {0} and {1}`, u, v);
  });
}
