// A workflow's inputs and parameters follow from the ports that they feed.
import { quote, refuse } from '../../model/errors.js';
import { fragment, type ProgramParameter, type Tag } from '../../model/fragment.js';
import type { Parameter, ParameterSet, Settings } from '../../model/parameter.js';
import type { Entry } from '../../model/value.js';
import { Input, type Payload } from '../port.js';
import { furtherTags } from '../request/carried.js';
import { type Inputs, inputsOf, parametersPortOf, type Service } from '../service.js';
import { refuseWorkflow } from './definition.js';
import { labelOf, type Step } from './graph.js';
import { checkNames } from './names.js';

/** The input whose name makes the parameters of the steps that it feeds those of the workflow. */
export const PARAMETERS = 'parameters';

interface Use {
  readonly step: Step;
  readonly port: string;
  readonly input: Input;
}

function usesOf(steps: readonly Step[]): Map<string, Use[]> {
  const uses = new Map<string, Use[]>();
  for (const step of steps) {
    for (const [port, input] of inputsOf(step.service)) {
      const feed = step.feeds.get(port);
      if (feed && 'input' in feed) uses.set(feed.input, [...(uses.get(feed.input) ?? []), { step, port, input }]);
    }
  }
  return uses;
}

const takesParameters = ({ step, port }: Use): boolean => port === parametersPortOf(step.service);

function isRequired(use: Use): boolean {
  const hasNoDefault = Object.values(use.step.service.parameters).some(({ fallback }) => !fallback);
  return use.input.traits.required || (takesParameters(use) && hasNoDefault);
}

/** It reads all that any of its ports would, and stays a payload for each step to take in its own way. */
function inputFor(name: string, uses: readonly Use[]): Input<Payload> {
  const [first] = uses;
  const { tag, traits } = first.input;
  // In diviz one document may feed several tags. Our own services take such a one as `problem`, so there it is a slip.
  const mayMix = uses.every(({ step, input }) => step.service.legacy && !['text', 'document'].includes(input.tag));
  const other = mayMix ? undefined : uses.find(({ input }) => input.tag !== tag);
  if (other) {
    const [one, two] = [first, other].map(({ step, port, input }) => `as ${input.tag} by ${labelOf(step, port)}`);
    refuseWorkflow(`the input ${quote(name)} is read ${one}, and ${two}. Give each an input of its own.`);
  }
  const alsoReads = uses.flatMap(({ step, port, input }) => [
    ...(input.tag === tag ? [] : [input.tag as Tag]),
    ...furtherTags(step.service, port),
  ]);
  const { description } = (uses.find(isRequired) ?? first).input.traits;
  const shared = {
    description: takesParameters(first) ? `The parameters of ${labelOf(first.step)}, by id.` : description,
    required: uses.some(isRequired),
    role: traits.role ?? first.port,
    asWritten: uses.some(({ input }) => input.traits.asWritten) || undefined,
    alsoReads: [...new Set(alsoReads)],
  };
  return new Input(tag, shared, (payload) => payload);
}

function parametersFor(uses: readonly Use[]): ParameterSet {
  const parameters = new Map<string, Parameter>();
  const terms = ({ domain, fallback }: Parameter): string => JSON.stringify([domain, fallback]);
  for (const use of uses) {
    const where = labelOf(use.step, use.port);
    if (!takesParameters(use))
      refuseWorkflow(
        `${where}: the input "${PARAMETERS}" may feed only a service's own parameters; choose another name.`,
      );
    for (const [id, parameter] of Object.entries(use.step.service.parameters)) {
      if (terms(parameters.get(id) ?? parameter) !== terms(parameter))
        refuseWorkflow(
          `${where}: an earlier step has ${id} with other values or another default. Give each an input of its own.`,
        );
      parameters.set(id, parameter);
    }
  }
  return Object.fromEntries(parameters);
}

export function inputsFor(steps: readonly Step[]): { readonly inputs: Inputs; readonly parameters: ParameterSet } {
  const uses = usesOf(steps);
  const parameters = parametersFor(uses.get(PARAMETERS) ?? []);
  uses.delete(PARAMETERS);
  checkNames('input', uses.keys());
  return { inputs: Object.fromEntries(Array.from(uses, ([name, its]) => [name, inputFor(name, its)])), parameters };
}

/** A step's share of the workflow's settings. */
export function parametersPayload({ parameters }: Service, settings: Settings<ParameterSet>): Payload {
  const given = Object.entries(parameters).flatMap(([id, { fallback }]): ProgramParameter[] =>
    settings[id] === fallback?.value ? [] : [{ id, value: settings[id] as Entry }],
  );
  return { fragments: [fragment('programParameters', given)] };
}

/** What a port gets of an input that also feeds ports of other tags. */
export function shareOf(payload: Payload, { service }: Step, port: string, name: string): Payload {
  const { tag } = inputsOf(service).get(port) as Input;
  const tags = [tag, ...furtherTags(service, port)];
  if (payload.fragments.length > 0 && !payload.fragments.some((one) => one.tag === tag))
    refuse(
      port,
      `the input ${quote(name)} holds no ${tag}. It feeds ports of several tags, so expected XMCDA with each.`,
    );
  return { ...payload, fragments: payload.fragments.filter((one) => tags.includes(one.tag)) };
}

/** The inputs that feed ports of several tags. */
export function mixedInputs(steps: readonly Step[]): Set<string> {
  const isMixed = (uses: readonly Use[]): boolean => uses.some(({ input }) => input.tag !== uses[0].input.tag);
  return new Set([...usesOf(steps)].flatMap(([name, uses]) => (isMixed(uses) ? name : [])));
}
