import { normalizePerformanceTable } from '../../../../src/methods/preparation/normalize-performance-table.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import { info } from '../../../../src/model/message.js';
import { parameter } from '../../../../src/model/parameter.js';
import type { Entry } from '../../../../src/model/value.js';
import { input, output } from '../../../../src/engine/declare.js';
import { atPort } from '../../../../src/engine/refusal.js';
import { rowNumbers } from '../../diviz.js';
import * as flats from '../../examples.js';
import { byCriterion, ignoredParameters } from '../../parameters.js';
import { activeAmong, membersInput } from '../../ports.js';
import { numbersOf, tableInputs } from '../../tables.js';
import { describedOnly } from '../provider.js';
import { forActive } from './family.js';

const GLOBAL = 'global_transformation';
const METHODS = { by_max: 'max', min_max: 'minMax', mean_stdv: 'zScore' } as const;
const label = parameter.choice('', ['by_max', 'min_max', 'mean_stdv']);

function methodIn(entry: Entry, subject: string): (typeof METHODS)[keyof typeof METHODS] {
  return METHODS[atPort('options', () => label.read(subject, entry))];
}

const ITEMS: Readonly<Record<string, string>> = { max: 'by_max', minMax: 'min_max', meanStdv: 'mean_stdv' };

export default describedOnly.service({
  name: 'performanceTableTransformation-ITTB',
  purpose: 'convert',
  summary: 'Rescales the columns of a table.',
  description: `\`by_max\` gives \`x / max\`, \`min_max\` gives \`(x − min) / (max − min)\`, and \`mean_stdv\` the distance from the mean in standard
deviations, which divide by \`n − 1\`. Directions and the bounds of scales play no part.

\`${GLOBAL}\` is one label for all columns. \`criteria_transformations\` holds labels with the ids of criteria, which win;
in JSON one is written \`"criteria_transformations.rent": "by_max"\`. Any other column is copied.`,
  legacy: {
    successor: 'normalizePerformanceTable',
    divizSettings: {
      ids: /^(global_transformation|nbTransformations|crit-transf-\d\d[ab])$/,
      read(stored) {
        if (stored('global_transformation') !== '0') return {};
        const chosen = rowNumbers(stored('nbTransformations')).map((row) => {
          const item = stored(`crit-transf-${row}b`) || 'max';
          return [`criteria_transformations.${stored(`crit-transf-${row}a`) ?? ''}`, ITEMS[item] ?? item];
        });
        return { forms: { options: Object.fromEntries(chosen) } };
      },
    },
  },
  inputs: {
    ...tableInputs,
    criteria: membersInput('criteria'),
    options: input('programParameters', 'The transformations.').map((all) =>
      byCriterion(all, ['criteria_transformations']),
    ),
  },
  outputs: { transformedPerformanceTable: output('performanceTable', 'The rescaled table.') },
  diviz: {
    forms: {
      options: [{ name: 'global_transformation', choices: ITEMS }],
    },
  },
  example: { ...flats.table, options: { [GLOBAL]: 'min_max' } },
  solve({ criteria, options: { values, others }, ...problem }) {
    const common = others.find(({ id, name }) => id === GLOBAL || name === GLOBAL);
    if (!common && values.criteria_transformations.size === 0)
      refuse('options', `it holds neither ${GLOBAL} nor criteria_transformations.`);
    const own = forActive(values.criteria_transformations, criteria, 'options');
    const methods = new Map(
      own.entries.map(([id, entry]) => [id, methodIn(entry, `the transformation of ${quote(id)}`)]),
    );
    const method = common ? methodIn(common.value, GLOBAL) : 'none';
    const performanceTable = numbersOf({ ...problem, criteria: activeAmong(criteria) });
    const result = normalizePerformanceTable({ performanceTable, methods }, { method, deviation: 'sample' });
    const standardises = performanceTable.criteria.some((id) => (methods.get(id) ?? method) === 'zScore');
    return {
      transformedPerformanceTable: result.normalizedPerformanceTable,
      messages: [
        ...ignoredParameters(
          'options',
          others.filter((one) => one !== common),
        ),
        ...own.messages,
        ...result.messages,
        ...(standardises ? [info('The standard deviation of mean_stdv divides by n − 1.')] : []),
      ],
    };
  },
});
