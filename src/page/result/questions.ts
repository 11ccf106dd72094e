// The analyses behind the two buttons of a ranking. They are the only services that the page knows by name.
import type { ServiceDescription } from '../../engine/describe.js';
import type { Report } from '../../engine/answer/report.js';
import type { Inputs } from '../api.js';
import { dataOf, settingsOf } from '../problem/request.js';
import type { Run } from './result.js';
import { columnOf, onAcceptability, onComparison, onReversals, winnersOf } from './sentences.js';

/** A question about a result, and the call that answers it. */
export interface Question {
  readonly title: string;
  readonly service: ServiceDescription;
  /** Throws a `Fault` if a part of the problem that the method did not use cannot be sent. */
  readonly inputs: () => Inputs;
  /** How many of the messages stand unfolded. */
  readonly messagesShown?: number;
  /** The sentences of the answer, and what else to show of the report. */
  readonly answer: (report: Report) => Report & { readonly sentences: readonly string[] };
}

function defaultOf({ parameters }: ServiceDescription, name: string): number {
  return Number(parameters.find((parameter) => parameter.name === name)?.default);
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
  const ask = (
    name: string,
    title: string,
    answer: (report: Report, service: ServiceDescription) => ReturnType<Question['answer']>,
  ): Question[] =>
    analysisOf(services, name, run).map((service) => ({
      title,
      service,
      inputs,
      answer: (report) => answer(report, service),
    }));

  return [
    ...ask('rankAcceptability', 'What if the weights are a little off?', (report, service) => {
      const spread = 'weights' in inputs() ? defaultOf(service, 'spread') : undefined;
      return {
        ...report,
        sentences: onAcceptability(report, winnersOf(run.report), defaultOf(service, 'samples'), spread),
      };
    }),
    ...ask('weightStability', 'How far can one weight move?', (report) => {
      const lead = report.messages.find(({ level }) => level === 'info');
      const sentences = [...(lead ? [lead.text] : []), 'Weights are given here as shares of their total.'];
      return { ...report, sentences, messages: report.messages.filter((message) => message !== lead) };
    }),
    ...ask('rankReversal', 'Does the order depend on who else is in the table?', (report) => {
      const sentences = onReversals(report);
      if ([...columnOf(report, 'reversals').numbers.values()].some(Boolean)) return { ...report, sentences };
      return {
        ...report,
        sentences,
        pictures: [],
        messages: report.messages.filter(({ level }) => level !== 'info'),
      };
    }),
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
      answer: (report) => ({ ...report, sentences: onComparison(report) }),
    }));
}
