import { BLOSSOM_SEARCH } from '../../../../generated/kernels.ts';
import { RECORD_BYTES, RUN_LENGTH } from '../../../../kernels/constants.ts';
import { NONE, type WeightedGraph } from '../../../model/graph.ts';
import { pairsOfMates, type Solution } from '../../../model/solution.ts';
import type { Context, Progress } from '../../../runtime/context.ts';
import type { ArraysOf, ExportsOf } from '../../../runtime/kernel.ts';
import { uncleared, zeros } from '../../../runtime/layout.ts';
import type { Memory } from '../../../runtime/memory.ts';
import type { Start } from '../start/start.ts';

const STEPS_PER_REPORT = 1 << 13;
/** The arrays that hold the labels, the blossoms and the matching. */
const STATE_ARRAYS = ['vertexRecords', 'placeRecords', 'blossomRecords', 'nextVertex', 'labelAtBirth'] as const;

export type SearchKernel = ExportsOf<typeof BLOSSOM_SEARCH>;
type SearchArrays = ArraysOf<typeof BLOSSOM_SEARCH>;

/** A copy of a search that has no trees, from which one on a graph with more edges can go on. */
export class SavedSearch {
  readonly arrays: readonly ArrayLike<number>[];
  readonly blossomCount: number;
  readonly firstSpare: number;
  readonly floor: number;

  constructor({ arrays, kernel }: BlossomSearch) {
    this.arrays = STATE_ARRAYS.map((name) => arrays[name].slice());
    this.blossomCount = kernel.blossomCount.value;
    this.firstSpare = kernel.firstSpare.value;
    this.floor = kernel.floor.value;
  }
}

export interface ResumedStart {
  readonly saved: SavedSearch;
  /** Is given the kernel's `cover`, and must call it for each edge that the saved labels fall short of. */
  readonly coverEdges: (cover: SearchKernel['cover']) => void;
}

/** Edmonds's primal-dual search: kernels/blossom/blossom-search.ts. A new search ends the one before it. */
export class BlossomSearch {
  readonly graph: WeightedGraph;
  readonly arrays: SearchArrays;
  readonly kernel: SearchKernel;
  /** The search gives up once it has scanned more runs than this. */
  mostRuns: number;
  private readonly progress: Progress;
  private stepsToReport = STEPS_PER_REPORT;

  /** Gives up after scanning as much as `patience` times the graph. */
  constructor(graph: WeightedGraph, start: Start | ResumedStart, patience: number, { memory, progress }: Context) {
    this.graph = graph;
    this.arrays = layOutSearch(graph, memory);
    this.kernel = memory.bind(BLOSSOM_SEARCH, this.arrays);
    this.mostRuns = patience * countRunAlarms(graph);
    this.progress = progress;
    this.restart(start);
  }

  /** Forgets all that it has done. It must have been stopped. */
  restart(start: Start | ResumedStart): void {
    const { graph, arrays, kernel } = this;
    if ('saved' in start) {
      const { saved } = start;
      for (const [index, name] of STATE_ARRAYS.entries()) arrays[name].set(saved.arrays[index]);
      kernel.loadRecords(graph.vertexCount, saved.blossomCount, saved.firstSpare);
      kernel.setFloor(saved.floor);
      start.coverEdges(kernel.cover);
    } else {
      arrays.labels.set(start.labels);
      arrays.mate.set(start.mate);
      kernel.loadStart(graph.vertexCount);
      kernel.setFloor(start.floor);
    }
    kernel.begin(countRunAlarms(graph));
  }

  get pairCount(): number {
    return this.kernel.pairCount.value;
  }

  get runCount(): number {
    return this.kernel.runCount.value;
  }

  hasGivenUp(): boolean {
    return this.runCount > this.mostRuns;
  }

  /** A new array of the labels as they are now. */
  labels(): Float64Array {
    this.kernel.writeLabels();
    return this.arrays.labels.slice();
  }

  /** Steps until the trees are done, nothing is due by the deadline, there are `enoughPairs`, or `lastRun` is passed. */
  advance(deadline: number, enoughPairs: number, lastRun = Infinity): void {
    const mostRuns = Math.min(this.mostRuns, lastRun);
    for (;;) {
      this.stepsToReport -= this.takeSteps(this.stepsToReport, deadline, enoughPairs, mostRuns);
      if (this.stepsToReport > 0) return;
      this.stepsToReport = STEPS_PER_REPORT;
      this.progress((2 * this.pairCount) / this.graph.vertexCount);
    }
  }

  /** Tests replace this, to check the invariants after every step. */
  takeSteps(mostSteps: number, deadline: number, enoughPairs: number, mostRuns: number): number {
    return this.kernel.takeSteps(mostSteps, deadline, enoughPairs, mostRuns);
  }

  /** Takes down what is left of the trees with these roots, which must be all, and sets the clock back to 0. */
  stop(roots: readonly number[]): void {
    for (const root of roots) this.kernel.uproot(root);
    this.kernel.stop();
  }

  /**
   * Ends a search that has no trees. The solution has arrays of its own. A finite floor is taken off every vertex label
   * and becomes the pair label. O(n log n).
   */
  readSolution(): Solution {
    const { mate, setLabel, setParent } = this.arrays;
    const floor = this.kernel.floor.value;
    const labels = this.labels();
    const setCount = this.kernel.writeMatesAndSets();
    for (let vertex = 0; floor > -Infinity && vertex < labels.length; vertex++)
      labels[vertex] = mate[vertex] === NONE ? 0 : Math.max(0, labels[vertex] - floor);
    // The sets were met outermost first, and are wanted innermost first.
    const oddSets = {
      label: setLabel.slice(0, setCount).reverse(),
      parent: numberedBackwards(setParent.subarray(0, setCount), setCount).reverse(),
      setOfVertex: numberedBackwards(this.arrays.setOfVertex, setCount),
    };
    return { pairs: pairsOfMates(mate), duals: { labels, oddSets, pairLabel: floor === -Infinity ? 0 : 2 * floor } };
  }
}

function numberedBackwards(sets: Int32Array, setCount: number): Int32Array {
  const numbers = new Int32Array(sets.length);
  for (let at = 0; at < sets.length; at++) numbers[at] = sets[at] === NONE ? NONE : setCount - 1 - sets[at];
  return numbers;
}

function countRunAlarms({ vertexCount, head }: WeightedGraph): number {
  return vertexCount + Math.ceil(head.length / RUN_LENGTH);
}

/** About 200 bytes a vertex, which the spare room beside a weighted graph holds. */
function layOutSearch(graph: WeightedGraph, memory: Memory): SearchArrays {
  const { vertexCount, firstArc, head, weight } = graph;
  const runAlarmCount = countRunAlarms(graph);
  const mostCycles = vertexCount >> 1;
  const mostBlossoms = vertexCount + mostCycles;
  const alarmCount = runAlarmCount + mostBlossoms;
  const ofVertices = uncleared(Int32Array, vertexCount);
  const { records, ...arrays } = memory.layOut({
    head,
    firstArc,
    weight,
    records: uncleared(Uint8Array, RECORD_BYTES * (2 * vertexCount + mostBlossoms + 1)),
    nextVertex: ofVertices,
    labelAtBirth: uncleared(Float64Array, mostCycles),
    previousOnRim: ofVertices,
    lowestOfTree: ofVertices,
    isOnPath: zeros(Uint8Array, vertexCount),
    stack: uncleared(Int32Array, mostCycles + 1),
    ownerOfRun: uncleared(Int32Array, runAlarmCount - vertexCount),
    timeAt: uncleared(Float64Array, alarmCount),
    alarmAt: uncleared(Int32Array, alarmCount),
    afterPosition: zeros(Int32Array, alarmCount),
    labels: uncleared(Float64Array, vertexCount),
    mate: ofVertices,
    setOfVertex: ofVertices,
    setLabel: uncleared(Float64Array, mostCycles),
    setParent: uncleared(Int32Array, mostCycles),
  });
  // No record may straddle two cache lines.
  const aligned = records.subarray(-records.byteOffset & (RECORD_BYTES - 1));
  const recordsAt = (first: number, count: number): Uint8Array =>
    aligned.subarray(RECORD_BYTES * first, RECORD_BYTES * (first + count));
  return {
    ...arrays,
    vertexRecords: recordsAt(0, vertexCount),
    placeRecords: recordsAt(vertexCount, vertexCount),
    blossomRecords: recordsAt(2 * vertexCount, mostBlossoms),
  };
}
