import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkDatabase, makePrivate, openDatabase, OWNER_ONLY } from './database-file.js';

/** Of the directory's files, of the records in `store.ts`, and of the tasks and results that they hold. */
const FORMAT = 1;

function checkFormat(directory: string): void {
  const file = join(directory, 'format');
  if (!existsSync(file)) {
    writeFileSync(`${file}.new`, `${FORMAT}\n`, { flush: true, mode: OWNER_ONLY });
    renameSync(`${file}.new`, file);
  }
  const found = readFileSync(file, 'utf8').trim();
  if (found !== String(FORMAT))
    throw new Error(`it is in format ${found.slice(0, 20)}, and this release reads format ${FORMAT}`);
  makePrivate(file);
}

/**
 * Makes sure that the directory exists, is in our format and is ours alone. Gives the function that lets go of it.
 * The lock is a reader of an empty database: the system tells LMDB when a reader has died, however it did.
 */
export async function claimDirectory(directory: string): Promise<() => Promise<void>> {
  mkdirSync(directory, { recursive: true, mode: 0o700 });
  checkFormat(directory);
  const path = join(directory, 'owner.mdb');
  await checkDatabase(path, { isEmpty: true });
  const lock = openDatabase(path);
  lock.readerCheck();
  const reader = lock.useReadTransaction();
  const release = (): Promise<void> => {
    reader.done();
    return lock.close();
  };
  const readers = Array.from(lock.readerList().matchAll(/^\s*(\d+)\s/gm), ([, pid]) => Number(pid));
  const other = readers.find((pid) => pid !== process.pid);
  if (other === undefined) return release;
  await release();
  throw new Error(`another server (process ${other}) is using it`);
}
