import { numericTable } from '../../../../src/methods/common/problem.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import { warning } from '../../../../src/model/message.js';
import { input, output } from '../../../../src/engine/declare.js';
import { rowNumbers } from '../../diviz.js';
import * as flats from '../../examples.js';
import { byCriterion, ignoredParameters } from '../../parameters.js';
import { activeAmong, membersInput } from '../../ports.js';
import { tableInputs } from '../../tables.js';
import { intervalIn, lies } from '../intervals.js';
import { describedOnly } from '../provider.js';
import { forActive } from './family.js';

const PORT = 'methodParameters';

export default describedOnly.service({
  name: 'performanceTableFilter-ITTB',
  purpose: 'convert',
  summary: 'Keeps the rows of a table that lie within given bounds.',
  description: `The parameter \`criteria_filter\` holds an interval for each condition, as a value with its criterion's id. A row is kept if
it meets them all, bounds included. In JSON a condition is written \`"criteria_filter.rent": [null, 1000]\`, where \`null\` is no bound.`,
  legacy: {
    divizSettings: {
      ids: /^(nbTransformations|cf-(id|lower|upper|interval)-\d\d)$/,
      read(stored) {
        const conditions = rowNumbers(stored('nbTransformations')).map((row) => {
          const sides = stored(`cf-interval-${row}`) || 'lower_bound';
          const bounds = ['lower', 'upper'].map((side) =>
            sides.includes(side) ? Number(stored(`cf-${side}-${row}`) ?? 0) : null,
          );
          return [`criteria_filter.${stored(`cf-id-${row}`) ?? ''}`, bounds];
        });
        return { forms: { [PORT]: Object.fromEntries(conditions) } };
      },
    },
  },
  inputs: {
    ...tableInputs,
    criteria: membersInput('criteria'),
    [PORT]: input('programParameters', 'The conditions.').map((all) => byCriterion(all, ['criteria_filter'])),
  },
  outputs: { filteredPerformanceTable: output('performanceTable', 'The rows that are kept.') },
  example: { ...flats.table, [PORT]: { 'criteria_filter.rent': { lower: 0, upper: 1000 } } },
  solve({ alternatives, criteria, performanceTable, [PORT]: { values, others } }) {
    if (values.criteria_filter.size === 0)
      refuse(PORT, 'criteria_filter is missing; expected an interval for a criterion.');
    const { entries, messages } = forActive(values.criteria_filter, criteria, PORT);
    const intervals = entries.map(([id, entry]) => intervalIn(entry, PORT, `the condition on ${quote(id)}`));
    const judged = numericTable(
      performanceTable.select(
        alternatives,
        entries.map(([id]) => id),
      ),
    );
    const kept = alternatives.filter((_, i) => intervals.every((interval, j) => lies(judged.at(i, j), interval)));
    if (kept.length === 0) messages.push(warning('No alternative meets all the conditions.'));
    return {
      filteredPerformanceTable: performanceTable.select(kept, activeAmong(criteria)),
      messages: [...ignoredParameters(PORT, others), ...messages],
    };
  },
});
