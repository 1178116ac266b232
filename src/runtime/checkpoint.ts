// Lets a thread stop the call that it is running, in the passes that report no progress. A thread runs one call at a
// time, so its check is kept here, and not handed to every scanner and pass.

/** A check costs about as much as one step, so one check in this many steps costs nothing measurable. */
const STEPS_BETWEEN_CHECKS = 1024;
/** A pass over this many bytes or numbers takes a few milliseconds at most. */
const PIECE_LENGTH = 2 ** 18;

const thread = { check: (): void => {}, stepsLeft: STEPS_BETWEEN_CHECKS };

/** Runs `work`, whose checkpoints call `check`. That stops the work by throwing. */
export function runStoppable<Result>(check: () => void, work: () => Result): Result {
  const outer = thread.check;
  thread.check = check;
  try {
    return work();
  } finally {
    thread.check = outer;
  }
}

/**
 * May throw, to stop the call. A loop passes the number of items that it has just handled, and is then checked only now
 * and then.
 */
export function checkpoint(steps = STEPS_BETWEEN_CHECKS): void {
  thread.stepsLeft -= steps;
  if (thread.stepsLeft > 0) return;
  thread.stepsLeft = STEPS_BETWEEN_CHECKS;
  thread.check();
}

/** Cuts the range from 0 to `length` into pieces with a checkpoint before each, for a loop too tight to hold one. */
export function inPieces(length: number, visit: (start: number, end: number) => void): void {
  for (let start = 0; start < length; start += PIECE_LENGTH) {
    const end = Math.min(start + PIECE_LENGTH, length);
    checkpoint(end - start);
    visit(start, end);
  }
}
