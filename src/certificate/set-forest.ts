import { NONE } from '../model/graph.ts';
import type { OddSets } from '../model/solution.ts';
import { BrokenRule } from './broken-rule.ts';
import { roundingError, sumRoundedDown } from './exact-sum.ts';

/** A laminar family of sets. The constructor checks its shape, and takes O(n). */
export class SetForest {
  /** By set: the number of its vertices, with those of the sets inside it. */
  readonly memberCount: Int32Array;
  /** By set: its label and those of all sets around it add up to at least enclosing + enclosingRest. */
  readonly enclosing: Float64Array;
  readonly enclosingRest: Float64Array;
  private readonly sets: OddSets;
  /** By set: the outermost set of its heavy path. A walk outwards changes path O(log n) times. */
  private readonly pathTop: Int32Array;

  constructor(sets: OddSets) {
    const { label, parent } = sets;
    this.sets = sets;
    this.memberCount = countMembers(sets);
    this.enclosing = new Float64Array(label.length);
    this.enclosingRest = new Float64Array(label.length);
    this.pathTop = new Int32Array(label.length);
    for (let set = label.length - 1; set >= 0; set--) {
      const outer = parent[set];
      const above = outer === NONE ? 0 : this.enclosing[outer];
      const sum = above + label[set];
      if (!Number.isFinite(sum)) throw new BrokenRule(`the labels around odd set ${set} overflow a double`);
      this.enclosing[set] = sum;
      if (outer !== NONE) {
        this.enclosingRest[set] = sumRoundedDown(this.enclosingRest[outer], roundingError(above, label[set], sum));
      }
      const isHeavy = outer !== NONE && 2 * this.memberCount[set] > this.memberCount[outer];
      this.pathTop[set] = isHeavy ? this.pathTop[outer] : set;
    }
  }

  /** The smallest set that holds both vertices, or NONE. O(log n). */
  smallestAround(u: number, v: number): number {
    const { parent, setOfVertex } = this.sets;
    return parent.length === 0 ? NONE : this.smallestAroundSets(setOfVertex[u], setOfVertex[v]);
  }

  smallestAroundSets(first: number, second: number): number {
    const { pathTop } = this;
    const { parent } = this.sets;
    let a = first;
    let b = second;
    while (a !== NONE && b !== NONE) {
      if (pathTop[a] === pathTop[b]) return Math.max(a, b);
      // A set comes before those around it, so the path whose top comes first cannot hold the common set.
      if (pathTop[a] < pathTop[b]) a = parent[pathTop[a]];
      else b = parent[pathTop[b]];
    }
    return NONE;
  }
}

function countMembers({ label, parent, setOfVertex }: OddSets): Int32Array {
  const memberCount = new Int32Array(label.length);
  for (let vertex = 0; vertex < setOfVertex.length; vertex++) {
    const set = setOfVertex[vertex];
    if (set < NONE || set >= label.length) throw new BrokenRule('{0} is in an odd set that does not exist', vertex);
    if (set !== NONE) memberCount[set]++;
  }
  for (let set = 0; set < label.length; set++) {
    if (!(label[set] >= 0)) throw new BrokenRule(`the label of odd set ${set} has the wrong sign`);
    if (parent[set] === NONE) continue;
    if (!(parent[set] > set && parent[set] < label.length)) {
      throw new BrokenRule(`the parent of odd set ${set} must be a later set of the list, or null`);
    }
    memberCount[parent[set]] += memberCount[set];
  }
  return memberCount;
}
