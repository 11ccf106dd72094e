import type { RequestHandler } from 'express';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Jobs, Report } from '../../jobs/jobs.js';
import { send } from '../http/response.js';

const SECONDS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60, 300];

/** What Prometheus reads at /metrics. */
export class Metrics {
  private readonly registry = new Registry();
  private readonly ended = new Counter({
    ...this.named('jobs_total', 'Jobs that have ended.'),
    labelNames: ['service', 'status'],
  });
  private readonly ran = new Histogram({ ...this.named('job_run_seconds', 'How long jobs ran.'), buckets: SECONDS });
  private readonly waited = new Histogram({
    ...this.named('job_wait_seconds', 'How long jobs waited for their turn.'),
    buckets: SECONDS,
  });
  private readonly refused = new Counter({
    ...this.named('requests_refused_total', 'Requests refused before they became a job, by HTTP status.'),
    labelNames: ['status'],
  });
  private readonly waiting = new Gauge(this.named('jobs_waiting', 'Jobs that wait for their turn.'));
  private readonly running = new Gauge(this.named('jobs_running', 'Jobs that run.'));
  private readonly storeUp = new Gauge(this.named('store_up', '1 while submissions can be stored.'));

  constructor() {
    collectDefaultMetrics({ register: this.registry, eventLoopMonitoringPrecision: 100 });
  }

  countJob({ spec: { service }, status, waitedMs, ranMs }: Report): void {
    this.ended.inc({ service, status });
    this.waited.observe(waitedMs / 1000);
    this.ran.observe(ranMs / 1000);
  }

  countRefusal(status: number): void {
    this.refused.inc({ status });
  }

  handler(jobs: Jobs): RequestHandler {
    return async (_request, response) => {
      const { ok, waiting, running } = await jobs.health();
      this.waiting.set(waiting);
      this.running.set(running);
      this.storeUp.set(Number(ok));
      send(response, 200, this.registry.contentType, await this.registry.metrics());
    };
  }

  private named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `xmcda_${name}`, help, registers: [this.registry] };
  }
}
