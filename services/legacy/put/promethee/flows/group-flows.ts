import { numbersFor } from '../../../../../src/methods/common/problem.js';
import { tabulate } from '../../../../../src/methods/common/relations.js';
import { dot } from '../../../../../src/methods/numerics/statistics.js';
import { gridRelation } from '../../../../../src/model/relation.js';
import { input, output } from '../../../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { alternatives, prometheeStep, rounded } from '../family.js';
import { memberInputs, membersIn, memberWeights, sent, weightFields, weightsOfMembers } from '../members.js';

export default prometheeStep.service({
  name: 'PROMETHEE-II-GDSS_flows-PUT',
  purpose: 'rank',
  summary: 'Adds up the net flows of the members of a group.',
  description: `Two to ten members are numbered from 1. The result is the sum of their flows times their weights, to four decimals. The
weights are **not** divided by their sum. \`groupRanking\` does a like job from the members' tables and weights.`,
  // The descriptor has the count of the members as if it were a port.
  legacy: { divizSettings: { ids: /^nbDM/, read: () => ({}) } },
  inputs: {
    alternatives,
    ...memberInputs('flows_', (_, k) => input('alternativesValues', `The net flows of member ${k}.`)),
  },
  parameters: memberWeights,
  outputs: {
    aggregated_flows: output('alternativesMatrix', 'The flows as given, in the columns DM1, DM2 and so on.').by(
      'alternative',
      'member',
    ),
    ranking: output('alternativesValues', 'The flow of the group; higher is better.'),
  },
  diviz: {
    inputs: ['alternatives'],
    forms: { method_parameters: weightFields },
  },
  example: {
    alternatives: flats.alternatives,
    flows_1: flats.flows,
    flows_2: { harbour: 0.1, centre: 0.4, suburb: -0.5 },
    method_parameters: { decisionMaker1: 0.6, decisionMaker2: 0.4 },
  },
  solve(problem, settings) {
    const ids = problem.alternatives;
    const members = membersIn(problem, 'flows_');
    const flows = members.map((k) => numbersFor(ids, sent(problem, `flows_${k}`), `flows_${k}`, 'flow'));
    const { weights, messages } = weightsOfMembers(members, settings);
    return {
      aggregated_flows: gridRelation(
        ids,
        members.map((k) => `DM${k}`),
        tabulate(ids.length, members.length, (a, k) => flows[k][a]),
      ),
      ranking: new Map(
        ids.map((id, a) => [
          id,
          rounded(
            dot(
              weights,
              flows.map((own) => own[a]),
            ),
          ),
        ]),
      ),
      messages,
    };
  },
});
