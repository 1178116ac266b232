import { measureWeights } from '../../model/weight-range.ts';
import { BottleneckSearch } from '../bottleneck.ts';
import { Cutter } from '../cutter.ts';
import { explainSize, settleSize } from '../size.ts';
import { type Reduction, unchanged } from './reduction.ts';

/**
 * Drops the edges whose gain is below a cutoff. That is the problem's own cutoff, or with `bottleneck` the highest one
 * that leaves an answer. The size of the answer is settled first, on all the edges.
 */
export const cutoff: Reduction = {
  apply(given, context) {
    if (!given.isBottleneck && given.cutoff === undefined) return null;
    const problem = { ...given, isBottleneck: false, cutoff: undefined };
    const settled = settleSize(problem, measureWeights(problem.graph), context);
    // The solve that follows refuses the problem for the same reason.
    if (settled.kind !== 'settled') return { problem, lift: unchanged };
    const size = settled.size as number;
    const cutter = new Cutter(problem, context);
    const search = new BottleneckSearch(problem, size, cutter, context);
    const { worstRequiredGain: ceiling = Number.POSITIVE_INFINITY } = given;
    const isKnown = given.cutoff !== undefined || size === 0 || (Number.isFinite(ceiling) && search.attempt(ceiling));
    const bottleneckProof = isKnown ? undefined : search.run();
    const graph = cutter.cut(search.base, given.cutoff ?? (isKnown ? ceiling : search.good));
    const { sizeProof, obstruction } = explainSize(problem, settled, context.memory);
    return {
      problem: { ...problem, graph, cardinality: 'exact', pairCount: size },
      lift: (outcome) =>
        outcome.kind === 'matching'
          ? { ...outcome, claim: { ...outcome.claim, sizeProof, bottleneckProof }, obstruction }
          : outcome,
    };
  },
};
