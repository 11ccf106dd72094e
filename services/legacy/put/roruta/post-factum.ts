import { type Input, input } from '../../../../src/engine/declare.js';
import type { Service } from '../../../../src/engine/service.js';
import {
  holdsTarget,
  leastFactor,
  missingValue,
  type RankingTarget,
} from '../../../../src/methods/learning/robust/post-factum.js';
import { RankingModels } from '../../../../src/methods/learning/robust/ranking-models.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import type { MemberSet, Pair } from '../../../../src/model/fragment.js';
import { warning } from '../../../../src/model/message.js';
import { parameter } from '../../../../src/model/parameter.js';
import type { PerformanceTable } from '../../../../src/model/performance-table.js';
import { describeEntry, numberOf } from '../../../../src/model/value.js';
import { items } from '../../diviz.js';
import type { Participants } from '../../statements.js';
import { twins } from './family.js';

const reject = (cause: string): never => refuse('target', cause);

/** Each reads the target among the alternatives that take part. The examples are of an improvement and of a deterioration. */
const targets = {
  Preference: {
    aim: 'to be at least as good as another',
    input: input('alternativesMatrix', 'Its first pair: the alternative, and the one that it is to match.').map(
      (pairs: Iterable<Pair>) =>
        (participants: Participants): RankingTarget => {
          const { row, column } = [...pairs].find(({ value }) => value !== null) ?? reject('it holds no pair.');
          return { row: participants.row(row, reject), rival: participants.row(column, reject) };
        },
    ),
    examples: [
      { columns: ['centre'], rows: { suburb: [1] } },
      { columns: ['centre'], rows: { harbour: [1] } },
    ],
  },
  Rank: {
    aim: 'to have a rank, or a better one',
    input: input(
      'alternativesValues',
      'One alternative, and its rank from 1 to n. In XMCDA 2 its alternativeValue may stand alone.',
    ).map((ranks) => (participants: Participants): RankingTarget => {
      if (ranks.size !== 1) reject(`it holds ${ranks.size} alternatives; expected one.`);
      const [[id, entry], { length: n }] = [[...ranks][0], participants.ids];
      const rank = numberOf(entry) ?? NaN;
      if (Number.isInteger(rank) && rank >= 1 && rank <= n) return { row: participants.row(id, reject), rank };
      return reject(`the rank of ${quote(id)} is ${describeEntry(entry)}; expected a whole number from 1 to ${n}.`);
    }),
    examples: [{ suburb: 2 }, { harbour: 2 }],
  },
} as const;

const changes = {
  ImprovementOrMissingValue: {
    types: ['improvement', 'missing-value'],
    summary: 'Tells what an alternative lacks',
    description:
      '`improvement` is the least factor, 1 or more, at which the target holds. `missing-value` is the value that it lacks.',
  },
  DeteriorationOrSurplusValue: {
    types: ['deterioration', 'surplus-value'],
    summary: 'Tells what an alternative can lose and yet be able',
    description: `\`deterioration\` is the least factor, up to 1, at which the target still holds; it is 1, with a warning, for a necessary target
that fails already. \`surplus-value\` is the value that it can spare.`,
  },
} as const;

const FACTOR = `A factor multiplies the alternative's performances on the selected criteria, each kept within the extremes of its column,
and the models are built again on that table. Every criterion is maximised. If no factor will do, the request is refused; on a
node of a hierarchy the value is then \`model infeasible\`.`;

function selected(sets: readonly MemberSet[] | undefined, { criteria }: PerformanceTable): number[] {
  if (!sets?.length) return [...criteria.keys()];
  const ids = new Set(sets.flatMap(({ members }) => members));
  for (const id of ids)
    if (!criteria.includes(id)) refuse('selected-criteria', `${quote(id)} is not an active criterion.`);
  return [...criteria.keys()].filter((j) => ids.has(criteria[j]));
}

type Name = `RORUTA-PostFactum-${keyof typeof targets}Related${keyof typeof changes}${'' | 'Hierarchical'}-PUT`;

function postFactum(kind: keyof typeof targets, way: keyof typeof changes): readonly Service<Name>[] {
  const { aim, input: targetInput, examples } = targets[kind];
  const { types, summary, description } = changes[way];
  const [change] = types;
  const target: Input<(participants: Participants) => RankingTarget> = targetInput;
  return twins({
    name: `PostFactum-${kind}Related${way}`,
    summary: `${summary} ${aim}.`,
    description: `${description} ${FACTOR}`,
    legacy: {
      differences:
        "The original's factors could be off by twice the precision, and a deterioration could exceed 1. It took a necessary pair for a strict one, and failed on a necessary rank that already held.",
    },
    without: ['criteria-preference-directions'],
    inputs: {
      target,
      'selected-criteria': input('criteriaSets', 'The criteria to multiply; by default all.').optional(),
    },
    parameters: {
      type_of_result: parameter.choice('A factor on the performances, or a value.', types).default(change),
      possible_or_necessary: parameter
        .choice('Whether the target is to hold in every model, or in some.', ['necessary', 'possible'])
        .default('necessary'),
      precision: parameter.real('How near a factor must come.', { above: 0, below: 1 }).default(0.005),
    },
    outputs: { result: ['alternativesValues', "The alternative's factor or value."] },
    isLone: true,
    fields: [
      { name: 'type_of_result', choices: items(...types) },
      { name: 'precision', type: 'real', default: '0.005' },
      { name: 'possible_or_necessary', choices: items('possible', 'necessary'), default: 'necessary' },
    ],
    example: { target: examples[change === 'improvement' ? 0 : 1] },
    solve:
      ({ models, regression, participants, problem, settings, isTwin, messages }) =>
      async (node, _, monitor) => {
        const { type_of_result: type, possible_or_necessary: modality, precision } = settings;
        const goal = { ...problem.target(participants), scope: node.scope };
        const id = participants.ids[goal.row];
        if (type !== change) {
          const missing = await missingValue(models, goal, modality, monitor);
          if (type === 'surplus-value' && missing === -Infinity)
            reject(
              `${quote(id)} has the last rank or a better one whatever it loses; expected a rank below ${models.count}.`,
            );
          return { result: new Map([[id, Math.max(0, type === 'missing-value' ? missing : -missing)]]) };
        }

        const holds = async (table: PerformanceTable): Promise<boolean> => {
          const changed = new RankingModels({ ...regression, table });
          return (await changed.isConsistent(monitor)) && holdsTarget(changed, goal, modality, monitor);
        };
        const { table } = regression;
        const criteria = selected(problem['selected-criteria'], table);
        const factor = await leastFactor({ table, row: goal.row, criteria, change, precision }, holds, monitor);
        if (factor !== undefined) return { result: new Map([[id, factor]]) };
        const fails = `the target of ${quote(id)} is not ${modality}${node.id === undefined ? '' : ` on ${quote(node.id)}`}`;
        if (change === 'deterioration' && modality === 'necessary') {
          messages.push(warning(`${fails} even now, so it can lose nothing.`));
          return { result: new Map([[id, 1]]) };
        }
        if (isTwin) return { result: new Map([[id, 'model infeasible']]) };
        return reject(
          `${fails}, even ${change === 'improvement' ? 'with the best performances on the selected criteria' : 'now'}.`,
        );
      },
  });
}

export const postFactumServices = (['Preference', 'Rank'] as const).flatMap((kind) =>
  (['ImprovementOrMissingValue', 'DeteriorationOrSurplusValue'] as const).flatMap((way) => postFactum(kind, way)),
);
