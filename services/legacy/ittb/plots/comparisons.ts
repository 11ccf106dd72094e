import { transitiveReduction } from '../../../../src/methods/common/transitive-reduction.js';
import { parameter, type Settings } from '../../../../src/model/parameter.js';
import { numberOf } from '../../../../src/model/value.js';
import { selection } from '../../../../src/engine/declare.js';
import type { Edition, Field } from '../../diviz.js';
import { drawGraph, type Drawn, type GivenGraph, GRAPH, on } from '../../drawings.js';
import * as flats from '../../examples.js';
import { alternativesPlot, criteriaPlot } from '../../plots.js';
import { criteriaRelationInput, relationInput } from '../../relations.js';
import { blankAsDefault, colourOf, colourParameters, ittbPlot, OPTIONS, plot_title, unused } from './family.js';
import { colourFields, hues, nodeShape, toggle } from './forms.js';

const parameters = blankAsDefault({
  plot_title,
  valued_graph: parameter.boolean('Whether to write its value on each arrow.').default(false),
  transitive_reduction: parameter.boolean('Whether to leave out what a longer path implies.').default(false),
  ...colourParameters,
  ...unused('node_shape'),
});

const shared = {
  purpose: 'convert',
  description: `A listed pair is drawn unless its value is 0, so the answer of \`cutRelation-ITTB\` can be sent as it is. ${GRAPH}
${OPTIONS}`,
  legacy: { parametersPort: 'methodGraphOptions', parametersAliases: ['options', 'methodPlotOptions'] },
  parameters,
  cost: 'quadraticMemory',
} as const;

function edition(colours: Field['choices']): Edition {
  const switches = [toggle('valued_graph', false), toggle('transitive_reduction', false, { 1: 'false' })];
  return { forms: { methodGraphOptions: [...switches, nodeShape, ...colourFields(4, colours)] } };
}

function draw(given: GivenGraph, settings: Settings<typeof parameters>): Promise<Drawn> {
  return drawGraph(
    given,
    (pairs) => {
      const arrows = pairs.flatMap(({ row, column, value = null }) => {
        const number = numberOf(value);
        return number === 0 || value === false
          ? []
          : { row, column, value: settings.valued_graph ? number : undefined };
      });
      return settings.transitive_reduction ? transitiveReduction(arrows) : arrows;
    },
    { title: settings.plot_title, colour: colourOf(settings) },
  );
}

export const alternativesComparisons = ittbPlot.service({
  ...shared,
  name: 'plotAlternativesComparisons-ITTB',
  summary: 'Draws a relation among alternatives as a graph.',
  inputs: {
    alternatives: selection.alternatives,
    alternativesComparisons: relationInput('alternativesComparisons', 'The pairs, with or without values.'),
  },
  outputs: { alternativesComparisonsPlot: alternativesPlot },
  diviz: edition(hues.upper),
  example: { alternativesComparisons: flats.credibility, methodGraphOptions: { valued_graph: true } },
  solve: async ({ alternatives: members, alternativesComparisons: relation }, settings) =>
    on('alternativesComparisonsPlot', await draw({ kind: 'alternatives', members, relation }, settings)),
});

export const criteriaComparisons = ittbPlot.service({
  ...shared,
  name: 'plotCriteriaComparisons-ITTB',
  summary: 'Draws a relation among criteria as a graph.',
  inputs: {
    criteria: selection.criteria,
    criteriaComparisons: criteriaRelationInput('criteriaComparisons', 'The pairs, with or without values.'),
  },
  outputs: { criteriaComparisonsPlot: criteriaPlot },
  diviz: edition(hues.mixed),
  example: { criteriaComparisons: flats.importance, methodGraphOptions: { valued_graph: true } },
  solve: async ({ criteria: members, criteriaComparisons: relation }, settings) =>
    on('criteriaComparisonsPlot', await draw({ kind: 'criteria', members, relation }, settings)),
});
