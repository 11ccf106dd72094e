import type { Command } from 'commander';
import { defaultJobLimits, type JobLimits } from '../jobs/limits.js';
import { addJobOptions, builtIn, type Services, type Running, runUntilStopped } from './input/job-options.js';
import { addReadOptions, checkedReadOptions, type ReadFlags, setting } from './input/options.js';

interface WorkerFlags extends ReadFlags, Pick<JobLimits, 'threads' | 'maxTime' | 'maxMemory' | 'maxOutputBytes'> {
  readonly redis: string;
  readonly logLevel: string;
}

async function work(flags: WorkerFlags, load: () => Promise<Services>): Promise<Running> {
  const [{ workerFile }, read, { RedisWorker }, { captureConsole, createLog, logJobs }] = await Promise.all([
    load(),
    checkedReadOptions(flags),
    import('../jobs/redis/redis-worker.js'),
    import('../server/monitoring/log.js'),
  ]);
  const log = createLog(flags.logLevel);
  captureConsole(log);
  const worker = await RedisWorker.open({
    url: flags.redis,
    workerFile,
    options: read,
    limits: { ...defaultJobLimits, ...flags },
    observer: logJobs(log),
  });
  const close = (): Promise<void> => {
    log.info('stopping');
    return worker.close();
  };
  return { announcement: 'xmcda-suite is taking jobs from Redis', close };
}

export function addWorker(program: Command, load = builtIn): void {
  const command = program
    .command('worker')
    .description('run the jobs that servers with --redis have accepted')
    .addOption(setting('--redis <url>', 'the Redis that holds the tickets').makeOptionMandatory());
  addJobOptions(addReadOptions(command)).action((flags: WorkerFlags) => runUntilStopped(() => work(flags, load)));
}
