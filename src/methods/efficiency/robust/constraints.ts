// The constraints of `robustDea`, which bound a sum of weights as a share of all the weights on its side.
import { quote, refuse } from '../../../model/errors.js';
import type { LinearConstraint } from '../../../model/fragment.js';
import { type Message, warning } from '../../../model/message.js';
import type { PerformanceTable } from '../../../model/performance-table.js';
import { didYouMean } from '../../../model/suggest.js';
import { tableWithGaps } from '../../common/problem.js';
import type { Row, Term } from '../../numerics/solver/programme.js';
import type { EfficiencyModel } from './model.js';

export interface NamedConstraint {
  readonly port: string;
  /** For messages. */
  readonly label: string;
  readonly coefficients: readonly (readonly [criterion: string, coefficient: number])[];
  readonly atLeast?: number;
  readonly atMost?: number;
}

const BOUNDS = ['atLeast', 'atMost'];

export function constraintsInTable(given: PerformanceTable, port: string): NamedConstraint[] {
  const table = tableWithGaps(given, undefined, port);
  return table.alternatives.map((id, i) => {
    const cells = table.criteria
      .map((column, j) => [column, table.at(i, j)] as const)
      .filter(([, x]) => !Number.isNaN(x));
    const [atLeast, atMost] = BOUNDS.map((bound) => cells.find(([column]) => column === bound)?.[1]);
    const coefficients = cells.filter(([column, x]) => !BOUNDS.includes(column) && x !== 0);
    return { port, label: `the row ${quote(id)}`, coefficients, atLeast, atMost };
  });
}

export function constraintsInXmcda(constraints: readonly LinearConstraint[], port: string): NamedConstraint[] {
  return constraints.map(({ id, name = id, terms, operator, rhs }, k) => {
    const label = `the constraint ${name === undefined ? k + 1 : quote(name)}`;
    const coefficients = terms.map(
      ({ member, coefficient }) =>
        [member ?? refuse(port, `${label} has a term that is on no single criterion.`), coefficient] as const,
    );
    return {
      port,
      label,
      coefficients,
      atLeast: operator === 'leq' ? undefined : rhs,
      atMost: operator === 'geq' ? undefined : rhs,
    };
  });
}

/** Its terms, by each id's place among `ids`. */
export function termsOf({ port, label, coefficients }: NamedConstraint, ids: readonly string[]): Term[] {
  return coefficients.map(([id, coefficient]) => {
    if (!ids.includes(id))
      refuse(port, `${label} names ${quote(id)}, which is not a criterion here.${didYouMean(id, ids)}`);
    return [ids.indexOf(id), coefficient];
  });
}

/** The rows that keep a sum between its bounds' shares of the weights in `whole`. */
export function asShares(
  { atLeast, atMost }: NamedConstraint,
  terms: readonly Term[],
  whole: readonly number[],
): Row[] {
  const less = (share: number): Term[] => [...terms, ...whole.map((j): Term => [j, -share])];
  return [
    ...(atLeast === undefined ? [] : [[{ lower: 0 }, less(atLeast)] as const]),
    ...(atMost === undefined ? [] : [[{ upper: 0 }, less(atMost)] as const]),
  ];
}

/** A constraint on one of the `idle` criteria, which take no part, is dropped with a warning. */
export function shareConstraints(
  given: readonly NamedConstraint[],
  { kind, factors }: Pick<EfficiencyModel, 'kind' | 'factors'>,
  idle: readonly string[],
  messages: Message[],
): Row[] {
  const ids = factors.map(({ id }) => id);
  return given.flatMap((constraint) => {
    const { port, label, atLeast, atMost } = constraint;
    const terms = termsOf(constraint, [...ids, ...idle]);
    if ((atLeast ?? atMost) === undefined) refuse(port, `${label} has no bound; expected atLeast, atMost or both.`);
    if (terms.length === 0) refuse(port, `${label} has no coefficient.`);
    const [absent] = terms.find(([j]) => j >= ids.length) ?? [];
    if (absent !== undefined) {
      messages.push(warning(`${port}: ${label} is dropped, since ${quote(idle[absent - ids.length])} takes no part.`));
      return [];
    }
    const named = terms.map(([j]) => factors[j]);
    const isBeside = ({ isInput }: { readonly isInput: boolean }): boolean =>
      kind === 'additive' || isInput === named[0].isInput;
    if (!named.every(isBeside))
      refuse(port, `${label} names inputs and outputs; in the ratio model, expected one side only.`);
    const ordinal = kind === 'ratio' && named.find((factor) => factor.ordinal);
    if (ordinal)
      refuse(
        port,
        `${label} names the ordinal criterion ${quote(ordinal.id)}, which has no weight in the ratio model.`,
      );
    return asShares(
      constraint,
      terms,
      [...factors.keys()].filter((j) => isBeside(factors[j])),
    );
  });
}
