import { output } from '../../../src/engine/declare.js';
import { RELATIONS, relationsFrom } from '../../../src/methods/sorting/clustering/relational.js';
import { parameter } from '../../../src/model/parameter.js';
import { items } from '../diviz.js';
import { alternatives } from '../examples.js';
import { alternativesInput } from '../ports.js';
import { Comparison, relationInput } from '../relations.js';
import { outranking } from './family.js';
import { mcc } from './provider.js';

export default mcc.service({
  name: 'mccPreferenceRelation-ws-Mcc',
  purpose: 'convert',
  summary: 'Splits a valued outranking into indifference, preference and incomparability.',
  description: `A value above \`cutlvl\` counts as 1, and any other as 0. With \`bipolar\`, a positive value of \`cutlvl\` or more counts as 1, a negative one
as far below 0 as 0, and the rest as 0.5. With \`x\` for a pair and \`y\` for its reverse, \`i\` is \`x · y\`, \`p+\` is \`x · (1 − y)\`, \`p-\` is
\`(1 − x) · y\` and \`j\` is \`(1 − x) · (1 − y)\`. Each alternative is indifferent to itself.`,
  legacy: {
    differences:
      'With `bipolar`, the original took `cutlvl` for the negative limit too, so that no value counted as 0.5.',
  },
  inputs: {
    alternatives: alternativesInput,
    alternativesComparisons: relationInput(
      'alternativesComparisons',
      'How far each alternative outranks each other one.',
    ),
  },
  parameters: {
    bipolar: parameter.boolean('Whether values run from negative to positive, 0 being undecided.').default(false),
    cutlvl: parameter.real('The level at which the values are cut.').default(0.5),
  },
  outputs: {
    preferenceRelation: output('alternativesMatrix', 'For all pairs, four values with the ids i, p+, p- and j.'),
  },
  diviz: {
    forms: {
      methodParameters: [
        { name: 'bipolar', type: 'boolean', choices: items('true', 'false'), default: 'false' },
        { name: 'cutlvl', type: 'real', default: '0.5' },
      ],
    },
  },
  example: { alternatives, alternativesComparisons: outranking },
  cost: 'quadratic',
  solve({ alternatives: ids, alternativesComparisons: relation }, { bipolar, cutlvl }, { limits }) {
    const comparison = new Comparison(ids);
    comparison.checkSize('preferenceRelation', limits, RELATIONS.length);
    const outranks = (a: number, b: number): number => {
      if (a === b) return 1;
      const value = relation.number(ids[a], ids[b]);
      if (!bipolar) return Number(value > cutlvl);
      return value !== 0 && Math.abs(value) >= cutlvl ? Number(value > 0) : 0.5;
    };
    return {
      preferenceRelation: comparison.partial(RELATIONS, (r, a, b) => relationsFrom(outranks(a, b), outranks(b, a))[r]),
    };
  },
});
