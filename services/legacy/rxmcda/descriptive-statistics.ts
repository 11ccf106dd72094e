import { correlation } from '../../../src/methods/numerics/statistics.js';
import { fragment, type Pair } from '../../../src/model/fragment.js';
import { withLazy } from '../../../src/model/lazy.js';
import { checkEntries } from '../../../src/engine/bounds.js';
import { Output, output } from '../../../src/engine/declare.js';
import { offers } from '../../examples.js';
import { columnStatistics, numbersOf, tableInputs } from '../tables.js';
import { common } from '../values.js';
import { flats, IN_BOTH } from './family.js';
import { rxmcda } from './provider.js';

const PORT = 'performanceTable';

export default rxmcda.service({
  name: 'criteriaDescriptiveStatistics-RXMCDA',
  purpose: 'analyse',
  summary: 'Describes each column of a table, and how the columns correlate.',
  description: `${IN_BOTH} The same goes for a criterion. The variance and the standard deviation divide by \`n − 1\`, so a single
alternative is an error, and so is an empty cell; neither gives NA. All correlations of a constant criterion are NA, even that
with itself.`,
  legacy: { version: '2.2.0' },
  inputs: tableInputs,
  outputs: {
    means: output('criteriaValues', 'The arithmetic means.'),
    medians: output('criteriaValues', 'The middle value, or the mean of the middle two.'),
    mins: output('criteriaValues', 'The least values.'),
    maxes: output('criteriaValues', 'The greatest values.'),
    standardDeviations: output('criteriaValues', 'The sample standard deviations.'),
    variances: output('criteriaValues', 'The sample variances.'),
    correlation: new Output('criteriaMatrix', { description: "Pearson's, for all pairs." }, (pairs: Pair[]) => ({
      fragments: [fragment('criteriaMatrix', pairs, { asRows: true })],
    })),
  },
  diviz: {
    inputs: { in1: 'criteria', in2: 'alternatives', in3: 'performanceTable' },
    outputs: {
      out1: 'messages',
      out2: 'means',
      out3: 'medians',
      out4: 'mins',
      out5: 'maxes',
      out6: 'standardDeviations',
      out7: 'variances',
      out8: 'correlation',
    },
  },
  example: { alternatives: flats, criteria: offers.performanceTable.columns, [PORT]: offers.performanceTable },
  cost: 'quadratic',
  solve({ alternatives, criteria, performanceTable }, _, { limits }) {
    const rows = common(performanceTable.alternatives, alternatives, PORT);
    const ids = common(performanceTable.criteria, criteria, PORT, 'criterion');
    const table = numbersOf({ alternatives: rows, criteria: ids, performanceTable });
    const columns = ids.map((_, j) => table.column(j));
    return withLazy(columnStatistics(table), {
      correlation() {
        checkEntries('correlation', ids.length ** 2, limits);
        return ids.flatMap((row, j) =>
          ids.map((column, k) => ({ row, column, value: correlation(columns[j], columns[k]) ?? null })),
        );
      },
    });
  },
});
