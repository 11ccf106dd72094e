import { electre3, electre3Parameters } from '../../src/methods/outranking/electre/electre3.js';
import { defineService, selection, weightedTable } from '../../src/engine/declare.js';
import { offersWithThresholds } from './examples.js';
import { concordance, criteriaThresholds, effectInputs, pairsOutput, partialRankingOutputs } from './ports.js';
import { AFFINE, CREDIBILITY, EFFECTS, LEAD, NOISE, THRESHOLDS, TWO_ORDERS } from './reference.js';
import { hasseDiagram } from './presentation.js';

export default defineService({
  name: 'electre3',
  purpose: 'rank',
  summary: 'Ranks by the credibility of each outranking, with thresholds and vetoes, and shows what is incomparable.',
  idea: 'It compares the alternatives two by two, as in a vote: one outranks another if criteria of enough weight are on its side and none is strongly against it. Those that outrank most, and are outranked least, come first.',
  description: `ELECTRE III (Roy 1978). ${LEAD}
${CREDIBILITY}

${THRESHOLDS} ${AFFINE} ${NOISE}

Two distillations follow, with \`s(x) = alpha · x + beta\`. To draw a class, the level \`λ\` starts at the largest \`σ\` among the
alternatives that are left. In each round it drops to the largest \`σ\` among the candidates below \`λ − s(λ)\`, or to 0; \`a\` beats \`b\`
when \`σ(a, b) > λ\` and \`σ(a, b) > σ(b, a) + s(σ(a, b))\`; and only those with the most wins less losses stay candidates. The rounds
end with one candidate, or at \`λ = 0\`. The ascending distillation keeps those with the fewest, and so starts from the worst.

${TWO_ORDERS}

${EFFECTS}`,
  inputs: { ...weightedTable, criteriaThresholds, ...selection, ...effectInputs },
  parameters: electre3Parameters,
  outputs: {
    ...partialRankingOutputs,
    concordance,
    credibility: pairsOutput('The credibility σ that the row outranks the column.'),
  },
  pictures: [hasseDiagram],
  example: offersWithThresholds,
  cost: 'quadraticMemory',
  solve: electre3,
});
