import { parameter } from '../../../../src/model/parameter.js';
import { selection } from '../../../../src/engine/declare.js';
import { drawFunctions, on } from '../../drawings.js';
import * as flats from '../../examples.js';
import { criteriaPlot } from '../../plots.js';
import { functionsInput } from '../../ports.js';
import { blankAsDefault, colourOf, colourParameters, ittbPlot, OPTIONS, unused } from './family.js';
import { colourFields, hues, toggle } from './forms.js';

export default ittbPlot.service({
  name: 'plotValueFunctions-ITTB',
  purpose: 'convert',
  summary: 'Draws the value function of each criterion.',
  description: `A panel for each active criterion that has a function, all on one scale of value. ${OPTIONS}`,
  legacy: { parametersPort: 'methodPlotOptions' },
  inputs: { criteria: selection.criteria, valueFunctions: functionsInput },
  parameters: blankAsDefault({
    linear_interpolation: parameter.boolean('Whether to join the points.').default(true),
    vertical_lines: parameter.boolean('Whether to draw a line from each point to the axis.').default(false),
    ...colourParameters,
    ...unused('plots_display', 'unique_plot'),
  }),
  outputs: { valueFunctionsPlot: criteriaPlot },
  diviz: {
    forms: {
      methodPlotOptions: [
        toggle('unique_plot', true),
        {
          name: 'plots_display',
          choices: { by_column: 'column', by_line: 'line', by_square: 'grid' },
          if: { 1: 'true' },
        },
        toggle('linear_interpolation', true),
        toggle('vertical_lines', false, { 3: 'false' }),
        ...colourFields(5, hues.mixed),
      ],
    },
  },
  example: { valueFunctions: flats.valueFunctions },
  async solve({ criteria, valueFunctions }, settings) {
    const style = { colour: colourOf(settings), joined: settings.linear_interpolation, stems: settings.vertical_lines };
    return on('valueFunctionsPlot', await drawFunctions(criteria, valueFunctions, style));
  },
});
