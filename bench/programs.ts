import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { packagePath } from '../src/formats/package-path.js';
import type { Figure } from './row.js';
import { medianTime, repeat } from './timing.js';

export const XMCDA = packagePath('bin', 'xmcda.js');

const LONGEST_RUN_MS = 240_000;
const LOOK_EVERY_MS = 10;

/** The resident memory of a process, at its peak or now. Only Linux tells. */
export function memoryOf(pid: number | undefined, field: 'VmHWM' | 'VmRSS' = 'VmHWM'): number | undefined {
  try {
    const kibibytes = new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    return kibibytes === undefined ? undefined : Number(kibibytes) * 1024;
  } catch {
    return undefined;
  }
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
