import { credibilityOf } from '../../../src/methods/outranking/blocks/credibility.js';
import { quoteAll } from '../../../src/model/errors.js';
import { warning } from '../../../src/model/message.js';
import { output } from '../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { filtered, filterInput } from '../ports.js';
import { Comparison, relationInput } from '../relations.js';
import { alternatives } from './family.js';
import { jMcda } from './provider.js';

export default jMcda.service({
  name: 'ElectreOutranking-J-MCDA',
  purpose: 'rank',
  summary: 'Combines concordances and discordances into the credibility of each outranking.',
  description: `The credibility is 0 if a discordance \`d\` is 1, and otherwise the concordance \`C\` times \`(1 − d) / (1 − C)\` for every \`d\`
above \`C\`. \`criteria\` only selects the discordances that count. Both relations must hold all pairs, the diagonal included.`,
  legacy: { successor: 'electre3' },
  inputs: {
    alternatives,
    criteria: filterInput('criteria'),
    concordance: relationInput('concordance', 'The concordance of each pair.'),
    discordances: relationInput('discordances', 'The discordance of each pair on each criterion.'),
  },
  outputs: { outranking: output('alternativesMatrix', 'The credibility, from 0 to 1, of all pairs.').pairwise() },
  diviz: { inputs: ['alternatives', 'criteria', 'discordances', 'concordance'] },
  example: { concordance: flats.concordance, discordances: flats.discordances },
  cost: 'quadraticMemory',
  solve({ alternatives, criteria, concordance, discordances }) {
    const ids = filtered([...concordance.ids(), ...discordances.ids()], alternatives, 'concordance');
    const comparison = new Comparison(ids);
    const counted = comparison.criteriaIn(discordances).filter((id) => criteria?.has(id) ?? true);
    const absent = [...(criteria ?? [])].filter((id) => !counted.includes(id));
    return {
      outranking: comparison.valued((a, b) =>
        credibilityOf(concordance.degree(ids[a], ids[b]), discordances.degrees(ids[a], ids[b], counted)),
      ),
      messages:
        absent.length > 0 ? [warning(`discordances has no values on ${quoteAll(absent)}; they count as 0.`)] : [],
    };
  },
});
