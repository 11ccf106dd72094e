import { createServerless, type Server } from 'soap';
import type { Service } from '../../engine/service.js';
import type { Chunk } from '../http/response.js';
import { namespaceOf, type Operation, OPERATIONS, type Reply, STATUS_FIELD } from './contract.js';
import { NAMESPACES, type SoapVersion } from './fault.js';
import { type Exchange, operations } from './operations.js';
import { wsdlOf } from './wsdl.js';

/*
 * The `soap` package binds a request to the WSDL's operation and writes the response. Documents go round it, both ways:
 * it would parse one that comes in a CDATA section, and escape a large one on this thread. So do Faults, since it puts
 * those of SOAP 1.2 in a 1.1 envelope.
 */

/** Stands for a document. No text can hold it, as XML has no such character. */
const PLACEHOLDER = '\uFFFF';

/** The request's way to its operation, by the headers object that `soap` hands back. */
const performers = new WeakMap<object, (operation: Operation) => Promise<object>>();
const servers = new Map<string, Promise<Server>>();

function createServer(service: Service, version: SoapVersion): Promise<Server> {
  const port = Object.fromEntries(
    OPERATIONS.map((operation) => [
      operation,
      (_args: unknown, _callback: unknown, _header: unknown, request: { headers: object }) =>
        performers.get(request.headers)?.(operation),
    ]),
  );
  return new Promise((resolve, reject) => {
    createServerless({
      path: '/',
      xml: wsdlOf(service, 'http://localhost/'),
      services: { [`${service.name}Service`]: { [`${service.name}Port`]: port } },
      forceSoap12Headers: version === '1.2',
      suppressStack: true,
      // The promise that it returns resolves before the WSDL is read.
      callback: (error: unknown, server: Server) => (error ? reject(error) : resolve(server)),
    }).catch(reject);
  });
}

function serverOf(service: Service, version: SoapVersion): Promise<Server> {
  const key = `${version} ${service.name}`;
  const server = servers.get(key) ?? createServer(service, version);
  servers.set(key, server);
  return server;
}

/** The WSDL has one order and one port of messages for all services, whatever an old client wants of a legacy one. */
function inDeclaredOrder(reply: Reply, { legacy }: Service): Reply {
  const last = ['ticket', 'messages', STATUS_FIELD];
  return reply
    .filter(([name]) => name !== legacy?.messagesAlias)
    .toSorted(([a], [b]) => last.indexOf(a) - last.indexOf(b));
}

/** Answers in document/literal, as the service's WSDL says. */
export async function answerLiteral(exchange: Exchange): Promise<Chunk[]> {
  const { service, call } = exchange;
  const documents: Uint8Array[] = [];
  const lift = (value: Reply[number][1]): string | number => {
    if (typeof value !== 'object') return value;
    documents.push(value);
    return PLACEHOLDER;
  };
  let reply: Promise<Reply> | undefined;
  const headers = {};
  performers.set(headers, async (operation) => {
    reply = operations[operation](exchange);
    return Object.fromEntries(inDeclaredOrder(await reply, service).map(([name, value]) => [name, lift(value)]));
  });
  const outline = `<Envelope xmlns="${NAMESPACES['1.1']}"><Body><${call.operation} xmlns="${namespaceOf(service)}"/></Body></Envelope>`;
  const { body } = await (await serverOf(service, call.version)).processRequest(outline, { headers });
  // This throws what the operation threw.
  if (!(await reply)) throw new Error(`The WSDL of ${service.name} does not bind ${call.operation}.`);
  return body.split(PLACEHOLDER).flatMap((markup, k) => (k < documents.length ? [markup, documents[k]] : markup));
}
