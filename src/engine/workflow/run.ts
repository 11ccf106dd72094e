import { InvalidInputError, LimitError, type Place, quote, refuse } from '../../model/errors.js';
import type { Message } from '../../model/message.js';
import { checkpoints } from '../../model/monitor.js';
import type { ParameterSet, Settings } from '../../model/parameter.js';
import { reported } from '../answer/encode.js';
import type { Solved } from '../answer/presentation.js';
import { compute, type Payloads, type Solution } from '../compute.js';
import type { Payload } from '../port.js';
import { declaredPort } from '../refusal.js';
import { lossWarning, narrow, shareCriteria } from '../request/carried.js';
import { type Context, inputsOf } from '../service.js';
import { type Graph, labelOf, type Link, linksInto, messagesOutput, type Step } from './graph.js';
import { PARAMETERS, parametersPayload, shareOf } from './inputs.js';

/** The steps that these links need, in their order, each with the outputs to compute. */
function planFor(links: readonly Link[], steps: readonly Step[]): [Step, string[]][] {
  const needs = new Map(steps.map((step) => [step, new Set<string>()]));
  const need = ({ step, port }: Link): unknown => needs.get(step)?.add(port);
  links.forEach(need);
  for (const step of steps.toReversed()) if (needs.get(step)?.size) linksInto(step).forEach(need);
  return [...needs].filter(([, ports]) => ports.size > 0).map(([step, ports]) => [step, [...ports]]);
}

/** What a step says, with its name in front, and at the workflow's input if one fed the port in question. */
function retold(step: Step, text: string, { port: role, parameter }: Place): { text: string; place: Place } {
  const port = role === undefined ? undefined : declaredPort(step.service, role);
  const feed = port === undefined ? undefined : step.feeds.get(port);
  const place = feed && 'input' in feed ? { port: feed.input, ...(parameter && { parameter }) } : {};
  return { text: `${labelOf(step, port)}: ${text}`, place };
}

function blameStep(step: Step, error: unknown): never {
  if (!(error instanceof InvalidInputError)) throw error;
  const { text, place } = retold(step, error.message, error.place);
  throw new (error instanceof LimitError ? LimitError : InvalidInputError)(text, place);
}

function messageOf(step: Step, message: Message): Message {
  const { text, place } = retold(step, message.text, message);
  return { level: message.level, text: text.replace('step', 'Step'), ...place };
}

/** One run of a workflow on its inputs. */
export class Run {
  readonly messages: Message[] = [];
  readonly solutions = new Map<Step, Solution>();

  constructor(
    private readonly inputs: Payloads,
    private readonly settings: Settings<ParameterSet>,
    private readonly mixed: ReadonlySet<string>,
  ) {}

  /** Runs the steps that the wanted outputs need. Each counts for an equal share of the progress. */
  async perform({ steps, outputs }: Graph, context: Context): Promise<void> {
    const wanted = [...outputs].filter(([name]) => !context.wanted?.size || context.wanted.has(name));
    const plan = planFor(
      wanted.map(([, link]) => link),
      steps,
    );
    const checkpoint = checkpoints(context);
    for (const [k, [step, ports]] of plan.entries()) {
      await checkpoint(k / plan.length);
      const onProgress = context.onProgress && ((done: number) => context.onProgress?.((k + done) / plan.length));
      // An earlier step may have a time limit, so that another thread could not repeat it.
      const solution = await this.solve(step, ports, { ...context, onProgress, runLoop: undefined }).catch((error) =>
        blameStep(step, error),
      );
      this.solutions.set(step, solution);
      for (const message of solution.messages) this.messages.push(messageOf(step, message));
    }
  }

  /** An output that was not wanted is computed now, if its step has run: a picture may need it. */
  outputAt({ step, port }: Link): Payload | undefined {
    const solution = this.solutions.get(step);
    if (solution && port === 'messages') return messagesOutput.write(reported(solution.messages, step.service.legacy));
    return solution?.outputs.get(port) ?? solution?.outputOf?.(port);
  }

  solvedAt(step: Step): Solved | undefined {
    return this.solutions.get(step)?.solved;
  }

  private inputFor(step: Step, port: string, name: string): Payload | undefined {
    if (name === PARAMETERS) return parametersPayload(step.service, this.settings);
    const payload = this.inputs.get(name);
    return payload && this.mixed.has(name) ? shareOf(payload, step, port, name) : payload;
  }

  private async solve(step: Step, ports: readonly string[], context: Context): Promise<Solution> {
    const { service, feeds } = step;
    const payloads = new Map<string, Payload>();
    for (const [port, feed] of feeds) {
      let payload: Payload | undefined;
      if ('literal' in feed) payload = feed.literal;
      else if ('step' in feed) payload = this.outputAt(feed);
      else payload = this.inputFor(step, port, feed.input);
      if (payload) payloads.set(port, payload);
      else if ('step' in feed && inputsOf(service).get(port)?.traits.required)
        refuse(port, `step ${quote(feed.step.name)} gives no ${feed.port} for this problem.`);
    }
    const { carriers, omissions } = narrow(service, payloads);
    shareCriteria(service, payloads, carriers);
    const solution = await compute(service, payloads, context, ports);
    const lost = omissions.filter(({ meantFor = '' }) => !payloads.has(meantFor));
    return { ...solution, messages: [...lost.map(lossWarning), ...solution.messages] };
  }
}
