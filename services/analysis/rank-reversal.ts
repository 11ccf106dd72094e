import { rankReversal } from '../../src/methods/analysis/rank-reversal.js';
import { defineService, output, wholeNumbers } from '../../src/engine/declare.js';
import type { Service } from '../../src/engine/service.js';
import { offers } from '../examples.js';
import { counted, named } from '../../src/model/words.js';
import { analyse, chosen, idleSeed, type MethodAnd, methodParameter, oneMethodBinder, WRAPPING } from './one-method.js';
import { type InputsOfAll, inputsOfAll } from './wrapped-method.js';

function whoTurnsPairsRound(reversals: ReadonlyMap<string, number>): string {
  if (reversals.size === 0) return 'No alternative could be left out.';
  const culprits = [...reversals].flatMap(([id, pairs]) => (pairs > 0 ? id : []));
  return culprits.length > 0
    ? `Some of the others change places without ${culprits.length > 1 ? 'any one of ' : ''}${named(culprits)}.`
    : `Each of ${counted(reversals.size, 'alternative')} was left out in turn, and no two of the others changed places.`;
}

const outputs = {
  reversals: output('alternativesValues', 'How many pairs of the others are turned round without this alternative.')
    .from(wholeNumbers)
    .says(whoTurnsPairsRound),
};

export type RankReversalService<S extends Service> = Service<
  'rankReversal',
  InputsOfAll<S>,
  MethodAnd<{ seed: typeof idleSeed }>,
  typeof outputs
>;

export function rankReversalService<S extends Service>(methods: readonly S[]): RankReversalService<S> {
  return defineService({
    name: 'rankReversal',
    purpose: 'analyse',
    summary: 'Tests whether dropping one alternative turns the order of the others round.',
    description: `The method runs once on the whole problem, and once without each alternative. A reversal is a pair with \`a\` strictly above
\`b\` in the first run and strictly below it in the second; a tie that comes or goes is none. Lower is better: 0 everywhere means that no
order rests on the presence of a single third alternative. The messages name up to 100 pairs for each alternative.

The alternative is left out as an inactive one is, so the examples that name it go with it.

${WRAPPING}`,
    inputs: inputsOfAll(methods),
    parameters: { method: methodParameter(methods), seed: idleSeed },
    outputs,
    cost: 'open',
    example: { ...offers, parameters: { method: 'topsis' } },
    binder: oneMethodBinder('rankReversal', methods),
    solve: (values, settings, context) =>
      analyse(methods, chosen(methods, settings), values, context, ({ ranker, problem }) =>
        rankReversal(ranker, problem, {}, context),
      ),
  });
}
