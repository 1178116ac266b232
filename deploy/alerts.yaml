# Prometheus alerting rules. Name this file under `rule_files`, or make it the `spec` of a PrometheusRule.
groups:
  - name: matchproof
    rules:
      - alert: MatchproofFailedCheck
        expr: increase(matchproof_failed_checks_total[10m]) > 0
        annotations:
          summary: A solver has a bug. No wrong answer was sent.
          description: Find the request id in the log, and report the input.

      - alert: MatchproofThreadDied
        expr: increase(matchproof_worker_restarts_total{cause="crashed"}[10m]) > 0
        annotations:
          summary: A worker thread died.
          description: Read `err` in the log.

      - alert: MatchproofQueueFull
        expr: increase(matchproof_rejections_total{reason="queue-full"}[5m]) > 0
        annotations:
          summary: Requests are refused for lack of CPUs.
          description: Add replicas.

      - alert: MatchproofMemoryFull
        expr: increase(matchproof_rejections_total{reason="memory-full"}[5m]) > 0
        annotations:
          summary: There is too little memory for this many large requests.
          description: Raise the memory limit, or add replicas.

      - alert: MatchproofLogLinesDropped
        expr: increase(matchproof_log_lines_dropped_total[10m]) > 0
        annotations:
          summary: The log cannot be written.
          description: Free its disk, or restart its reader.

      - alert: MatchproofJobStoreDown
        expr: min by (namespace, job) (matchproof_job_store_up) == 0
        for: 1m
        annotations:
          summary: The job store is away, full or read-only. Direct calls go on.
          description: The log has the cause.

      - alert: MatchproofJobsRefused
        expr: increase(matchproof_rejections_total{reason=~"store-.*"}[5m]) > 0
        annotations:
          summary: Jobs are refused, as the store is full or cannot be written.
          description: Free the disk, raise JOB_STORE_BYTES or lower JOB_RETENTION_MS.

      # Each replica reports the whole store, so the wait is timed across replicas as they come and go.
      # A replica that has lost the store repeats its last figure, and is left out.
      - alert: MatchproofJobsPileUp
        expr: max by (namespace, job) (matchproof_jobs_waiting and matchproof_job_store_up == 1) > 0
        for: 15m
        annotations:
          summary: The queue of jobs has not been empty for 15 minutes.
          description: Add replicas, or scale on the depth of the queue.
