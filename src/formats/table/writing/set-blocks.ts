// Tables of what is said about sets, of assignments in full, and of linear constraints.
import type {
  AssignmentRecord,
  LinearConstraint,
  LinearTerm,
  SetPair,
  SetReference,
  SetValue,
} from '../../../model/fragment.js';
import { type Plain, writeEntry } from '../cells/notation.js';

interface Block {
  header: string[];
  rows: Plain[][];
}

const SIGNS = { leq: '≤', eq: '=', geq: '≥' };

function setName({ members, setId }: SetReference): string {
  return members?.join(', ') ?? setId ?? '';
}

export function setValuesBlock(subject: string, values: readonly SetValue[], title: string): Block {
  const hasKinds = values.some(({ concept }) => concept !== undefined);
  return {
    header: [`${subject} set`, title, ...(hasKinds ? ['kind'] : [])],
    rows: values.map((one) => [setName(one), writeEntry(one.value), ...(hasKinds ? [one.concept ?? null] : [])]),
  };
}

export function setPairsBlock(pairs: readonly SetPair[], title: string): Block {
  return {
    header: ['initial', 'terminal', title],
    rows: pairs.map(({ row, column, value }) => [setName(row), setName(column), writeEntry(value)]),
  };
}

export function assignmentRecordsBlock(records: readonly AssignmentRecord[], title: string): Block {
  const textOf = (to: AssignmentRecord['assignment']): string =>
    typeof to === 'string' ? to : 'length' in to ? JSON.stringify(to) : `${to.lower ?? ''} … ${to.upper ?? ''}`.trim();
  return {
    header: ['alternative', title, 'value'],
    rows: records.map(({ alternative, assignment, value }) => [alternative, textOf(assignment), writeEntry(value)]),
  };
}

function unknownOf({ member, set, variable }: LinearTerm): string {
  return member ?? (set ? `{${setName(set)}}` : (variable?.id ?? variable?.name ?? variable?.concept ?? ''));
}

export function constraintsBlock(constraints: readonly LinearConstraint[]): Block {
  const unknowns = [...new Set(constraints.flatMap(({ terms }) => terms.map(unknownOf)))];
  const rows = constraints.map(({ id, name, terms, operator, rhs }, k) => {
    const sums = new Map<string, number>();
    for (const term of terms) sums.set(unknownOf(term), (sums.get(unknownOf(term)) ?? 0) + term.coefficient);
    return [id ?? name ?? k + 1, ...unknowns.map((one) => sums.get(one) ?? null), SIGNS[operator], rhs];
  });
  return { header: ['constraint', ...unknowns, 'operator', 'rhs'], rows };
}
