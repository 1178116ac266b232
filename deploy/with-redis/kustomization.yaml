apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../base
  - redis.yaml
configMapGenerator:
  - name: matchproof
    behavior: merge
    literals:
      - JOBS=on
      - REDIS_URL=redis://matchproof-redis:6379
      # Two thirds of Redis's maxmemory, which also holds its own overhead, and uploads on their way in.
      - JOB_STORE_BYTES=2147483648
