import { type Command, InvalidArgumentError, type Option } from 'commander';
import { packagePath } from '../../formats/package-path.js';
import { defaultJobLimits, type JobLimits } from '../../jobs/limits.js';
import type { LazyCatalogue } from '../../engine/lazy-catalogue.js';
import { bytes, count, editionsOption, setting } from './options.js';

/** The services to offer, and the entry point of workers that know the same ones. */
export interface Services {
  readonly catalogue: LazyCatalogue;
  readonly workerFile: string;
}

export async function builtIn(): Promise<Services> {
  const { catalogue } = await import('../../../services/lazy.js');
  return { catalogue, workerFile: packagePath('dist', 'worker.js') };
}

const SECONDS: Readonly<Record<string, number>> = { ms: 0.001, s: 1, m: 60, min: 60, h: 3600, d: 86_400 };

export function duration(text: string): number {
  const [, digits, unit = 's'] = /^(\d+(?:\.\d+)?) ?(ms|s|m|min|h|d)?$/.exec(text) ?? [];
  if (Number(digits) > 0) return Number(digits) * SECONDS[unit];
  throw new InvalidArgumentError('Expected a time above 0, such as 90, 90s, 5m, 12h or 7d.');
}

function limit(flags: string, about: string, parse: (text: string) => number, shown?: string): Option {
  const option = setting(flags, about).argParser(parse).helpGroup('Jobs:');
  return option.default(defaultJobLimits[option.attributeName() as keyof JobLimits], shown);
}

/** The flags of every command that runs jobs. */
export function addJobOptions(command: Command): Command {
  return command
    .addOption(editionsOption())
    .addOption(limit('--threads <n>', 'long jobs that run at once', count, 'one a core'))
    .addOption(limit('--max-time <time>', 'longest run of one job', duration, '5m'))
    .addOption(limit('--max-memory <size>', 'most memory for one job', bytes, '4GiB'))
    .addOption(limit('--max-output-bytes <size>', 'largest answer of one job', bytes, '512MiB'))
    .addOption(
      setting('--log-level <level>', 'what is logged on standard error')
        .choices(['silent', 'error', 'warn', 'info', 'debug'])
        .default('info'),
    );
}

/** The flags of the command that gives out tickets. */
export function addTicketOptions(command: Command): Command {
  return command
    .addOption(limit('--max-waiting <n>', 'most jobs that wait', count))
    .addOption(limit('--max-waiting-bytes <size>', 'most input that waits, and most that is arriving', bytes, '1GiB'))
    .addOption(limit('--keep-time <time>', 'how long a result is kept', duration, '7d'))
    .addOption(limit('--keep-bytes <size>', 'most that the kept results take; the oldest go first', bytes, '10GiB'));
}

export interface Running {
  /** The line that says that the process is ready. */
  readonly announcement: string;
  close(): Promise<void>;
}

/** Starts a server or a worker, and ends it and this process on SIGTERM or Ctrl-C. */
export async function runUntilStopped(start: () => Promise<Running>): Promise<never> {
  // A terminal and npm each pass on the same Ctrl-C, so a second signal changes nothing.
  const stopped = new Promise((stop) => process.on('SIGTERM', stop).on('SIGINT', stop));
  const { announcement, close } = await start();
  process.stdout.write(`${announcement}\n`);
  await stopped;
  await close();
  // Left to end by itself, Node.js drops the signal handlers first, and a late signal would then kill it.
  process.exit(0);
}
