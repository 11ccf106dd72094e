import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import type { Jobs } from '../jobs/jobs.js';
import type { JobLimits } from '../jobs/limits.js';
import type { PoolOptions } from '../jobs/pool/pool.js';
import {
  addJobOptions,
  addTicketOptions,
  builtIn,
  duration,
  type Services,
  type Running,
  runUntilStopped,
} from './input/job-options.js';
import { addReadOptions, type ReadFlags, readOptionsOf, setting } from './input/options.js';
import { withWorkflows } from './workflow.js';

interface ServeFlags extends ReadFlags, JobLimits {
  readonly host: string;
  readonly port: number;
  readonly dataDir?: string;
  readonly redis?: string;
  readonly workflows?: string;
  readonly publicUrl?: string;
  readonly logLevel: string;
  readonly maxWait: number;
  readonly origins?: readonly string[];
  readonly mcdssOrigins?: readonly string[];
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
function originList(text: string): string[] {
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

async function openJobs({ redis, dataDir, port }: ServeFlags, options: PoolOptions): Promise<Jobs> {
  if (redis) return (await import('../jobs/redis/redis-jobs.js')).RedisJobs.open({ ...options, url: redis });
  const directory = resolve(dataDir ?? defaultDataDir(port));
  return (await import('../jobs/local-jobs.js')).LocalJobs.open({ ...options, directory });
}

async function serve(flags: ServeFlags, load: () => Promise<Services>): Promise<Running> {
  const [{ catalogue: own, workerFile }, { startServer }, { checkValidation }] = await Promise.all([
    load(),
    import('../server/server.js'),
    import('../formats/xmcda/validate.js'),
  ]);
  const { host, port, publicUrl, logLevel, maxWait, maxWaitingBytes, origins = [], mcdssOrigins = ['*'] } = flags;
  const read = readOptionsOf(flags);
  await checkValidation(read);
  const catalogue = flags.workflows ? await withWorkflows(own, flags.workflows, read.limits) : own;
  const server = await startServer({
    ...{ host, port, publicUrl, logLevel, maxWait, maxWaitingBytes, origins, mcdssOrigins, catalogue },
    limits: read.limits,
    legacyEditions: read.legacyEditions,
    token: process.env.XMCDA_TOKEN,
    openJobs: (observer) => openJobs(flags, { workerFile, options: read, limits: flags, observer }),
  });
  return { announcement: `xmcda-suite is listening on ${server.url}`, close: server.close };
}

export function addServe(program: Command, load = builtIn): void {
  const command = program
    .command('serve')
    .description('serve every service over SOAP and JSON')
    .addOption(setting('--host <address>', 'where to listen').default('127.0.0.1'))
    .addOption(setting('--port <n>', 'the port; 0 takes a free one').argParser(portNumber).default(7070))
    .addOption(setting('--data-dir <dir>', "where tickets are kept; by default in the user's state directory"))
    .addOption(setting('--redis <url>', 'keep tickets in this Redis instead, for `xmcda worker` to run'))
    .addOption(setting('--workflows <dir>', 'offer each .json or .dvz workflow in this folder as a service'))
    .addOption(setting('--public-url <url>', 'the address that clients use, behind a proxy').argParser(baseUrl))
    .addOption(
      setting('--max-wait <time>', 'how long requestSolution waits for its job').argParser(duration).default(25, '25s'),
    )
    .addOption(
      setting('--origins <list>', 'the other origins whose pages may call the JSON and SOAP APIs, or *').argParser(
        originList,
      ),
    )
    .addOption(
      setting('--mcdss-origins <list>', 'the origins whose pages may call /mcdss, or none; by default all').argParser(
        originList,
      ),
    )
    .addHelpText('after', '\nWith XMCDA_TOKEN set, every route but /health needs that token.');
  addTicketOptions(addJobOptions(addReadOptions(command))).action((flags: ServeFlags) =>
    runUntilStopped(() => serve(flags, load)),
  );
}
