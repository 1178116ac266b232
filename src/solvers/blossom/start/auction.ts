import { AUCTION } from '../../../../generated/kernels.ts';
import type { WeightedGraph } from '../../../model/graph.ts';
import type { ExportsOf } from '../../../runtime/kernel.ts';
import { uncleared, zeros } from '../../../runtime/layout.ts';
import type { Memory } from '../../../runtime/memory.ts';
import { plainLabels } from './start.ts';

/**
 * An auction for the best matching that may use half edges. That relaxation is an assignment: each vertex takes a
 * neighbor, and each is taken once. To stay unmatched, a vertex takes itself for twice the floor. If the floor is
 * not known and the size is, it takes a place in a quota instead, and the floor comes out of the bidding.
 */
export class FractionalAuction {
  readonly price: Float64Array;
  private readonly graph: WeightedGraph;
  private readonly firstFloor: number;
  private readonly hasQuota: boolean;
  private readonly kernel: ExportsOf<typeof AUCTION>;

  /** With a size, which must leave some vertex unmatched, the floor is only where the bidding begins. */
  constructor(graph: WeightedGraph, floor: number, size: number | null, memory: Memory) {
    const { vertexCount, firstArc, head, weight } = graph;
    const unmatchedCount = size === null ? 0 : vertexCount - 2 * size;
    const saleRoom = size === null ? 0 : vertexCount;
    const arrays = memory.layOut({
      head,
      firstArc,
      weight,
      price: plainLabels(graph, floor),
      takenBy: uncleared(Int32Array, vertexCount),
      bidders: uncleared(Int32Array, vertexCount),
      resting: uncleared(Int32Array, unmatchedCount),
      restingOffer: uncleared(Float64Array, unmatchedCount),
      onSale: uncleared(Int32Array, saleRoom),
      onSalePrice: uncleared(Float64Array, saleRoom),
      isHeld: zeros(Uint8Array, saleRoom),
    });
    this.graph = graph;
    this.firstFloor = floor;
    this.price = arrays.price;
    this.hasQuota = size !== null;
    this.kernel = memory.bind(AUCTION, arrays);
    this.kernel.begin(vertexCount, floor, unmatchedCount);
  }

  /** Lets every vertex bid afresh, and raises the prices. Returns whether it ended before it was cut off. */
  runPhase(step: number): boolean {
    return this.kernel.runPhase(step) === 1;
  }

  /**
   * The mean of each vertex's price and its best profit, which covers every edge whatever the prices are.
   * On integer gains the labels and the floor are rounded up to multiples of ½, as the search needs.
   */
  toLabels(isIntegral: boolean): { labels: Float64Array; floor: number } {
    const { price, hasQuota, kernel } = this;
    const { firstArc, head, weight } = this.graph;
    const halve = (sum: number): number => (isIntegral ? Math.ceil(sum) : sum) / 2;
    const restProfit: number = hasQuota ? kernel.restProfit.value : -Infinity;
    const floor = hasQuota ? halve(kernel.leastPrice.value + restProfit) : this.firstFloor;
    const labels = price.map((ownPrice, vertex) => {
      let profit = restProfit;
      for (let arc = firstArc[vertex], end = firstArc[vertex + 1]; arc < end; arc++) {
        profit = Math.max(profit, weight[arc] - price[head[arc]]);
      }
      return Math.max(floor, halve(ownPrice + profit));
    });
    return { labels, floor };
  }
}
