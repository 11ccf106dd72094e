// Builds a released commit of this repository, which the checks and the benchmark hold the present one against.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../src/formats/package-path.js';

/** Oldest first. A later release must keep what each of these offered, and open what it stored. */
export const RELEASES = ['25b37b5'];

/** The folder of the built commit, in the user's cache. */
export function builtRelease(commit: string): string {
  const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'xmcda-suite', commit);
  const stamp = join(folder, 'built');
  if (existsSync(stamp)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync('git', ['archive', commit], { cwd: packagePath(), maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  execSync('node scripts/install.js && node scripts/build.js', { cwd: folder });
  writeFileSync(stamp, '');
  return folder;
}
