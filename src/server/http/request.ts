import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Request } from 'express';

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
