import { NONE } from '../model/graph.ts';
import type { Problem } from '../model/problem.ts';
import type { Pairs } from '../model/solution.ts';
import { BrokenRule } from './broken-rule.ts';
import { checkMatching } from './matching.ts';

/**
 * Confirms that the pairs are distinct edges that touch every vertex. By Gallai's identity, a cover of k edges is the
 * smallest if no matching has more than n − k pairs.
 */
export function checkCover(problem: Problem, cover: Pairs): void {
  const unlimited = new Int32Array(problem.graph.vertexCount).fill(cover.source.length);
  const untouched = checkMatching({ ...problem, capacity: unlimited }, cover).load.indexOf(0);
  if (untouched !== NONE) throw new BrokenRule('no edge of the cover touches {0}', untouched);
}
