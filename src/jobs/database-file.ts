// LMDB maps its files into memory. Where a page is missing or has no room on the disk, the process gets SIGBUS.
import { execFile } from 'node:child_process';
import { chmodSync, existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { promisify } from 'node:util';
import { open, type RootDatabase } from 'lmdb';

/** What `getStats` gives, of what we use. */
export interface Stats {
  readonly pageSize: number;
  readonly lastPageNumber: number;
  readonly treeBranchPageCount: number;
  readonly treeLeafPageCount: number;
  readonly overflowPages: number;
}

export const OWNER_ONLY = 0o600;
/** More than a new database and its lock file take. */
const FIRST_BYTES = 256 * 1024;

/** Its source is all that a child process runs, so it may use nothing else of this module. */
function tryDatabase(lmdb: typeof import('lmdb'), path: string, size: number): void {
  const root = lmdb.open({ path, overlappingSync: false });
  const { pageSize, lastPageNumber } = root.getStats() as Stats;
  const names = [...root.getKeys()].map(String);
  // A sound file may lack its last pages too, if they are free. Only touching all the others tells.
  if (size >= (lastPageNumber + 1) * pageSize) return;
  for (const name of names)
    root
      .openDB({ name, encoding: 'binary' })
      .getRange()
      .forEach(({ value }) => value.at(-1));
  root.transactionSync(() => {
    root.putSync('a write reads the list of free pages', Buffer.alloc(2 ** 20));
    return lmdb.ABORT;
  });
}

async function checkSound(path: string): Promise<void> {
  const { size } = statSync(path);
  const damaged = new Error(
    `${basename(path)} is cut short or damaged, and was left as it is. Restore it from a copy, or move it away`,
  );
  // LMDB would take an empty file for a new database.
  if (size === 0) throw damaged;
  const [lmdb, file] = [createRequire(import.meta.url).resolve('lmdb'), path].map((text) => JSON.stringify(text));
  const source = `(${tryDatabase})(require(${lmdb}), ${file}, ${size})`;
  await promisify(execFile)(process.execPath, ['--input-type=commonjs', '-e', source]).catch(({ signal, stderr }) => {
    // Anything else, such as a missing permission, is an error that `open` throws here too.
    if (/^SIG(BUS|SEGV|ABRT|FPE|ILL)$/.test(signal) || /MDB_[A-Z]+/.test(stderr)) throw damaged;
  });
}

function checkRoom(path: string): void {
  try {
    writeFileSync(`${path}.new`, Buffer.alloc(FIRST_BYTES), { flush: true });
  } finally {
    rmSync(`${path}.new`, { force: true });
  }
}

/** Takes other users' access to a file away, if it exists and is ours to change. */
export function makePrivate(path: string): void {
  try {
    chmodSync(path, OWNER_ONLY);
  } catch {
    // Its owner has chosen who may use it.
  }
}

/** Throws in words if opening the database would kill this process. One that `isEmpty` is only its two first pages. */
export async function checkDatabase(path: string, { isEmpty = false } = {}): Promise<void> {
  const files = [path, `${path}-lock`];
  // A start on a full disk may have left a lock file with no blocks.
  if (!files.every((file) => existsSync(file) && (process.platform === 'win32' || statSync(file).blocks > 0)))
    checkRoom(path);
  if (existsSync(path) && !(isEmpty && statSync(path).size >= 2 * 4096)) await checkSound(path);
  files.forEach(makePrivate);
}

/** Without overlapping, a commit includes its flush, and fails if that does. */
export function openDatabase(path: string): RootDatabase {
  const options = { path, overlappingSync: false, eventTurnBatching: false, permissionsMode: OWNER_ONLY };
  return open(options);
}
