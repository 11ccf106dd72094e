import { flowIntervals, promethee3Parameters } from '../../../../../src/methods/outranking/promethee/promethee3.js';
import { checkpoints } from '../../../../../src/model/monitor.js';
import { listsOutput } from '../../../values.js';
import * as flats from '../examples.js';
import { alternatives, indexOf, preferences, requireRivals, rounded } from '../family.js';
import { flowStep, pairsWhere, rankingOutput } from './family.js';

export default flowStep.service({
  name: 'PROMETHEE-III_flows-PUT',
  purpose: 'rank',
  summary: 'Gives the intervals of PROMETHEE III from preference indices, and their order.',
  description: `As \`promethee3\`, but the deviation leaves out the comparison of an alternative with itself, so the intervals are a little
narrower. Their ends have four decimals. An alternative is at least as good as another unless its interval lies wholly below.`,
  legacy: { successor: 'promethee3' },
  inputs: { alternatives, preferences },
  parameters: { alpha: promethee3Parameters.alpha.default(0) },
  outputs: { intervals: listsOutput('The two ends, with the ids LowerFlow and UpperFlow.'), ranking: rankingOutput },
  diviz: {
    inputs: ['alternatives', 'preferences', 'parameters'],
    outputs: ['ranking', 'intervals', 'messages'],
    forms: { parameters: [{ name: 'alpha', type: 'real', default: '0.0' }] },
  },
  example: { alternatives: flats.alternatives, preferences: flats.preferences, parameters: { alpha: 0.15 } },
  cost: 'quadratic',
  async solve({ alternatives: ids, preferences: given }, { alpha }, context) {
    requireRivals(ids);
    const exact = await flowIntervals(
      ids.length,
      indexOf(given, ids),
      { alpha, deviatesFromItself: false },
      checkpoints(context),
    );
    const [lower, upper] = [exact.lower, exact.upper].map((ends) => ends.map(rounded));
    return {
      intervals: {
        valueIds: ['LowerFlow', 'UpperFlow'],
        lists: new Map(ids.map((id, a) => [id, [lower[a], upper[a]]])),
      },
      ranking: pairsWhere(ids, (a, b) => upper[a] >= lower[b]),
    };
  },
});
