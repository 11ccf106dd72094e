import type { BuiltIn } from '../services/index.js';
import { catalogue } from '../services/lazy.js';
import type { Validation } from './formats/xmcda/validate.js';
import { InvalidInputError, LimitError } from './model/errors.js';
import { defaultLimits, type Limits } from './model/limits.js';
import type { Monitor } from './model/monitor.js';
import { asJson, execute } from './engine/execute.js';
import type { EditionOptions } from './engine/legacy/traits.js';
import type { Service } from './engine/service.js';
import type { AnswerOf, InputsOf, Named } from './engine/typed.js';
import type { Workflow } from './engine/workflow/definition.js';
import { loadWorkflow } from './engine/workflow/service.js';

export type ServiceName = BuiltIn['name'];

export interface RunOptions extends Monitor, Validation, EditionOptions {
  /** The outputs to return, in place of the usual ones. `explain` stands for the intermediate tables. */
  readonly outputs?: readonly string[];
  readonly limits?: Partial<Limits>;
}

/** Runs a service in this process and gives what the JSON API answers. A refusal is thrown as an `InvalidInputError`. */
export async function run<N extends ServiceName>(
  service: N,
  inputs: InputsOf<Named<BuiltIn, N>>,
  options?: RunOptions,
): Promise<AnswerOf<Named<BuiltIn, N>>>;
/** For a name that is known only when the program runs. */
export async function run<N extends string>(
  service: string extends N ? N : never,
  inputs: Readonly<Record<string, unknown>>,
  options?: RunOptions,
): Promise<Record<string, unknown>>;
export async function run(
  service: string,
  inputs: Readonly<Record<string, unknown>>,
  options?: RunOptions,
): Promise<Record<string, unknown>> {
  return answerOf(await catalogue.get(service), inputs, options);
}

/** As `run`, for the content of a workflow file. */
export async function runWorkflow(
  workflow: Workflow,
  inputs: Readonly<Record<string, unknown>> = {},
  options?: RunOptions,
): Promise<Record<string, unknown>> {
  return answerOf(await loadWorkflow(workflow, catalogue), inputs, options);
}

async function answerOf(
  service: Service,
  inputs: Readonly<Record<string, unknown>>,
  { outputs, limits, ...options }: RunOptions = {},
): Promise<Record<string, unknown>> {
  const { status, answer, messages } = await execute(service, { inputs, outputs, via: 'library' }, asJson, {
    ...options,
    limits: { ...defaultLimits, ...limits },
  });
  if (status === 'done') return answer;
  const [{ text, port, parameter }] = messages;
  throw new (status === 'limit' ? LimitError : InvalidInputError)(text, { port, parameter });
}
