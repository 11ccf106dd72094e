import type { Fragment, LinearConstraint, LinearTerm, Naming } from '../../../model/fragment.js';
import { element, escapeText } from '../../xml/write.js';
import { numbersAsRead } from '../number-types.js';
import { type Plural, SINGULAR } from '../vocabulary.js';
import { lines, list, named, reference } from './markup.js';
import type { SetList } from './sets.js';
import { writeEntry, writeNumeric } from './values.js';

type Constraints = Fragment<`${Plural}LinearConstraints`>;

function number(name: string, owner: object, plain: number): string {
  return element(name, writeNumeric(numbersAsRead.get(owner)?.[0] ?? plain));
}

/** Whether XMCDA 3 and 4 need the tag `…SetsLinearConstraints`, in which a single member too is a set. */
export function isAboutSets({ content }: Constraints): boolean {
  return content.some(({ terms }) => terms.some(({ set }) => set));
}

function constraintsIn2(constraints: Constraints, sets: SetList): string {
  const { plural, target } = sets;
  const isFirstVersion = !target.since('2.1.0', '3.0.0');
  if (isFirstVersion && plural !== 'alternatives' && constraints.content.length > 1)
    target.cannotHold(`several constraints on ${plural} in one list`);

  function unknown({ member, set, variable = {} }: LinearTerm): string {
    if (member !== undefined) return reference(SINGULAR[plural], member);
    if (set) return sets.reference(set);
    return isFirstVersion ? target.cannotHold('a variable') : named('variable', variable, '');
  }

  function write(constraint: LinearConstraint): string {
    const { id, name, concept, terms, operator, rhs, value } = constraint;
    if (terms.length === 0) target.cannotHold('a constraint without a term');
    if (isFirstVersion && value !== undefined) target.cannotHold('a value of a constraint');
    const content = [
      ...terms.map((term) => element('element', unknown(term) + number('coefficient', term, term.coefficient))),
      number('rhs', constraint, rhs),
      element('operator', operator),
      value === undefined ? '' : writeEntry(value, target),
    ];
    const naming = target.keep(isFirstVersion ? {} : { id, name, concept }, constraint, 'a constraint');
    return named('constraint', naming, content.join(''));
  }

  const naming = target.keep({ ...constraints, comment: undefined }, constraints, constraints.tag);
  return list(constraints.tag, naming, lines(constraints.content, write));
}

function constraintsFrom3(constraints: Constraints, sets: SetList): string {
  const { plural, target } = sets;
  const ofSets = isAboutSets(constraints);
  const variables = new Map<string, Naming>();

  function unknown({ member, set, variable = {} }: LinearTerm): string {
    if (set) return sets.reference(set);
    if (member !== undefined)
      return ofSets ? sets.reference({ members: [member] }) : reference(SINGULAR[plural], member);
    const id = variable.id ?? variable.name ?? variable.concept ?? target.cannotHold('a variable without an id');
    variables.set(id, { ...variable, ...variables.get(id), id });
    return element('variableID', escapeText(id));
  }

  const records = lines(constraints.content, (constraint) => {
    const { terms, operator, rhs, value } = constraint;
    const elements = terms.map((term) =>
      element('element', unknown(term) + number('coefficient', term, term.coefficient)),
    );
    const content = [
      terms.length === 0 ? '' : element('elements', elements.join('')),
      element('operator', operator),
      number('rhs', constraint, rhs),
      value === undefined ? '' : writeEntry(value, target),
    ];
    return named('constraint', constraint, content.join(''));
  });
  const declared = lines(variables.values(), (variable) => named('variable', variable, ''));
  const content = list('variables', {}, declared) + list('constraints', {}, records);
  return list(ofSets ? `${plural}SetsLinearConstraints` : constraints.tag, constraints, content);
}

export function writeConstraints(constraints: Constraints, sets: SetList): string {
  return (sets.target.family === 2 ? constraintsIn2 : constraintsFrom3)(constraints, sets);
}
