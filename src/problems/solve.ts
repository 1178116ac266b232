// Solves any posed problem. This layer knows no ids, bytes or routes, and its outcome has yet to pass `certify`.
import type { Outcome } from '../certificate/outcome.ts';
import type { PosedProblem } from '../model/problem.ts';
import type { Context } from '../runtime/context.ts';
import { solveWithAlternatives } from './alternatives.ts';
import { solveEdgeCover } from './edge-cover.ts';
import { solveMatching } from './matching.ts';
import { solveRound } from './postman.ts';
import type { Found } from './refine.ts';

export function solve(problem: PosedProblem, context: Context): Found<Outcome> {
  if (problem.kind === 'postman') return solveRound(problem, context);
  if (problem.kind === 'edge-cover') return { outcome: solveEdgeCover(problem, context) };
  if (problem.alternativeCount !== undefined) return { outcome: solveWithAlternatives(problem, context) };
  return solveMatching(problem, context);
}
