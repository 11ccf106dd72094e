// Resolves a workflow's names and links, and refuses a graph that could not run.
import { readJson } from '../../formats/json/read.js';
import { InvalidInputError, quote } from '../../model/errors.js';
import { didYouMean } from '../../model/suggest.js';
import type { Catalogue } from '../catalogue.js';
import { settingsOf } from '../compute.js';
import { type Input, type Output, output, type Payload } from '../port.js';
import { atPort } from '../refusal.js';
import { inputsOf, parametersInput, parametersPortOf, PROBLEM_PORT, type Service } from '../service.js';
import { refuseWorkflow, suggest, type Workflow } from './definition.js';
import { whyNotServed } from '../legacy/unserved.js';

/** An output of a step. */
export interface Link {
  readonly step: Step;
  readonly port: string;
  readonly output: Output;
}

/** Where a port of a step gets its value. */
export type Feed = { readonly input: string } | { readonly literal: Payload } | Link;

export interface Step {
  readonly name: string;
  readonly service: Service;
  /** By declared port. */
  readonly feeds: Map<string, Feed>;
}

export interface Graph {
  /** Each comes after those that feed it. */
  readonly steps: readonly Step[];
  readonly outputs: ReadonlyMap<string, Link>;
}

/** What every step gives beside its service's outputs. */
export const messagesOutput = output('programExecutionResult', 'What the step reports.');

type Steps = ReadonlyMap<string, Step>;

/** A step, or one of its ports, as messages name it. */
export function labelOf({ name, service }: Step, port?: string): string {
  return `step ${quote(name)} (${service.name})${port === undefined ? '' : `, port ${port}`}`;
}

export function linksInto({ feeds }: Step): Link[] {
  return [...feeds.values()].filter((feed) => 'step' in feed);
}

function within<T>(where: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof InvalidInputError)) throw error;
    return refuseWorkflow(`${where}: ${error.message}`);
  }
}

function serviceOf(name: string, catalogue: Catalogue): Service {
  const service = catalogue.find(name);
  const known = catalogue.services.map((one) => one.name);
  return (
    service ?? refuseWorkflow(whyNotServed(name) ?? `there is no service ${quote(name)}.${didYouMean(name, known)}`)
  );
}

function linkOf(text: string, steps: Steps): Link {
  const [name] = text.split('.', 1);
  const port = text.slice(name.length + 1);
  const step = steps.get(name);
  if (!step) refuseWorkflow(`there is no step ${quote(name)}.${suggest(name, [...steps.keys()], 'steps')}`);
  if (port === 'messages') return { step, port, output: messagesOutput };
  const { outputs } = step.service;
  if (!Object.hasOwn(outputs, port))
    refuseWorkflow(`${labelOf(step)} has no output ${quote(port)}.${suggest(port, Object.keys(outputs), 'outputs')}`);
  return { step, port, output: outputs[port] };
}

function literalOf(json: unknown, port: string, { tag, read }: Input): Payload {
  if (tag === 'text' || tag === 'document') refuseWorkflow('it takes a file, so expected the name of an input.');
  const payload = { fragments: atPort(port, () => readJson(json, tag)) };
  atPort(port, () => read(payload));
  return payload;
}

function feedOf(given: unknown, port: string, input: Input, steps: Steps): Feed {
  if (typeof given !== 'string') return { literal: literalOf(given, port, input) };
  if (!given.includes('.')) return { input: given };
  // No step takes a text from another, so such an input may be named like a file.
  if (input.tag === 'text') {
    const [head] = given.split('.', 1);
    if (!steps.has(head)) return { input: given };
    refuseWorkflow(
      `${quote(given)} reads as an output of step ${quote(head)}, but only an input can give a text. Rename the step or the input.`,
    );
  }
  const link = linkOf(given, steps);
  if (link.output.tag === input.tag) return link;
  const fitting = Object.entries(link.step.service.outputs).filter(([, { tag }]) => tag === input.tag);
  const others = fitting.map(([name]) => quote(`${link.step.name}.${name}`)).join(' or ');
  return refuseWorkflow(
    `it takes ${input.tag}, but ${quote(given)} gives ${link.output.tag}.${others && ` Did you mean ${others}?`}`,
  );
}

function portNamed(name: string, step: Step): [string, Input] {
  const inputs = [...inputsOf(step.service)];
  const found = inputs.find(([port, { traits }]) => port === name || traits.aliases?.includes(name));
  if (found) return found;
  let hint = suggest(
    name,
    inputs.map(([port]) => port),
    'inputs',
  );
  if (Object.hasOwn(step.service.parameters, name))
    hint = ` It is a parameter: give it in ${parametersPortOf(step.service)}.`;
  if (name === PROBLEM_PORT) hint = ` Name each port, and send the whole problem to the workflow.${hint}`;
  return refuseWorkflow(`${labelOf(step)} has no input ${quote(name)}.${hint}`);
}

function connect(step: Step, given: Readonly<Record<string, unknown>>, steps: Steps): void {
  for (const [name, value] of Object.entries(given)) {
    const [port, input] = portNamed(name, step);
    if (step.feeds.has(port)) refuseWorkflow(`${labelOf(step, port)}: it is given twice, once under another name.`);
    step.feeds.set(
      port,
      within(labelOf(step, port), () => feedOf(value, port, input, steps)),
    );
  }
}

function checkComplete(step: Step): void {
  const { service, feeds } = step;
  for (const [port, { tag, traits }] of inputsOf(service)) {
    if (traits.required && !feeds.has(port))
      refuseWorkflow(`${labelOf(step, port)}: this input is missing; expected ${tag}. ${traits.description}`);
  }
  const port = parametersPortOf(service);
  const feed = port === undefined ? undefined : feeds.get(port);
  if (feed && !('literal' in feed)) return;
  // A legacy service passes over an unknown parameter, but in a workflow that is a slip.
  within(labelOf(step, port), () =>
    settingsOf({ ...service, legacy: undefined }, feed && parametersInput.read(feed.literal)),
  );
}

function inOrder(steps: Iterable<Step>): Step[] {
  const ordered = new Set<Step>();
  const path: Step[] = [];
  const visit = (step: Step): void => {
    if (ordered.has(step)) return;
    if (path.includes(step)) {
      const cycle = [...path.slice(path.indexOf(step)), step].reverse().map(({ name }) => quote(name));
      refuseWorkflow(`the steps feed each other in a cycle: ${cycle.join(' → ')}.`);
    }
    path.push(step);
    for (const link of linksInto(step)) visit(link.step);
    ordered.add(step);
    path.pop();
  };
  for (const step of steps) visit(step);
  return [...ordered];
}

export function graphOf(workflow: Workflow, catalogue: Catalogue): Graph {
  const steps = new Map<string, Step>();
  for (const [name, step] of Object.entries(workflow.steps)) {
    const service = within(`step ${quote(name)}`, () => serviceOf(step.service, catalogue));
    steps.set(name, { name, service, feeds: new Map() });
  }
  for (const step of steps.values()) connect(step, workflow.steps[step.name].in ?? {}, steps);
  const ordered = inOrder(steps.values());
  ordered.forEach(checkComplete);
  const outputs = Object.entries(workflow.outputs).map(
    ([name, text]) => [name, within(`output ${quote(name)}`, () => linkOf(text, steps))] as const,
  );
  return { steps: ordered, outputs: new Map(outputs) };
}
