import type { Request, Response } from 'express';
import type { Job } from '../../jobs/jobs.js';
import type { Result, Task } from '../../jobs/task.js';
import { quote } from '../../model/errors.js';
import { didYouMean } from '../../model/suggest.js';
import { whyNoPicture } from '../../engine/answer/pictures.js';
import { describeService } from '../../engine/describe.js';
import { outputNames } from '../../engine/execute.js';
import { WORKFLOW } from '../../engine/workflow/definition.js';
import { awaitJob, type Routes, type ServerContext, UNKNOWN_TICKET } from '../context.js';
import { HttpError, wrongMethod } from '../http/errors.js';
import { requestIdOf } from '../http/request-id.js';
import { baseUrlOf, charsetOf, disconnectSignal, queryOf } from '../http/request.js';
import { JSON_TYPE, send, sendError, sendJson } from '../http/response.js';
import { formats } from './formats.js';
import type { JsonAnswer, JsonRequest } from './handler.js';
import { solveInPlace } from './in-place.js';
import { costOfBody } from './workflow.js';

const HTTP_STATUS: Readonly<Record<Result['status'], number>> = {
  done: 200,
  malformed: 400,
  cancelled: 410,
  refused: 422,
  limit: 422,
  failed: 500,
};

/** Answers with the result of a task whose `details` are a `JsonAnswer`, or that has none and a body in JSON. */
export function sendResult(response: Response, { status, error = '', body, details }: Result): void {
  if (!body) return sendError(response, HTTP_STATUS[status], error);
  const { type = JSON_TYPE, messages } = (details ?? {}) as Partial<JsonAnswer>;
  if (messages) response.setHeader('XMCDA-Messages', messages);
  send(response, HTTP_STATUS[status], type, body);
}

/** An option that is passed over would give an answer to another question, so an unknown one is refused. */
function optionsOf(request: Request, known: readonly string[]): URLSearchParams {
  const query = queryOf(request);
  for (const name of query.keys()) {
    if (known.includes(name)) continue;
    const hint = didYouMean(name, known) || ' Inputs and parameters belong in the body.';
    throw new HttpError(400, `The query has ${quote(name)}; expected ${known.join(' or ')}.${hint}`);
  }
  return query;
}

async function taskOf(
  request: Request<{ service: string }>,
  response: Response,
  context: ServerContext,
): Promise<Task<JsonRequest>> {
  // A workflow that comes in the body is known only once a worker has read it.
  const service = request.params.service === WORKFLOW ? undefined : await context.catalogue.get(request.params.service);
  const query = optionsOf(request, ['outputs', 'format', 'picture']);
  const format = query.get('format') ?? 'json';
  if (!Object.hasOwn(formats, format))
    throw new HttpError(400, `The format is ${quote(format)}; expected one of ${Object.keys(formats).join(', ')}.`);
  const picture = query.get('picture') ?? undefined;
  const isPicture = formats[format].type.startsWith('image/');
  if (picture !== undefined && !isPicture) throw new HttpError(400, 'picture needs the format svg or png.');
  const reason = isPicture && service && whyNoPicture(service, picture);
  if (reason) throw new HttpError(400, reason);
  const outputs = outputNames(query.getAll('outputs').join());
  const details: JsonRequest = { outputs, format, picture, charset: charsetOf(request) };
  const body = await context.bodies.read(request);
  const common = { request: requestIdOf(response), details, body };
  if (!service)
    return {
      kind: 'workflow',
      service: WORKFLOW,
      cost: formats[format].cost ?? (await costOfBody(body, context.catalogue)),
      ...common,
    };
  return {
    kind: 'json',
    service: service.name,
    cost: formats[format].cost ?? service.cost,
    workflow: service.workflow,
    ...common,
  };
}

function describeJob(ticket: string, { spec: { service }, state, progress, result }: Job): object {
  const ending = result?.status === 'done' || result?.status === 'cancelled' ? result.status : 'failed';
  return { ticket, service, status: result ? ending : state, progress, messages: [] };
}

/** A SOAP ticket's result is not in a form that this API could send. */
const isOurs = ({ spec }: Job): boolean => spec.kind !== 'soap';

const refuseMethod = (allowed: string) => (): never => {
  throw wrongMethod(allowed);
};

export const jsonRoutes: Routes = (app, context) => {
  const { catalogue, jobs } = context;

  app.all(`/api/${WORKFLOW}`, ({ method }, _response, next) =>
    next(method === 'POST' ? undefined : wrongMethod('POST')),
  );

  app
    .route('/api/:service')
    .post(async (request, response) => {
      const task = await taskOf(request, response, context);
      sendResult(response, (await solveInPlace(task, context)) ?? (await jobs.run(task, disconnectSignal(response))));
    })
    .get(async (request, response) =>
      sendJson(response, 200, describeService(await catalogue.get(request.params.service))),
    )
    .all(refuseMethod('GET, POST'));

  app
    .route('/api/jobs/:ticket')
    .get(async (request, response) => {
      const { ticket } = request.params;
      const wait = Number(optionsOf(request, ['wait']).get('wait'));
      if (!(wait >= 0)) throw new HttpError(400, 'wait is not a number of seconds, 0 or more.');
      const job = await awaitJob(jobs, ticket, isOurs, Math.min(wait, context.maxWait), disconnectSignal(response));
      if (!job) throw new HttpError(404, UNKNOWN_TICKET);
      response.setHeader('Cache-Control', 'no-store');
      if (job.result) sendResult(response, job.result);
      else sendJson(response, 202, describeJob(ticket, job));
    })
    .delete(async ({ params: { ticket } }, response) => {
      const job = (await awaitJob(jobs, ticket, isOurs)) && (await jobs.cancel(ticket));
      if (!job) throw new HttpError(404, UNKNOWN_TICKET);
      sendJson(response, 200, describeJob(ticket, job));
    })
    .all(refuseMethod('GET, DELETE'));

  app
    .route('/api/:service/jobs')
    .post(async (request, response) => {
      const task = await taskOf(request, response, context);
      const ticket = await jobs.submit(task);
      response.setHeader('Location', `${context.publicUrl ?? ''}/api/jobs/${ticket}`);
      sendJson(response, 202, describeJob(ticket, { spec: task, state: 'waiting' }));
    })
    .all(refuseMethod('POST'));

  app
    .route('/api')
    .get(async (_request, response) => {
      const list = (await catalogue.whole()).services.map(({ name, purpose, summary }) => ({ name, purpose, summary }));
      sendJson(response, 200, list);
    })
    .all(refuseMethod('GET'));

  app.get('/openapi.json', async (request, response) => {
    const { openApiOf } = await import('./openapi.js');
    sendJson(response, 200, openApiOf((await catalogue.whole()).services, baseUrlOf(request, context.publicUrl)));
  });
};
