# Two replicas that share their jobs through Redis, on ports 8080 and 8081: docker compose up --build
x-replica: &replica
  build: .
  environment:
    REDIS_URL: redis://redis:6379
    JOB_STORE_BYTES: "536870912"
  depends_on:
    redis:
      condition: service_healthy
  read_only: true
  cap_drop: [ALL]
  mem_limit: 2g
  stop_grace_period: 90s
  restart: unless-stopped

services:
  first:
    <<: *replica
    ports: ["127.0.0.1:8080:8080"]
  second:
    <<: *replica
    ports: ["127.0.0.1:8081:8080"]
  redis:
    image: redis:7.4-alpine
    command:
      [redis-server, --appendonly, "yes", --appendfsync, always, --maxmemory, 768mb, --maxmemory-policy, noeviction]
    volumes: ["jobs:/data"]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s
    restart: unless-stopped

volumes:
  jobs: {}
