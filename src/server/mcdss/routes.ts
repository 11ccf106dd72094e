import { type Request, type RequestHandler, type Response, Router } from 'express';
import type { Result } from '../../jobs/task.js';
import type { Routes, ServerContext } from '../context.js';
import { errorHandler, HttpError, wrongMethod } from '../http/errors.js';
import { allowMethods, allowOrigin } from '../http/origins.js';
import { requestIdOf } from '../http/request-id.js';
import { charsetOf, disconnectSignal } from '../http/request.js';
import { send } from '../http/response.js';
import type { McdssRequest } from './handler.js';
import { type Method, methods } from './methods.js';

const ROOT = '/mcdss';
const VERBS = 'OPTIONS, POST';
const TEXT_TYPE = 'text/plain; charset=utf-8';

/** What a route makes of a request's body. */
type Reader = (request: Request, body: Uint8Array) => Promise<McdssRequest & { method: Method; body: Uint8Array }>;

function jsonFor(method: Method): Reader {
  return async (request, body) => {
    if (/^application\/([^\s;]+\+)?json\s*(;|$)/i.test(request.headers['content-type'] ?? ''))
      return { method, body, charset: charsetOf(request) };
    throw new HttpError(400, 'The Content-Type must be application/json.');
  };
}

/** Without a method of its own, the form names one. */
function filesFor(fixed?: Method): Reader {
  return async (request, body) => {
    const { joinUploads, readForm } = await import('./upload.js');
    const form = await readForm(body, request.headers['content-type']);
    if (!fixed && form.method === undefined)
      throw new HttpError(400, `The field method is missing; expected ${methods.map((one) => one.label).join(', ')}.`);
    const uploads = joinUploads(form);
    const method = fixed ?? methods.find(({ label }) => label === form.method);
    if (method) return { method, ...uploads };
    throw new HttpError(404, 'Method does not exist');
  };
}

const routes = new Map<string, Reader>([
  ...methods.map((method) => [`/${method.path}`, jsonFor(method)] as const),
  ...methods.map((method) => [`/${method.path}/file`, filesFor(method)] as const),
  ['/file', filesFor()],
]);

function sendResult(response: Response, { status, error = '', body }: Result): void {
  if (body) send(response, 200, 'application/json', body);
  else send(response, status === 'failed' ? 500 : 400, TEXT_TYPE, error);
}

function solve(read: Reader, { catalogue, jobs, bodies }: ServerContext): RequestHandler {
  return async (request, response) => {
    const { method, body, ...details } = await read(request, await bodies.read(request));
    const { name, cost } = await catalogue.get(method.service);
    const task = { kind: 'mcdss', service: name, cost, request: requestIdOf(response), details, body };
    sendResult(response, await jobs.run(task, disconnectSignal(response)));
  };
}

/** CORS as MCDSS has it. It stands before the token: a preflight carries none, and a page must be able to read a 401. */
export function mcdssCors({ mcdssOrigins }: ServerContext): RequestHandler {
  return (request, response, next) => {
    allowOrigin(request, response, mcdssOrigins);
    if (request.method !== 'OPTIONS' || !routes.has(request.path.slice(ROOT.length))) return next();
    allowMethods(request, response, VERBS);
    send(response.setHeader('Allow', VERBS), 200, TEXT_TYPE, '');
  };
}

export const isMcdss = ({ path }: Request): boolean => path === ROOT || path.startsWith(`${ROOT}/`);

export const mcdssRoutes: Routes = (app, context) => {
  const router = Router({ caseSensitive: true, strict: true });
  for (const [path, read] of routes) {
    router
      .route(path)
      .post(solve(read, context))
      .all(() => {
        throw wrongMethod(VERBS);
      });
  }
  router.use(() => {
    const paths = [...routes.keys()].map((path) => ROOT + path);
    throw new HttpError(404, `There is nothing at this address. The MCDSS routes are ${paths.join(', ')}.`);
  });
  app.use(
    ROOT,
    router,
    errorHandler(context, ({ status, message }, response) => send(response, status, TEXT_TYPE, message)),
  );
};
