import { once } from 'node:events';
import { Redis, type RedisOptions } from 'ioredis';
import type { Observer } from '../jobs.js';

/** The first whose scripts can say whether they may run in a full Redis. */
const OLDEST_VERSION = 7;
const RECONNECT_MS = 500;

const FAIL_AT_ONCE = { enableOfflineQueue: false, maxRetriesPerRequest: 0 };

/** What a command does while Redis is away, and how long a silence may last. Redis is silent while an upload lasts. */
const PROFILES = {
  failFast: { ...FAIL_AT_ONCE, socketTimeout: 5000 },
  uploading: { ...FAIL_AT_ONCE, socketTimeout: 60_000 },
  retrying: { maxRetriesPerRequest: null, socketTimeout: 120_000 },
};

/** The URL is taken apart here, so that no library can quote it in an error. */
function addressOf(text: string): RedisOptions {
  try {
    const { protocol, hostname, port, username, password, pathname, search, hash } = new URL(text);
    if (/^rediss?:$/.test(protocol) && hostname && /^\/?\d*$/.test(pathname + search + hash))
      return {
        host: hostname.replace(/^\[|\]$/g, ''),
        port: Number(port || 6379),
        db: Number(pathname.slice(1)),
        username: decodeURIComponent(username),
        password: decodeURIComponent(password),
        tls: protocol === 'rediss:' ? { servername: /^[\d.]+$|:/.test(hostname) ? undefined : hostname } : undefined,
      };
  } catch {
    // Refused below.
  }
  throw new Error(
    '--redis is not a URL such as redis://user:password@host:6379/0, or rediss://… for TLS. ' +
      'Signs in a password must be percent-encoded.',
  );
}

/** Redis's own errors may repeat the command, and with it a password or a user's data, so only their first word is told. */
function whyOf(error: unknown): string {
  const { name, message = '', code } = error as NodeJS.ErrnoException;
  if (name !== 'ReplyError') return code ?? 'it does not answer';
  const [word, detail] = message.split(' ');
  if (word === 'FORMAT') return `its keys are in format ${detail}, which this release does not read`;
  if (word === 'WRONGPASS' || word === 'NOAUTH') return 'the user name or the password is missing or wrong';
  if (word === 'OOM') return 'it is full';
  return detail === 'DB' ? 'it has no database of that number' : `it answers ${word}`;
}

const DURABILITY: Readonly<Record<string, readonly [wanted: string, otherwise: string]>> = {
  appendonly: ['yes', 'a restart of Redis loses tickets'],
  appendfsync: ['always', 'a crash of its machine loses the latest tickets'],
  'no-appendfsync-on-rewrite': ['no', 'a crash of its machine can lose the latest tickets'],
  'maxmemory-policy': ['noeviction', 'a full Redis drops keys'],
};

async function warningsOf(redis: Redis): Promise<string[]> {
  const found = (await redis.config('GET', ...Object.keys(DURABILITY)).catch(() => [])) as string[];
  if (found.length === 0) return ['Redis does not show its settings, so whether it keeps tickets safe is unchecked.'];
  return Object.entries(DURABILITY).flatMap(([name, [wanted, otherwise]]) => {
    const value = found[found.indexOf(name) + 1];
    return value === wanted ? [] : `Redis has ${name} ${value}, so ${otherwise}. Set it to ${wanted}.`;
  });
}

/** When SELECT fails, ioredis emits an error and goes on in database 0. This one drops the connection and tries again. */
class StrictRedis extends Redis {
  constructor(options: RedisOptions) {
    super({ ...options, replyMapping: undefined });
    this.on('error', ({ command }: Error & { command?: { name: string } }) => {
      if (command?.name === 'select') this.stream.destroy();
    });
  }

  /** BullMQ makes its blocking connections so. */
  override duplicate(override?: Partial<RedisOptions>): never {
    return new StrictRedis({ ...this.options, ...override }) as never;
  }
}

/** One process's connections to Redis. They come back by themselves, and the log hears once of each error. */
export class Connections {
  private readonly address: RedisOptions;
  private readonly all: Redis[] = [];
  private readonly logged = new Set<string>();
  private closed = false;

  constructor(
    url: string,
    private readonly observer: Observer,
  ) {
    this.address = addressOf(url);
  }

  open(profile: keyof typeof PROFILES): Redis {
    const redis = new StrictRedis({
      ...this.address,
      ...PROFILES[profile],
      protocol: 2,
      keepAlive: 10_000,
      disconnectTimeout: 100,
      retryStrategy: () => (this.closed ? null : RECONNECT_MS),
    });
    this.all.push(redis);
    return redis;
  }

  /** Throws if Redis answers and is of no use. One that does not answer may just be starting, and is waited for. */
  async check(checkFormat: (redis: Redis) => Promise<void>): Promise<void> {
    const redis = this.open('failFast').on('error', () => undefined);
    let refusal: string | undefined;
    try {
      await once(redis, 'ready');
      const version = /redis_version:(\S+)/.exec(await redis.info('server'))?.[1] ?? '';
      if (parseInt(version) < OLDEST_VERSION) refusal = `it is version ${version}, older than ${OLDEST_VERSION}`;
      else await checkFormat(redis);
    } catch (error) {
      if ((error as Error).name === 'ReplyError') refusal = whyOf(error);
      else this.logError(error);
    }
    redis.disconnect();
    if (refusal) throw new Error(`${this.unusable(refusal)}.`);
  }

  /** Tells the log when this connection goes and comes, and of settings under which tickets can be lost. */
  watch(redis: Redis): Redis {
    return redis.on('error', this.logError).on('ready', async () => {
      this.logged.clear();
      this.observer.log('info', 'connected to Redis');
      const warnings = await warningsOf(redis);
      if (redis.status === 'ready') for (const warning of warnings) this.observer.log('warn', warning);
    });
  }

  readonly logError = (error: unknown): void => {
    const why = whyOf(error);
    if (!this.closed && !this.logged.has(why)) this.observer.log('error', this.unusable(why));
    this.logged.add(why);
  };

  close(): void {
    this.closed = true;
    for (const redis of this.all) redis.disconnect();
  }

  private unusable(why: string): string {
    return `Redis at ${this.address.host}:${this.address.port} cannot be used: ${why}`;
  }
}
