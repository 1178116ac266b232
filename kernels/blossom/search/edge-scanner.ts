// Finds the edges that become tight, and takes the step that each calls for. A run is up to RUN_LENGTH consecutive arcs
// of a vertex. Each run has an alarm: the first runs are numbered by their vertices, and all later runs follow.
//
// Invariant: if the slack of an edge between two nodes is falling, then one of its ends is queued, or has an alarm for
// the edge's run that rings no later than the edge is tight. An alarm may be early or stale, since it only causes a
// scan. So nothing has to be done when a slack begins to fall more slowly.
import { BATCH_SIZE, NONE, RUN_LENGTH, S, T } from '../../constants';
import { Floats, Ints, unset } from '../../lib/arrays';
import { firstArc, head } from '../../lib/graph';
import { setAlarm } from './alarms';
import { mateOf } from './blossoms';
import { augment, grow, shrink } from './forest';
import { now } from './labels';
import { nodeOf, placeAt, vertexAt, vertexCount } from './records';
import { bury } from './rims';

export let weight = unset<Floats>();
/**
 * The vertex of each run but a first one. The index is the run's first arc / RUN_LENGTH, which no two such runs share.
 */
export let ownerOfRun = unset<Ints>();
/** The runs scanned so far: a measure of work that is the same on every machine. */
export let runCount: f64 = 0;

export let digest = 0;

export function beginScanner(): void {
  runCount = 0;
}

/**
 * Pulls the first arcs of up to BATCH_SIZE queued vertices into the cache, and then the records of their first
 * neighbors, as `preloadArcs` does. Returns the number of those vertices.
 */
export function preloadQueue(front: i32): i32 {
  let count = 0;
  let read = 0;
  for (let vertex = front, before = NONE; vertex !== before && count < BATCH_SIZE; count++) {
    const arc = firstArc[vertex];
    read ^= head[arc] ^ i32(reinterpret<i64>(weight[arc]));
    before = vertex;
    vertex = placeAt(vertex).behind;
  }
  for (let vertex = front, index = 0; index < count && count > 1; index++, vertex = placeAt(vertex).behind) {
    for (let arc = firstArc[vertex], end = min(arc + RUN_LENGTH, firstArc[vertex + 1]); arc < end; arc++)
      read ^= vertexAt(head[arc]).leader;
  }
  digest = read;
  return count;
}

/** Scans all the runs of a vertex from the queue. */
export function scanVertex(vertex: i32): void {
  let leadsOut = scanRun(vertex, firstArc[vertex], vertex);
  for (let arc = firstArc[vertex] + RUN_LENGTH; arc < firstArc[vertex + 1]; arc += RUN_LENGTH) {
    ownerOfRun[arc / RUN_LENGTH] = vertex;
    if (scanRun(vertex, arc, vertexCount + arc / RUN_LENGTH)) leadsOut = true;
  }
  if (!leadsOut) bury(vertex);
}

export function answerRunAlarm(alarm: i32): void {
  const run = alarm - vertexCount;
  const vertex = run < 0 ? alarm : ownerOfRun[run];
  scanRun(vertex, run < 0 ? firstArc[vertex] : run * RUN_LENGTH + (firstArc[vertex] % RUN_LENGTH), alarm);
}

/**
 * Takes a step for each edge of the run that is tight by now, and sets the run's alarm for the next such edge. Returns
 * whether any edge may lead out of the node.
 *
 * The time of an edge is computed without `now`, so the scan that its alarm causes finds it due, however floats round.
 * Only an edge that is due takes a branch, so the cache misses of the neighbors overlap.
 */
function scanRun(vertex: i32, start: i32, alarm: i32): bool {
  let node = nodeOf(vertex);
  let ownRate = vertexAt(node).rate;
  if (ownRate === T) return true;
  runCount++;
  let ownIntercept = vertexAt(vertex).relative + vertexAt(node).intercept;
  // A vector is used because its minimum does not branch.
  let earliest = f64x2.splat(Infinity);
  let leadsOut = 0;
  for (let arc = start, end = min(start + RUN_LENGTH, firstArc[vertex + 1]); arc < end; arc++) {
    const neighbor = vertexAt(head[arc]);
    const other = vertexAt(neighbor.leader);
    const isOut = i32(neighbor.leader !== node);
    leadsOut |= isOut;
    const speed = -(ownRate + other.rate);
    const isClosing = isOut & i32(speed > 0);
    const slackAtZero = ownIntercept + (neighbor.relative + other.intercept) - weight[arc];
    // The slack of a closing edge falls at speed 1 or 2, and `factor` holds the bits of 1 / speed. For any other edge
    // it is NaN, which the minimum ignores.
    const factor = (reinterpret<i64>(f64(2)) - (i64(speed) << 52)) | (i64(isClosing) - 1);
    const time = slackAtZero * reinterpret<f64>(factor);
    if ((isClosing & i32(!(time > now))) === 0) {
      earliest = f64x2.pmin(earliest, f64x2.splat(time));
      continue;
    }
    useTightEdge(vertex, head[arc]);
    node = nodeOf(vertex);
    ownRate = vertexAt(node).rate;
    ownIntercept = vertexAt(vertex).relative + vertexAt(node).intercept;
  }
  if (f64x2.extract_lane(earliest, 0) < Infinity) setAlarm(alarm, f64x2.extract_lane(earliest, 0));
  return leadsOut !== 0;
}

/** One end is an S-vertex, and the other is not a T-vertex. */
function useTightEdge(vertex: i32, neighbor: i32): void {
  const sVertex = vertexAt(nodeOf(vertex)).rate === S ? vertex : neighbor;
  const other = vertex + neighbor - sVertex;
  const isOtherS = vertexAt(nodeOf(other)).rate === S;
  if (isOtherS && placeAt(nodeOf(sVertex)).tree === placeAt(nodeOf(other)).tree) shrink(sVertex, other);
  else if (isOtherS || mateOf(nodeOf(other)) === NONE) augment(sVertex, other);
  else grow(sVertex, other);
}
