import express, { type Express } from 'express';
import type { Routes, ServerContext } from './context.js';
import { errorHandler, HttpError } from './http/errors.js';
import { requireOrigin } from './http/origins.js';
import { jsonRoutes } from './json/routes.js';
import { isMcdss, mcdssCors, mcdssRoutes } from './mcdss/routes.js';
import { pageRoutes } from './page/routes.js';
import { sendError, sendJson } from './http/response.js';
import { soapRoutes } from './soap/routes.js';
import { requireToken } from './http/token.js';

/** The work behind each is a handler in `handlers.ts`. */
const allRoutes: readonly Routes[] = [jsonRoutes, soapRoutes, mcdssRoutes, pageRoutes];

export function createApp(context: ServerContext, token?: string): Express {
  const app = express().disable('x-powered-by').disable('etag').enable('case sensitive routing');
  const [forMcdss, forOthers] = [mcdssCors(context), requireOrigin(context.origins, context.publicUrl)];
  app.use((request, response, next) => (isMcdss(request) ? forMcdss : forOthers)(request, response, next));
  app.get('/health', async (_request, response) => {
    const { ok, ...counts } = await context.jobs.health();
    sendJson(response, ok ? 200 : 503, { status: ok ? 'ok' : 'unavailable', ...counts });
  });
  if (token) app.use(requireToken(token));
  for (const mount of allRoutes) mount(app, context);
  app.get('/metrics', context.metrics.handler(context.jobs));
  app.use(() => {
    throw new HttpError(404, 'There is nothing at this address. GET /api lists the services.');
  });
  app.use(errorHandler(context, ({ status, message }, response) => sendError(response, status, message)));
  return app;
}
