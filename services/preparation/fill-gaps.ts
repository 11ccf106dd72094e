import { fillGaps, fillGapsParameters, type FillGapsResult } from '../../src/methods/preparation/fill-gaps.js';
import { counted } from '../../src/model/words.js';
import { defineService, input, output, ports, selection, summaryOutput } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { step, tableWithGaps } from '../ports.js';

export default defineService({
  name: 'fillGaps',
  purpose: 'convert',
  summary: 'Fills the empty cells of a table by a rule of your choice, and says what it made up.',
  description: `A gap is an empty cell, or NA. It gets the \`worst\`, the \`best\`, the \`mean\` or the \`median\` of the values that the
active alternatives have in its column, or with \`constant\` the parameter \`value\`. There is no default rule. \`fillRules\` gives a
criterion another rule, or a number. A label counts as the number that its scale gives it.

Each criterion that was filled draws a warning. Try both \`worst\` and \`best\`: if the same alternative wins under each, the gaps
are unlikely to matter.`,
  inputs: {
    performanceTable: tableWithGaps,
    criteriaScales: ports.criteriaScales
      .optional()
      .with({ description: 'The directions for worst and best, and any labels.' }),
    fillRules: input('criteriaValues', "A criterion's own rule, or the number to fill in.").optional(),
    ...selection,
  },
  parameters: fillGapsParameters,
  outputs: {
    performanceTable: output('performanceTable', 'The table with a number in every cell.'),
    filled: output('performanceTable', 'The new cells alone.')
      .drawn({
        name: 'gaps',
        title: 'Gaps filled',
        draw: async (filled) => (await import('../../src/pictures/preparation.js')).gapBars(filled),
      })
      .optional(),
    summary: summaryOutput<FillGapsResult['summary']>('gaps, the number of cells filled.').says(({ gaps }) =>
      gaps === 0 ? 'The table has no gap.' : `${counted(gaps, 'gap')} ${gaps > 1 ? 'were' : 'was'} filled.`,
    ),
    fillValues: step.byCriterion('The value that the gaps of each criterion get.'),
  },
  example: {
    performanceTable: {
      ...offers.performanceTable,
      rows: { ...offers.performanceTable.rows, park: [1050, null, 30, 7] },
    },
    criteriaScales: offers.criteriaScales,
    parameters: { rule: 'worst' },
  },
  solve: fillGaps,
});
