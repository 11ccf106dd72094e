import type { LinearConstraint, LinearTerm, Naming } from '../../../model/fragment.js';
import { canonicalId } from '../../../model/ids.js';
import { ID_TAG, type Plural, SINGULAR } from '../vocabulary.js';
import { defined, type Reading } from './context.js';
import type { Element } from './element.js';
import { readSetReference } from './sets.js';
import { entryOf, fromNumbers, readNumeric, valueElements } from './values.js';

const OPERATORS = ['leq', 'eq', 'geq'] as const;

export function readConstraints(list: Element, plural: Plural, reading: Reading): LinearConstraint[] {
  const kind = SINGULAR[plural];
  const variables = new Map(
    list.within('variables', 'variable').map((one) => [one.attributes.id, reading.naming(one)]),
  );

  function variableOf(term: Element): Naming | undefined {
    const id = term.optional('variableID')?.content();
    if (id !== undefined) return variables.get(id.trim()) ?? { id: canonicalId(id) };
    const variable = term.optional('variable');
    return variable && reading.naming(variable);
  }

  function readTerm(term: Element): LinearTerm {
    const unknown = defined({
      member: term.optional(ID_TAG[kind]) && reading.reference(term, kind),
      set: readSetReference(term, plural, reading),
      variable: variableOf(term),
    });
    if (Object.keys(unknown).length === 0) term.fault(`a coefficient is for no ${kind}, set or variable`);
    const number = readNumeric(term.one('coefficient'), reading);
    return fromNumbers([number], reading, (coefficient) => ({ ...unknown, coefficient }));
  }

  // XMCDA 2 may give one operator for the whole list.
  const common = reading.attempt(list, () => list.optional('operator')?.keyword(OPERATORS));
  return reading.list(list.within('constraints', 'constraint'), (constraint) => {
    const naming = reading.naming(constraint);
    const parts = defined({
      ...naming,
      name: naming.name ?? constraint.optional('name')?.content(),
      terms: constraint.within('elements', 'element').map(readTerm),
      operator:
        constraint.optional('operator')?.keyword(OPERATORS) ??
        common ??
        constraint.fault(`it has no <operator>; expected one of ${OPERATORS.join(', ')}`),
      value: entryOf(valueElements(constraint), reading),
    });
    return fromNumbers([readNumeric(constraint.one('rhs'), reading)], reading, (rhs) => ({ ...parts, rhs }));
  });
}
