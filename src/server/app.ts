import express, { type Express, type NextFunction, type Request, type Response } from 'express';
import type { Routes, ServerContext } from './context.js';
import { HttpError, refusalOf } from './http/errors.js';
import { jsonRoutes } from './json/routes.js';
import { mcdssRoutes, mcdssOrigins } from './mcdss/routes.js';
import { pageRoutes } from './page/routes.js';
import { sendError, sendJson } from './http/response.js';
import { soapRoutes } from './soap/routes.js';
import { requireToken } from './http/token.js';

/** The work behind each is a handler in `handlers.ts`. */
const allRoutes: readonly Routes[] = [jsonRoutes, soapRoutes, mcdssRoutes, pageRoutes];

export function createApp(context: ServerContext, token?: string): Express {
  const app = express().disable('x-powered-by').disable('etag').enable('case sensitive routing');
  app.get('/health', async (_request, response) => {
    const { ok, ...counts } = await context.jobs.health();
    sendJson(response, ok ? 200 : 503, { status: ok ? 'ok' : 'unavailable', ...counts });
  });
  mcdssOrigins(app, context);
  if (token) app.use(requireToken(token));
  for (const mount of allRoutes) mount(app, context);
  app.get('/metrics', context.metrics.handler(context.jobs));
  app.use(() => {
    throw new HttpError(404, 'There is nothing at this address. GET /api lists the services.');
  });
  app.use((error: unknown, _request: Request, response: Response, next: NextFunction) => {
    if (response.headersSent) return next(error);
    const { status, message } = refusalOf(error, response, context);
    sendError(response, status, message);
  });
  return app;
}
