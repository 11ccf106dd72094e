// The analyses behind the two buttons of a ranking. They are the only services that the page knows by name.
import type { ServiceDescription } from '../../engine/describe.js';
import type { Report } from '../../report/report.js';
import type { Inputs } from '../api/client.js';
import { dataOf, settingsOf } from '../problem/request.js';
import type { Run } from './run.js';

/** A question about a result, and the call that answers it. */
export interface Question {
  readonly title: string;
  readonly service: ServiceDescription;
  /** Throws a `Fault` if a part of the problem that the method did not use cannot be sent. */
  readonly inputs: () => Inputs;
  /** How many of the messages stand unfolded. */
  readonly messagesShown?: number;
  /** What to show of the report, if not all. */
  readonly shown?: (report: Report) => Report;
}

/** The analysis of that name, if its declaration offers the method. */
function analysisOf(services: readonly ServiceDescription[], name: string, { service }: Run): ServiceDescription[] {
  const offers = ({ parameters }: ServiceDescription): boolean =>
    parameters.some((one) => one.name === 'method' && one.choices?.includes(service.name));
  return services.filter((one) => one.name === name && offers(one));
}

export function robustnessQuestions(services: readonly ServiceDescription[], run: Run): Question[] {
  const { problem, service: method } = run;
  const inputs = (): Inputs => ({
    ...dataOf(problem, method),
    methodParameters: settingsOf(problem, method),
    parameters: { method: method.name },
  });
  const ask = (name: string, title: string, shown?: Question['shown']): Question[] =>
    analysisOf(services, name, run).map((service) => ({ title, service, inputs, shown }));

  return [
    ...ask('rankAcceptability', 'What if the weights are a little off?'),
    ...ask('weightStability', 'How far can one weight move?'),
    ...ask('rankReversal', 'Does the order depend on who else is in the table?', (report) =>
      report.tables[0]?.rows.some(([, pairs]) => pairs !== 0)
        ? report
        : { ...report, pictures: [], messages: report.messages.filter(({ level }) => level !== 'info') },
    ),
  ];
}

export function comparisonQuestions(services: readonly ServiceDescription[], run: Run): Question[] {
  const { problem, service: method } = run;
  const takes = (port: string): boolean => method.inputs.some(({ name }) => name === port);
  // To a method without directions, the table is not one of criteria: its cells are payoffs, or ranks.
  if (analysisOf(services, 'rankReversal', run).length === 0 || !takes('criteriaScales')) return [];
  // The user's parameters go to their own method alone, where it is among those compared.
  const own = (): [string, unknown][] =>
    takes('weights')
      ? Object.entries(settingsOf(problem, method)).map(([name, value]) => [`${method.name}.${name}`, value])
      : [];
  return services
    .filter(({ name }) => name === 'compareMethods')
    .map((service) => ({
      title: 'Do other methods agree?',
      // Some methods always lack an input, and are left out with a warning.
      messagesShown: 0,
      service,
      inputs: () => ({ ...dataOf(problem, service), methodParameters: Object.fromEntries(own()) }),
    }));
}
