import type { ServerResponse } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import { constants, createGzip, gzipSync } from 'node:zlib';
import { requestIdOf } from './request-id.js';

export type Chunk = string | Uint8Array;

export const JSON_TYPE = 'application/json; charset=utf-8';

/** Less than this fits one packet anyway. */
const WORTH_COMPRESSING = 1400;
/** Up to this, an answer is joined and compressed on the spot. */
const SMALL = 32 * 1024;
const FAST = { level: constants.Z_BEST_SPEED, chunkSize: 2 ** 16 };

function acceptsGzip({ req }: ServerResponse): boolean {
  return /(^|,)\s*gzip\s*(,|$|;\s*q=(1|0\.\d*[1-9]))/i.test(req.headers['accept-encoding'] ?? '');
}

/** Sends a whole answer, compressed if the client likes. A large one is neither copied nor compressed on this thread. */
export function send(response: ServerResponse, status: number, type: string, ...chunks: readonly Chunk[]): void {
  if (response.destroyed || response.headersSent) return void response.destroy();
  const parts = chunks.map((chunk) => (typeof chunk === 'string' ? Buffer.from(chunk) : chunk));
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  const compress = size >= WORTH_COMPRESSING && acceptsGzip(response);
  requestIdOf(response);
  response.statusCode = status;
  response.setHeader('Content-Type', type).setHeader('X-Content-Type-Options', 'nosniff');
  if (size >= WORTH_COMPRESSING) response.appendHeader('Vary', 'Accept-Encoding');
  if (compress) response.setHeader('Content-Encoding', 'gzip');
  if (size <= SMALL) {
    const whole = parts.length === 1 ? parts[0] : Buffer.concat(parts, size);
    const body = compress ? gzipSync(whole, { level: FAST.level }) : whole;
    response.setHeader('Content-Length', body.length).end(body);
  } else if (compress) {
    pipeline(Readable.from(parts), createGzip(FAST), response, () => undefined);
  } else {
    response.setHeader('Content-Length', size).cork();
    for (const part of parts) response.write(part);
    response.end();
  }
}

export function sendJson(response: ServerResponse, status: number, json: unknown): void {
  send(response, status, JSON_TYPE, JSON.stringify(json));
}

/** A refusal in the JSON API's form. */
export function sendError(response: ServerResponse, status: number, text: string): void {
  sendJson(response, status, { messages: [{ level: 'error', text }] });
}
