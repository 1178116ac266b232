// Loaded into each worker thread of a service under test. See `latched` in support.js.
const { existsSync, writeFileSync } = require('node:fs');

if (!require('node:worker_threads').isMainThread) {
  const { prototype } = require('../../dist/src/pool/task-run.js').TaskRun;
  const { reportProgress } = prototype;
  const pause = new Int32Array(new SharedArrayBuffer(4));
  prototype.reportProgress = function (phase, fraction) {
    reportProgress.call(this, phase, fraction);
    const latch = phase === 'solve' && /"latch:([^"]+)"/.exec(Buffer.from(this.task.body.subarray(0, 400)))?.[1];
    if (!latch || !existsSync(latch)) return;
    writeFileSync(latch, 'reached');
    for (; existsSync(latch); Atomics.wait(pause, 0, 0, 5)) {
      // Like a long solve, it goes on reporting, and so can be stopped.
      if (!latch.endsWith('stuck')) reportProgress.call(this, phase, 0.5);
    }
  };
}
