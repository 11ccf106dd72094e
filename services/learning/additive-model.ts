// What the declarations of uta and utadis share.
import { input, output, scoresOutput, summaryOutput, weightsOutput } from '../../src/engine/declare.js';
import { step } from '../ports.js';
import { functionsChart } from '../presentation.js';

export const criteriaBreakpoints = input(
  'criteriaValues',
  'The number of breakpoints of a criterion, where it is not to follow the parameter.',
).optional();

export const modelOutputs = {
  summary: summaryOutput('optimum, the least sum of errors; 0 if the model restores every example.'),
  valueFunctions: output(
    'criteriaFunctions',
    'The points of each value function, worst first, as maut takes them.',
  ).drawn(functionsChart),
  scores: scoresOutput('The overall value U of every alternative, from 0 to 1; higher is better.'),
  errorsPlus: output('alternativesValues', 'σ+, by how much the model overrates each example.'),
  errorsMinus: output('alternativesValues', 'σ−, by how much the model underrates each example.'),
};

export const modelSteps = {
  utilities: step.table('The value of each performance; a row sums to U.'),
  weights: weightsOutput('The value of each function at its best end; they sum to 1.').step(),
};

export const modelDescription = `The model gives an alternative the value \`U\`, the sum of one function for each criterion. Higher is better. A function
starts at 0 on the worst bound of its scale, never falls, and is straight between evenly spaced breakpoints; the values
at the best bounds sum to 1. A bound that \`criteriaScales\` leaves open is the extreme among the alternatives that take
part, examples or not. An example's corrected value is \`V = U − σ+ + σ−\`, and a linear programme makes the sum of all
these errors as small as can be.`;

export const modelCaveat = `Many models usually reach the optimum, and they may disagree on the alternatives that are no examples. The service gives
one of them, always the same for one request. To apply it, send \`valueFunctions\` to \`maut\`, with no weights.`;
