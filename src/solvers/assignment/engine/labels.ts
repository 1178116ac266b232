// The labels that the potentials of a flow stand for.
import { NONE } from '../../../model/graph.ts';
import type { Limits } from '../../../model/rules.ts';
import type { GroupLabels } from '../../../model/solution.ts';
import { floorOf, groupNodeOf, marginalCostOf, type Transport } from './transport.ts';

export interface NodeLabels {
  /** By node: the label of a vertex, of a group's total or of an outlet. */
  readonly ofNode: Float64Array;
  readonly pairLabel: number;
}

/**
 * `load` is by node. The potentials may be off by the tolerance, and a large capacity would multiply that error. So
 * each label is clamped to the range that its vertex's load allows. The labels of a filled side absorb the pair label
 * and the labels of that side's totals.
 */
export function labelsOf(
  transport: Transport,
  potential: Float64Array,
  outletLabel: Float64Array | undefined,
  load: Float64Array,
): NodeLabels {
  const { sides, least, most, offset, size, groups, groupOrigin, outlets, outletOrigin } = transport;
  const [left, right] = sides;
  let [leftFloor, rightFloor] = sides.map((side) => floorOf(transport, side, potential));
  if (left.isFilled && right.isFilled && right.count > 0)
    rightFloor = potential.subarray(right.start, right.end).reduce((highest, own) => Math.max(highest, own));
  if (left.isFilled) leftFloor = rightFloor + offset;
  else if (right.isFilled) rightFloor = leftFloor - offset;
  const aboveFloor = (node: number, isLeft: boolean): number =>
    isLeft ? potential[node] - leftFloor : rightFloor - potential[node];
  const ofNode = new Float64Array(load.length);
  groups?.list.forEach(({ total, isLeft }, group) => {
    const node = groupOrigin + group;
    if (total && !(isLeft ? left : right).isFilled) ofNode[node] = ifHeld(aboveFloor(node, isLeft), load[node], total);
  });
  for (const { start, end, sign, isFilled } of sides) {
    for (let vertex = start; vertex < end; vertex++) {
      const group = groupNodeOf(transport, vertex);
      let label = aboveFloor(vertex, sign > 0) - (group === NONE ? 0 : ofNode[group]);
      const own = load[vertex];
      // A label lies between the costs of the last partner and of the next, unless a bound holds the load.
      if (!isFilled && own < most[vertex]) label = Math.min(label, marginalCostOf(transport, vertex, own));
      if (!isFilled && (own > least[vertex] || own === 0))
        label = Math.max(label, marginalCostOf(transport, vertex, Math.max(0, own - 1)));
      ofNode[vertex] = label;
    }
  }
  for (let outlet = 1; outlets && outletLabel && outlet < outlets.end; outlet++) {
    if (outletLabel[outlet] === 0) continue;
    const limits = { least: outlets.least[outlet], most: outlets.most[outlet] };
    ofNode[outletOrigin + outlet] = ifHeld(outletLabel[outlet], load[outletOrigin + outlet], limits);
  }
  const hasPairLabel = size !== null && !left.isFilled && !right.isFilled;
  return { ofNode, pairLabel: hasPairLabel ? leftFloor - offset - rightFloor : 0 };
}

function ifHeld(label: number, load: number, { least, most }: Limits): number {
  return (label > 0 ? load === most : least > 0 && load === least) ? label : 0;
}

/** Lists the labels of totals and outlets that are not 0. Returns undefined if there are no groups. */
export function groupLabelsOf(transport: Transport, ofNode: Float64Array): GroupLabels | undefined {
  const { groups, groupOrigin, outlets, outletOrigin } = transport;
  if (groups === undefined) return undefined;
  const nodes: number[] = [];
  for (let node = groupOrigin; node < ofNode.length; node++) if (ofNode[node] !== 0) nodes.push(node);
  const isOutlet = (node: number): boolean => node > outletOrigin;
  return {
    group: Int32Array.from(nodes, (node) =>
      outlets && isOutlet(node) ? outlets.group[node - outletOrigin] : node - groupOrigin,
    ),
    vertex: Int32Array.from(nodes, (node) => (outlets && isOutlet(node) ? outlets.owner[node - outletOrigin] : NONE)),
    label: Float64Array.from(nodes, (node) => ofNode[node]),
  };
}
