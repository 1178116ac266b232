// A 4-ary heap of numbered alarms, ordered by time. Each alarm is in it at most once.
import { Floats, Ints, unset } from '../../lib/arrays';

export let timeAt = unset<Floats>();
export let alarmAt = unset<Ints>();
/** By alarm: its position in the heap + 1, or 0 while it is not set. */
export let afterPosition = unset<Ints>();
export let alarmCount = 0;

/** For new arrays, which are still all zeros. */
export function beginAlarms(): void {
  alarmCount = 0;
}

export function clearAlarms(): void {
  while (alarmCount > 0) afterPosition[alarmAt[--alarmCount]] = 0;
}

/** Sets the alarm, or changes its time. O(log n). */
export function setAlarm(alarm: i32, time: f64): void {
  const position = afterPosition[alarm] - 1;
  if (position < 0) siftUp(alarmCount++, alarm, time);
  else if (time < timeAt[position]) siftUp(position, alarm, time);
  else siftDown(position, alarm, time);
}

/** Removes and returns the earliest alarm, which must exist. O(log n). */
export function popAlarm(): i32 {
  const alarm = alarmAt[0];
  afterPosition[alarm] = 0;
  if (--alarmCount > 0) siftDown(0, alarmAt[alarmCount], timeAt[alarmCount]);
  return alarm;
}

function siftUp(start: i32, alarm: i32, time: f64): void {
  let position = start;
  while (position > 0) {
    const parent = (position - 1) >> 2;
    if (timeAt[parent] <= time) break;
    inline.always(place(position, alarmAt[parent], timeAt[parent]));
    position = parent;
  }
  inline.always(place(position, alarm, time));
}

function siftDown(start: i32, alarm: i32, time: f64): void {
  const times = timeAt;
  let position = start;
  for (let first = 4 * position + 1; first < alarmCount; first = 4 * position + 1) {
    let least = first;
    if (first + 3 < alarmCount) {
      // Arithmetic in place of branches, which would be mispredicted half the time.
      const a = first + i32(times[first + 1] < times[first]);
      const b = first + 2 + i32(times[first + 3] < times[first + 2]);
      least = a + (b - a) * i32(times[b] < times[a]);
    } else {
      for (let child = first + 1; child < alarmCount; child++) if (times[child] < times[least]) least = child;
    }
    if (times[least] >= time) break;
    inline.always(place(position, alarmAt[least], times[least]));
    position = least;
  }
  inline.always(place(position, alarm, time));
}

function place(position: i32, alarm: i32, time: f64): void {
  alarmAt[position] = alarm;
  timeAt[position] = time;
  afterPosition[alarm] = position + 1;
}
