import { quote } from '../../model/errors.js';
import type { Catalogue } from '../catalogue.js';
import { LazyCatalogue } from '../lazy-catalogue.js';
import { Output, type Payload } from '../port.js';
import { type Declaration, inputsOf, PROBLEM_PORT, type Service } from '../service.js';
import { readWorkflow, refuseWorkflow, suggest, WORKFLOW } from './definition.js';
import { graphOf, type Link, type Step } from './graph.js';
import { inputsFor, mixedInputs } from './inputs.js';
import { workflowBinder } from './binder.js';
import { checkNames } from './names.js';
import { presentationOf, RUN } from './presentation.js';
import { Run } from './run.js';

/** Memory and the size of outputs are for each step to check, since an earlier one may have narrowed the problem. */
function costOf(steps: readonly Step[]): Declaration['cost'] {
  const costs = steps.flatMap(({ service }) => service.cost ?? []);
  if (costs.includes('open')) return 'open';
  return costs.length > 0 ? 'quadratic' : undefined;
}

function outputFor({ step, output: { tag, traits } }: Link): Output<Payload> {
  // Only XMCDA 2 has these tags.
  const version = /Value$/.test(tag) ? step.service.legacy?.version : undefined;
  const { description, rows, columns, extension } = traits;
  return new Output(tag, { description, rows, columns, extension }, (payload: Payload) => ({ version, ...payload }));
}

function checkExample(service: Service): void {
  const known = [...inputsOf(service).keys(), PROBLEM_PORT];
  const stray = Object.keys(service.example).find((name) => !known.includes(name));
  if (stray !== undefined)
    refuseWorkflow(`"example" has ${quote(stray)}, which is no input.${suggest(stray, known, 'inputs')}`);
}

/** Checks a workflow whose steps are services of the catalogue, and makes it a service like any other. */
export function workflowService(json: unknown, catalogue: Catalogue, name = WORKFLOW): Service {
  const { example = {}, ...workflow } = readWorkflow(json);
  const graph = graphOf(workflow, catalogue);
  checkNames('output', graph.outputs.keys());
  const chain = graph.steps.map(({ service }) => service.name).join(', ');
  const mixed = mixedInputs(graph.steps);
  const [main] = graph.outputs.values();
  const service: Service = {
    name,
    purpose: main.step.service.purpose,
    summary: workflow.summary ?? `A workflow of ${chain}.`,
    description: workflow.description ?? `Its steps are ${chain}.`,
    ...inputsFor(graph.steps),
    outputs: Object.fromEntries(Array.from(graph.outputs, ([port, link]) => [port, outputFor(link)])),
    ...presentationOf(graph),
    example,
    cost: costOf(graph.steps),
    workflow,
    binder: workflowBinder,
    async solve(problem, settings, context) {
      const run = new Run(new Map(Object.entries(problem) as [string, Payload][]), settings, mixed);
      await run.perform(graph, { ...context, legacyEditions: workflow.legacyEditions ?? context.legacyEditions });
      const result = { messages: run.messages, [RUN]: run };
      for (const [port, link] of graph.outputs) Object.defineProperty(result, port, { get: () => run.outputAt(link) });
      return result;
    },
  };
  checkExample(service);
  return service;
}

/** `workflowService`, which first loads the services of the steps. */
export async function loadWorkflow(json: unknown, catalogue: LazyCatalogue, name = WORKFLOW): Promise<Service> {
  const names = Object.values(readWorkflow(json).steps).map(({ service }) => service);
  return workflowService(json, await catalogue.load(names), name);
}

/** A workflow that is to be offered beside the services of the catalogue and these other workflows. */
export function publishedService(
  json: unknown,
  catalogue: LazyCatalogue,
  name: string,
  others: readonly Service[],
): Promise<Service> {
  checkNames('service', [name], [...catalogue.names, ...others.map((one) => one.name)]);
  return loadWorkflow(json, catalogue, name);
}

/** What a task's handler looks its service up in. A task carries its workflow, so it needs no file and outlives one. */
export async function catalogueFor(
  task: { readonly service: string; readonly workflow?: unknown },
  catalogue: LazyCatalogue,
): Promise<LazyCatalogue> {
  return task.workflow ? LazyCatalogue.of([await loadWorkflow(task.workflow, catalogue, task.service)]) : catalogue;
}
