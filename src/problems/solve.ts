// The typed core. It knows no ids, no bytes and no routes, and nothing leaves it that the checker has not passed.
import type { CoverProblem, MatchingProblem, PostmanProblem } from '../model/problem.ts';
import type { Context } from '../runtime/context.ts';
import { type SolvedCover, solveEdgeCover } from './edge-cover.ts';
import { type SolvedMatching, solveMatching } from './matching.ts';
import { type SolvedRound, solveRound } from './postman.ts';

/** Throws Infeasible, with a checked proof, if there is no solution; and BrokenRule if ours fails its check. */
export function solve(problem: MatchingProblem, context: Context): SolvedMatching;
export function solve(problem: CoverProblem, context: Context): SolvedCover;
export function solve(problem: PostmanProblem, context: Context): SolvedRound;
export function solve(
  problem: MatchingProblem | CoverProblem | PostmanProblem,
  context: Context,
): SolvedMatching | SolvedCover | SolvedRound {
  if (problem.kind === 'matching') return solveMatching(problem, context);
  return problem.kind === 'edge-cover' ? solveEdgeCover(problem, context) : solveRound(problem, context);
}
