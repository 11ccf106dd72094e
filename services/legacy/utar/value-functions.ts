import { input } from '../../../src/engine/declare.js';
import type { Problem } from '../../../src/engine/service.js';
import { choicesFor } from '../../../src/methods/common/problem.js';
import type { Comparison } from '../../../src/methods/learning/robust/ranking-models.js';
import { pairStatement } from '../../../src/methods/learning/robust/ranking-statements.js';
import { type Choice, singleModel } from '../../../src/methods/learning/robust/single-model.js';
import { GENERAL, type LearntModel } from '../../../src/methods/learning/value-functions.js';
import { quote, refuse } from '../../../src/model/errors.js';
import type { Pair, Relation } from '../../../src/model/fragment.js';
import type { Message } from '../../../src/model/message.js';
import type { Monitor } from '../../../src/model/monitor.js';
import { parameter } from '../../../src/model/parameter.js';
import { numberOf } from '../../../src/model/value.js';
import { items } from '../diviz.js';
import { table } from '../examples.js';
import { alternativesInput, criterionIdsInput, parameterInput, performancesInput, rowsOf } from '../ports.js';
import { countsFromSegments, functionsOutput, Participants, rankedPairs, warnOfErrors } from '../statements.js';
import { shortIds, utar } from './provider.js';

const inputs = {
  alternatives: alternativesInput.with({ aliases: ['alt'] }),
  criteria: criterionIdsInput.with({ aliases: ['crit'] }),
  performanceTable: performancesInput.with({ aliases: ['perfTable'] }),
  preferencesDirections: input('criteriaValues', 'The label min or max for each criterion.').with({
    aliases: ['prefDir', 'preferenceDirections'],
  }),
  segments: input(
    'criteriaValues',
    'The number of segments of each function; without it, every performance is a breakpoint.',
  )
    .with({ aliases: ['critSeg', 'criteriaSegments'], role: 'criteriaBreakpoints' })
    .optional(),
  alternativesRanking: input('alternativesValues', 'The rank of each example; lower is better.')
    .with({ aliases: ['altRank'] })
    .optional(),
  alternativesPreferences: input(
    'alternativesMatrix',
    'Pairs whose first is preferred. A number on one replaces delta for it.',
  )
    .with({ aliases: ['altComp1'] })
    .optional(),
  alternativesIndifferences: input('alternativesMatrix', 'Pairs of equal value.')
    .with({ aliases: ['altComp2'] })
    .optional(),
  delta: parameterInput(
    'delta',
    parameter.real('The least lead of a preferred alternative.', { above: 0, below: 1 }),
  ).optional(),
};

function statedPairs(participants: Participants, relation: Relation = [], port: string, sign: '>' | '='): Comparison[] {
  const pairs: Iterable<Pair> = relation;
  return [...pairs].flatMap(({ row, column, value }) => {
    const [a, b] = (value === null ? undefined : participants.rows(port, row, column)) ?? [];
    if (a === undefined) return [];
    const gap = sign === '>' && value !== undefined ? numberOf(value) : undefined;
    return { ...pairStatement(participants.ids, port, sign, [a, b]), gap };
  });
}

async function valueFunctionsOf(
  problem: Problem<typeof inputs>,
  choice: Choice,
  delta: number,
  monitor: Monitor,
): Promise<Pick<LearntModel, 'valueFunctions'> & { messages: Message[] }> {
  const { criteria: ids, segments } = problem;
  const participants = new Participants(problem.alternatives);
  const stated = [
    ...rankedPairs(participants, problem.alternativesRanking ?? new Map(), 'alternativesRanking'),
    ...statedPairs(participants, problem.alternativesPreferences, 'alternativesPreferences', '>'),
    ...statedPairs(participants, problem.alternativesIndifferences, 'alternativesIndifferences', '='),
  ];
  if (stated.length === 0)
    refuse(
      'alternativesRanking',
      'no pair of active alternatives is compared; expected a ranking, or preferences and indifferences.',
    );
  const rows = [...new Set(stated.flatMap(({ plus, minus }) => [...plus, ...minus]))];
  const renumbered = (some: readonly number[]): number[] => some.map((row) => rows.indexOf(row));
  const performanceTable = rowsOf(
    problem.performanceTable,
    rows.map((row) => participants.ids[row]),
    { ids, scales: new Map() },
  );
  const preferencesDirections = new Map([...problem.preferencesDirections].filter(([id]) => ids.includes(id)));
  const regression = {
    table: performanceTable,
    directions: choicesFor({ performanceTable, preferencesDirections }, 'preferencesDirections', ids, [
      'min',
      'max',
    ]).map(
      (direction, j) =>
        direction ?? refuse('preferencesDirections', `${quote(ids[j])} has no direction; expected min or max.`),
    ),
    counts: segments ? countsFromSegments(ids, segments, 'segments') : ids.map(() => GENERAL),
    statements: stated.map((one) => ({ ...one, plus: renumbered(one.plus), minus: renumbered(one.minus) })),
    epsilon: problem.delta ?? delta,
    strict: false,
  };
  const { valueFunctions, errors } = await singleModel(regression, choice, 'utastar', monitor);
  return { valueFunctions, messages: [...participants.warnings, ...warnOfErrors(errors)] };
}

const shared = {
  purpose: 'learn',
  outputs: { valueFunctions: functionsOutput('criteria') },
  example: {
    ...table,
    preferencesDirections: { rent: 'min', commute: 'min' },
    segments: { rent: 2, commute: 1 },
    alternativesRanking: { harbour: 1, suburb: 2, centre: 3 },
  },
  cost: 'quadratic',
} as const;

const MODEL = `Only the alternatives that are in some pair, or in the ranking, take part, and they alone set the bounds. If no functions
restore all the pairs, it gives an optimum of UTASTAR, with a warning.`;

const SHORTENED = ['alternativesRanking', 'criteria', 'segments', 'performanceTable', 'preferencesDirections'] as const;

const CHOICES = new Map<string | undefined, Choice>([
  ['ac', 'centre'],
  ['md', 'largestGap'],
  ['mv', 'mean'],
]);

const utastar = utar.service({
  ...shared,
  name: 'UTASTAR-UTAR',
  summary: 'Learns value functions from a ranking or from pairs, by UTASTAR.',
  description: `${MODEL} Otherwise \`method\` picks among those that do: \`ac\` the analytic centre, \`md\` one whose least lead is largest, \`mv\`
the mean of those in which a criterion weighs least and most, and anything else any one. \`delta\` is 0.00001 by default.`,
  legacy: { successor: 'uta', messagesAlias: 'message' },
  inputs: { ...inputs, method: parameterInput('method', parameter.text('One of ac, md, mv and none.')).optional() },
  diviz: {
    versions: ['1.0', '1.1'],
    ...shortIds(...SHORTENED),
    forms: { method: [{ position: 302, choices: items('none', 'ac', 'mv', 'md') }] },
  },
  solve: (problem, _, monitor) =>
    valueFunctionsOf(problem, CHOICES.get(problem.method?.trim()) ?? 'any', 0.00001, monitor),
});

const acutaIds = shortIds(...SHORTENED, 'alternatives', 'alternativesPreferences', 'alternativesIndifferences');
const delta = [{ type: 'real', position: 302 }] as const;

const acuta = utar.service({
  ...shared,
  name: 'ACUTA-UTAR',
  summary: 'Learns value functions from a ranking or from pairs, as the analytic centre of all that fit.',
  description: `${MODEL} \`delta\` is 0.001 by default.`,
  legacy: {
    successor: 'robustRanking',
    messagesAlias: 'message',
    differences: 'The last edition of the original passed over `delta`; we read it, as its description says.',
  },
  inputs,
  diviz: [
    { ...acutaIds, versions: ['2.0'], forms: { delta } },
    {
      ...acutaIds,
      versions: ['1.0', '1.1'],
      forms: { delta, level: [{ type: 'real', position: 402 }] },
      unserved: ['level', 'otherValueFunctions'],
    },
  ],
  solve: (problem, _, monitor) => valueFunctionsOf(problem, 'centre', 0.001, monitor),
});

export const valueFunctionServices = [utastar, acuta] as const;
