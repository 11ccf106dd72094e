import { type Fragment, fragmentsOf, type Tag, type XmcdaDocument } from '../../model/fragment.js';
import { attribute, DECLARATION, element } from '../xml/write.js';
import { about, lines, list, named, reference } from './write/markup.js';
import { Target, type WriteOptions } from './write/target.js';
import { familyOf, namespaceOf, versionOfNamespace } from './versions.js';
import { type Plural, SINGULAR } from './vocabulary.js';
import { type CriteriaPart, writeCriteriaPart, writeHierarchy } from './write/criteria.js';
import {
  ranksAmong,
  SetList,
  writeCriteriaWithParts,
  writeMembers,
  writeMergedMembers,
  writeRankedCategories,
  writeSet,
} from './write/members.js';
import { writeMessages, writeParameters } from './write/program.js';
import { writeAssignments, writeProfiles } from './write/sorting.js';
import { writePerformanceTable, writeRelation, writeValues } from './write/tables.js';
import { writeEntry } from './write/values.js';

export type { WriteOptions };

type Sets = Readonly<Record<Plural, SetList>>;

function pluralOf(tag: Tag): Plural {
  return tag.startsWith('alternative') ? 'alternatives' : tag.startsWith('criteri') ? 'criteria' : 'categories';
}

function writeLoneValue(lone: Fragment<'alternativeValue' | 'criterionValue'>, target: Target, sets?: Sets): string {
  const plural = pluralOf(lone.tag);
  const { members } = lone.content;
  const value = writeEntry(lone.content.value, target);
  if (!value) return '';
  if (sets) {
    const record = element(target.record(`${plural}SetValue`), sets[plural].reference(members) + value);
    return list(`${plural}SetsValues`, lone, lines([record]));
  }
  if (members.length > 1) return named(lone.tag, lone, writeSet(plural, { members }) + value);
  return named(lone.tag, lone, members.map((id) => reference(SINGULAR[plural], id)).join('') + value);
}

/** One fragment as a child of the root. `sets` is given from XMCDA 3 on. */
function writeFragment(fragment: Fragment, target: Target, sets?: Sets): string {
  switch (fragment.tag) {
    case 'alternatives':
    case 'criteria':
    case 'categories':
      return writeMembers(fragment.tag, fragment.content, fragment);
    case 'alternativesSets':
      return list(
        fragment.tag,
        fragment,
        lines(fragment.content, (set) => writeSet('alternatives', set)),
      );
    case 'performanceTable':
      return writePerformanceTable(fragment, target);
    case 'alternativesValues':
    case 'criteriaValues':
    case 'categoriesValues':
      return writeValues(pluralOf(fragment.tag), fragment.content, fragment, target);
    case 'alternativeValue':
    case 'criterionValue':
      return writeLoneValue(fragment, target, sets);
    case 'alternativesMatrix':
    case 'criteriaMatrix':
    case 'categoriesMatrix':
      return writeRelation(pluralOf(fragment.tag), fragment, target);
    case 'criteriaScales':
    case 'criteriaThresholds':
    case 'criteriaFunctions':
      return writeCriteriaPart(fragment, target);
    case 'criteriaHierarchy':
      return writeHierarchy(fragment, target);
    case 'categoriesProfiles':
      return writeProfiles(fragment, target);
    case 'alternativesAssignments':
      return writeAssignments(fragment, target, sets?.categories);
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
function childrenIn2(fragments: readonly Fragment[], target: Target): string[] {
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
        return one.tag === 'categories' ? writeRankedCategories(one, ranks, target) : writeFragment(one, target);
      },
    ),
  );
}

/** The order that XMCDA 3 prescribes after the members and their sets. */
const ORDER: readonly Tag[] = [
  'performanceTable',
  'alternativesValues',
  'alternativeValue',
  'alternativesMatrix',
  'criteriaFunctions',
  'criteriaScales',
  'criteriaThresholds',
  'criteriaValues',
  'criterionValue',
  'criteriaMatrix',
  'criteriaHierarchy',
  'categoriesProfiles',
  'alternativesAssignments',
  'categoriesValues',
  'categoriesMatrix',
  'programParameters',
  'programExecutionResult',
];

function childrenFrom3(fragments: readonly Fragment[], target: Target): string[] {
  const sets: Sets = {
    alternatives: new SetList('alternatives', fragmentsOf(fragments, 'alternativesSets')),
    criteria: new SetList('criteria'),
    categories: new SetList('categories'),
  };
  const data = ORDER.flatMap((tag) =>
    fragmentsOf(fragments, tag).map((one) =>
      about(
        () => tag,
        () => writeFragment(one, target, sets),
      ),
    ),
  );
  const members = (Object.keys(sets) as Plural[]).flatMap((plural) =>
    about(
      () => plural,
      () => [writeMergedMembers(plural, fragments, target), sets[plural].write(target)],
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
  return (target.family === 2 ? childrenIn2 : childrenFrom3)(fragments, target).filter((child) => child !== '');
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
