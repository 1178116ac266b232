import type { Simplex } from '../../flow/simplex.ts';
import type { Outlets } from './outlets.ts';
import type { Transport } from './transport.ts';

/** The outlets in one solve: which of them have joined the network, and what each adds to the price of its edges. */
export class OutletNodes {
  /** By outlet, as of the last `price`: its label. It is 0 for one that has not joined. */
  readonly label: Float64Array;
  private readonly joined: number[] = [];
  private readonly hasJoined: Uint8Array;
  private readonly outlets: Outlets;
  private readonly transport: Transport;

  constructor(transport: Transport, outlets: Outlets) {
    this.label = new Float64Array(outlets.end);
    this.hasJoined = new Uint8Array(outlets.end);
    this.outlets = outlets;
    this.transport = transport;
  }

  /** Before the first tree: the outlets with a lower bound join at once. */
  addCompulsory(simplex: Simplex): void {
    const { end, owner, least } = this.outlets;
    for (let outlet = 1; outlet < end; outlet++) {
      simplex.estimate[this.transport.outletOrigin + outlet] = simplex.estimate[owner[outlet]];
      if (least[outlet] > 0) this.join(simplex, outlet);
    }
  }

  /** An outlet with no lower bound carries no flow if its label would be negative, so 0 serves as well. */
  private findLabels(potential: Float64Array): void {
    const { owner, least } = this.outlets;
    const { graph, outletOrigin } = this.transport;
    for (const outlet of this.joined) {
      const rise = potential[outletOrigin + outlet] - potential[owner[outlet]];
      const label = owner[outlet] < graph.leftCount ? rise : -rise;
      this.label[outlet] = least[outlet] > 0 ? label : Math.max(0, label);
    }
  }

  /** Writes each edge's weight with the labels of its outlets in it, so that a pass by the vertices prices it right. */
  price(potential: Float64Array, weights: Float64Array, priced: Float64Array): void {
    const { label } = this;
    const { factor } = this.transport;
    this.findLabels(potential);
    let from = weights;
    for (const outletOf of this.outlets.ofEdge) {
      if (outletOf === null) continue;
      for (let edge = 0; edge < priced.length; edge++) priced[edge] = from[edge] + factor * label[outletOf[edge]];
      from = priced;
    }
  }

  /** Whether an outlet of the edge limits it to `units` or fewer. */
  bounds(edge: number, units: number): boolean {
    const { ofEdge, most } = this.outlets;
    return ofEdge.some((outletOf) => outletOf !== null && outletOf[edge] > 0 && most[outletOf[edge]] <= units);
  }

  /** Lists an edge between its outlets, or its vertices where it has none. */
  list(simplex: Simplex, tail: number, head: number, cost: number, room: number, edge: number): void {
    const { outletOrigin } = this.transport;
    const left = this.outlets.ofEdge[0]?.[edge] ?? 0;
    const right = this.outlets.ofEdge[1]?.[edge] ?? 0;
    const isLeftNew = left > 0 && this.join(simplex, left);
    if (right > 0 && this.join(simplex, right) && this.outlets.most[right] > 0) simplex.hangTailOfLastArc();
    simplex.list(left > 0 ? outletOrigin + left : tail, right > 0 ? outletOrigin + right : head, cost, room, edge);
    if (isLeftNew) simplex.hangTailOfLastArc();
  }

  /** Returns false if the outlet had joined already. */
  private join(simplex: Simplex, outlet: number): boolean {
    if (this.hasJoined[outlet] === 1) return false;
    const { graph, outletOrigin, ceiling } = this.transport;
    const { owner, least } = this.outlets;
    const most = Math.min(ceiling, this.outlets.most[outlet]);
    this.hasJoined[outlet] = 1;
    this.joined.push(outlet);
    if (owner[outlet] < graph.leftCount)
      simplex.addArc(owner[outlet], outletOrigin + outlet, least[outlet], most, 0, least[outlet]);
    else simplex.addArc(outletOrigin + outlet, owner[outlet], least[outlet], most, 0, least[outlet]);
    return true;
  }
}
