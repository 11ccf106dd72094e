import type { Express } from 'express';
import type { Logger } from 'winston';
import type { Job, Jobs, Observer } from '../jobs/jobs.js';
import type { Limits } from '../model/limits.js';
import type { LazyCatalogue } from '../engine/lazy-catalogue.js';
import type { BodyReader } from './http/body.js';
import type { Origins } from './http/origins.js';
import type { Metrics } from './monitoring/metrics.js';
import type { LegacyEditions } from '../engine/legacy/traits.js';

/** What the routes work with. */
export interface ServerContext {
  readonly catalogue: LazyCatalogue;
  readonly jobs: Jobs;
  /** Hears of a job that a route runs itself. */
  readonly observer: Observer;
  readonly limits: Limits;
  readonly legacyEditions?: LegacyEditions;
  readonly bodies: BodyReader;
  readonly log: Logger;
  readonly metrics: Metrics;
  /** The server's address as clients see it, where a proxy stands in front. */
  readonly publicUrl?: string;
  /** The seconds for which a request for a result is held while its job runs. */
  readonly maxWait: number;
  /** The other origins whose pages may call the MCDSS routes, and those that may call the rest. */
  readonly mcdssOrigins: Origins;
  readonly origins: Origins;
}

/** Mounts routes, or a router. What they throw is answered in JSON, unless they add an error handler of their own. */
export type Routes = (app: Express, context: ServerContext) => void;

/** A ticket's job if it `belongs` to the caller's API, after waiting for its end for at most `seconds`. */
export async function awaitJob(
  jobs: Jobs,
  ticket: string,
  belongs: (job: Job) => boolean,
  seconds = 0,
  signal?: AbortSignal,
): Promise<Job | undefined> {
  const job = await jobs.find(ticket);
  if (!job || !belongs(job)) return undefined;
  return job.result || seconds === 0 ? job : jobs.wait(ticket, seconds, signal);
}

export const UNKNOWN_TICKET = 'This ticket is unknown here, or its result has expired (--keep-time, --keep-bytes).';
