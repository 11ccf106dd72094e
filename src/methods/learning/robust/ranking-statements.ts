// Reads the statements of `robustRanking`.
import { quote, refuse } from '../../../model/errors.js';
import type { ProgramParameter } from '../../../model/fragment.js';
import type { PerformanceTable } from '../../../model/performance-table.js';
import { didYouMean } from '../../../model/suggest.js';
import { describeEntry, type Entry, intervalOf, labelOf, numberOf, valuesOf } from '../../../model/value.js';
import { checkField, kinds } from '../../common/fields.js';
import {
  exampleRow,
  pairExamples,
  pairsFromRanks,
  pairsOn,
  type PairsProblem,
  type RowPair,
} from '../../common/pair-examples.js';
import { type Comparison, type RankingStatement, type RankRequirement, type Sign, signs } from './ranking-models.js';

export interface RankingStatements extends PairsProblem {
  /** A ranking of some alternatives; lower is better. */
  readonly referenceRanks?: ReadonlyMap<string, Entry>;
  /** Each has the value `[a, b, sign, c, d]`, and may add a criterion: a leads b by more than (`>`, `>=`, `=`) c leads d. */
  readonly intensities?: readonly ProgramParameter[];
  /** `[best, worst]`, or one rank for both. */
  readonly rankRequirements?: ReadonlyMap<string, Entry>;
}

/** An indifference is the same statement either way round. */
export function pairStatement(ids: readonly string[], port: string, sign: Sign, [a, b]: RowPair): Comparison {
  const [plus, minus] = sign === '=' && b < a ? [b, a] : [a, b];
  return { name: `${ids[a]} ${sign} ${ids[b]}`, port, plus: [plus], sign, minus: [minus] };
}

/** Two whole numbers in order within the limits, from a list of two, an interval, or one number for both. */
export function wholeRange(entry: Entry, least: number, most: number): [number, number] | undefined {
  const values = valuesOf(entry);
  const interval = intervalOf(entry);
  const ends = interval
    ? [
        Math.max(
          interval.lower + Number(interval.lowerOpen ?? false),
          interval.lower === -Infinity ? least : -Infinity,
        ),
        Math.min(interval.upper - Number(interval.upperOpen ?? false), interval.upper === Infinity ? most : Infinity),
      ]
    : values.map((value) => numberOf(value) ?? NaN);
  const [low, high = low] = ends;
  return ends.length <= 2 && ends.every(Number.isInteger) && least <= low && low <= high && high <= most
    ? [low, high]
    : undefined;
}

/** The values of an entry, for a message. */
export function spelt(entry: Entry): string {
  return valuesOf(entry).slice(0, 8).map(describeEntry).join(', ') || 'an empty list';
}

/** Those of the pairs and of the reference ranks, each once. */
export function pairStatements(problem: RankingStatements, ids: readonly string[]): Comparison[] {
  checkField(problem.referenceRanks, 'referenceRanks', kinds.values);
  const pairs = pairExamples(problem, ids);
  const ranked = pairsFromRanks(problem, problem.referenceRanks ?? new Map(), ids);
  const ports: [string, Sign, readonly RowPair[]][] = [
    ['preferences', '>', pairs.preferences],
    ['weakPreferences', '>=', pairsOn(problem, ids, 'weakPreferences')],
    ['indifferences', '=', pairs.indifferences],
    ['referenceRanks', '>', ranked.preferences],
    ['referenceRanks', '=', ranked.indifferences],
  ];
  const distinct = new Map<string, Comparison>();
  for (const [port, sign, stated] of ports) {
    for (const statement of stated.map((pair) => pairStatement(ids, port, sign, pair))) {
      const key = `${statement.plus[0]}${sign}${statement.minus[0]}`;
      if (!distinct.has(key)) distinct.set(key, statement);
    }
  }
  return [...distinct.values()];
}

function intensityStatements(problem: RankingStatements, table: PerformanceTable): Comparison[] {
  const port = 'intensities';
  checkField(problem.intensities, port, { expected: 'an array of { id, value }', fits: Array.isArray });
  return (problem.intensities ?? []).flatMap(({ id, name: label, value }, k) => {
    const name = id ?? label ?? `intensity ${k + 1}`;
    const labels = valuesOf(value ?? null).map((one) => labelOf(one) ?? numberOf(one)?.toString());
    const sign = signs.find((one) => one === labels[2]?.trim());
    if (!sign || labels.length < 5 || labels.length > 6 || labels.includes(undefined)) {
      const expected = 'two alternatives, one of >, >= and =, two more alternatives, and perhaps a criterion';
      refuse(port, `${quote(name)} is ${spelt(value ?? null)}; expected ${expected}.`);
    }
    const [criterion] = labels.slice(5);
    const { criteria } = problem.performanceTable;
    if (criterion !== undefined && !criteria.includes(criterion)) {
      refuse(
        port,
        `${quote(name)} is on ${quote(criterion)}, which is no criterion.${didYouMean(criterion, criteria)}`,
      );
    }
    const scope = criterion === undefined ? undefined : [table.criteria.indexOf(criterion)];
    const rows = [0, 1, 3, 4].flatMap((at) => exampleRow(problem, table.alternatives, labels[at] ?? '', port) ?? []);
    const [a, b, c, d] = rows;
    return rows.length < 4 || scope?.[0] === -1 ? [] : { name, port, plus: [a, d], sign, minus: [b, c], scope };
  });
}

function rankStatements(problem: RankingStatements, ids: readonly string[]): RankRequirement[] {
  const port = 'rankRequirements';
  checkField(problem.rankRequirements, port, kinds.values);
  return [...(problem.rankRequirements ?? [])].flatMap(([id, entry]) => {
    const row = exampleRow(problem, ids, id, port);
    if (row === undefined) return [];
    const expected = `a whole number from 1 to ${ids.length}, or two of them with the best rank first`;
    const [best, worst] =
      wholeRange(entry, 1, ids.length) ??
      refuse(port, `the rank of ${quote(id)} is ${spelt(entry)}; expected ${expected}.`);
    return { name: `rank of ${id}`, port, row, best, worst };
  });
}

/** Those on the rows and columns that take part. */
export function rankingStatements(problem: RankingStatements, table: PerformanceTable): RankingStatement[] {
  return [
    ...pairStatements(problem, table.alternatives),
    ...intensityStatements(problem, table),
    ...rankStatements(problem, table.alternatives),
  ];
}
