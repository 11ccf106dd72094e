import type { Job } from '../../jobs/jobs.js';
import type { Result, Task } from '../../jobs/task.js';
import type { Message } from '../../model/message.js';
import { type Dialect, encodeXmcda } from '../../engine/answer/encode.js';
import { answerDialect } from '../../engine/execute.js';
import type { Service } from '../../engine/service.js';
import { awaitJob, type ServerContext, UNKNOWN_TICKET } from '../context.js';
import { type Operation, type Reply, STATUS, STATUS_FIELD } from './contract.js';
import { Fault } from './fault.js';
import type { Call, Documents } from './handlers.js';
import { unpack } from './parts.js';
import { escapeToBytes } from './text.js';

export interface Exchange {
  readonly context: ServerContext;
  readonly service: Service;
  readonly call: Call;
  readonly request: string;
  /** Fires when the client goes away. */
  readonly signal: AbortSignal;
}

/** Old clients compare this text. */
const ACCEPTED = 'The problem submission was successful!';

function taskOf({
  service: { name, cost, workflow },
  call: { parts, dialect, body },
  request,
}: Exchange): Task<Documents> {
  return { kind: 'soap', service: name, cost, workflow, request, details: { parts, dialect }, body };
}

async function say(level: Message['level'], text: string, dialect: Dialect): Promise<Reply> {
  const { messages } = await encodeXmcda({}, { outputs: new Map(), messages: [{ level, text }] }, dialect);
  return [['messages', escapeToBytes(messages)]];
}

function documentsOf({ body, details, error = '' }: Result, dialect: Dialect): Reply | Promise<Reply> {
  return body ? unpack((details as Documents).parts, body) : say('error', error, dialect);
}

function echoTicket({ call: { ticket = '' } }: Exchange): Reply[number] {
  return ['ticket', escapeToBytes(ticket)];
}

function statusOf(job: Pick<Job, 'result'> | undefined): number {
  if (!job?.result) return job ? STATUS.pending : STATUS.unknown;
  return job.result.status === 'done' ? STATUS.done : STATUS.failed;
}

function findJob({ context, service, call, signal }: Exchange, seconds: number): Promise<Job | undefined> {
  if (call.ticket === undefined) throw new Fault('Client', `${call.operation} needs a ticket.`);
  const belongs = ({ spec }: Job): boolean => spec.kind === 'soap' && spec.service === service.name;
  return awaitJob(context.jobs, call.ticket, belongs, seconds, signal);
}

async function reportOn(job: Job | undefined, service: Service): Promise<Reply> {
  if (!job) return say('error', UNKNOWN_TICKET, answerDialect(service));
  const { dialect } = job.spec.details as Documents;
  if (job.result) return documentsOf(job.result, dialect);
  const progress = job.progress === undefined ? '' : `: ${Math.floor(job.progress * 100)}% done`;
  return say('info', `The job is ${job.state}${progress}.`, dialect);
}

/** The five operations, whatever the dialect. */
export const operations: Readonly<Record<Operation, (exchange: Exchange) => Promise<Reply>>> = {
  // One old client fails on anything but ASCII here.
  hello: async ({ service }) => [['message', `This is ${service.name}, of xmcda-suite.`.replace(/[^ -~]/g, '?')]],

  async solve(exchange) {
    const result = await exchange.context.jobs.run(taskOf(exchange), exchange.signal);
    if (result.status === 'limit' || result.status === 'failed')
      throw new Fault(result.status === 'limit' ? 'Client' : 'Server', result.error ?? '');
    return [...(await documentsOf(result, exchange.call.dialect)), [STATUS_FIELD, statusOf({ result })]];
  },

  submitProblem: async (exchange) => [
    ['message', ACCEPTED],
    ['ticket', await exchange.context.jobs.submit(taskOf(exchange))],
  ],

  async requestSolution(exchange) {
    const job = await findJob(exchange, exchange.context.maxWait);
    const documents = await reportOn(job, exchange.service);
    // The ticket stands before the messages when those come last.
    const at = documents.at(-1)?.[0] === 'messages' ? documents.length - 1 : documents.length;
    return [...documents.toSpliced(at, 0, echoTicket(exchange)), [STATUS_FIELD, statusOf(job)]];
  },

  async cancel(exchange) {
    const { ticket = '' } = exchange.call;
    const job = (await findJob(exchange, 0)) && (await exchange.context.jobs.cancel(ticket));
    const outcome = job?.result?.status === 'cancelled' ? 'The job is cancelled.' : 'The job had already ended.';
    return [['message', job ? outcome : UNKNOWN_TICKET], echoTicket(exchange), [STATUS_FIELD, statusOf(job)]];
  },
};
