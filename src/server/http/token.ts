import { createHash, timingSafeEqual } from 'node:crypto';
import type { RequestHandler } from 'express';
import { HttpError } from './errors.js';

/** Basic comes first, so that a browser asks for the password. */
const CHALLENGE = { 'WWW-Authenticate': ['Basic realm="xmcda-suite", charset="UTF-8"', 'Bearer realm="xmcda-suite"'] };

/** Digests have one length, so comparing them tells nothing of the token's. */
function digest(secret: Uint8Array): Buffer {
  return createHash('sha256').update(secret).digest();
}

function secretIn(authorization = ''): Buffer {
  const [, scheme = '', credentials = ''] = /^(bearer|basic) +(.*)$/i.exec(authorization) ?? [];
  if (scheme.toLowerCase() !== 'basic') return Buffer.from(credentials, 'latin1');
  const pair = Buffer.from(credentials, 'base64');
  return pair.subarray(pair.indexOf(':') + 1);
}

export function requireToken(token: string): RequestHandler {
  const expected = digest(Buffer.from(token));
  return ({ headers: { authorization } }, _response, next) => {
    if (timingSafeEqual(digest(secretIn(authorization)), expected)) return next();
    const fault = authorization ? 'The token is wrong.' : 'This server needs a token.';
    next(new HttpError(401, `${fault} Send it as a bearer token, or as the password of HTTP Basic.`, CHALLENGE));
  };
}
