import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { packagePath } from '../formats/package-path.js';
import { defaultJobLimits, type JobLimits } from '../jobs/limits.js';
import type { Catalogue } from '../service/catalogue.js';
import { addReadOptions, bytes, count, type ReadFlags, readOptionsOf, setting } from './options.js';

interface ServeFlags extends ReadFlags, JobLimits {
  readonly host: string;
  readonly port: number;
  readonly dataDir?: string;
  readonly publicUrl?: string;
  readonly logLevel: string;
  readonly maxWait: number;
  readonly mcdssOrigins?: readonly string[];
}

/** The services to offer, and the entry point of threads that know the same ones. */
export interface Offer {
  readonly catalogue: Catalogue;
  readonly workerFile: string;
}

async function builtIn(): Promise<Offer> {
  const { catalogue } = await import('../../services/index.js');
  return { catalogue, workerFile: packagePath('dist', 'worker.js') };
}

const SECONDS: Readonly<Record<string, number>> = { ms: 0.001, s: 1, m: 60, min: 60, h: 3600, d: 86_400 };

function duration(text: string): number {
  const [, digits, unit = 's'] = /^(\d+(?:\.\d+)?) ?(ms|s|m|min|h|d)?$/.exec(text) ?? [];
  if (Number(digits) > 0) return Number(digits) * SECONDS[unit];
  throw new InvalidArgumentError('Expected a time above 0, such as 90, 90s, 5m, 12h or 7d.');
}

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new InvalidArgumentError('Expected a whole number from 0 to 65535.');
}

function baseUrl(text: string): string {
  if (/^https?:\/\/[^?#]+$/i.test(text) && URL.canParse(text)) return new URL(text).href.replace(/\/+$/, '');
  throw new InvalidArgumentError('Expected a URL such as https://example.org/mcda.');
}

/** As browsers write them in the header `Origin`. */
function origins(text: string): string[] {
  return (text.match(/[^\s,]+/g) ?? []).flatMap((word) => {
    if (word === '*' || word === 'none') return word === '*' ? word : [];
    if (/^https?:\/\/[^/?#*]+\/?$/i.test(word) && URL.canParse(word)) return new URL(word).origin;
    throw new InvalidArgumentError('Expected origins such as https://example.org, with commas between them, or none.');
  });
}

/** One for each port, so that two servers of one user do not meet. */
function defaultDataDir(port: number): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  const usual = process.platform === 'darwin' ? 'Library/Application Support' : '.local/state';
  return join(XDG_STATE_HOME || LOCALAPPDATA || join(homedir(), usual), 'xmcda-suite', `port-${port}`);
}

/** The flags of every command that runs jobs. */
export function addJobOptions(command: Command): Command {
  const limit = (flags: string, about: string, parse: (text: string) => number, shown?: string): void => {
    const option = setting(flags, about).argParser(parse).helpGroup('Jobs:');
    command.addOption(option.default(defaultJobLimits[option.attributeName() as keyof JobLimits], shown));
  };
  limit('--threads <n>', 'long jobs that run at once', count, 'one a core');
  limit('--max-time <time>', 'longest run of one job', duration, '5m');
  limit('--max-memory <size>', 'most JavaScript heap for one job', bytes, '4GiB');
  limit('--max-waiting <n>', 'most jobs that wait', count);
  limit('--max-waiting-bytes <size>', 'most input of the jobs that wait', bytes, '1GiB');
  limit('--keep-time <time>', 'how long a result is kept', duration, '7d');
  limit('--keep-bytes <size>', 'most that the kept results take; the oldest go first', bytes, '10GiB');
  return command.addOption(
    setting('--log-level <level>', 'what is logged on standard error')
      .choices(['silent', 'error', 'warn', 'info', 'debug'])
      .default('info'),
  );
}

async function serve(flags: ServeFlags, offer: () => Promise<Offer>): Promise<void> {
  const [{ catalogue, workerFile }, { startServer }, { LocalJobs }, { checkValidation }] = await Promise.all([
    offer(),
    import('../server/server.js'),
    import('../jobs/local-jobs.js'),
    import('../formats/xmcda/validate.js'),
  ]);
  const { host, port, publicUrl, logLevel, maxWait } = flags;
  const read = readOptionsOf(flags);
  await checkValidation(read);
  const directory = resolve(flags.dataDir ?? defaultDataDir(port));
  const threads = { file: workerFile, settings: { read } };
  const server = await startServer({
    ...{ host, port, publicUrl, logLevel, maxWait, catalogue },
    mcdssOrigins: flags.mcdssOrigins?.includes('*') ? undefined : flags.mcdssOrigins,
    limits: read.limits,
    token: process.env.XMCDA_TOKEN,
    openJobs: (observer) => LocalJobs.open({ directory, threads, limits: flags, observer }),
  });
  // A terminal and npm each pass on the same Ctrl-C, so a second signal changes nothing.
  const stopped = new Promise((stop) => process.on('SIGTERM', stop).on('SIGINT', stop));
  process.stdout.write(`xmcda-suite is listening on ${server.url}\n`);
  await stopped;
  await server.close();
}

export function addServe(program: Command, offer = builtIn): void {
  const command = program
    .command('serve')
    .description('serve every service over SOAP and JSON')
    .addOption(setting('--host <address>', 'where to listen').default('127.0.0.1'))
    .addOption(setting('--port <n>', 'the port; 0 takes a free one').argParser(portNumber).default(7070))
    .addOption(setting('--data-dir <dir>', "where tickets are kept; by default in the user's state directory"))
    .addOption(setting('--public-url <url>', 'the address that clients use, behind a proxy').argParser(baseUrl))
    .addOption(
      setting('--max-wait <time>', 'how long requestSolution waits for its job').argParser(duration).default(25, '25s'),
    )
    .addOption(
      setting('--mcdss-origins <list>', 'the origins whose pages may call /mcdss, or none; by default all').argParser(
        origins,
      ),
    )
    .addHelpText('after', '\nWith XMCDA_TOKEN set, every route but /health needs that token.');
  addJobOptions(addReadOptions(command)).action((flags: ServeFlags) => serve(flags, offer));
}
