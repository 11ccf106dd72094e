// A service that runs others, chosen by its parameters, on its own inputs.
import { InvalidInputError } from '../model/errors.js';
import type { Message } from '../model/message.js';
import { type Parcels, settingsOf } from './compute.js';
import { input, type Parcel } from './port.js';
import { addParameters } from './request/problem-parameters.js';
import { METHOD_PARAMETERS_PORT, parametersInput, type Service } from './service.js';
import { fillFromProblem } from './request/whole-problem.js';

export const methodParametersInput = input('programParameters', 'The parameters of the method, by id.')
  .optional()
  .with({ role: 'parameters' });

/**
 * Fills the two ports of parameters from a whole problem. Once the service's own parameters have come on their port,
 * those in the problem are the method's, as they would be if the problem went straight to it.
 */
export function fillParameters(service: Service, problem: Parcel, parcels: Map<string, Parcel>): Message[] {
  const parts = new Map<string, Parcel>();
  const inputs = { [METHOD_PARAMETERS_PORT]: methodParametersInput };
  fillFromProblem({ ...service, inputs }, problem, parts);
  if (parcels.has('parameters') && !parts.has(METHOD_PARAMETERS_PORT) && parts.has('parameters')) {
    parts.set(METHOD_PARAMETERS_PORT, parts.get('parameters') as Parcel);
    parts.delete('parameters');
  }
  return [...parts].flatMap(([port, { fragments }]) => addParameters(service, port, fragments, parcels));
}

/** The service as it stands for each method that its parameters choose: with the inputs of that one alone. */
export function facesOf(service: Service, parcels: Parcels): Service[] {
  if (!service.wraps) return [service];
  const given = parcels.get('parameters');
  const faces = service.wraps(settingsOf(service, given && parametersInput.read(given)));
  return faces.map((face) => ({ ...service, ...face }));
}

/** Gives each face its parts of a whole problem. One that cannot tell its parts is left to refuse for want of them. */
export function fillFaces(faces: readonly Service[], problem: Parcel, parcels: Map<string, Parcel>): Message[] {
  const given = new Map(parcels);
  const reports: Message[][] = [];
  const refusals: InvalidInputError[] = [];
  for (const face of faces) {
    try {
      const filled = new Map(given);
      reports.push(fillFromProblem(face, problem, filled));
      for (const [port, part] of filled) parcels.set(port, part);
    } catch (error) {
      if (!(error instanceof InvalidInputError)) throw error;
      refusals.push(error);
    }
  }
  if (reports.length === 0) throw refusals[0];
  return reports[0].filter(({ text }) => reports.every((report) => report.some((other) => other.text === text)));
}
