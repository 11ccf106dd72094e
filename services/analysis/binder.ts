// An analysis declares the inputs of all methods, but takes a whole problem as the methods that it is to run would.
import { InvalidInputError } from '../../src/model/errors.js';
import type { Message } from '../../src/model/message.js';
import { settingsOf } from '../../src/engine/compute.js';
import type { Payload } from '../../src/engine/port.js';
import { shareCriteria } from '../../src/engine/request/carried.js';
import { addParameters, fillParameters } from '../../src/engine/request/binder.js';
import { fillFromProblem, problemTags } from '../../src/engine/request/whole-problem.js';
import {
  type Inputs,
  type Binder,
  parametersInput,
  type Service,
  type WholeProblem,
} from '../../src/engine/service.js';
import { METHOD_PARAMETERS_PORT, methodParametersInput } from './method-parameters.js';

/** What the settings of an analysis choose. */
interface Choice {
  /** The analysis, as messages call it. */
  readonly name: string;
  readonly methods: readonly Service[];
  /** The ids that `methodParameters` may hold. */
  readonly ids: readonly string[];
}

/** Once the analysis's parameters have come on their port, those in the problem are the method's. */
function splitParameters({ parameters }: WholeProblem, areSent: boolean): WholeProblem['parameters'] {
  const unclaimed = parameters.get('parameters');
  const areTheMethods = areSent && unclaimed && !parameters.has(METHOD_PARAMETERS_PORT);
  return areTheMethods ? new Map([[METHOD_PARAMETERS_PORT, unclaimed]]) : parameters;
}

/** Gives each taker its parts. One that cannot tell its parts is left to refuse for want of them. */
function fillEach(takers: readonly Service[], problem: Payload, payloads: Map<string, Payload>): Message[] {
  const given = new Map(payloads);
  const reports: Message[][] = [];
  const refusals: InvalidInputError[] = [];
  for (const taker of takers) {
    try {
      const filled = new Map(given);
      reports.push(fillFromProblem(taker, problem, filled));
      for (const [port, part] of filled) payloads.set(port, part);
    } catch (error) {
      if (!(error instanceof InvalidInputError)) throw error;
      refusals.push(error);
    }
  }
  if (reports.length === 0) throw refusals[0];
  return reports[0].filter(({ text }) => reports.every((report) => report.some((other) => other.text === text)));
}

/** `own` are the inputs that the analysis takes beside those of its methods. */
export function analysisBinder(choose: (settings: never) => Choice, own: Inputs = {}): Binder {
  return {
    async fill(service, payloads, { problem: read, carriers }) {
      // The parameters come first, since they choose the methods, and those the tags to read.
      const areSent = payloads.has('parameters');
      const parameters = new Map(read && splitParameters(await read(['programParameters']), areSent));
      const forMethods = parameters.get(METHOD_PARAMETERS_PORT);
      parameters.delete(METHOD_PARAMETERS_PORT);
      const messages = fillParameters(service, { parameters }, payloads);

      const given = payloads.get('parameters');
      const { name, methods, ids } = choose(settingsOf(service, given && parametersInput.read(given)) as never);
      if (forMethods) {
        const why = `${methods.length === 1 ? `${methods[0].name} has no such` : 'no method has this'} parameter`;
        messages.push(
          ...addParameters(METHOD_PARAMETERS_PORT, forMethods, payloads, areSent ? { ids, why } : undefined),
        );
      }

      const takers = methods.map(({ inputs }) => ({
        ...service,
        name,
        inputs: { ...inputs, ...own, [METHOD_PARAMETERS_PORT]: methodParametersInput },
      }));
      if (read) messages.push(...fillEach(takers, await read(takers.flatMap(problemTags)), payloads));
      for (const taker of takers) shareCriteria(taker, payloads, carriers);
      return messages;
    },
  };
}
