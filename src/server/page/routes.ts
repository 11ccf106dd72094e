import { readFile } from 'node:fs/promises';
import type { Response } from 'express';
import { packagePath } from '../../formats/package-path.js';
import { describeService } from '../../engine/describe.js';
import type { Routes } from '../context.js';
import { sendResult } from '../json/routes.js';
import type { UploadRequest } from './upload.js';
import { requestIdOf } from '../http/request-id.js';
import { disconnectSignal, queryOf } from '../http/request.js';
import { send, sendJson } from '../http/response.js';

/** Pictures are `data:` images, in which a browser runs and loads nothing. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const ASSETS = { 'main.js': 'text/javascript', 'style.css': 'text/css', 'icon.svg': 'image/svg+xml' };

async function sendFile(response: Response, name: string, type: string): Promise<void> {
  const content = await readFile(packagePath('dist', 'page', name));
  response.set({ 'Content-Security-Policy': POLICY, 'Referrer-Policy': 'no-referrer', 'Cache-Control': 'no-cache' });
  send(response, 200, `${type}; charset=utf-8`, content);
}

/** The page at `/`. What lies under `/page` is its own, and changes with it. */
export const pageRoutes: Routes = (app, { catalogue, jobs, bodies }) => {
  app.get('/', (_request, response) => sendFile(response, 'index.html', 'text/html'));
  for (const [name, type] of Object.entries(ASSETS))
    app.get(`/page/${name}`, (_request, response) => sendFile(response, name, type));

  app.get('/page/site', async ({ headers }, response) => {
    // The browser sends the token unseen by the page, which must know of it to write a call that works.
    const needsToken = headers.authorization !== undefined;
    sendJson(response, 200, { services: (await catalogue.whole()).services.map(describeService), needsToken });
  });

  app.post('/page/upload', async (request, response) => {
    const { service, port, select, blocks } = Object.fromEntries(queryOf(request));
    const details: UploadRequest = { service, port, select, listsBlocks: blocks !== undefined };
    const body = await bodies.read(request);
    // A worker knows a published workflow only from its task.
    const workflow = (await catalogue.find(service))?.workflow;
    const task = {
      kind: 'upload',
      service: workflow ? service : 'page',
      workflow,
      request: requestIdOf(response),
      details,
      body,
    };
    sendResult(response, await jobs.run(task, disconnectSignal(response)));
  });
};
