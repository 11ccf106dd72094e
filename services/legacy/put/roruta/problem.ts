// The inputs that all the RORUTA services share, and the compatible models that they stand for.
import { fragmentsInput, input } from '../../../../src/engine/declare.js';
import type { Problem } from '../../../../src/engine/service.js';
import type { Regression } from '../../../../src/methods/learning/robust/compatible-models.js';
import type {
  Comparison,
  RankingStatement,
  RankRequirement,
  Sign,
} from '../../../../src/methods/learning/robust/ranking-models.js';
import { wholeRange } from '../../../../src/methods/learning/robust/ranking-statements.js';
import type { Scope } from '../../../../src/methods/learning/robust/step-model.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import type { Details, HierarchyNode, Naming, Pair } from '../../../../src/model/fragment.js';
import { membersOf } from '../../../../src/model/sets.js';
import { didYouMean } from '../../../../src/model/suggest.js';
import { describeEntry, type Entry, labelOf, numberOf, type Value, valuesOf } from '../../../../src/model/value.js';
import { alternativesInput, criterionIdsInput, performancesInput, rowsOf } from '../../ports.js';
import { countsFromPoints, numbersOrZero, Participants } from '../../statements.js';

const EPSILON = 0.01;

/** In the order in which a reduct lists them. */
const SIGNS = new Map<string, Sign>([
  ['strong', '>'],
  ['weak', '>='],
  ['indif', '='],
]);

const KINDS =
  'Each list has the comparisonType strong, weak or indif; in XMCDA 3, 4 and JSON, that is its mcdaConcept or id.';

export const commonInputs = {
  alternatives: alternativesInput,
  criteria: criterionIdsInput,
  performances: performancesInput,
  'characteristic-points': input(
    'criteriaValues',
    'The evenly spaced breakpoints of a criterion; with fewer than 2, every performance is one.',
  )
    .with({ role: 'criteriaBreakpoints' })
    .optional(),
  'criteria-preference-directions': input(
    'criteriaValues',
    '1 for a criterion that is minimised; all others are maximised.',
  ).optional(),
  preferences: fragmentsInput('alternativesMatrix', `Pairs of alternatives. ${KINDS}`)
    .with({ asWritten: true })
    .optional(),
  'intensities-of-preferences': fragmentsInput(
    'alternativesSetsMatrix',
    `The lead within one set of two against that within another. ${KINDS}`,
  ).optional(),
  'rank-related-requirements': fragmentsInput(
    'alternativesValues',
    'An interval of ranks for an alternative, either way round.',
  )
    .with({ asWritten: true })
    .optional(),
  'hierarchy-of-criteria': input(
    'criteriaHierarchy',
    'Nodes with unique ids, each of which holds nodes or a set of criteria.',
  ),
};

type Common = Problem<typeof commonInputs>;
export type RorutaProblem = Pick<Common, 'alternatives' | 'criteria' | 'performances'> & Partial<Common>;

/** A node of the hierarchy, or without one the whole. */
export interface Node {
  readonly id?: string;
  readonly scope?: Scope;
}

export interface Study {
  readonly participants: Participants;
  readonly regression: Regression<RankingStatement>;
  /** Children before their parent. */
  readonly nodes: readonly Node[];
  /** The preferences, which come first among the statements, as a reduct writes them. */
  readonly labels: readonly string[];
}

function nodesOf(
  roots: readonly HierarchyNode[],
  criteria: readonly string[],
  known: readonly string[],
): Required<Node>[] {
  const port = 'hierarchy-of-criteria';
  const nodes: Required<Node>[] = [];
  const visit = ({ criterion: id, children }: HierarchyNode): number[] => {
    if (children.length === 0) {
      if (criteria.includes(id)) return [criteria.indexOf(id)];
      return known.includes(id)
        ? []
        : refuse(port, `${quote(id)} is neither a criterion nor a node that holds any.${didYouMean(id, criteria)}`);
    }
    const scope = [...new Set(children.flatMap(visit))];
    if (nodes.some((node) => node.id === id)) refuse(port, `two nodes have the id ${quote(id)}.`);
    nodes.push({ id, scope });
    return scope;
  };
  roots.forEach(visit);
  return nodes.length > 0 ? nodes : refuse(port, 'it has no node that holds a criterion.');
}

function kindOf({ comparisonType, concept, name, id }: Naming & Details, port: string): [kind: string, sign: Sign] {
  const kind = comparisonType ?? [concept, name, id].find((one) => one !== undefined && SIGNS.has(one));
  const sign = SIGNS.get(kind ?? '');
  if (kind && sign) return [kind, sign];
  return refuse(
    port,
    `a list of pairs has ${kind ? `the comparisonType ${quote(kind)}` : 'no comparisonType'}; expected strong, weak or indif.`,
  );
}

/** Reads the statements, each of which may name the node or the criterion that it is on. */
class StatementReader {
  constructor(
    private readonly participants: Participants,
    private readonly criteria: readonly string[],
    private readonly nodes?: readonly Required<Node>[],
  ) {}

  preferences(lists: Common['preferences'] = []): (readonly [Comparison, label: string])[] {
    const port = 'preferences';
    const all = lists.flatMap((list) => {
      const pairs: Pair[] = [...list.content];
      // In a table of pairs, 0 says that one does not hold.
      const stated = list.comparisonType
        ? pairs
        : pairs.filter(({ value }) => value !== null && numberOf(value ?? 1) !== 0);
      return stated.flatMap(({ row, column, value }) => {
        const [kind, sign] = kindOf(list, port);
        const [a, b] = this.participants.rows(port, row, column) ?? [];
        const { scope, suffix } = this.partNamed(this.nodes && value, port);
        const statement = { name: `${row} ${sign} ${column}${suffix}`, port, plus: [a], sign, minus: [b], scope };
        return a === undefined ? [] : [[statement, `${row} ${kind} ${column}${suffix}`] as const];
      });
    });
    return [...SIGNS.values()].flatMap((sign) => all.filter(([statement]) => statement.sign === sign));
  }

  intensities(lists: Common['intensities-of-preferences'] = []): Comparison[] {
    const port = 'intensities-of-preferences';
    return lists.flatMap((list) =>
      list.content.flatMap(({ row, column, value }) => {
        const [, sign] = kindOf(list, port);
        const sets = [row, column].map((set) => membersOf(set));
        const name = sets.map((set) => `(${set.join(', ')})`).join(` ${sign} `);
        if (sets.some(({ length }) => length !== 2))
          refuse(port, `${name} is no intensity; expected two alternatives in each set.`);
        const [a, b, c, d] = this.participants.rows(port, ...sets.flat()) ?? [];
        const { scope, suffix } = this.partNamed(value, port);
        return a === undefined ? [] : { name: name + suffix, port, plus: [a, d], sign, minus: [b, c], scope };
      }),
    );
  }

  /** An entry holds intervals, each of which a label may follow. */
  ranks(lists: Common['rank-related-requirements'] = []): RankRequirement[] {
    const port = 'rank-related-requirements';
    const { length: n } = this.participants.ids;
    return lists
      .flatMap(({ content }) => [...content])
      .flatMap(([id, entry]) => {
        const [row] = this.participants.rows(port, id) ?? [];
        const values = row === undefined ? [] : valuesOf(entry);
        return values.flatMap((value, k) => {
          if (k > 0 && isInterval(values[k - 1]) && !isInterval(value)) return [];
          const ordered =
            isInterval(value) && value.lower > value.upper
              ? { ...value, lower: value.upper, upper: value.lower }
              : value;
          const [best, worst] =
            (isInterval(ordered) ? wholeRange(ordered, 1, n) : undefined) ??
            refuse(
              port,
              `the rank of ${quote(id)} is ${describeEntry(value)}; expected an interval of whole numbers from 1 to ${n}.`,
            );
          const { scope, suffix } = this.partNamed(this.nodes && values[k + 1], port);
          return { name: `rank of ${id}${suffix}`, port, row, best, worst, scope };
        });
      });
  }

  private partNamed(value: Entry | undefined, port: string): { scope?: Scope; suffix: string } {
    const label = labelOf(value ?? null)?.trim();
    if (!label || label === '0') return { suffix: '' };
    const { criteria, nodes = [] } = this;
    const scope =
      nodes.find(({ id }) => id === label)?.scope ?? (criteria.includes(label) ? [criteria.indexOf(label)] : undefined);
    if (scope) return { scope, suffix: `[${label}]` };
    const hint = didYouMean(label, [...criteria, ...nodes.map(({ id }) => id)]);
    return refuse(
      port,
      `a statement is on ${quote(label)}; expected an active criterion${this.nodes ? ' or a node' : ''}.${hint}`,
    );
  }
}

function isInterval(value: Value): value is Extract<Value, { kind: 'interval' }> {
  return typeof value === 'object' && value?.kind === 'interval';
}

export function studyOf(problem: RorutaProblem, strict: boolean): Study {
  const { criteria: ids, performances, 'hierarchy-of-criteria': hierarchy } = problem;
  const participants = new Participants(problem.alternatives);
  const nodes = hierarchy && nodesOf(hierarchy, ids, performances.criteria);
  const reader = new StatementReader(participants, ids, nodes);
  const preferences = reader.preferences(problem.preferences);
  const directions = numbersOrZero(
    ids,
    problem['criteria-preference-directions'],
    'criteria-preference-directions',
    'direction',
  );
  const regression: Study['regression'] = {
    table: rowsOf(performances, participants.ids, { ids, scales: new Map() }),
    directions: directions.map((direction) => (direction === 1 ? 'min' : 'max')),
    counts: countsFromPoints(ids, problem['characteristic-points'], 'characteristic-points'),
    statements: [
      ...preferences.map(([statement]) => statement),
      ...reader.intensities(problem['intensities-of-preferences']),
      ...reader.ranks(problem['rank-related-requirements']),
    ],
    epsilon: EPSILON,
    strict,
  };
  return { participants, regression, nodes: nodes ?? [{}], labels: preferences.map(([, label]) => label) };
}
