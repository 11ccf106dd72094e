import { normalize } from '../../../../src/methods/common/normalization.js';
import { directionOf } from '../../../../src/model/criteria.js';
import { refuse } from '../../../../src/model/errors.js';
import { parameter } from '../../../../src/model/parameter.js';
import { plot } from '../../../../src/engine/answer/pictures.js';
import { items } from '../../diviz.js';
import * as flats from '../../examples.js';
import { alternativesPlot, namesOf } from '../../plots.js';
import { activeAmong, conceptInput, directedCriteriaInput, membersInput, rowsOf } from '../../ports.js';
import { blankAsDefault, colourOf, colourParameters, ittbPlot, OPTIONS, order, sorted, unused } from './family.js';
import { colourFields, hues, toggle } from './forms.js';

export default ittbPlot.service({
  name: 'plotStarGraphPerformanceTable-ITTB',
  purpose: 'convert',
  summary: 'Draws a star for each alternative, with a ray for each criterion.',
  description: `A ray runs from the least value of its column, at the centre, to the largest. That of a constant column has its full
length. ${OPTIONS}`,
  legacy: { parametersPort: 'options' },
  inputs: {
    alternatives: membersInput('alternatives'),
    criteria: directedCriteriaInput.with({ mayLackScales: true }),
    performanceTable: conceptInput('performanceTable', 'The performances of the alternatives.', 'REAL'),
  },
  parameters: blankAsDefault({
    preference_direction: parameter.boolean('Whether to turn the ray of a min criterion round.').default(false),
    order_by: parameter.choice('What the stars are sorted by.', ['id', 'name']).default('id'),
    order,
    ...colourParameters,
    ...unused('plots_display', 'unique_plot'),
  }),
  outputs: { starGraph: alternativesPlot },
  diviz: {
    forms: {
      options: [
        toggle('preference_direction', false),
        toggle('unique_plot', true),
        { name: 'plots_display', choices: items('column', 'line', 'grid'), if: { 2: 'true' } },
        { name: 'order_by', choices: { order_by_name: 'name', order_by_id: 'id' }, default: 'order_by_id' },
        { name: 'order', choices: items('increasing', 'decreasing') },
        ...colourFields(6, hues.lower),
      ],
    },
  },
  example: { ...flats.table, criteria: flats.criteria, options: { preference_direction: true } },
  async solve({ alternatives, criteria, performanceTable: { content, concept } }, settings) {
    const nameOf = namesOf(alternatives);
    const all = activeAmong(alternatives).map((id) => ({ id, name: nameOf(id), value: 0 }));
    const rows = sorted(all, settings.order_by, settings.order);
    const members = rows.map(({ id }) => id);
    const turns = settings.preference_direction;
    if (turns && criteria.scales.size === 0)
      refuse('criteriaScales', 'no criterion has a preference direction, which preference_direction needs.');
    const directions = criteria.ids.map((id) => (turns && directionOf(criteria.scales.get(id))) || 'max');
    const shares = normalize({ table: rowsOf(content, members, criteria), directions }, 'minMax');
    const titles = rows.map(({ id, name }) => (name === id ? id : `${name} (${id})`));
    const title = `Performances, from the ${turns ? 'worst at the centre to the best' : 'least at the centre to the largest'}`;
    const value = await plot(title, (charts) => charts.stars(shares, titles, colourOf(settings)));
    return { starGraph: { members, value, concept } };
  },
});
