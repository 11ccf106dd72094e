# A front end, two workers and Redis, set up as docs/operations.md asks. See docs/deploying.md.
x-suite: &suite
  build:
    context: .
    args:
      BASE: ${BASE:-node:24-slim}
  # Jobs run in child processes, which an init reaps.
  init: true
  restart: unless-stopped
  stop_grace_period: 15s
  depends_on:
    redis:
      condition: service_healthy

x-environment: &environment
  XMCDA_REDIS: redis://:${REDIS_PASSWORD:?set REDIS_PASSWORD to letters and digits}@redis:6379/0

services:
  front:
    <<: *suite
    command: serve
    environment:
      <<: *environment
      XMCDA_TOKEN: ${XMCDA_TOKEN:?set XMCDA_TOKEN to the token that clients must send}
      # Together well below Redis's maxmemory.
      XMCDA_KEEP_BYTES: 1GiB
      XMCDA_MAX_WAITING_BYTES: 256MiB
    ports:
      # Plain HTTP, so only for this machine and its proxy.
      - 127.0.0.1:7070:7070

  worker:
    <<: *suite
    command: worker
    environment: *environment
    # It listens on no port. The front end's /health counts the live workers.
    healthcheck:
      disable: true
    deploy:
      replicas: 2

  redis:
    image: ${REDIS_IMAGE:-redis:7}
    restart: unless-stopped
    command: >-
      redis-server --requirepass ${REDIS_PASSWORD} --appendonly yes --appendfsync always
      --no-appendfsync-on-rewrite no --maxmemory 2gb --maxmemory-policy noeviction
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD}
    healthcheck:
      test: redis-cli ping | grep -q PONG
      interval: 5s
    volumes:
      - redis:/data

volumes:
  redis:
