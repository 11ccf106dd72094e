import { Unzip, UnzipInflate } from 'fflate';
import { InvalidInputError, LimitError } from '../model/errors.js';
import { decodeText } from './text.js';

/** Deflate expands a thousandfold at most, so one chunk adds about 4 MB before it is counted. */
const CHUNK = 4096;
const MOST_PARTS = 10_000;

/** The chunks of each file, by its path. */
export type Parts = Map<string, Uint8Array[]>;

/** The wanted files of an archive. Their size is counted as they come out, whatever the archive says that it is. */
export function unpack(
  bytes: Uint8Array,
  maxBytes: number,
  { kind, wanted }: { readonly kind: string; readonly wanted: RegExp },
): Parts {
  const parts = new Map<string, Uint8Array[]>();
  let [size, count, unfinished] = [0, 0, 0];
  const unzip = new Unzip((file) => {
    if (++count > MOST_PARTS) throw new InvalidInputError(`the ${kind} has more than ${MOST_PARTS} parts`);
    if (!wanted.test(file.name)) return;
    if ((file.originalSize ?? 0) > maxBytes) throw tooLarge(`the unpacked ${kind}`, maxBytes);
    const chunks: Uint8Array[] = [];
    parts.set(file.name, chunks);
    unfinished++;
    file.ondata = (error, chunk, last) => {
      if (error) throw error;
      if ((size += chunk.length) > maxBytes) throw tooLarge(`the unpacked ${kind}`, maxBytes);
      chunks.push(chunk);
      if (last) unfinished--;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK)
    unzip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  if (unfinished > 0) throw new Error('a part is cut short');
  return parts;
}

export function bytesOf(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

export const textOf = (chunks: readonly Uint8Array[]): string => decodeText(bytesOf(chunks));

export function tooLarge(subject: string, maxBytes: number): LimitError {
  return new LimitError(`${subject} takes more than the limit of ${maxBytes} bytes (--max-bytes)`);
}
