// Refuses options that conflict with each other or with the graph.

import type { RequestOptions } from '../../schemas/requests.ts';
import { BrokenRule } from '../certificate/broken-rule.ts';
import { checkMatching } from '../certificate/matching.ts';
import { invalid } from '../errors.ts';
import { joinedPairs, pairsNotIn } from '../model/pair-index.ts';
import type { MatchingProblem } from '../model/problem.ts';
import type { Groups, Limits } from '../model/rules.ts';
import type { Pairs } from '../model/solution.ts';
import { describerOf } from './pose-rules.ts';
import type { Question } from './question.ts';

type Posed = MatchingProblem<'matching' | 'edge-cover'>;

export function checkCombination(problem: Posed, options: RequestOptions, question: Question): void {
  const { graph, cardinality, capacity, minimum, groups, required, initial } = problem;
  const refuse = (field: string, complaint: string): never => {
    throw invalid(`"${field}" ${complaint}.`, { pointer: `${question.input.pointer ?? ''}/${field}` });
  };
  const checkPairs = (field: string, pairs: Pairs, rule = 'must be a matching of the graph'): void => {
    try {
      checkMatching(
        {
          ...problem,
          cardinality: 'any',
          minimum: undefined,
          groups: groups && withoutLowerBounds(groups),
          required: undefined,
        },
        pairs,
      );
    } catch (error) {
      if (!(error instanceof BrokenRule)) throw error;
      refuse(field, `${rule}, but ${error.explain(describerOf(question))}`);
    }
  };
  if (problem.isBottleneck && cardinality === 'any')
    refuse(
      'bottleneck',
      'needs a fixed size, or it would choose the best pair alone. Give "pairs", or a "cardinality" such as "maximum", and no "threshold"',
    );
  const ofLoads = groups
    ? 'groups'
    : options.loadCost
      ? 'loadCost'
      : options.amounts
        ? 'amounts'
        : capacity && 'capacity';
  if (problem.alternativeCount !== undefined && ofLoads)
    refuse('alternatives', `ranks matchings with one partner each, so it excludes "${ofLoads}". Drop one of them`);
  if (required && options.amounts)
    refuse(
      'required',
      'does not say how many units a pair must carry, so it excludes "amounts". Take those units out of the capacities instead',
    );
  if (problem.wantsStructure && groups)
    refuse(
      'structure',
      'says who can be left out of a maximum matching with no groups, so it excludes "groups". Drop one of them',
    );
  if (problem.wantsStructure && minimum)
    refuse(
      'structure',
      'says who can be left out of a maximum matching with no minimums, so it excludes "minimum". Drop one of them',
    );
  if (required) checkPairs('required', required);
  if (initial) checkPairs('initialMatching', initial);
  if (required && initial) {
    const both = joinedPairs(required, pairsNotIn(required, initial, graph.vertexCount), graph.vertexCount);
    checkPairs('initialMatching', both, 'must be a matching together with "required"');
  }
}

function withoutLowerBounds(groups: Groups): Groups {
  const upper = (limits: Limits | null): Limits | null => limits && { least: 0, most: limits.most };
  return {
    ...groups,
    list: groups.list.map(({ isLeft, each, total }) => ({ isLeft, each: upper(each), total: upper(total) })),
  };
}
