// The vertex labels (the dual variables y), as functions of a clock, so that a δ step costs O(1): it only moves `now`.
import { nodeOf, vertexAt } from './records';

export let now: f64 = 0;
/** No label falls below this. It may be changed while there are no trees. */
export let floor: f64 = 0;

export function setClock(time: f64): void {
  now = time;
}

export function setFloor(lowest: f64): void {
  floor = lowest;
}

export function labelOfNode(node: i32): f64 {
  return vertexAt(node).intercept + f64(vertexAt(node).rate) * now;
}

export function labelOf(vertex: i32): f64 {
  return vertexAt(vertex).relative + labelOfNode(nodeOf(vertex));
}

/** Sets the rate at which the node's labels change from now on, and keeps their current values. */
export function setRate(node: i32, rate: i32): void {
  const record = vertexAt(node);
  record.intercept = record.intercept + f64(record.rate) * now - f64(rate) * now;
  record.rate = rate;
}
