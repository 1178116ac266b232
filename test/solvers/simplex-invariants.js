// Runs the network simplex method one pivot at a time, and checks its whole state after each.
import assert from 'node:assert/strict';
import { onTestFinished } from 'vitest';
import { ARTIFICIAL } from '../../kernels/constants.ts';
import { Simplex } from '../../src/solvers/flow/simplex.ts';

const PERMANENT = ARTIFICIAL - 1;
/** By simplex: what it was given, which its state must still add up to. */
const ledgers = new WeakMap();

function ledgerOf(simplex) {
  if (!ledgers.has(simplex)) ledgers.set(simplex, { arcs: [], edges: new Map(), grain: 0, peak: 0 });
  return ledgers.get(simplex);
}

/** The same arc in its own direction. `room` is what more fits along it, and `flow` what can be taken back. */
function forwards(tail, head, cost, room, flow, id) {
  return id < 0 ? forwards(head, tail, -cost, flow, room, ~id) : { tail, head, cost, room, flow, id };
}

/** Every arc of the list and of the tree. */
export function arcsOf({ arrays, arcCount, nodeCount }) {
  const { tail, head, cost, room, id, parent, upCost, upRoom, downRoom, upId } = arrays;
  const arcs = [];
  for (let arc = 0; arc < arcCount; arc++) arcs.push(forwards(tail[arc], head[arc], cost[arc], room[arc], 0, id[arc]));
  for (let node = 0; node < nodeCount; node++)
    arcs.push(forwards(node, parent[node], upCost[node], upRoom[node], downRoom[node], upId[node]));
  return arcs;
}

function checkTree({ arrays: { parent, childCount, upRoom }, nodeCount: root }) {
  const children = new Int32Array(root + 1);
  for (let node = 0; node < root; node++) {
    for (let above = node, steps = 0; above !== root; above = parent[above])
      if (steps++ > root) assert.fail(`Node ${node} does not lead to the root.`);
    if (!(upRoom[node] > 0)) assert.fail(`Node ${node} can send nothing up.`);
    children[parent[node]]++;
  }
  assert.deepEqual(childCount, children, 'A count of children is wrong.');
}

function checkThread({ arrays: { parent, childCount, next, previous, depth, anchors }, nodeCount: root }) {
  const path = [root];
  const seen = new Set(path);
  for (let before = root, node = next[root]; ; before = node, node = next[node]) {
    if (previous[node] !== before) assert.fail(`The thread does not lead back from node ${node}.`);
    if (node === root) break;
    while (path.length > 0 && path.at(-1) !== parent[node]) path.pop();
    if (path.length === 0 || seen.has(node)) assert.fail(`The thread is not in preorder at node ${node}.`);
    if (depth[node] !== path.length) assert.fail(`The depth of node ${node} is wrong.`);
    path.push(node);
    seen.add(node);
  }
  const bytes = new Uint8Array(anchors.buffer, anchors.byteOffset, anchors.byteLength);
  for (let node = 0; node <= root; node++) {
    if (seen.has(node) !== childCount[node] > 0 || seen.has(node) !== (bytes[16 * node + 12] === 1))
      assert.fail(`Node ${node} must be in the thread exactly if it has children.`);
  }
}

/** The potentials are read as the kernel reads them, through the anchors. */
function checkTightness({ arrays: { parent, upCost, anchors }, nodeCount }, ledger) {
  const view = new DataView(anchors.buffer);
  const potentials = Array.from(
    { length: nodeCount + 1 },
    (_, node) => view.getFloat64(view.getUint32(anchors.byteOffset + 16 * node + 8, true), true) + anchors[2 * node],
  );
  ledger.peak = Math.max(ledger.peak, ...potentials.map(Math.abs));
  // Potentials that outgrow their grain are rounded, until they are next settled.
  const allowed = ledger.grain / 2 + (ledger.peak <= 2 ** 51 * ledger.grain ? 0 : 2 ** -44 * ledger.peak);
  for (let node = 0; node < nodeCount; node++) {
    const reduced = upCost[node] + (potentials[node] - potentials[parent[node]]);
    if (!(Math.abs(reduced) <= allowed)) assert.fail(`The arc above node ${node} has the reduced cost ${reduced}.`);
  }
}

/** A permanent arc may be held in two pieces, and parallel ones cannot be told apart, so their ranges are summed. */
function checkFlow(simplex, ledger) {
  const surplus = new Float64Array(simplex.nodeCount + 1);
  const ranges = new Map();
  const add = ({ tail, head, cost }, flow, range) => {
    surplus[tail] -= flow;
    surplus[head] += flow;
    if (range !== 0) ranges.set(`${tail} ${head} ${cost}`, (ranges.get(`${tail} ${head} ${cost}`) ?? 0) + range);
  };
  for (const arc of ledger.arcs) add(arc, arc.least, arc.least - arc.most);
  const held = new Set();
  for (const arc of arcsOf(simplex)) {
    const { tail, head, cost, room, flow, id } = arc;
    if (!(room >= 0 && flow >= 0 && room + flow > 0)) assert.fail(`Arc ${tail}–${head} is out of its bounds.`);
    add(arc, flow, id === PERMANENT ? room + flow : 0);
    if (id >= PERMANENT) continue;
    const given = ledger.edges.get(id);
    if (held.has(id) || !given) assert.fail(`Edge ${id} is held once too often.`);
    if (given.tail !== tail || given.head !== head || given.cost !== cost || given.room + given.flow !== room + flow)
      assert.fail(`Edge ${id} has changed.`);
    held.add(id);
  }
  assert.equal(held.size, ledger.edges.size, 'An edge is lost.');
  assert.ok(
    surplus.every((own) => own === 0),
    'Flow is not conserved.',
  );
  assert.ok(
    [...ranges.values()].every((range) => range === 0),
    'The bounds of an arc have changed.',
  );
}

/** For a simplex that was built under `checkEachPivot`, and has been planted and settled. */
export function checkInvariants(simplex) {
  checkTree(simplex);
  checkThread(simplex);
  checkTightness(simplex, ledgerOf(simplex));
  checkFlow(simplex, ledgerOf(simplex));
}

/** Until the end of the test, `replacement` is called with the simplex, its own method, and the arguments. */
function intercept(name, replacement) {
  const method = Simplex.prototype[name];
  Simplex.prototype[name] = function (...given) {
    return replacement(this, (...passed) => method.apply(this, passed), ...given);
  };
  onTestFinished(() => {
    Simplex.prototype[name] = method;
  });
}

function keepLedgers() {
  intercept('addArc', (simplex, addArc, tail, head, least, most, cost, flow) => {
    ledgerOf(simplex).arcs.push({ tail, head, least, most, cost });
    addArc(tail, head, least, most, cost, flow);
  });
  intercept('list', (simplex, list, tail, head, cost, room, id) => {
    const arc = forwards(tail, head, cost, room, 0, id);
    if (arc.id < PERMANENT) ledgerOf(simplex).edges.set(arc.id, arc);
    list(tail, head, cost, room, id);
  });
  intercept('dropWorstEdges', (simplex, drop, count, owner) =>
    drop(count, { takeBack: (edge, cost) => ledgerOf(simplex).edges.delete(edge) && owner.takeBack(edge, cost) }),
  );
  intercept('settle', (simplex, settle, grain) => {
    Object.assign(ledgerOf(simplex), { grain, peak: 0 });
    return settle(grain);
  });
}

/** Holds for the rest of the test. Returns a tally of the pivots. `afterPivot` may stop the solve by throwing. */
export function checkEachPivot(afterPivot = () => {}) {
  const tally = { pivots: 0 };
  keepLedgers();
  // With a work limit of 1 the kernel reads one block, and pivots at most once. A pivot always changes the list.
  intercept('run', (simplex, run, tolerance, work, isEager) => {
    const lists = ['tail', 'head', 'cost', 'id'].map((name) => simplex.arrays[name]);
    checkInvariants(simplex);
    for (let left = work, unread = simplex.arcCount; unread > 0; ) {
      if (left <= 0) return false;
      const { arcCount, cursor } = simplex;
      const before = lists.map((list) => list.slice(0, arcCount));
      run(tolerance, 1, isEager);
      const read = (simplex.cursor || arcCount) - (cursor < arcCount ? cursor : 0);
      [left, unread] = [left - read, unread - read];
      const isSame = before.every((old, at) => old.every((own, arc) => own === lists[at][arc]));
      if (isSame && simplex.arcCount === arcCount) continue;
      tally.pivots++;
      checkInvariants(simplex);
      afterPivot(simplex);
      unread = simplex.arcCount;
    }
    return true;
  });
  return tally;
}
