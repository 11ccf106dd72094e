import { reaches } from '../../../../src/methods/numerics/tolerance.js';
import { parameter, type Settings } from '../../../../src/model/parameter.js';
import { drawGraph, type Drawn, type GivenGraph, GRAPH, on } from '../../drawings.js';
import * as flats from '../../examples.js';
import { alternativesPlot, criteriaPlot } from '../../plots.js';
import { membersInput } from '../../ports.js';
import { criteriaRelationInput, relationInput } from '../../relations.js';
import { rxmcdaPlot } from './family.js';

const parameters = {
  cutLevel: parameter.real('The least value that is drawn.').optional(),
  bipolarCutLevel: parameter.real('Without cutLevel, the least distance from 0 that is drawn.').optional(),
};

const shared = {
  purpose: 'convert',
  description: `Without a level every listed pair is drawn, even one of value 0. A pair without a value is always drawn. ${GRAPH}`,
  legacy: { parametersPort: 'cutLevel' },
  parameters,
  cost: 'quadratic',
} as const;

function draw(given: GivenGraph, { cutLevel, bipolarCutLevel }: Settings<typeof parameters>): Promise<Drawn> {
  const level = cutLevel ?? bipolarCutLevel;
  const passes = (x: number, least: number): boolean => reaches(cutLevel === undefined ? Math.abs(x) : x, least);
  return drawGraph(given, (pairs) =>
    pairs.flatMap(({ row, column, value, partials }) => {
      const isCut = level !== undefined && (value ?? partials) !== undefined;
      return isCut && !passes(given.relation.number(row, column), level) ? [] : { row, column };
    }),
  );
}

export const alternativesComparisons = rxmcdaPlot.service({
  ...shared,
  name: 'plotAlternativesComparisons-RXMCDA',
  summary: 'Draws a relation among alternatives as a graph.',
  inputs: {
    alternatives: membersInput('alternatives'),
    alternativesComparisons: relationInput('alternativesComparisons', 'The pairs, with or without values.'),
  },
  outputs: { alternativesComparisonsPlot: alternativesPlot },
  diviz: { forms: { cutLevel: [{ name: 'cutLevel', type: 'real', position: 302 }] } },
  example: {
    alternatives: flats.alternatives,
    alternativesComparisons: flats.credibility,
    cutLevel: { cutLevel: 0.7 },
  },
  solve: async ({ alternatives: members, alternativesComparisons: relation }, settings) =>
    on('alternativesComparisonsPlot', await draw({ kind: 'alternatives', members, relation }, settings)),
});

export const criteriaComparisons = rxmcdaPlot.service({
  ...shared,
  name: 'plotCriteriaComparisons-RXMCDA',
  summary: 'Draws a relation among criteria as a graph.',
  inputs: {
    criteria: membersInput('criteria'),
    criteriaComparisons: criteriaRelationInput('criteriaComparisons', 'The pairs, with or without values.'),
  },
  outputs: { criteriaComparisonsPlot: criteriaPlot },
  diviz: { forms: { cutLevel: [{ name: 'cutlevel', type: 'real', position: 302 }] } },
  example: { criteria: flats.table.criteria, criteriaComparisons: flats.importance, cutLevel: { cutLevel: 0.7 } },
  solve: async ({ criteria: members, criteriaComparisons: relation }, settings) =>
    on('criteriaComparisonsPlot', await draw({ kind: 'criteria', members, relation }, settings)),
});
