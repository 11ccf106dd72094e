import { readFile } from 'node:fs/promises';
import type { Response } from 'express';
import { packagePath } from '../../formats/package-path.js';
import { describeForm, type ServiceEntry } from '../../engine/describe-form.js';
import type { Routes } from '../context.js';
import { sendResult } from '../json/routes.js';
import type { actions, Query } from './handler.js';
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
    const services = (await catalogue.own()).services.map(describeForm);
    sendJson(response, 200, { services, legacyCount: catalogue.names.length - services.length, needsToken });
  });

  // The legacy services are loaded only for someone who looks for one.
  app.get('/page/legacy', async (_request, response) => {
    const entries = (await catalogue.whole()).services.flatMap(
      ({ name, purpose, summary, description, legacy }): ServiceEntry[] =>
        legacy ? [{ name, purpose, summary, description }] : [],
    );
    sendJson(response, 200, entries);
  });

  app.get('/page/services/:name', async ({ params }, response) =>
    sendJson(response, 200, describeForm(await catalogue.get(params.name))),
  );

  for (const action of ['upload', 'save', 'graph'] satisfies (keyof typeof actions)[])
    app.post(`/page/${action}`, async (request, response) => {
      const { service, port, select, blocks, format } = Object.fromEntries(queryOf(request)) as Query;
      const body = await bodies.read(request);
      // A worker knows a published workflow only from its task, and then knows no other service.
      const workflow = service && port ? (await catalogue.find(service))?.workflow : undefined;
      const task = {
        kind: 'upload',
        service: (workflow && service) ?? 'page',
        workflow,
        request: requestIdOf(response),
        details: { action, service, port, select, blocks, format },
        body,
      };
      sendResult(response, await jobs.run(task, disconnectSignal(response)));
    });
};
