import type { Request, Response } from 'express';
import type { Service } from '../../engine/service.js';
import { once } from '../../model/lazy.js';
import type { Routes, ServerContext } from '../context.js';
import { errorHandler, type HttpError, wrongMethod } from '../http/errors.js';
import { requestIdOf } from '../http/request-id.js';
import { baseUrlOf, charsetOf, disconnectSignal } from '../http/request.js';
import { send } from '../http/response.js';
import { Fault, MEDIA_TYPES, type SoapVersion, versionOf, writeFault } from './fault.js';
import { type Call, type OpenedEnvelope, readCall } from './handlers.js';
import { writeLegacy } from './legacy.js';
import { operations } from './operations.js';
import { wsdlOf } from './wsdl.js';

/** A larger envelope is opened in a worker. */
const SMALL_ENVELOPE = 32 * 1024;

/** Up to this, gzip gains little, and a caller that copies an old client's headers may offer it without reading it. */
const PLAIN_LEGACY_ANSWER = 16 * 1024;

/** The version in which to send a request's Fault, once its body has been looked at. */
const versions = new WeakMap<Request, SoapVersion>();

const loadLiteral = once(() => import('./literal.js'));

function readNotingVersion(request: Request, { bodies }: ServerContext, maxBytes?: number): Promise<Uint8Array> {
  versions.set(request, '1.1');
  return bodies.read(request, { maxBytes, onStart: (first) => versions.set(request, versionOf(first)) });
}

async function openCall(
  request: Request,
  service: Service,
  context: ServerContext,
  signal: AbortSignal,
): Promise<Call> {
  const body = await readNotingVersion(request, context);
  const charset = charsetOf(request);
  versions.set(request, versionOf(Buffer.from(body.buffer, body.byteOffset, body.length)));
  if (body.length <= SMALL_ENVELOPE) return readCall(service, body, charset, context);
  const { name, workflow } = service;
  const task = { kind: 'envelope', service: name, workflow, preparatory: true, details: { charset }, body } as const;
  const result = await context.jobs.run(task, signal);
  const opened = (result.details ?? { fault: result.status === 'limit' ? 'Client' : 'Server' }) as OpenedEnvelope;
  if ('fault' in opened) throw new Fault(opened.fault, result.error ?? '');
  return { ...opened, body: result.body as Uint8Array };
}

async function sendFault(refusal: HttpError, response: Response, context: ServerContext): Promise<void> {
  const { req: request } = response;
  if (!versions.has(request) && request.readable) await readNotingVersion(request, context, 0).catch(() => undefined);
  const version = versions.get(request) ?? '1.1';
  const { status, envelope } = writeFault(refusal, version);
  // Outside a SOAP exchange, plain HTTP says more. But the old server gave 500 there too.
  const isExchange = request.method === 'POST' || (refusal.status === 405 && request.path.endsWith('.py'));
  send(response, isExchange ? status : refusal.status, MEDIA_TYPES[version], envelope);
}

export const soapRoutes: Routes = (app, context) => {
  app.all(['/soap/:name', '/cgi-bin/:name'], async (request: Request<{ name: string }>, response) => {
    const { name } = request.params;
    const service = await context.catalogue.get(name.replace(/\.py$/, ''));
    if (request.method !== 'POST') {
      if (!/^(GET|HEAD)$/.test(request.method) || !/\?wsdl(=|$)/i.test(request.url))
        throw wrongMethod('POST', ' Its WSDL is at ?wsdl.');
      const address = `${baseUrlOf(request, context.publicUrl)}/soap/${service.name}`;
      return send(response, 200, 'text/xml; charset=utf-8', wsdlOf(service, address));
    }
    const signal = disconnectSignal(response);
    const call = await openCall(request, service, context, signal);
    versions.set(request, call.version);
    const reply = await operations[call.operation]({ context, service, call, signal, request: requestIdOf(response) });
    const isLegacy = name !== service.name;
    const chunks = isLegacy ? writeLegacy(reply, call) : await (await loadLiteral()).writeLiteral(reply, call, service);
    const size = chunks.reduce((sum, { length }) => sum + length, 0);
    if (isLegacy && size <= PLAIN_LEGACY_ANSWER) delete request.headers['accept-encoding'];
    send(response, 200, MEDIA_TYPES[call.version], ...chunks);
  });

  app.use(
    ['/soap', '/cgi-bin'],
    errorHandler(context, (refusal, response) => sendFault(refusal, response, context)),
  );
};
