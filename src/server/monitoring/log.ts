import { Writable } from 'node:stream';
import { createLogger, format, type Logger, transports } from 'winston';
import type { Observer } from '../../jobs/jobs.js';
import { forLog } from '../http/errors.js';

/** Writes the lines of one turn of the event loop together, since each write costs a good part of a small job. */
function gatheringStderr(): Writable {
  let lines = '';
  const flush = (): void => {
    if (lines !== '') process.stderr.write(lines);
    lines = '';
  };
  process.on('exit', flush);
  return new Writable({
    decodeStrings: false,
    write(line: string, _encoding, done) {
      if (lines === '') setImmediate(flush);
      lines += line;
      done();
    },
  });
}

/** JSON lines on standard error. */
export function createLog(level: string): Logger {
  // A closed pipe or a full disk under the log is no reason to stop serving.
  process.stderr.on('error', () => undefined);
  return createLogger({
    level: level === 'silent' ? 'error' : level,
    silent: level === 'silent',
    format: format.printf((line) =>
      JSON.stringify(
        Object.assign({ timestamp: new Date().toISOString(), level: line.level, message: line.message }, line),
      ),
    ),
    transports: [new transports.Stream({ stream: gatheringStderr(), eol: '\n' })],
  });
}

/**
 * lmdb and BullMQ print to the console, which would break the lines of the log. Their text may quote a user's data and is
 * not passed on, so a print without an error tells an operator nothing.
 */
export function captureConsole(log: Logger): void {
  for (const level of ['error', 'warn'] as const)
    console[level] = (...printed: unknown[]) => {
      const error = printed.find((one) => one instanceof Error);
      log.log(error ? level : 'debug', 'a library complained', forLog(error));
    };
}

/** Enough of a ticket to find its line, and too little to fetch its result. */
const TICKET_SHOWN = 8;

const tenths = (ms: number): number => Math.round(ms * 10) / 10;

/** Writes one line a job. */
export function logJobs(log: Logger): Observer {
  return {
    ended({ spec: { request, service, kind }, ticket, status, bytes, waitedMs, ranMs }) {
      if (!log.isInfoEnabled()) return;
      log.log({
        level: 'info',
        message: 'job',
        request,
        service,
        door: kind,
        ticket: ticket?.slice(0, TICKET_SHOWN),
        status,
        bytes,
        waitedMs: tenths(waitedMs),
        ranMs: tenths(ranMs),
      });
    },
    log: (level, message) => log.log({ level, message }),
    error: (what, cause, spec) => log.error(what, { request: spec?.request, service: spec?.service, ...forLog(cause) }),
  };
}
