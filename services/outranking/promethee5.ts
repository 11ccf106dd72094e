import { promethee5, promethee5Parameters } from '../../src/methods/outranking/promethee/promethee5.js';
import {
  defineService,
  idsOutput,
  input,
  numbersIn,
  output,
  scoresOutput,
  summaryOutput,
} from '../../src/engine/declare.js';
import { listed, rounded } from '../../src/model/words.js';
import { offersWithFunctions } from './examples.js';
import { prometheeInputs } from './ports.js';
import { AS_IN_PROMETHEE2 } from './reference.js';

const { alternatives, criteria, ...preferenceInputs } = prometheeInputs;

export default defineService({
  name: 'promethee5',
  purpose: 'choose',
  summary: 'Chooses the portfolio with the largest sum of net flows within a budget and other limits.',
  idea: 'It scores each alternative by comparing it with the others two by two, and then finds the set with the highest total score that keeps to the limits.',
  description: `PROMETHEE V (Brans and Mareschal 1992), solved exactly as a 0-1 programme. Where several portfolios are best, one of them is
given. ${AS_IN_PROMETHEE2}

A limit bounds the sum of a column over the chosen alternatives. The column is that of \`resources\` or, if there is none of that name,
a criterion: \`upperLimits\` of \`{"cost": 200}\` is a budget. A column of 0 and 1 gives a quota. In \`constraints\`, each alternative
stands for 1 if it is chosen and for 0 if not, so \`{"coefficients": {"a": 1, "b": -1}, "operator": "leq", "rhs": 0}\` allows \`a\` only
with \`b\`.

Net flows add up to 0, so about half are negative, and **those alternatives are left out even where the budget has room**. An
\`offset\` of 1 makes every alternative worth having, but favours many small ones over a few good ones.`,
  inputs: {
    ...preferenceInputs,
    resources: input('performanceTable', 'What each alternative uses or brings. A missing row or cell is 0.')
      .with({ columns: 'resource' })
      .optional(),
    lowerLimits: input('criteriaValues', 'The least sum of a resource or a criterion over the portfolio.').optional(),
    upperLimits: input(
      'criteriaValues',
      'The greatest sum of a resource or a criterion over the portfolio.',
    ).optional(),
    constraints: input(
      'alternativesLinearConstraints',
      'Further conditions on which alternatives are chosen.',
    ).optional(),
    alternatives,
    criteria,
  },
  parameters: promethee5Parameters,
  outputs: {
    selected: idsOutput('alternatives', 'The portfolio, which may be empty.'),
    scores: scoresOutput('The net flow, without the offset; higher is better.'),
    usage: output('criteriaValues', 'The sum over the portfolio of each column that has a limit.').by('resource'),
    summary: summaryOutput('optimum, the sum of its net flows with their offsets; count, its size.'),
  },
  finding({ selected, usage }) {
    const ids = [...selected];
    if (ids.length === 0) return 'The best portfolio is empty: none within the limits has a sum of net flows above 0.';
    const sums = Array.from(numbersIn(usage) ?? [], ([id, sum]) => `${rounded(sum)} on ${id}`);
    return `The best portfolio holds ${listed(ids)}.${sums.length > 0 ? ` It comes to ${listed(sums)}.` : ''}`;
  },
  pictures: [
    {
      name: 'portfolio',
      title: 'Portfolio',
      outputs: ['selected', 'scores'],
      async draw({ selected, scores }) {
        const chosen = new Set(selected);
        const groups = [
          { heading: 'Chosen', members: [...chosen] },
          { heading: 'Not chosen', members: [...scores.keys()].filter((id) => !chosen.has(id)) },
        ];
        return (await import('../../src/pictures/relations.js')).groupBoxes(groups, { kind: 'alternatives' });
      },
    },
  ],
  example: { ...offersWithFunctions, upperLimits: { rent: 2000 }, parameters: { offset: 1 } },
  cost: 'open',
  solve: promethee5,
});
