import {
  normalizationParameters,
  normalizePerformanceTable,
} from '../../src/methods/preparation/normalize-performance-table.js';
import { defineService, input, output, ports, selection } from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';

export default defineService({
  name: 'normalizePerformanceTable',
  purpose: 'convert',
  summary: 'Brings the columns of a table to a common scale, each by its own method if need be.',
  description: `Without \`orient\`, each column keeps its direction: a cost is still to be minimised afterwards. With it, every
criterion needs a direction, the min criteria are turned round, and higher is better in the whole result.

| method | value | turned round | domain |
| --- | --- | --- | --- |
| \`minMax\` | \`r = (x − lo) / (hi − lo)\`, clipped to 0 … 1 | \`1 − r\` | any; 1 if \`hi = lo\` |
| \`zScore\` | \`z = (x − mean) / deviation\` | \`−z\` | any; 0 if the column is constant |
| \`max\` | \`x / max\` | \`1 − x / max\` | 0 or more, and not all 0 |
| \`linear\` | \`x / max\` | \`min / x\` | as \`max\`; above 0 to be turned round |
| \`sum\` | \`x / Σx\` | \`(1 / x) / Σ(1 / x)\` | as \`linear\` |
| \`vector\` | \`u = x / √Σx²\` | \`1 − u\` | any; \`u = 0\` if all are 0 |
| \`logarithmic\` | \`u = ln x / Σ ln x\` | \`(1 − u) / (n − 1)\` | above 0, with \`Σ ln x > 0\` and two rows or more |
| \`none\` | \`x\` | \`−x\` | any |

\`lo\` and \`hi\` are the bounds of the scale, or else the extremes of the column, and \`minMax\` then stretches 0 … 1 to
\`targetMinimum\` … \`targetMaximum\`. The other methods look at the column alone. Numbers within 1e-9 are equal.`,
  inputs: {
    performanceTable: ports.performanceTable,
    criteriaScales: ports.criteriaScales
      .optional()
      .with({ description: 'The bounds for minMax, and the directions for orient.' }),
    methods: input('criteriaValues', 'The method of each criterion that is not to take the common one.').optional(),
    ...selection,
  },
  parameters: normalizationParameters,
  outputs: { normalizedPerformanceTable: output('performanceTable', 'The table on the common scale.') },
  example: { ...unweightedOffers, parameters: { orient: true } },
  solve: normalizePerformanceTable,
});
