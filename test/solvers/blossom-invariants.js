// The invariants of the blossom search, read from its kernel's records. They need integer gains, which no rounding blurs.
import { FREE, NONE, RECORD_BYTES, RUN_LENGTH, T } from '../../kernels/constants.ts';

/** The fields of kernels/blossom/search/records.ts, in order. The first two of a vertex are doubles. */
const FIELDS = {
  vertexRecords: ['intercept', 'relative', 'leader', 'rate', 'base', 'mate'],
  placeRecords: [
    'blossom',
    'tree',
    'parentVertex',
    'entryVertex',
    'nextMember',
    'previousMember',
    'nextOnRim',
    'behind',
  ],
  blossomRecords: [
    'sibling',
    'linkSource',
    'linkTarget',
    'leader',
    'size',
    'lastVertex',
    'lowestVertex',
    'largestChild',
  ],
};

const recordsOfSearch = new WeakMap();

/** Objects that read and write the records. */
export function recordsOf(search) {
  if (!recordsOfSearch.has(search)) recordsOfSearch.set(search, viewRecords(search));
  return recordsOfSearch.get(search);
}

function viewRecords({ arrays }) {
  const [vertices, places, blossoms] = Object.entries(FIELDS).map(([name, fields]) => {
    const { buffer, byteOffset, length } = arrays[name];
    const view = new DataView(buffer, byteOffset, length);
    const prototype = {};
    let end = 0;
    for (const field of fields) {
      const [type, offset] = [field === 'intercept' || field === 'relative' ? 'Float64' : 'Int32', end];
      end += type === 'Float64' ? 8 : 4;
      const [read, write] = [view[`get${type}`].bind(view), view[`set${type}`].bind(view)];
      Object.defineProperty(prototype, field, {
        get() {
          return read(this.start + offset, true);
        },
        set(value) {
          write(this.start + offset, value, true);
        },
      });
    }
    return Array.from({ length: length / RECORD_BYTES }, (_, at) => ({
      __proto__: prototype,
      start: at * RECORD_BYTES,
    }));
  });
  return { vertices, places, blossoms };
}

function assert(isTrue, fault) {
  if (!isTrue) throw new Error(fault);
}

function ringOf(first, next) {
  const ring = new Set();
  for (let item = first; !ring.has(item); item = next(item)) ring.add(item);
  return ring;
}

export function countCycles(search) {
  const { blossoms, vertices } = recordsOf(search);
  let count = search.kernel.blossomCount.value - vertices.length;
  for (let spare = search.kernel.firstSpare.value; spare !== NONE; spare = blossoms[spare].sibling) count--;
  return count;
}

export function checkInvariants(search) {
  const records = recordsOf(search);
  const { vertices } = records;
  const { firstArc, head } = search.graph;
  const state = {
    ...records,
    arrays: search.arrays,
    graph: search.graph,
    kernel: search.kernel,
    nodes: [...vertices.keys()].filter((vertex) => vertices[vertex].leader === vertex),
    leader: vertices.map((vertex) => vertex.leader),
    mateOf: (node) => vertices[vertices[node].base].mate,
    neighborsOf: (vertex) => head.subarray(firstArc[vertex], firstArc[vertex + 1]),
  };
  for (const check of [checkLabels, checkBlossoms, checkRims, checkForest, checkAlarms, checkEdges]) check(state);
}

function checkLabels({ vertices, leader, kernel }) {
  leader.forEach((node, vertex) => {
    assert(leader[node] === node && vertices[node].relative === 0, `The leader of ${vertex} does not lead itself.`);
    assert(kernel.labelOf(vertex) >= kernel.floor.value, `The label of ${vertex} is below the floor.`);
  });
}

function checkBlossoms({ vertices, places, blossoms, nodes, leader, mateOf, arrays, kernel }) {
  const verticesOf = (blossom) => {
    const list = [blossoms[blossom].leader];
    while (list.length < blossoms[blossom].size) list.push(arrays.nextVertex[list.at(-1)]);
    return list;
  };
  const cycles = [];
  for (const node of nodes) {
    const [{ base }, { blossom }, mate] = [vertices[node], places[node], mateOf(node)];
    assert(leader[base] === node, `The base of node ${node} is outside it.`);
    assert(mate === NONE || mateOf(leader[mate]) === base, `Node ${node} is matched one way only.`);
    assert(
      verticesOf(blossom).every((member) => leader[member] === node),
      `Node ${node} has a stranger.`,
    );
    if (blossom === node) continue;
    const exhaustedAt = arrays.labelAtBirth[blossom - vertices.length];
    assert(exhaustedAt >= kernel.labelOf(node), `The label of blossom ${node} is negative.`);
    cycles.push(blossom);
  }
  for (const cycle of cycles) {
    const children = [...ringOf(blossoms[cycle].largestChild, (child) => blossoms[child].sibling)];
    for (const child of children) {
      const { sibling, linkSource, linkTarget } = blossoms[child];
      assert(verticesOf(child).includes(linkSource), `The link of blossom ${child} starts elsewhere.`);
      assert(verticesOf(sibling).includes(linkTarget), `The link of blossom ${child} ends elsewhere.`);
      if (child >= vertices.length) cycles.push(child);
    }
    assert(children.length % 2 === 1, `Blossom ${cycle} is an even cycle.`);
    assert(
      `${verticesOf(cycle)}` === `${children.flatMap(verticesOf)}`,
      `Blossom ${cycle} is not made of its children.`,
    );
  }
}

function checkRims({ places, leader, neighborsOf, arrays }) {
  leader.forEach((node, vertex) => {
    const { nextOnRim } = places[vertex];
    const leadsOut = neighborsOf(vertex).some((other) => leader[other] !== node);
    const isOnRim = ringOf(node, (member) => places[member].nextOnRim).has(vertex);
    assert(!leadsOut || isOnRim, `Vertex ${vertex} is buried, yet has an edge out.`);
    assert(leader[nextOnRim] === node, `The rim through ${vertex} leaves its node.`);
    assert(arrays.previousOnRim[nextOnRim] === vertex, `The links of the rim after ${vertex} disagree.`);
  });
}

function checkForest({ vertices, places, leader, mateOf, kernel }) {
  let rootCount = 0;
  leader.forEach((node, vertex) => {
    const { rate, base } = vertices[node];
    const { nextMember } = places[vertex];
    assert(places[nextMember].previousMember === vertex, `The links of the tree after ${vertex} disagree.`);
    if (node !== vertex || rate === FREE) {
      assert(nextMember === vertex, `Vertex ${vertex} leads no node of a tree, yet is a member.`);
      return;
    }
    const above = rate === T ? places[node].parentVertex : mateOf(node);
    if (above === NONE) rootCount++;
    else assert(vertices[leader[above]].rate === -rate, `Node ${node} does not alternate with its parent.`);
    const tree = above === NONE ? base : places[leader[above]].tree;
    const members = ringOf(leader[tree], (member) => places[member].nextMember);
    assert(places[node].tree === tree && members.has(node), `Node ${node} is in the wrong tree.`);
  });
  assert(rootCount === kernel.treeCount.value, 'The trees are miscounted.');
}

function checkAlarms({ arrays: { timeAt, alarmAt, afterPosition }, kernel }) {
  for (let position = 0; position < kernel.alarmCount.value; position++) {
    assert(afterPosition[alarmAt[position]] === position + 1, `Position ${position} of the heap is mislinked.`);
    assert(position === 0 || timeAt[position] >= timeAt[(position - 1) >> 2], `Position ${position} is too early.`);
  }
}

/** The edges inside blossoms are left to the checker. */
function checkEdges({ vertices, places, leader, neighborsOf, arrays, graph, kernel }) {
  const watches = (vertex, neighbor) => {
    const offset = neighborsOf(vertex).indexOf(neighbor);
    const start = graph.firstArc[vertex] + offset - (offset % RUN_LENGTH);
    const alarm = offset < RUN_LENGTH ? vertex : leader.length + Math.floor(start / RUN_LENGTH);
    return places[vertex].behind !== NONE || arrays.afterPosition[alarm] > 0;
  };
  leader.forEach((node, vertex) => {
    const { rate, base } = vertices[node];
    const mate = base === vertex ? vertices[vertex].mate : NONE;
    const parent = rate === T && places[node].entryVertex === vertex ? places[node].parentVertex : NONE;
    neighborsOf(vertex).forEach((neighbor, offset) => {
      if (leader[neighbor] === node) return;
      const isClosing = rate + vertices[leader[neighbor]].rate < 0;
      if (isClosing && !watches(vertex, neighbor) && !watches(neighbor, vertex))
        throw new Error(`Nobody watches edge ${vertex}–${neighbor}.`);
      const slack = kernel.labelOf(vertex) + kernel.labelOf(neighbor) - graph.weight[graph.firstArc[vertex] + offset];
      if (neighbor === mate || neighbor === parent ? slack !== 0 : slack < 0)
        throw new Error(`Edge ${vertex}–${neighbor} has slack ${slack}.`);
    });
  });
}
