import { type GroupProblem, groupRanking, groupRankingParameters } from '../../src/methods/analysis/group-ranking.js';
import { quote, refuse } from '../../src/model/errors.js';
import type { Parameter } from '../../src/model/parameter.js';
import { named } from '../../src/model/words.js';
import { checkAlternatives } from '../../src/engine/bounds.js';
import {
  defineService,
  input,
  output,
  ranksOutput,
  scoresOutput,
  summaryOutput,
  winnersOf,
} from '../../src/engine/declare.js';
import type { Service } from '../../src/engine/service.js';
import { unweightedOffers } from '../examples.js';
import { household } from '../groups/examples.js';
import { memberInputs, votingWeights } from '../groups/ports.js';
import { step } from '../ports.js';
import { analysisBinder } from './binder.js';
import { analyse, chosen, firstNote, idleSeed, methodParameter, takesWeights } from './one-method.js';
import { type InputsOfAll, inputsOfAll, withOptional } from './wrapped-method.js';

const own = {
  ...memberInputs,
  votingWeights,
  rankings: input(
    'performanceTable',
    'In place of a method, a column of places for each member; lower is better.',
  ).optional(),
};

const parameters = { ...groupRankingParameters, seed: idleSeed };

const outputs = {
  scores: scoresOutput('The mean place under borda, where lower is better; wins less losses under copeland.'),
  ranks: ranksOutput("The group's ranking: 1 is best; ties share the lowest rank."),
  rankings: output('performanceTable', 'The rank of each alternative, with a column for each member.').by(
    'alternative',
    'member',
  ),
  agreements: output('alternativesValues', "Kendall's tau-b between each member and all the others together.")
    .by('member')
    .drawn({
      name: 'agreement',
      title: 'Who disagrees',
      draw: async (agreements) =>
        agreements.size > 0
          ? (await import('../../src/pictures/questions.js')).agreementBars(agreements as ReadonlyMap<string, number>)
          : undefined,
    }),
  correlations: output('criteriaMatrix', "Kendall's tau-b between each two members.").by('member', 'member'),
  summary: summaryOutput('kendallW, from 0 for no agreement to 1 for the same ranking.'),
  midRanks: step.table('The ranks, where a tie has the mean of its places.').by('alternative', 'member'),
};

export type GroupRankingService<S extends Service> = Service<
  'groupRanking',
  InputsOfAll<S> & typeof own,
  { readonly method: Parameter<string | undefined> } & typeof parameters,
  typeof outputs
>;

export function groupRankingService<S extends Service>(plain: readonly S[]): GroupRankingService<S> {
  const methods = plain.map(forMembers);
  const withoutMethod = {
    ...methods[0],
    name: 'groupRanking',
    inputs: { alternatives: methods[0].inputs.alternatives },
    parameters: {},
  };
  const methodOf = (name?: string): Service => (name === undefined ? withoutMethod : chosen(methods, { method: name }));
  const shared = inputsOfAll(plain) as InputsOfAll<S> & Service['inputs'];
  return defineService({
    name: 'groupRanking',
    purpose: 'analyse',
    summary: 'Ranks for each member of a group, merges the rankings, and shows who disagrees.',
    description: `\`method\` names any service that returns \`ranks\` from a \`performanceTable\`, and its inputs and \`methodParameters\` hold for
all members. A member's table in \`tablesByMember\`, or row in \`weightsByMember\`, replaces the shared one. The method must accept every
member's problem. Rankings that exist already go on \`rankings\`, without a method.

\`borda\` scores by the mean place, weighted by \`votingWeights\`; tied alternatives each take the mean of the places that they fill.
\`copeland\` counts the duels won less those lost, where a duel goes to the side with more of the vote.

\`agreements\` sets each member against the ranking that the rule gives without them, from −1, its reverse, to 1. \`kendallW\` is
Kendall's coefficient of concordance with the correction for ties, in which all members count the same. A figure that does not
exist, as for a single member, has no entry.`,
    inputs: { ...shared, performanceTable: shared.performanceTable.optional(), ...own } as InputsOfAll<S> & typeof own,
    parameters: { method: methodParameter(methods).optional(), ...parameters },
    outputs,
    finding: (result) => `The group ranks ${named(winnersOf(result.ranks))} first. ${firstNote(result) ?? ''}`.trim(),
    pictures: [
      {
        name: 'comparison',
        title: 'Ranks across members',
        outputs: ['rankings'],
        draw: async ({ rankings, ranks }) =>
          (await import('../../src/pictures/heat-maps.js')).rankMap(rankings, ranks, 'member'),
      },
    ],
    cost: 'open',
    example: { ...unweightedOffers, weightsByMember: household.weightsByMember, parameters: { method: 'topsis' } },
    binder: analysisBinder((settings: { readonly method?: string }) => {
      const method = methodOf(settings.method);
      return { name: 'groupRanking', methods: [method], ids: Object.keys(method.parameters) };
    }, own),
    async solve(values, { method: name, rule }, context) {
      const { tablesByMember, weightsByMember, votingWeights, rankings } = values as GroupProblem;
      const method = methodOf(name);
      if (name !== undefined && weightsByMember && !takesWeights(method))
        refuse('weightsByMember', `the method ${quote(method.name)} takes no weights.`);
      if (method.cost === 'quadraticMemory')
        for (const table of tablesByMember?.values() ?? [])
          checkAlternatives(method.name, table.alternatives.length, context.limits);
      return analyse(methods, method, values, context, ({ ranker, problem }) =>
        groupRanking(
          name === undefined ? undefined : ranker,
          { ...problem, tablesByMember, weightsByMember, votingWeights, rankings },
          { rule },
          context,
        ),
      );
    },
  });
}

/** A member may bring the table and the weights, so the hierarchy is left for each run of the method to read. */
function forMembers(method: Service): Service {
  return withOptional(method, ['performanceTable', 'weights', 'criteriaHierarchy']);
}
