import { output, ports, scoresOutput } from '../../src/engine/declare.js';
import { interactionBars, shapleyBars } from './presentation.js';

export const commonScaleInputs = {
  performanceTable: ports.performanceTable,
  criteriaScales: ports.criteriaScales
    .with({ description: 'The directions. A criterion without one is maximised.' })
    .optional(),
};

export const COMMON_SCALE = `Values are compared across criteria, so all criteria must share one scale on which more is better, as marks out of 20 do.
Otherwise set \`normalization\` to \`minMax\`; the scores then depend on which alternatives take part.`;

export const integralsOutput = scoresOutput('The Choquet integral; higher is better.');

export const indexOutputs = {
  shapleyValues: output('criteriaValues', 'The overall importance of each criterion. They sum to 1.').drawn(
    shapleyBars,
  ),
  interactions: output(
    'criteriaMatrix',
    'From −1 to 1: above 0 two criteria complement each other, and below 0 they overlap.',
  )
    .drawn(interactionBars)
    .optional(),
  vetoIndices: output(
    'criteriaValues',
    'From 0 to 1: how far a low value on the criterion holds a score down.',
  ).optional(),
  favorIndices: output(
    'criteriaValues',
    'From 0 to 1: how far a high value on the criterion is enough for a high score.',
  ).optional(),
};

/** Marks out of 20, where those who are good at one science tend to be good at the other. */
export const marks = {
  columns: ['algebra', 'mechanics', 'essay'],
  rows: { ines: [19, 17, 9], omar: [11, 12, 18], paula: [15, 14, 15], tariq: [13, 16, 12] },
};
