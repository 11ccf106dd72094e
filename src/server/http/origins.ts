// Which web pages may call the server. A request without the header `Origin` is not a page's call to another site.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { RequestHandler } from 'express';
import { quote } from '../../model/errors.js';
import { HttpError } from './errors.js';

/** As browsers write them in the header `Origin`, or `*` for all. */
export type Origins = readonly string[];

const EXPOSED = 'Location, Retry-After, WWW-Authenticate, X-Request-Id, XMCDA-Messages';

/** Lets the request's page read the answer if its origin is in the list, and says whether it is. */
export function allowOrigin(
  { headers: { origin } }: IncomingMessage,
  response: ServerResponse,
  list: Origins,
): boolean {
  const isAllowed = list.includes('*') || (origin !== undefined && list.includes(origin));
  response.appendHeader('Vary', 'Origin');
  if (isAllowed) response.setHeader('Access-Control-Allow-Origin', origin ?? '*');
  return isAllowed;
}

/** The headers that answer a browser's preflight request. */
export function allowMethods({ headers }: IncomingMessage, response: ServerResponse, methods: string): void {
  const asked = headers['access-control-request-headers'];
  if (asked) response.setHeader('Access-Control-Allow-Headers', asked);
  response.setHeader('Access-Control-Allow-Methods', methods);
}

/** The scheme plays no part in the comparison with `Host`, since a proxy may have ended TLS. */
function isOwnPage({ headers }: IncomingMessage, origin: string, publicUrl?: string): boolean {
  if (headers['sec-fetch-site'] === 'same-origin') return true;
  if (publicUrl !== undefined && new URL(publicUrl).origin === origin) return true;
  return /^https?:\/\/(.+)$/.exec(origin)?.[1] === (headers.host ?? '').toLowerCase();
}

/** Refuses the pages of other origins than these. It stands before the token, which a preflight does not carry. */
export function requireOrigin(list: Origins, publicUrl?: string): RequestHandler {
  return (request, response, next) => {
    const { origin, 'access-control-request-method': preflight } = request.headers;
    const isListed = list.length > 0 && allowOrigin(request, response, list);
    if (origin === undefined || isOwnPage(request, origin, publicUrl)) return next();
    if (!isListed) return next(new HttpError(403, `Pages of ${quote(origin)} may not call this server (--origins).`));
    response.setHeader('Access-Control-Expose-Headers', EXPOSED);
    if (request.method !== 'OPTIONS' || !preflight) return next();
    allowMethods(request, response, 'GET, POST, DELETE');
    response.setHeader('Access-Control-Max-Age', 600).status(204).end();
  };
}
