import { createReadStream, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { FilePart } from '../../formats/text.js';
import { LimitError } from '../../model/errors.js';
import type { Limits } from '../../model/limits.js';
import { UsageError } from '../exit.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  ENOTDIR: 'it is not a folder',
  EEXIST: 'a file is in the way',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

function cannot(verb: string, path: string, error: unknown): never {
  const { code } = error as NodeJS.ErrnoException;
  throw code === undefined ? error : new UsageError(`Cannot ${verb} ${path}: ${CAUSES[code] ?? code}.`);
}

/** The bytes of a file, or of standard input for `-`. */
export async function readInput(path: string, { maxBytes }: Limits): Promise<Uint8Array> {
  const check = (size: number): void => {
    if (size > maxBytes)
      throw new LimitError(`${path} is larger than ${maxBytes} bytes, which is the limit (--max-bytes).`);
  };
  try {
    const stats = path === '-' ? undefined : statSync(path);
    if (stats?.isFile()) {
      check(stats.size);
      return readFileSync(path);
    }
    // A pipe has no size to ask for.
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of (stats ? createReadStream(path) : process.stdin) as AsyncIterable<Buffer>) {
      check((size += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    return cannot('read', path, error);
  }
}

/** As `readInput`, but `FILE#part` is a part of a table's file, unless a file has that whole name. */
export async function readInputPart(path: string, limits: Limits): Promise<Uint8Array | FilePart> {
  const marks = existsSync(path) ? [] : [...path.matchAll(/#/g)].map(({ index }) => index);
  const at = marks.findLast((k) => path.slice(0, k) === '-' || existsSync(path.slice(0, k))) ?? marks.at(-1);
  if (at === undefined) return readInput(path, limits);
  return { file: await readInput(path.slice(0, at), limits), select: path.slice(at + 1) };
}

export function listFolder(path: string): string[] {
  try {
    return readdirSync(path).sort();
  } catch (error) {
    return cannot('read', path, error);
  }
}

export function writeOutput(path: string, content: string | Uint8Array): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  } catch (error) {
    cannot('write', path, error);
  }
}

export const isReportFile = (path: string): boolean => /\.html?$/i.test(path);
