import { input, output, weightsOutput } from '../../src/engine/declare.js';
import { step } from '../ports.js';

export const bestToOthers = input('criteriaValues', 'How many times the best criterion outweighs each one, 1 or more.');

export const weightOrder = input('criteriaValues', 'The place of each criterion, 1 being the most important.');

export const weights = weightsOutput('The weight of each criterion; they sum to 1.');

export const importances = step.byCriterion('The importance q of each criterion.');

export const normalized = step.table('The normalised table r, without constant criteria.');

export const standardDeviations = step.byCriterion('The standard deviation of each column of r.');

export const correlations = output('criteriaMatrix', 'The Pearson correlations of the columns of r.').step();

/** The last paragraph in the entry of each method that weighs by an importance. */
export const fromImportances = `The weights are \`q / Σq\`: the higher, the more a criterion counts. A constant criterion stays out of the formula and gets
weight 0, with a warning; a table with no other is refused. If \`Σq\` is below 1e-12, the criteria that vary get equal
weights, with a warning.`;
