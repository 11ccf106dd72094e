import express, { type Express, type NextFunction, type Request, type Response } from 'express';
import type { Door, Site } from './door.js';
import { HttpError, refusalOf } from './errors.js';
import { jsonDoor } from './json/door.js';
import { mcdssDoor, mcdssOrigins } from './mcdss/door.js';
import { pageDoor } from './page.js';
import { sendError, sendJson } from './response.js';
import { soapDoor } from './soap/door.js';
import { requireToken } from './token.js';

/** Every way in. The work behind each is a handler in `handlers.ts`. */
const doors: readonly Door[] = [jsonDoor, soapDoor, mcdssDoor, pageDoor];

export function createApp(site: Site, token?: string): Express {
  const app = express().disable('x-powered-by').disable('etag').enable('case sensitive routing');
  app.get('/health', async (_request, response) => {
    const { ok, ...counts } = await site.jobs.health();
    sendJson(response, ok ? 200 : 503, { status: ok ? 'ok' : 'unavailable', ...counts });
  });
  mcdssOrigins(app, site);
  if (token) app.use(requireToken(token));
  for (const door of doors) door(app, site);
  app.get('/metrics', site.metrics.handler(site.jobs));
  app.use(() => {
    throw new HttpError(404, 'There is nothing at this address. GET /api lists the services.');
  });
  app.use((error: unknown, _request: Request, response: Response, next: NextFunction) => {
    if (response.headersSent) return next(error);
    const { status, message } = refusalOf(error, response, site);
    sendError(response, status, message);
  });
  return app;
}
