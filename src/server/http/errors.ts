import type { ErrorRequestHandler, Response } from 'express';
import { UnavailableError } from '../../jobs/jobs.js';
import { UnknownServiceError } from '../../engine/catalogue.js';
import type { ServerContext } from '../context.js';
import { requestIdOf } from './request-id.js';

/** A refusal whose message is fit for the client. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Readonly<Record<string, string | string[]>> = {},
  ) {
    super(message);
  }
}

export function wrongMethod(allowed: string, hint = ''): HttpError {
  return new HttpError(405, `This address takes ${allowed}.${hint}`, { Allow: allowed });
}

/** An error as the log may hold it. Its message could quote a user's data, unless the system wrote it. */
export function forLog(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return {};
  const { name, message, code, errno, stack = '' } = error as NodeJS.ErrnoException;
  const isSystem = errno !== undefined || 'commitError' in error || typeof code === 'number';
  const frames = stack.slice(stack.indexOf(message) + message.length).match(/(?<=^ +at ).*/gm);
  return { error: name, code, cause: isSystem ? message : undefined, stack: frames };
}

function known(error: unknown): HttpError | undefined {
  if (error instanceof HttpError) return error;
  if (error instanceof UnknownServiceError) return new HttpError(404, error.message);
  if (error instanceof UnavailableError) return new HttpError(503, error.message, { 'Retry-After': '5' });
  if (error instanceof URIError) return new HttpError(400, 'The address has a malformed percent sign.');
  return undefined;
}

/** What to tell the client of anything thrown. It is logged and counted, and its headers are set. */
function refusalOf(error: unknown, response: Response, { log, metrics }: ServerContext): HttpError {
  const request = requestIdOf(response);
  let refusal = known(error);
  if (refusal) log.log(refusal.status === 503 ? 'warn' : 'debug', 'refused', { request, status: refusal.status });
  else log.error('a request failed', { request, ...forLog(error) });
  refusal ??= new HttpError(500, `The request failed because of a fault in the server. Its log has it as ${request}.`);
  metrics.countRefusal(refusal.status);
  if (!response.headersSent) response.set(refusal.headers);
  return refusal;
}

/** Answers whatever a route throws, in the form that `answer` gives it. */
export function errorHandler(
  context: ServerContext,
  answer: (refusal: HttpError, response: Response) => unknown,
): ErrorRequestHandler {
  return (error: unknown, _request, response, next) =>
    response.headersSent ? next(error) : answer(refusalOf(error, response, context), response);
}
