import { output } from '../../../../src/engine/declare.js';
import * as flats from '../../examples.js';
import { columnStatistics, numbersOf, tableInputs } from '../../tables.js';
import { common } from '../../values.js';
import { describedOnly } from '../provider.js';

export default describedOnly.service({
  name: 'criteriaDescriptiveStatistics-ITTB',
  purpose: 'analyse',
  summary: 'Describes each column of a table.',
  description: `The figures of \`criteriaDescriptiveStatistics-RXMCDA\`, for the active rows and columns that the table has. The variance divides
by \`n − 1\`, so a single alternative is an error.`,
  inputs: tableInputs,
  outputs: {
    criteriaMeanValues: output('criteriaValues', 'The arithmetic means.'),
    criteriaMaximumValues: output('criteriaValues', 'The greatest values.'),
    criteriaMinimumValues: output('criteriaValues', 'The least values.'),
    criteriaVariance: output('criteriaValues', 'The sample variances.'),
    criteriaStandardDeviation: output('criteriaValues', 'The sample standard deviations.'),
    criteriaMedianValues: output('criteriaValues', 'The middle value, or the mean of the middle two.'),
  },
  example: flats.table,
  solve({ performanceTable, ...lists }) {
    const alternatives = common(lists.alternatives, performanceTable.alternatives, 'performanceTable');
    const criteria = common(lists.criteria, performanceTable.criteria, 'performanceTable', 'criterion');
    const statistics = columnStatistics(numbersOf({ alternatives, criteria, performanceTable }));
    return {
      criteriaMeanValues: statistics.means,
      criteriaMaximumValues: statistics.maxes,
      criteriaMinimumValues: statistics.mins,
      criteriaVariance: statistics.variances,
      criteriaStandardDeviation: statistics.standardDeviations,
      criteriaMedianValues: statistics.medians,
    };
  },
});
