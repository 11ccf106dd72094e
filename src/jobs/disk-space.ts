import { appendFileSync, statSync, truncateSync } from 'node:fs';
import type { Database } from 'lmdb';
import type { Stats } from './database-file.js';

/** For the pages of the trees that a write changes, and for the writes that reserve nothing. */
const MARGIN = 256 * 1024;
/** Free pages lie scattered, and a value needs a run of them. */
const SCATTER = 4;

/**
 * Grows the database's file before LMDB has to. LMDB reports a full disk on standard error, from native code and with
 * no line end, in the middle of our log. So a write that may not fit is refused before LMDB sees it.
 */
export class DiskSpace {
  private reserved = 0;

  constructor(
    private readonly path: string,
    private readonly databases: readonly Database[],
  ) {}

  /** Does a write of about so many bytes, or throws the system's error if there is no room for it. */
  async reserving<T>(bytes: number, write: () => Promise<T>): Promise<T> {
    const needed = this.reserved + bytes + MARGIN;
    const missing = this.usedBytes() + needed - statSync(this.path).size;
    try {
      if (missing > 0) appendFileSync(this.path, Buffer.alloc(missing + MARGIN));
    } catch (error) {
      const fits = this.usedBytes() + needed <= statSync(this.path).size;
      if (!fits && this.freeBytes() < SCATTER * needed) throw error;
    }
    this.reserved += bytes;
    return write().finally(() => (this.reserved -= bytes));
  }

  /** Gives back the room that is not used. No write may be under way, nor begin. */
  trim(): void {
    const used = this.usedBytes();
    if (statSync(this.path).size > used) truncateSync(this.path, used);
  }

  private usedBytes(): number {
    const { pageSize, lastPageNumber } = this.databases[0].getStats() as Stats;
    return (lastPageNumber + 1) * pageSize;
  }

  /** What expired results have left inside the file. */
  private freeBytes(): number {
    return this.databases.reduce((free, database) => {
      const { pageSize, treeBranchPageCount, treeLeafPageCount, overflowPages } = database.getStats() as Stats;
      return free - pageSize * (treeBranchPageCount + treeLeafPageCount + overflowPages);
    }, this.usedBytes());
  }
}
