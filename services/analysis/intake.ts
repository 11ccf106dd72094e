// An analysis declares the inputs of all methods, but takes a whole problem as the methods that it is to run would.
import { InvalidInputError } from '../../src/model/errors.js';
import type { Message } from '../../src/model/message.js';
import { settingsOf } from '../../src/service/compute.js';
import type { Parcel } from '../../src/service/port.js';
import { shareCriteria } from '../../src/service/request/carried.js';
import { addParameters, fillParameters } from '../../src/service/request/intake.js';
import { fillFromProblem, problemTags } from '../../src/service/request/whole-problem.js';
import {
  type Inputs,
  type Intake,
  parametersInput,
  type Service,
  type WholeProblem,
} from '../../src/service/service.js';
import { METHOD_PARAMETERS_PORT, methodParametersInput } from './wrapped-method.js';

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
function fillEach(takers: readonly Service[], problem: Parcel, parcels: Map<string, Parcel>): Message[] {
  const given = new Map(parcels);
  const reports: Message[][] = [];
  const refusals: InvalidInputError[] = [];
  for (const taker of takers) {
    try {
      const filled = new Map(given);
      reports.push(fillFromProblem(taker, problem, filled));
      for (const [port, part] of filled) parcels.set(port, part);
    } catch (error) {
      if (!(error instanceof InvalidInputError)) throw error;
      refusals.push(error);
    }
  }
  if (reports.length === 0) throw refusals[0];
  return reports[0].filter(({ text }) => reports.every((report) => report.some((other) => other.text === text)));
}

/** `own` are the inputs that the analysis takes beside those of its methods. */
export function analysisIntake(choose: (settings: never) => Choice, own: Inputs = {}): Intake {
  return {
    async fill(service, parcels, { problem: read, carriers }) {
      // The parameters come first, since they choose the methods, and those the tags to read.
      const areSent = parcels.has('parameters');
      const parameters = new Map(read && splitParameters(await read(['programParameters']), areSent));
      const forMethods = parameters.get(METHOD_PARAMETERS_PORT);
      parameters.delete(METHOD_PARAMETERS_PORT);
      const messages = fillParameters(service, { parameters }, parcels);

      const given = parcels.get('parameters');
      const { name, methods, ids } = choose(settingsOf(service, given && parametersInput.read(given)) as never);
      if (forMethods) {
        const why = `${methods.length === 1 ? `${methods[0].name} has no such` : 'no method has this'} parameter`;
        messages.push(
          ...addParameters(METHOD_PARAMETERS_PORT, forMethods, parcels, areSent ? { ids, why } : undefined),
        );
      }

      const takers = methods.map(({ inputs }) => ({
        ...service,
        name,
        inputs: { ...inputs, ...own, [METHOD_PARAMETERS_PORT]: methodParametersInput },
      }));
      if (read) messages.push(...fillEach(takers, await read(takers.flatMap(problemTags)), parcels));
      for (const taker of takers) shareCriteria(taker, parcels, carriers);
      return messages;
    },
  };
}
