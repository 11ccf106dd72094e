import { createServerless, type Server } from 'soap';
import type { Service } from '../../engine/service.js';
import type { Chunk } from '../http/response.js';
import { contentOf, namespaceOf, type Operation, type Reply, STATUS_FIELD } from './contract.js';
import { NAMESPACES, type SoapVersion } from './fault.js';
import { wsdlOf } from './wsdl.js';

/*
 * The `soap` package binds an operation to the WSDL and writes its response, with placeholders for the values, once for
 * each list of children. Documents go round it, both ways: it would parse one that comes in a CDATA section, and escape
 * a large one on this thread. So do Faults, since it puts those of SOAP 1.2 in a 1.1 envelope.
 */

/** No text can hold it, as XML has no such character. */
const PLACEHOLDER = '\uFFFF';

/** Clients choose the outputs, so the lists of children have no bound of their own. */
const MOST_TEMPLATES = 2000;
const templates = new Map<string, readonly Buffer[]>();

/** The markup around the values of a response's children. */
async function templateOf(
  service: Service,
  version: SoapVersion,
  operation: Operation,
  children: readonly string[],
): Promise<Buffer[]> {
  const port = { [operation]: () => Object.fromEntries(children.map((name) => [name, PLACEHOLDER])) };
  const server = await new Promise<Server>((resolve, reject) => {
    createServerless({
      path: '/',
      xml: wsdlOf(service, 'http://localhost/'),
      services: { [`${service.name}Service`]: { [`${service.name}Port`]: port } },
      forceSoap12Headers: version === '1.2',
      // The promise that it returns resolves before the WSDL is read.
      callback: (error: unknown, ready: Server) => (error ? reject(error) : resolve(ready)),
    }).catch(reject);
  });
  const call = `<${operation} xmlns="${namespaceOf(service)}"/>`;
  const outline = `<Envelope xmlns="${NAMESPACES['1.1']}"><Body>${call}</Body></Envelope>`;
  const markup = (await server.processRequest(outline, { headers: {} })).body.split(PLACEHOLDER);
  if (markup.length !== children.length + 1) throw new Error(`The WSDL of ${service.name} does not bind ${operation}.`);
  return markup.map((text) => Buffer.from(text));
}

/** The WSDL has one order and one port of messages for all services, whatever an old client wants of a legacy one. */
function inDeclaredOrder(reply: Reply, { legacy }: Service): Reply {
  const last = ['ticket', 'messages', STATUS_FIELD];
  // Only beside the messages is `message` their other name.
  const alias = reply.some(([name]) => name === 'messages') ? legacy?.messagesAlias : undefined;
  return reply.filter(([name]) => name !== alias).toSorted(([a], [b]) => last.indexOf(a) - last.indexOf(b));
}

/** A response in document/literal, as the service's WSDL says. */
export async function writeLiteral(
  reply: Reply,
  { version, operation }: { readonly version: SoapVersion; readonly operation: Operation },
  service: Service,
): Promise<Chunk[]> {
  const children = inDeclaredOrder(reply, service);
  const names = children.map(([name]) => name);
  const key = [service.name, version, operation, ...names].join(' ');
  const template = templates.get(key) ?? (await templateOf(service, version, operation, names));
  if (templates.size >= MOST_TEMPLATES) templates.clear();
  templates.set(key, template);
  return [template[0], ...children.flatMap(([, value], k) => [contentOf(value), template[k + 1]])];
}
