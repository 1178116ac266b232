/** Node v's arcs lead to head[firstArc[v]] … head[firstArc[v + 1] − 1]. */
export interface Digraph {
  readonly firstArc: Int32Array;
  readonly head: Int32Array;
}

const UNSEEN = 0;

/** A number for each node, equal for the nodes of one strong component. Tarjan's algorithm, O(n + m). */
export function strongComponents({ firstArc, head }: Digraph): Int32Array {
  const nodeCount = firstArc.length - 1;
  const cursor = firstArc.slice(0, nodeCount);
  const path = new Int32Array(nodeCount);
  // The stack of nodes that are seen and in no component yet. A node's index here, from 1, is its discovery time.
  const open = new Int32Array(nodeCount + 1);
  // By node: its lowlink, as an index of `open`. It is then replaced by its component's number, which is above every
  // index.
  const lowest = new Int32Array(nodeCount);
  let openCount = 0;
  let component = nodeCount;
  for (let root = 0; root < nodeCount; root++) {
    if (lowest[root] !== UNSEEN) continue;
    path[0] = root;
    for (let depth = 0; depth >= 0; ) {
      const node = path[depth];
      if (lowest[node] === UNSEEN) {
        open[++openCount] = node;
        lowest[node] = openCount;
      }
      let arc = cursor[node];
      for (; arc < firstArc[node + 1] && lowest[head[arc]] !== UNSEEN; arc++) {
        lowest[node] = Math.min(lowest[node], lowest[head[arc]]);
      }
      cursor[node] = arc;
      if (arc < firstArc[node + 1]) {
        path[++depth] = head[arc];
        continue;
      }
      depth--;
      const place = lowest[node];
      if (open[place] !== node) continue;
      for (component++; openCount >= place; openCount--) lowest[open[openCount]] = component;
    }
  }
  return lowest;
}
