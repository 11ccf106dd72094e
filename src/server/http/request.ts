import type { IncomingMessage, ServerResponse } from 'node:http';
import { createGunzip, createInflate, type Gunzip } from 'node:zlib';
import type { Request } from 'express';
import { quote } from '../../model/errors.js';
import { HttpError } from './errors.js';

const LARGE = 2 ** 20;

function decompressorOf({ headers }: IncomingMessage): Gunzip | undefined {
  const coding = headers['content-encoding']?.trim().toLowerCase() || 'identity';
  if (coding === 'identity') return undefined;
  if (coding === 'gzip' || coding === 'x-gzip') return createGunzip({ chunkSize: 2 ** 16 });
  if (coding === 'deflate') return createInflate({ chunkSize: 2 ** 16 });
  throw new HttpError(415, `The body is encoded as ${quote(coding)}; expected gzip, deflate or no encoding.`);
}

/** The body, decompressed. `onStart` sees its first bytes, even when it is then refused. */
export function readBody(
  request: IncomingMessage,
  maxBytes: number,
  onStart?: (first: Buffer) => void,
): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const decompressor = decompressorOf(request);
    const source = decompressor ? request.pipe(decompressor) : request;
    const announced = decompressor ? 0 : Number(request.headers['content-length'] ?? 0);
    let chunks: Buffer[] = [];
    /** A large body of known size is gathered in one place as it comes, so that it is never held twice. */
    let whole: Buffer | undefined;
    let size = 0;
    const refuse = (status: number, message: string): void => {
      source.off('data', take).off('end', finish);
      [chunks, whole] = [[], undefined];
      request.unpipe();
      decompressor?.destroy();
      // Many clients read no answer before they have sent everything.
      request.resume();
      reject(new HttpError(status, message));
    };
    const take = (chunk: Buffer): void => {
      if (size === 0) onStart?.(chunk);
      size += chunk.length;
      if (Math.max(size, announced) > maxBytes)
        refuse(413, `The request is larger than ${maxBytes} bytes, which is the limit (--max-bytes).`);
      else if (announced < LARGE) chunks.push(chunk);
      else chunk.copy((whole ??= Buffer.allocUnsafeSlow(announced)), size - chunk.length);
    };
    const finish = (): void => {
      resolve(whole?.subarray(0, size) ?? (chunks.length === 1 ? chunks[0] : Buffer.concat(chunks, size)));
      [chunks, whole] = [[], undefined];
    };
    source.on('data', take).on('end', finish);
    request.on('error', () => refuse(400, 'The request was cut short.'));
    decompressor?.on('error', () => refuse(400, 'The body is not compressed as its Content-Encoding says.'));
  });
}

export function charsetOf({ headers }: IncomingMessage): string | undefined {
  return /;\s*charset\s*=\s*["']?([^\s"';]+)/i.exec(headers['content-type'] ?? '')?.[1];
}

/** Fires if the client goes away before it has its answer. */
export function disconnectSignal(response: ServerResponse): AbortSignal {
  const controller = new AbortController();
  if (response.destroyed) controller.abort();
  else response.on('close', () => response.writableEnded || controller.abort());
  return controller.signal;
}

export function queryOf({ url = '' }: IncomingMessage): URLSearchParams {
  return new URLSearchParams(url.includes('?') ? url.slice(url.indexOf('?')) : '');
}

/** The server's address, without a final slash, as this client reaches it. */
export function baseUrlOf({ headers: { host = '', ...headers }, socket }: Request, publicUrl?: string): string {
  if (publicUrl) return publicUrl;
  const scheme = headers['x-forwarded-proto'] === 'https' ? 'https' : 'http';
  const isSound = /^([\w.-]+|\[[\da-f:.]+\])(:\d{1,5})?$/i.test(host);
  return `${scheme}://${isSound ? host : authority(socket.localAddress ?? 'localhost', socket.localPort ?? 80)}`;
}

export function authority(address: string, port: number): string {
  return `${address.includes(':') ? `[${address}]` : address}:${port}`;
}
