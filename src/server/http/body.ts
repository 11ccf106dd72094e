import type { IncomingMessage } from 'node:http';
import { createGunzip, createInflate, type Gunzip } from 'node:zlib';
import { UnavailableError } from '../../jobs/jobs.js';
import { quote } from '../../model/errors.js';
import { HttpError } from './errors.js';

export interface BodyLimits {
  /** Of one body, after decompression. */
  readonly maxBytes: number;
  /** Of the other bodies that are arriving. */
  readonly maxWaitingBytes: number;
}

export interface BodyOptions {
  readonly maxBytes?: number;
  /** Sees the body's first bytes, even when it is then refused. */
  readonly onStart?: (first: Buffer) => void;
}

const STALL_MS = 20_000;
const CHUNK = 2 ** 16;
const LARGE = 2 ** 20;

function decompressorOf({ headers }: IncomingMessage): Gunzip | undefined {
  const coding = headers['content-encoding']?.trim().toLowerCase() || 'identity';
  if (coding === 'identity') return undefined;
  if (coding === 'gzip' || coding === 'x-gzip') return createGunzip({ chunkSize: CHUNK });
  if (coding === 'deflate') return createInflate({ chunkSize: CHUNK });
  throw new HttpError(415, `The body is encoded as ${quote(coding)}; expected gzip, deflate or no encoding.`);
}

/** Reads the bodies of a server's requests, and bounds what those that are still arriving hold together. */
export class BodyReader {
  private arrivingBytes = 0;

  constructor(
    private readonly limits: BodyLimits,
    private readonly stallMs = STALL_MS,
  ) {}

  /** The body, decompressed. */
  read(request: IncomingMessage, { maxBytes = this.limits.maxBytes, onStart }: BodyOptions = {}): Promise<Uint8Array> {
    return new Promise((resolve, reject) => {
      const decompressor = decompressorOf(request);
      const source = decompressor ? request.pipe(decompressor) : request;
      const announced = decompressor ? 0 : Number(request.headers['content-length'] ?? 0);
      let chunks: Buffer[] = [];
      /** A large body of known size is gathered in one place as it comes, so that it is never held twice. */
      let whole: Buffer | undefined;
      let size = 0;
      let counted = 0;

      const release = (): void => {
        clearTimeout(stall);
        source.off('data', take).off('end', finish);
        this.arrivingBytes -= counted;
        [chunks, whole, counted] = [[], undefined, 0];
      };
      const refuse = (error: Error): void => {
        release();
        request.unpipe();
        decompressor?.destroy();
        // Many clients read no answer before they have sent everything.
        request.resume();
        reject(error);
      };
      const take = (chunk: Buffer): void => {
        stall.refresh();
        if (size === 0) onStart?.(chunk);
        size += chunk.length;
        const needed = Math.max(size, announced);
        if (needed > maxBytes) return refuse(tooLarge(maxBytes));
        // A small body that is all here does not linger, so uploads cannot lock it out.
        const isBrief = size <= CHUNK && (size === announced || request.complete);
        if (!isBrief && this.arrivingBytes - counted > this.limits.maxWaitingBytes) return refuse(busy(this.limits));
        this.arrivingBytes += needed - counted;
        counted = needed;
        if (announced < LARGE) chunks.push(chunk);
        else chunk.copy((whole ??= Buffer.allocUnsafeSlow(announced)), size - chunk.length);
      };
      const finish = (): void => {
        resolve(whole?.subarray(0, size) ?? (chunks.length === 1 ? chunks[0] : Buffer.concat(chunks, size)));
        release();
      };
      const stall = setTimeout(() => refuse(stalled(this.stallMs)), this.stallMs);

      source.on('data', take).on('end', finish);
      request.on('error', () => refuse(new HttpError(400, 'The request was cut short.')));
      decompressor?.on('error', () =>
        refuse(new HttpError(400, 'The body is not compressed as its Content-Encoding says.')),
      );
    });
  }
}

function tooLarge(maxBytes: number): Error {
  return new HttpError(413, `The request is larger than ${maxBytes} bytes, which is the limit (--max-bytes).`);
}

function busy({ maxWaitingBytes }: BodyLimits): Error {
  const why = `the requests that are arriving hold more than ${maxWaitingBytes} bytes (--max-waiting-bytes)`;
  return new UnavailableError(`The server is busy: ${why}. Try again later.`);
}

function stalled(ms: number): Error {
  return new HttpError(408, `The request's body stopped arriving for ${ms / 1000} s.`, { Connection: 'close' });
}
