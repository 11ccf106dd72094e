// The analyses that a result offers. The page knows them by name.
import type { ServiceForm } from '../../engine/describe-form.js';
import type { JsonForms } from '../../formats/json/forms.js';
import { chainProfiles } from '../../model/profile-chain.js';
import type { Report } from '../../report/report.js';
import type { Inputs } from '../api/client.js';
import { dataOf, settingsOf } from '../problem/request.js';
import { mainTableOf, type Run } from './run.js';

/** A question about a result, and the call that answers it. */
export interface Question {
  readonly title: string;
  readonly service: ServiceForm;
  /** Throws a `Fault` if a part of the problem that the method did not use cannot be sent. */
  readonly inputs: () => Inputs;
  /** How many of the messages stand unfolded. */
  readonly messagesShown?: number;
  /** What to show of the report, if not all. */
  readonly shown?: (report: Report) => Report;
}

/** The analysis of that name, if its declaration offers the method. */
export function analysisOf(services: readonly ServiceForm[], name: string, { service }: Run): ServiceForm[] {
  const offers = ({ parameters }: ServiceForm): boolean =>
    parameters.some((one) => one.name === 'method' && one.choices?.includes(service.name));
  return services.filter((one) => one.name === name && offers(one));
}

type Ask = (analysis: string, title: string, parameters?: Inputs, shown?: Question['shown']) => Question[];

function asking(services: readonly ServiceForm[], run: Run): Ask {
  const { problem, service: method } = run;
  return (name, title, parameters, shown) => {
    const inputs = (): Inputs => ({
      ...dataOf(problem, method),
      methodParameters: settingsOf(problem, method),
      parameters: { method: method.name, ...parameters },
    });
    return analysisOf(services, name, run).map((service) => ({ title, service, inputs, shown }));
  };
}

/** Worst first, as far as the inputs tell. */
function categoriesOf({ problem, service }: Run): readonly string[] {
  const { categoriesRanks: ranks, categoriesProfiles: limits } = dataOf(problem, service) as {
    categoriesRanks?: JsonForms['categoriesValues'] | string;
    categoriesProfiles?: JsonForms['categoriesProfiles'] | string;
  };
  if (typeof ranks === 'object') return Object.keys(ranks).sort((a, b) => Number(ranks[b]) - Number(ranks[a]));
  if (typeof limits !== 'object') return [];
  return chainProfiles(
    Object.entries(limits).map(([profile, [lower, upper]]) => ({ profile, lower, upper })),
  ).getCategories();
}

/** Why an alternative stands where it does, and what would change that. */
export function questionsAbout(services: readonly ServiceForm[], run: Run, alternative: string): Question[] {
  const ask = asking(services, run);
  const { ports = [], header = [], rows = [] } = mainTableOf(run.report) ?? {};
  const row = rows.find(([id]) => String(id) === alternative) ?? [];
  if (ports.includes('ranks')) {
    const isFirst = row[header.indexOf('ranks', 1)] === 1;
    return [
      ...(rows.length > 1 ? ask('explainPair', 'Why does it stand there?', { alternative }) : []),
      ...ask('breakEven', isFirst ? 'How safe is its first place?' : 'What would it take to win?', { alternative }),
    ];
  }
  const [assignments] = ports;
  if (run.service.outputs.find(({ name }) => name === assignments)?.tag !== 'alternativesAssignments') return [];
  // Of a range of categories, the table shows the worse end first, and that is the one that counts.
  const category = String(row[1]);
  const categories = categoriesOf(run);
  const place = categories.indexOf(category);
  const better = place < 0 ? undefined : categories.at(place + 1);
  return [
    ...(better ? ask('breakEven', `What keeps it out of ${better}?`, { alternative, category: better }) : []),
    ...(place === 0 ? [] : ask('breakEven', `How safely is it in ${category}?`, { alternative, category })),
  ];
}

export function robustnessQuestions(services: readonly ServiceForm[], run: Run): Question[] {
  const ask = asking(services, run);
  const hasWeights = 'weights' in dataOf(run.problem, run.service);
  const title = `What if the ${hasWeights ? 'weights' : 'values in the table'} are a little off?`;
  const spread = hasWeights ? {} : { performanceSpread: 0.05 };
  // A method that can do without its weights would be tried with any weights at all.
  const simulations = hasWeights || !run.service.inputs.some(({ name }) => name === 'weights');
  return [
    ...(simulations ? ['rankAcceptability', 'categoryAcceptability'] : []).flatMap((name) => ask(name, title, spread)),
    ...(hasWeights ? ask('weightStability', 'How far can one weight move?') : []),
    ...ask('rankReversal', 'Does the order depend on who else is in the table?', {}, (report) =>
      report.tables[0]?.rows.some(([, pairs]) => pairs !== 0)
        ? report
        : { ...report, pictures: [], messages: report.messages.filter(({ level }) => level !== 'info') },
    ),
  ];
}

export function comparisonQuestions(services: readonly ServiceForm[], run: Run): Question[] {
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
