// A driver times one library's method in a process of its own. It takes the library, the method, the folder of the
// problem and the number of calls, and prints `{ "seconds": […], "answer": { name: […] } }`.
import { build } from 'esbuild';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../src/formats/package-path.js';
import type { Numbers } from './agreement.js';
import type { Problem } from './problems.js';
import { runProgram } from './programs.js';
import type { Figure, Setup } from './row.js';
import { medianTime, type Timed } from './timing.js';

export type Answer = Readonly<Record<string, Numbers>>;

export interface Driven extends Figure, Timed<Answer> {}

export interface Task {
  readonly method: string;
  readonly problem: Problem;
  readonly calls: number;
}

async function drive(command: readonly string[], { method, problem, calls }: Task, setup: Setup): Promise<Driven> {
  const folder = mkdtempSync(join(setup.folder, 'problem-'));
  for (const [name, numbers] of Object.entries(problem)) writeFileSync(join(folder, name), numbers);
  const args = [...command.slice(1), method, folder, String(setup.tiny ? 1 : calls)];
  const { output, peakBytes } = await runProgram(command[0], args);
  const timed = JSON.parse(output) as Timed<Answer>;
  return { ...timed, ...medianTime(timed.seconds, peakBytes) };
}

export const driver = (file: string): string => packagePath('bench', 'drivers', file);

export const libraryOf = ({ root }: Setup): string => pathToFileURL(join(root, 'dist', 'index.js')).href;

export async function driveOurs(task: Task, setup: Setup): Promise<Driven> {
  // Compiled first, so that no TypeScript loader counts towards our memory.
  const outfile = join(setup.folder, 'ours.mjs');
  await build({ entryPoints: [driver('ours.ts')], outfile, bundle: true, platform: 'node', format: 'esm' });
  return drive([process.execPath, '--expose-gc', outfile, libraryOf(setup)], task, setup);
}

export type LibraryPeer = 'pydecision' | 'pymcdm' | 'outrankingtools' | 'mcda' | 'rorranking' | 'rorutadis';

/** Nothing if the peer was not provided. */
export async function drivePeer(peer: LibraryPeer, task: Task, setup: Setup): Promise<Driven | undefined> {
  const library = setup[peer];
  if (library === undefined) return undefined;
  const command = peer.startsWith('py')
    ? [setup.python, '-B', driver('peers.py')]
    : [setup.r, '--slave', '--vanilla', `--file=${driver('peers.R')}`, '--args'];
  return drive([...command, library], task, setup);
}
