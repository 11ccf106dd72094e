// Loads and compiles, while nobody waits, what the first SOAP call would otherwise wait for.
import { type Encoder, execute } from '../../engine/execute.js';
import { xmcdaOf } from '../../engine/answer/encode.js';
import type { TaskContext } from '../../jobs/task.js';
import type { ServerContext } from '../context.js';
import { NAMESPACES } from './fault.js';
import { readCall, solveDocuments } from './handlers.js';
import { pack } from './parts.js';

/** The versions that most clients send. Each has a schema to compile. */
const VERSIONS = ['3.1.0', '2.0.0', '2.2.1'];

/** Solves a service's example in XMCDA, for the sake of the validator, the readers and the writers. */
export async function* warmUpWorker(name: string, context: TaskContext): AsyncGenerator<unknown> {
  const service = await context.catalogue.get(name);
  // Xerces would start Java for each document.
  const options = { ...context.options, validator: undefined };
  for (const version of VERSIONS) {
    const inputsAsXmcda: Encoder<[string, Buffer][]> = (_solution, { inputs }) =>
      Promise.all(Array.from(inputs, async ([port, one]) => [port, Buffer.from(await xmcdaOf(one, { version }))]));
    const { parts, body } = pack((await execute(service, { inputs: service.example }, inputsAsXmcda, options)).answer);
    yield;
    const task = { kind: 'soap', service: name, details: { parts, dialect: { version } }, body };
    yield await solveDocuments(task, { ...context, options });
  }
}

/** Reads an envelope and writes a response, for the sake of the `soap` package above all. */
export async function warmUpServer(context: Pick<ServerContext, 'catalogue' | 'limits'>): Promise<void> {
  const service = await context.catalogue.get(context.catalogue.names[0]);
  const envelope = `<Envelope xmlns="${NAMESPACES['1.1']}"><Body><solve><problem>&lt;a/></problem></solve></Body></Envelope>`;
  const call = readCall(service, Buffer.from(envelope), 'utf-8', context);
  const { writeLiteral } = await import('./literal.js');
  await writeLiteral([['messages', '']], call, service);
}
