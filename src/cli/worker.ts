import type { Command } from 'commander';
import { defaultJobLimits, type JobLimits } from '../jobs/limits.js';
import { addJobOptions, builtIn, type Offer, readyUntilStopped } from './job-options.js';
import { addReadOptions, checkedReadOptions, type ReadFlags, setting } from './options.js';

interface WorkerFlags extends ReadFlags, Pick<JobLimits, 'threads' | 'maxTime' | 'maxMemory'> {
  readonly redis: string;
  readonly logLevel: string;
}

async function work(flags: WorkerFlags, offer: () => Promise<Offer>): Promise<void> {
  const [{ workerFile }, read, { RedisWorker }, { createLog, logJobs }] = await Promise.all([
    offer(),
    checkedReadOptions(flags),
    import('../jobs/redis/redis-worker.js'),
    import('../server/monitoring/log.js'),
  ]);
  const log = createLog(flags.logLevel);
  const worker = await RedisWorker.open({
    url: flags.redis,
    threads: { file: workerFile, settings: { read } },
    limits: { ...defaultJobLimits, ...flags },
    observer: logJobs(log),
  });
  await readyUntilStopped('xmcda-suite is taking jobs from Redis');
  log.info('stopping');
  await worker.close();
}

export function addWorker(program: Command, offer = builtIn): void {
  const command = program
    .command('worker')
    .description('run the jobs that servers with --redis have accepted')
    .addOption(setting('--redis <url>', 'the Redis that holds the tickets').makeOptionMandatory());
  addJobOptions(addReadOptions(command)).action((flags: WorkerFlags) => work(flags, offer));
}
