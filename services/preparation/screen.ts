import { screen, screenParameters } from '../../src/methods/preparation/screen.js';
import { counted, named } from '../../src/model/words.js';
import { defineService, idsOutput, input, output, ports, selection } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { tableWithGaps } from '../ports.js';

export default defineService({
  name: 'screen',
  purpose: 'choose',
  summary: 'Drops the alternatives that miss a requirement, and those that another dominates.',
  description: `Two steps, which need no weights (Hwang and Yoon 1981).

1. A requirement is the worst acceptable value, as a number or a label: a floor on a max criterion, and a ceiling on a min one.
   An interval or two numbers set both. The limit itself passes. An alternative must meet \`all\` of them, or \`any\` one.
2. With \`dropDominated\`, one that passed is dropped if another that passed is nowhere worse and somewhere better.

A gap is refused, unless \`gaps\` lets it \`fail\` or \`pass\` its requirement; an alternative with a gap is then left out of
step 2. The answer can go to any method as it is: \`performanceTable\` and \`alternatives\` hold what stays.`,
  inputs: {
    performanceTable: tableWithGaps,
    criteriaScales: ports.criteriaScales,
    requirements: input('criteriaValues', 'The worst acceptable value of a criterion, or an interval.').optional(),
    ...selection,
  },
  parameters: screenParameters,
  outputs: {
    alternatives: idsOutput('alternatives', 'Those that stay.'),
    rejected: idsOutput('alternatives', 'The others.'),
    performanceTable: output('performanceTable', 'The rows that stay, as given.').optional(),
    failedRequirements: output('alternativesValues', 'The criteria on which each one dropped in step 1 falls short.'),
    dominatedBy: output('alternativesValues', 'For each one dropped in step 2, the first that stays and dominates it.'),
  },
  finding({ alternatives: kept, rejected }) {
    const [some, others] = [[...kept], [...rejected]];
    if (some.length === 0) return 'No alternative meets the requirements.';
    if (others.length === 0) return 'Every alternative stays.';
    return `Of ${counted(some.length + others.length, 'alternative')}, ${named(some)} ${some.length > 1 ? 'stay' : 'stays'}.`;
  },
  pictures: [
    {
      name: 'screening',
      title: 'Who stays',
      outputs: ['rejected'],
      async draw({ alternatives, failedRequirements, dominatedBy }) {
        const { screeningBars } = await import('../../src/pictures/preparation.js');
        return screeningBars(
          [...alternatives].length,
          failedRequirements as ReadonlyMap<string, string[]>,
          dominatedBy.size,
        );
      },
    },
  ],
  example: {
    performanceTable: {
      ...offers.performanceTable,
      rows: { ...offers.performanceTable.rows, station: [980, 60, 30, 6] },
    },
    criteriaScales: offers.criteriaScales,
    requirements: { rent: 1100, commute: 45 },
  },
  cost: 'quadratic',
  solve: screen,
});
