import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** For a `before`: these helpers need Linux. */
export function needsProc() {
  if (!existsSync('/proc/self/status')) this.skip();
}

/** A field of a process's status, if it still has one. */
function statusOf(pid: number, field: string): string | undefined {
  try {
    return new RegExp(`^${field}:\\s*(\\w+)`, 'm').exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
  } catch {
    return undefined;
  }
}

export const isAlive = (pid: number): boolean => (statusOf(pid, 'State') ?? 'Z') !== 'Z';

export const workersOf = (server): number[] =>
  readdirSync('/proc')
    .map(Number)
    .filter((pid) => statusOf(pid, 'PPid') === `${server.pid}` && isAlive(pid));

/** Of a server and its workers together. */
export const residentBytes = (server, field = 'VmRSS'): number =>
  [server.pid, ...workersOf(server)].reduce((sum, pid) => sum + Number(statusOf(pid, field) ?? 0) * 1024, 0);
