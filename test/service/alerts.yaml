# For `promtool test rules`. A series has one sample a minute. Each check lists every alert that fires at that time.
rule_files: [../../deploy/alerts.yaml]
tests:
  - name: a failed check
    interval: 1m
    input_series:
      - { series: "matchproof_failed_checks_total", values: 0x5 1x20 }
    promql_expr_test:
      - { expr: &firing 'count by (alertname) (ALERTS{alertstate="firing"})', eval_time: 5m, exp_samples: [] }
      - { expr: *firing, eval_time: 7m, exp_samples: [{ labels: '{alertname="MatchproofFailedCheck"}', value: 1 }] }
      - { expr: *firing, eval_time: 20m, exp_samples: [] }

  - name: a thread that dies
    interval: 1m
    input_series:
      - { series: 'matchproof_worker_restarts_total{cause="crashed"}', values: 0x5 1x20 }
    promql_expr_test:
      - { expr: *firing, eval_time: 5m, exp_samples: [] }
      - { expr: *firing, eval_time: 7m, exp_samples: [{ labels: '{alertname="MatchproofThreadDied"}', value: 1 }] }
      - { expr: *firing, eval_time: 20m, exp_samples: [] }

  - name: a full queue
    interval: 1m
    input_series:
      - { series: 'matchproof_rejections_total{reason="queue-full"}', values: 0x5 1x20 }
    promql_expr_test:
      - { expr: *firing, eval_time: 5m, exp_samples: [] }
      - { expr: *firing, eval_time: 7m, exp_samples: [{ labels: '{alertname="MatchproofQueueFull"}', value: 1 }] }
      - { expr: *firing, eval_time: 20m, exp_samples: [] }

  - name: full memory
    interval: 1m
    input_series:
      - { series: 'matchproof_rejections_total{reason="memory-full"}', values: 0x5 1x20 }
    promql_expr_test:
      - { expr: *firing, eval_time: 5m, exp_samples: [] }
      - { expr: *firing, eval_time: 7m, exp_samples: [{ labels: '{alertname="MatchproofMemoryFull"}', value: 1 }] }
      - { expr: *firing, eval_time: 20m, exp_samples: [] }

  - name: a dropped log line
    interval: 1m
    input_series:
      - { series: "matchproof_log_lines_dropped_total", values: 0x5 1x20 }
    promql_expr_test:
      - { expr: *firing, eval_time: 5m, exp_samples: [] }
      - { expr: *firing, eval_time: 7m, exp_samples: [{ labels: '{alertname="MatchproofLogLinesDropped"}', value: 1 }] }
      - { expr: *firing, eval_time: 20m, exp_samples: [] }

  - name: a full store
    interval: 1m
    input_series:
      - { series: 'matchproof_rejections_total{reason="store-full"}', values: 0x5 1x20 }
    promql_expr_test:
      - { expr: *firing, eval_time: 5m, exp_samples: [] }
      - { expr: *firing, eval_time: 7m, exp_samples: [{ labels: '{alertname="MatchproofJobsRefused"}', value: 1 }] }
      - { expr: *firing, eval_time: 20m, exp_samples: [] }

  - name: a job that the store did not take
    interval: 1m
    input_series:
      - { series: 'matchproof_rejections_total{reason="store-down"}', values: 0x5 1x20 }
    promql_expr_test:
      - { expr: *firing, eval_time: 5m, exp_samples: [] }
      - { expr: *firing, eval_time: 7m, exp_samples: [{ labels: '{alertname="MatchproofJobsRefused"}', value: 1 }] }
      - { expr: *firing, eval_time: 20m, exp_samples: [] }

  - name: faults of callers, and a counter that restarts
    interval: 1m
    input_series:
      - { series: 'matchproof_rejections_total{reason="too-large"}', values: 0+1x9 }
      - { series: 'matchproof_rejections_total{reason="time-limit"}', values: 0+1x9 }
      - { series: 'matchproof_worker_restarts_total{cause="killed"}', values: 0+1x9 }
      - { series: "matchproof_failed_checks_total", values: 3x4 0x4 }
    promql_expr_test:
      - { expr: *firing, eval_time: 7m, exp_samples: [] }

  - name: one replica loses the store for a moment, and then for long
    interval: 1m
    input_series:
      - { series: 'matchproof_job_store_up{instance="a"}', values: 1x40 }
      - { series: 'matchproof_jobs_waiting{instance="a"}', values: 0x40 }
      - { series: 'matchproof_job_store_up{instance="b"}', values: 1 1 0 1 1 0x24 1x10 }
      - { series: 'matchproof_jobs_waiting{instance="b"}', values: 0x3 2x25 0x10 }
    promql_expr_test:
      - { expr: *firing, eval_time: 2m, exp_samples: [] }
      - { expr: *firing, eval_time: 7m, exp_samples: [{ labels: '{alertname="MatchproofJobStoreDown"}', value: 1 }] }
      - { expr: *firing, eval_time: 25m, exp_samples: [{ labels: '{alertname="MatchproofJobStoreDown"}', value: 1 }] }
      - { expr: *firing, eval_time: 31m, exp_samples: [] }

  - name: a new replica starts during a short burst of jobs
    interval: 1m
    input_series:
      - { series: 'matchproof_job_store_up{instance="a"}', values: 1x30 }
      - { series: 'matchproof_jobs_waiting{instance="a"}', values: 0x19 4x4 0x5 }
      - { series: 'matchproof_job_store_up{instance="b"}', values: _x20 1x10 }
      - { series: 'matchproof_jobs_waiting{instance="b"}', values: _x20 4x4 0x5 }
    promql_expr_test:
      - { expr: *firing, eval_time: 21m, exp_samples: [] }
      - { expr: *firing, eval_time: 24m, exp_samples: [] }

  - name: the queue empties now and then
    interval: 1m
    input_series:
      - { series: 'matchproof_job_store_up{instance="a"}', values: 1x32 }
      - { series: 'matchproof_jobs_waiting{instance="a"}', values: 5x9 0 5x9 0 5x9 }
    promql_expr_test:
      - { expr: *firing, eval_time: 18m, exp_samples: [] }
      - { expr: *firing, eval_time: 30m, exp_samples: [] }

  - name: jobs wait for long, while one replica takes over from another
    interval: 1m
    input_series:
      - { series: 'matchproof_job_store_up{instance="a"}', values: 1x9 stale }
      - { series: 'matchproof_jobs_waiting{instance="a"}', values: 3x9 stale }
      - { series: 'matchproof_job_store_up{instance="b"}', values: _x8 1x20 }
      - { series: 'matchproof_jobs_waiting{instance="b"}', values: _x8 3x11 0x8 }
    promql_expr_test:
      - { expr: *firing, eval_time: 14m, exp_samples: [] }
      - { expr: *firing, eval_time: 16m, exp_samples: [{ labels: '{alertname="MatchproofJobsPileUp"}', value: 1 }] }
      - { expr: *firing, eval_time: 21m, exp_samples: [] }
