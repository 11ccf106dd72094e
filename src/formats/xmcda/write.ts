import { type Fragment, fragmentsOf, type Tag, type XmcdaDocument } from '../../model/fragment.js';
import { attribute, DECLARATION } from '../xml/write.js';
import { about, lines, list } from './write/markup.js';
import { Target, type WriteOptions } from './write/target.js';
import { familyOf, namespaceOf, versionOfNamespace } from './versions.js';
import { type Plural, PLURALS } from './vocabulary.js';
import { type CriteriaPart, writeCriteriaPart, writeHierarchy } from './write/criteria.js';
import {
  ranksAmong,
  writeCriteriaWithParts,
  writeMembers,
  writeMergedMembers,
  writeRankedCategories,
} from './write/members.js';
import { writeMessages, writeParameters } from './write/program.js';
import { writeAssignments, writeProfiles } from './write/sorting.js';
import { writePerformanceTable, writeRelation, writeValues } from './write/tables.js';
import { isAboutSets, writeConstraints } from './write/constraints.js';
import { SetList, writeLoneValue, writeSet, writeSetPairs, writeSetValues } from './write/sets.js';

export type { WriteOptions };

type Sets = Readonly<Record<Plural, SetList>>;

function pluralOf(tag: Tag): Plural {
  return tag.startsWith('alternative') ? 'alternatives' : tag.startsWith('criteri') ? 'criteria' : 'categories';
}

/** One fragment as a child of the root. */
function writeFragment(fragment: Fragment, target: Target, sets: Sets): string {
  const plural = pluralOf(fragment.tag);
  switch (fragment.tag) {
    case 'alternatives':
    case 'criteria':
    case 'categories':
      return writeMembers(fragment.tag, fragment.content, fragment);
    case 'alternativesSetsValues':
    case 'criteriaSetsValues':
    case 'categoriesSetsValues':
      return writeSetValues(fragment, sets[plural]);
    case 'alternativesSetsMatrix':
    case 'criteriaSetsMatrix':
    case 'categoriesSetsMatrix':
      return writeSetPairs(fragment, sets[plural]);
    case 'alternativesLinearConstraints':
    case 'criteriaLinearConstraints':
    case 'categoriesLinearConstraints':
      return writeConstraints(fragment, sets[plural]);
    case 'alternativesSets':
    case 'criteriaSets':
    case 'categoriesSets':
      return list(
        fragment.tag,
        fragment,
        lines(fragment.content, (set) => writeSet(plural, set, target)),
      );
    case 'performanceTable':
      return writePerformanceTable(fragment, target);
    case 'alternativesValues':
    case 'criteriaValues':
    case 'categoriesValues':
      return writeValues(plural, fragment.content, fragment, target);
    case 'alternativeValue':
    case 'criterionValue':
      return writeLoneValue(fragment, sets[plural]);
    case 'alternativesMatrix':
    case 'criteriaMatrix':
    case 'categoriesMatrix':
      return writeRelation(plural, fragment, target);
    case 'criteriaScales':
    case 'criteriaThresholds':
    case 'criteriaFunctions':
      return writeCriteriaPart(fragment, target);
    case 'criteriaHierarchy':
      return writeHierarchy(fragment, target);
    case 'categoriesProfiles':
      return writeProfiles(fragment, target);
    case 'alternativesAssignments':
    case 'assignmentRecords':
      return writeAssignments(fragment, target, sets.categories);
    case 'programParameters':
      return writeParameters(fragment, target);
    case 'programExecutionResult':
      return writeMessages(fragment, target);
  }
}

function isCriteriaPart(fragment: Fragment): fragment is CriteriaPart {
  return ['criteriaScales', 'criteriaThresholds', 'criteriaFunctions'].includes(fragment.tag);
}

/** XMCDA 2 takes the fragments in any order, but keeps some inside others. */
function childrenIn2(fragments: readonly Fragment[], target: Target, sets: Sets): string[] {
  const ranks = ranksAmong(fragments);
  const criteria: Fragment[] = fragments.filter((one) => one.tag === 'criteria' || isCriteriaPart(one));
  return fragments.flatMap((one) =>
    about(
      () => (criteria.includes(one) ? 'criteria' : one.tag),
      () => {
        if (one === criteria[0]) {
          return writeCriteriaWithParts(fragmentsOf(criteria, 'criteria'), criteria.filter(isCriteriaPart), target);
        }
        if (one === ranks || criteria.includes(one)) return [];
        return one.tag === 'categories' ? writeRankedCategories(one, ranks, target) : writeFragment(one, target, sets);
      },
    ),
  );
}

/** The order that XMCDA 3 prescribes after the members and their sets. */
const ORDER: readonly string[] = [
  'performanceTable',
  'alternativesValues',
  'alternativeValue',
  'alternativesSetsValues',
  'alternativesLinearConstraints',
  'alternativesSetsLinearConstraints',
  'alternativesMatrix',
  'alternativesSetsMatrix',
  'criteriaFunctions',
  'criteriaScales',
  'criteriaThresholds',
  'criteriaValues',
  'criterionValue',
  'criteriaSetsValues',
  'criteriaLinearConstraints',
  'criteriaSetsLinearConstraints',
  'criteriaMatrix',
  'criteriaSetsMatrix',
  'criteriaHierarchy',
  'categoriesProfiles',
  'alternativesAssignments',
  'assignmentRecords',
  'categoriesValues',
  'categoriesSetsValues',
  'categoriesLinearConstraints',
  'categoriesSetsLinearConstraints',
  'categoriesMatrix',
  'categoriesSetsMatrix',
  'programParameters',
  'programExecutionResult',
];

function placeOf(one: Fragment): string {
  const [constraints] = fragmentsOf([one], `${pluralOf(one.tag)}LinearConstraints`);
  return constraints && isAboutSets(constraints) ? one.tag.replace('Linear', 'SetsLinear') : one.tag;
}

function childrenFrom3(fragments: readonly Fragment[], target: Target, sets: Sets): string[] {
  const data = ORDER.flatMap((name) =>
    fragments
      .filter((one) => placeOf(one) === name)
      .map((one) =>
        about(
          () => one.tag,
          () => writeFragment(one, target, sets),
        ),
      ),
  );
  const members = PLURALS.flatMap((plural) =>
    about(
      () => plural,
      () => [writeMergedMembers(plural, fragments, target), sets[plural].write()],
    ),
  );
  return [...members, ...data];
}

/** Whether the version has no element for this fragment, because its list is empty. */
function isLeftOut({ tag, content, asRows, status }: Fragment, target: Target): boolean {
  if (status || (target.family === 2 && tag.endsWith('Matrix') && !asRows)) return false;
  return Symbol.iterator in content
    ? content[Symbol.iterator]().next().done === true
    : 'numbers' in content && content.numbers.length === 0;
}

/** The children of the root that hold these fragments. */
export function writeFragments(fragments: readonly Fragment[], version: string, options?: WriteOptions): string[] {
  const target = new Target(version, options);
  for (const one of fragments) if (isLeftOut(one, target)) target.keep({}, one, `the empty ${one.tag}`);
  const [alternatives, criteria, categories] = PLURALS.map((plural) => new SetList(plural, fragments, target));
  const sets = { alternatives, criteria, categories };
  return (target.family === 2 ? childrenIn2 : childrenFrom3)(fragments, target, sets).filter((child) => child !== '');
}

/** A document that is valid in its version. What the version cannot hold is an `InvalidInputError`. */
export function writeXmcda({ version, namespace, fragments }: XmcdaDocument, options?: WriteOptions): string {
  const uri = namespace && versionOfNamespace(namespace) === version ? namespace : namespaceOf(version);
  const [root, declaration] = familyOf(version) === 4 ? ['xmcda', 'xmlns'] : ['xmcda:XMCDA', 'xmlns:xmcda'];
  return [
    DECLARATION,
    `<${root}${attribute(declaration, uri)}>`,
    ...writeFragments(fragments, version, options),
    `</${root}>\n`,
  ].join('\n');
}
