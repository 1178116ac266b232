// An oracle for flows that shares nothing with the engine: it cancels the negative cycles that Bellman–Ford finds.

/** The least cost of a circulation. The arcs {tail, head, least, most, cost, flow} have integer costs, and hold one. */
export function leastCost(nodeCount, given) {
  const arcs = given.map((arc) => ({ ...arc }));
  const steps = arcs.flatMap((arc) => [
    { arc, from: arc.tail, to: arc.head, sign: 1 },
    { arc, from: arc.head, to: arc.tail, sign: -1 },
  ]);
  const roomOf = ({ arc, sign }) => (sign > 0 ? arc.most - arc.flow : arc.flow - arc.least);
  for (;;) {
    const cycle = negativeCycle(nodeCount, steps.filter(roomOf));
    if (cycle === null) return arcs.reduce((sum, { cost, flow }) => sum + cost * flow, 0);
    const amount = Math.min(...cycle.map(roomOf));
    for (const { arc, sign } of cycle) arc.flow += sign * amount;
  }
}

function negativeCycle(nodeCount, steps) {
  const distance = Array(nodeCount).fill(0);
  const stepTo = [];
  let node;
  for (let round = 0; round < nodeCount; round++) {
    node = null;
    for (const step of steps) {
      const through = distance[step.from] + step.sign * step.arc.cost;
      if (through >= distance[step.to]) continue;
      node = step.to;
      distance[node] = through;
      stepTo[node] = step;
    }
    if (node === null) return null;
  }
  for (let back = 0; back < nodeCount; back++) node = stepTo[node].from;
  const cycle = [stepTo[node]];
  while (cycle.at(-1).from !== node) cycle.push(stepTo[cycle.at(-1).from]);
  return cycle;
}
