import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Figure, Setup } from './row.js';
import { medianTime, repeat } from './timing.js';

export const commandOf = ({ root }: Setup): string => join(root, 'bin', 'xmcda.js');

const LONGEST_RUN_MS = 240_000;
const LOOK_EVERY_MS = 10;

/** The resident memory of a process, at its peak or now. Only Linux tells. */
export function memoryOf(pid: number | undefined, field: 'VmHWM' | 'VmRSS' | 'RssFile' = 'VmHWM'): number | undefined {
  try {
    const kibibytes = new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    return kibibytes === undefined ? undefined : Number(kibibytes) * 1024;
  } catch {
    return undefined;
  }
}

/** The same of a process and its children together. The files that all have mapped, Node.js above all, count once. */
export function familyMemoryOf(pid: number | undefined, field?: 'VmHWM' | 'VmRSS'): number | undefined {
  const own = memoryOf(pid, field);
  if (own === undefined) return undefined;
  const children = (readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? []).map(Number);
  const files = [pid, ...children].map((one) => memoryOf(one, 'RssFile') ?? 0);
  const repeated = files.reduce((sum, bytes) => sum + bytes) - Math.max(...files);
  return children.reduce((sum, child) => sum + (memoryOf(child, field) ?? 0), own) - repeated;
}

export interface Ran {
  readonly output: string;
  readonly peakBytes?: number;
}

/** Runs a program to its end, and throws if it fails. */
export async function runProgram(command: string, args: readonly string[], input = ''): Promise<Ran> {
  const child = spawn(command, args);
  let peakBytes: number | undefined;
  const watch = setInterval(() => (peakBytes = memoryOf(child.pid) ?? peakBytes), LOOK_EVERY_MS);
  const deadline = setTimeout(() => child.kill('SIGKILL'), LONGEST_RUN_MS);
  child.stdin.on('error', () => undefined).end(input);
  try {
    const [[code, signal], output, errors] = await Promise.all([
      once(child, 'close'),
      text(child.stdout),
      text(child.stderr),
    ]);
    if (code !== 0) throw new Error(`${command} ended with ${code ?? signal}. ${errors.trim().slice(-600)}`);
    return { output, peakBytes };
  } finally {
    clearInterval(watch);
    clearTimeout(deadline);
  }
}

/** The time of a whole run of a program, and what it printed. */
export async function timeProgram(
  times: number,
  ...call: Parameters<typeof runProgram>
): Promise<Figure & Pick<Ran, 'output'>> {
  const { seconds, answer } = await repeat(times, () => () => runProgram(...call));
  return { ...medianTime(seconds, answer.peakBytes), output: answer.output };
}
