import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

let root: string | undefined;

function isOurs(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest)) return false;
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { name?: string }).name === 'xmcda-suite';
}

function findRoot(folder: string): string {
  if (isOurs(folder)) return folder;
  if (dirname(folder) === folder) throw new Error('The files of the package xmcda-suite are not beside its code.');
  return findRoot(dirname(folder));
}

/** The path of a file that ships with the package. The code runs at several depths: from `src/`, and bundled in `dist/`. */
export function packagePath(...segments: string[]): string {
  root ??= findRoot(dirname(fileURLToPath(import.meta.url)));
  return join(root, ...segments);
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
}
