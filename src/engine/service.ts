import type { Fragment, Tag } from '../model/fragment.js';
import type { Limits } from '../model/limits.js';
import type { Message } from '../model/message.js';
import type { LoopRunner } from '../model/loop.js';
import type { Monitor } from '../model/monitor.js';
import type { ParameterSet, Settings } from '../model/parameter.js';
import type { Finding, Picture, Solved } from './answer/presentation.js';
import { withHierarchy } from './hierarchy.js';
import { type Input, input, type Output, type Payload } from './port.js';
import type { EditionOptions, Legacy } from './legacy/traits.js';

/** What a user comes to do. */
export const purposes = ['rank', 'choose', 'sort', 'weigh', 'learn', 'analyse', 'convert'] as const;
export type Purpose = (typeof purposes)[number];

export type Inputs = Readonly<Record<string, Input>>;
export type Outputs = Readonly<Record<string, Output>>;

/** The value of each input port, as the method gets it. */
export type Problem<I extends Inputs> = { readonly [K in keyof I]: ReturnType<I[K]['read']> };

type Written<P extends Output> = P extends Output<infer T> ? T : never;

/** A field for each output port. Only the wanted ones are read, so a costly one is a getter: see `withLazy`. */
export type Result<O extends Outputs> = {
  readonly [K in keyof O as undefined extends Written<O[K]> ? never : K]: Written<O[K]>;
} & {
  readonly [K in keyof O]?: Written<O[K]>;
} & { readonly messages?: readonly Message[] };

export interface Context extends Monitor, EditionOptions {
  readonly limits: Limits;
  /** The outputs that will be read, for a method that must know before it starts. */
  readonly wanted?: ReadonlySet<string>;
  /** The outputs that the request has named, if any. */
  readonly asked?: readonly string[];
  /** Runs a long loop on the cores that are idle. */
  readonly runLoop?: LoopRunner;
}

/** What came on the port `problem`. */
export interface WholeProblem extends Payload {
  /** Its parameters, by the port that they are for. */
  readonly parameters: ReadonlyMap<string, readonly Fragment[]>;
}

/** What a request holds for the ports that were not sent. */
export interface Supply {
  /** Reads the whole problem, if one was sent: of an XMCDA document, only these tags. */
  readonly problem?: (tags: readonly Tag[]) => Promise<WholeProblem>;
  /** The XMCDA 2 `criteria` documents that came on other ports, and may hold scales and thresholds too. */
  readonly carriers: readonly Payload[];
}

/** How a service takes a whole problem. */
export interface Binder {
  /** Adds to the payloads that were sent, and gives the warnings. */
  fill(service: Service, payloads: Map<string, Payload>, supply: Supply): Promise<Message[]>;
  /** The port that takes a problem's part, where their names may differ. */
  portFor?(service: Service, part?: string): string | undefined;
}

/** All that the APIs, the command line and the reference know of a service. */
export interface Declaration<
  N extends string = string,
  I extends Inputs = Inputs,
  P extends ParameterSet = ParameterSet,
  O extends Outputs = Outputs,
> {
  readonly name: N;
  readonly purpose: Purpose;
  /** One line. */
  readonly summary: string;
  /** How it works, for the reader of a report who knows no method, where the summary is too terse for that. */
  readonly idea?: string;
  /** For the reference, in Markdown: the formula, the variant, which way the score runs, where other programs differ. */
  readonly description: string;
  readonly inputs: I;
  readonly parameters: P;
  readonly outputs: O;
  /** What the result comes to, where its outputs do not say so themselves. */
  readonly finding?: Finding;
  /** Its pictures besides those that its outputs bring, the usual one first. */
  readonly pictures?: readonly Picture[];
  /** A request in the JSON forms, which a test runs. */
  readonly example: Readonly<Record<string, unknown>>;
  /** `quadratic` work grows as n², and so does its memory in `quadraticMemory`; `open` work has no bound in its input's size. The limits and the scheduler go by it. */
  readonly cost?: 'quadratic' | 'quadraticMemory' | 'open';
  /** It is a few passes over the table, whatever its parameters, so a server may solve a tiny problem without a worker. */
  readonly instant?: true;
  readonly legacy?: Legacy;
  /** For a well-known method: the name that people know it by, and its place among those, 0 being the first. */
  readonly featured?: { readonly title: string; readonly place: number };
  /** Its definition, if it is a workflow. */
  readonly workflow?: object;
  /** For a service that does not take a whole problem in the plain way, port by port. */
  readonly binder?: Binder;
}

export interface Service<
  N extends string = string,
  I extends Inputs = Inputs,
  P extends ParameterSet = ParameterSet,
  O extends Outputs = Outputs,
> extends Declaration<N, I, P, O> {
  /** The declared `solve`, whose types `defineService` has checked against the ports. */
  readonly solve: (
    problem: Problem<Inputs>,
    settings: Settings<ParameterSet>,
    context: Context,
  ) => object | Promise<object>;
}

export function defineService<const N extends string, I extends Inputs, P extends ParameterSet, O extends Outputs>(
  declaration: Omit<Declaration<N, I, P, O>, 'finding' | 'pictures'> & {
    readonly finding?: NoInfer<Finding<Result<O>, Solved<Problem<I>, Settings<P>>>>;
    readonly pictures?: NoInfer<readonly Picture<Result<O>, Solved<Problem<I>, Settings<P>>>[]>;
    readonly solve: (
      problem: NoInfer<Problem<I>>,
      settings: NoInfer<Settings<P>>,
      context: Context,
    ) => NoInfer<Result<O> | Promise<Result<O>>>;
  },
): Service<N, I, P, O> {
  return withHierarchy(declaration as unknown as Service<N, I, P, O>);
}

export const PROBLEM_PORT = 'problem';

/** The port on which the service takes its parameters, if it has one. */
export function parametersPortOf({ legacy, parameters }: Declaration): string | undefined {
  return legacy && Object.keys(parameters).length === 0 ? undefined : (legacy?.parametersPort ?? 'parameters');
}

export const parametersInput = input('programParameters', 'The parameters, by id.')
  .optional()
  .with({ role: 'parameters' });

const inputsByService = new WeakMap<Declaration, ReadonlyMap<string, Input>>();

/** The declared inputs, then the port of the parameters. */
export function inputsOf(service: Declaration): ReadonlyMap<string, Input> {
  const known = inputsByService.get(service);
  if (known) return known;
  const inputs = new Map(Object.entries(service.inputs));
  const port = parametersPortOf(service);
  const required = service.legacy?.parametersRequired ?? false;
  if (port !== undefined)
    inputs.set(port, parametersInput.with({ required, aliases: service.legacy?.parametersAliases }));
  inputsByService.set(service, inputs);
  return inputs;
}

/** Whether one whole-problem document or sheet may fill the service's ports. */
export function takesProblem({ legacy, inputs }: Declaration): boolean {
  return !legacy && Object.values(inputs).some(({ tag }) => tag !== 'text' && tag !== 'document');
}
