import { parameter, type Settings } from '../../../../src/model/parameter.js';
import { type Edition, type Field, items } from '../../diviz.js';
import { CHAIN, drawChain, type Drawn, on } from '../../drawings.js';
import * as flats from '../../examples.js';
import { alternativesPlot, criteriaPlot, type GivenValues, namesOf } from '../../plots.js';
import { conceptInput, membersInput } from '../../ports.js';
import { blankAsDefault, colourOf, colourParameters, ittbPlot, OPTIONS, plot_title, unused } from './family.js';
import { colourFields, hues, nodeShape, toggle } from './forms.js';

const parameters = blankAsDefault({
  plot_title,
  plot_order: parameter
    .choice('The order of the values, from the top.', ['decreasing', 'increasing'])
    .default('decreasing'),
  show_names: parameter.boolean('Whether to write names in place of ids.').default(false),
  ...colourParameters,
  ...unused('node_shape'),
});

const shared = {
  purpose: 'convert',
  description: `${CHAIN} ${OPTIONS}`,
  legacy: { parametersPort: 'options' },
  parameters,
} as const;

function edition(colours: Field['choices']): Edition {
  const order = { name: 'plot_order', choices: items('increasing', 'decreasing'), default: 'decreasing' };
  return {
    forms: {
      options: [{ name: 'plot_title' }, order, nodeShape, toggle('show_names', false), ...colourFields(5, colours)],
    },
  };
}

function draw(given: GivenValues, settings: Settings<typeof parameters>): Promise<Drawn> {
  return drawChain(given, {
    title: settings.plot_title,
    colour: colourOf(settings),
    smallestFirst: settings.plot_order === 'increasing',
    labelOf: namesOf(settings.show_names ? given.members : []),
  });
}

export const alternativesPreorder = ittbPlot.service({
  ...shared,
  name: 'plotAlternativesValuesPreorder-ITTB',
  summary: 'Draws the alternatives as a chain, in the order of their values.',
  inputs: {
    alternatives: membersInput('alternatives'),
    alternativesValues: conceptInput('alternativesValues', 'A number for each alternative.'),
  },
  outputs: { alternativesValuesPlot: alternativesPlot },
  diviz: edition(hues.upper),
  example: { alternatives: flats.alternatives, alternativesValues: flats.scores },
  solve: async ({ alternatives: members, alternativesValues: values }, settings) =>
    on(
      'alternativesValuesPlot',
      await draw({ kind: 'alternatives', port: 'alternativesValues', members, values }, settings),
    ),
});

export const criteriaPreorder = ittbPlot.service({
  ...shared,
  name: 'plotCriteriaValuesPreorder-ITTB',
  summary: 'Draws the criteria as a chain, in the order of their values.',
  inputs: {
    criteria: membersInput('criteria'),
    criteriaValues: conceptInput('criteriaValues', 'A number for each criterion.'),
  },
  outputs: { criteriaValuesPlot: criteriaPlot },
  diviz: edition(hues.mixed),
  example: { criteria: flats.table.criteria, criteriaValues: flats.weights },
  solve: async ({ criteria: members, criteriaValues: values }, settings) =>
    on('criteriaValuesPlot', await draw({ kind: 'criteria', port: 'criteriaValues', members, values }, settings)),
});
