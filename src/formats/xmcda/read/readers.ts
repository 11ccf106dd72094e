// Which fragments each child of the root gives.
import {
  type Contents,
  type Details,
  fragment,
  type Fragment,
  type Naming,
  type Tag,
} from '../../../model/fragment.js';
import { type Plural, PLURALS, SINGULAR } from '../vocabulary.js';
import { readConstraints } from './constraints.js';
import type { Reading } from './context.js';
import { readFunctions, readHierarchy, readOwnValues, readScales, readThresholds } from './criteria.js';
import type { Element } from './element.js';
import { readMembers } from './members.js';
import { readMessages, readParameters } from './program.js';
import { readLoneValue, readSetPairs, readSets, readSetValues, readValuesOfSets } from './sets.js';
import {
  isPlain,
  readAssignmentRecords,
  readAssignments,
  readCategoryBounds,
  readProfileLimits,
  readRanks,
} from './sorting.js';
import { readPerformanceTable, readRelation, readRepeatedValues, readValues } from './tables.js';

/** How a child of the root gives the fragments of one tag. */
interface Reader {
  readonly tag: Tag;
  readonly read: (element: Element, reading: Reading) => Fragment[];
  /** Another tag that may come of what it reads. */
  readonly feeds?: Tag;
}

function reader<T extends Tag>(tag: T, read: (element: Element, reading: Reading) => Contents[T]): Reader {
  return { tag, read: (element, reading) => [fragment(tag, read(element, reading), reading.naming(element))] };
}

/** For what XMCDA 2 keeps inside its criteria and categories: a fragment only where there is some. */
function inner(tag: Tag, read: (element: Element, reading: Reading) => Fragment): Reader {
  return {
    tag,
    read(element, reading) {
      // Among several lists, the id tells a converter which one a part came from.
      const isOneOfSeveral =
        reading.options.converting &&
        reading.root.children.some((other) => other !== element && other.name === element.name);
      const id = isOneOfSeveral ? reading.naming(element).id : undefined;
      const part = read(element, reading);
      return 'size' in part.content && part.content.size > 0 ? [id === undefined ? part : { ...part, id }] : [];
    },
  };
}

function loneValues(plural: 'alternatives' | 'criteria'): Reader {
  const tag = `${SINGULAR[plural]}Value` as const;
  function read(element: Element, reading: Reading): Fragment[] {
    const items = element.name === tag ? [element] : element.all(`${plural}SetValue`, `${plural}SetValues`);
    return reading
      .list(items, (item) => readLoneValue(item, plural, reading))
      .map((value) => fragment(tag, value, reading.naming(element)));
  }
  return { tag, read };
}

type Readers = [element: string, ...readers: Reader[]][];

const parameters = reader('programParameters', readParameters);
const assignments: Reader = {
  tag: 'alternativesAssignments',
  feeds: 'assignmentRecords',
  read(list, reading) {
    const records = reading.seeks('assignmentRecords') ? readAssignmentRecords(list, reading) : undefined;
    return records && !(reading.wants('alternativesAssignments') && isPlain(records))
      ? [fragment('assignmentRecords', records, reading.naming(list))]
      : [fragment('alternativesAssignments', readAssignments(list, reading), reading.naming(list))];
  },
};
const messages: Reader = { tag: 'programExecutionResult', read: (result, reading) => [readMessages(result, reading)] };

function relation(plural: Plural, details: { asRows?: true } = {}): Reader {
  const tag = `${plural}Matrix` as const;
  return {
    tag,
    read: (element, reading) => [
      fragment(tag, readRelation(element, SINGULAR[plural], reading), { ...heading(element, reading), ...details }),
    ],
  };
}

function setRelation(plural: Plural): Reader {
  const tag = `${plural}SetsMatrix` as const;
  return {
    tag,
    read: (element, reading) => [fragment(tag, readSetPairs(element, plural, reading), heading(element, reading))],
  };
}

/** A converter leaves the type of a comparison out, and says so. */
function heading(relation: Element, reading: Reading): Naming & Details {
  const comparisonType = reading.options.tags && relation.all('comparisonType').at(0)?.text.trim();
  return comparisonType ? { ...reading.naming(relation), comparisonType } : reading.naming(relation);
}

function values(plural: Plural): Reader {
  const [tag, kind] = [`${plural}Values` as const, SINGULAR[plural]];
  function read(list: Element, reading: Reading): Fragment[] {
    const [entries, details] = reading.options.converting
      ? readRepeatedValues(list, kind, reading)
      : readValues(list, kind, reading);
    return [fragment(tag, entries, { ...reading.naming(list), ...details })];
  }
  return { tag, read };
}

const setValues = (plural: Plural): Reader =>
  reader(`${plural}SetsValues`, (list, reading) => readSetValues(list, plural, reading));

const constraints = (plural: Plural): Reader =>
  reader(`${plural}LinearConstraints`, (list, reading) => readConstraints(list, plural, reading));

function sets(plural: Plural): Reader {
  const tag = `${plural}Sets` as const;
  function read(element: Element, reading: Reading): Fragment[] {
    const [all, naming] =
      element.name === tag ? [element.all(`${plural}Set`), reading.naming(element)] : [[element], {}];
    return [fragment(tag, readSets(all, plural, reading), naming), ...readValuesOfSets(all, plural, reading)];
  }
  return { tag, read, feeds: plural === 'criteria' ? 'criteriaValues' : undefined };
}

const COMMON: Readers = [
  ...PLURALS.flatMap((plural): Readers => [
    [plural, reader(plural, (list, reading) => readMembers(list, plural, reading))],
    [`${plural}Values`, values(plural)],
    [`${plural}Sets`, sets(plural)],
    [`${plural}LinearConstraints`, constraints(plural)],
  ]),
  ['performanceTable', reader('performanceTable', readPerformanceTable)],
];

const IN_2: Readers = [
  ...COMMON,
  ...PLURALS.flatMap((plural): Readers => [
    [`${plural}Comparisons`, relation(plural)],
    [`${plural}Matrix`, relation(plural, { asRows: true })],
    [`${plural}Values`, setValues(plural)],
    [`${plural}Comparisons`, setRelation(plural)],
    [`${plural}Matrix`, setRelation(plural)],
    [`${plural}Set`, sets(plural)],
  ]),
  [
    'criteria',
    inner('criteriaScales', (list, reading) => fragment('criteriaScales', readScales(list.all('criterion'), reading))),
    inner('criteriaThresholds', (list, reading) =>
      fragment('criteriaThresholds', readThresholds(list.all('criterion'), reading)),
    ),
    inner('criteriaFunctions', (list, reading) => readFunctions(list.all('criterion'), reading)),
    inner('criteriaValues', (list, reading) =>
      fragment('criteriaValues', readOwnValues(list.all('criterion'), reading)),
    ),
  ],
  ['categories', inner('categoriesValues', (list, reading) => fragment('categoriesValues', readRanks(list, reading)))],
  ['alternativeValue', { ...loneValues('alternatives'), feeds: 'alternativesValues' }],
  ['criterionValue', { ...loneValues('criteria'), feeds: 'criteriaValues' }],
  ['hierarchy', reader('criteriaHierarchy', readHierarchy)],
  ['categoriesProfiles', reader('categoriesProfiles', readProfileLimits)],
  ['alternativesAffectations', assignments],
  ['methodParameters', parameters],
  ['methodMessages', messages],
];

/** The records of a list by criterion. XMCDA 4 puts their name in the plural. */
function records(list: Element, name: string): Element[] {
  return list.all(name, `${name}s`);
}

const FROM_3: Readers = [
  ...COMMON,
  ...PLURALS.flatMap((plural): Readers => [
    [`${plural}Matrix`, relation(plural)],
    [`${plural}SetsMatrix`, setRelation(plural)],
    [`${plural}SetsValues`, setValues(plural)],
    [`${plural}SetsLinearConstraints`, constraints(plural)],
  ]),
  ['criteriaScales', reader('criteriaScales', (list, reading) => readScales(records(list, 'criterionScale'), reading))],
  [
    'criteriaThresholds',
    reader('criteriaThresholds', (list, reading) => readThresholds(records(list, 'criterionThreshold'), reading)),
  ],
  [
    'criteriaFunctions',
    {
      tag: 'criteriaFunctions',
      read: (list, reading) => [readFunctions(records(list, 'criterionFunction'), reading, reading.naming(list))],
    },
  ],
  ['alternativesSetsValues', loneValues('alternatives')],
  ['criteriaSetsValues', loneValues('criteria')],
  ['criteriaHierarchy', reader('criteriaHierarchy', readHierarchy)],
  ['categoriesProfiles', reader('categoriesProfiles', readCategoryBounds)],
  ['alternativesAssignments', assignments],
  ['programParameters', parameters],
  ['programExecutionResult', messages],
];

/** The readers of a child of the root. Where it may give either a tag about sets or another, it gives only one. */
export function readersOf(element: Element, isVersion2: boolean, namesSets: boolean, reading: Reading): Reader[] {
  const readers = (isVersion2 ? IN_2 : FROM_3)
    .flatMap(([name, ...offered]) => (name === element.name ? offered : []))
    .filter(({ tag, feeds }) => reading.wants(tag) || (feeds && reading.seeks(feeds)));
  const ofSets = readers.find(({ tag }) => /Sets./.test(tag));
  if (!ofSets || readers.length === 1) return readers;
  const set = ofSets.tag.replace(/(?<=Set).*/, '');
  const isOfSets = isVersion2 ? namesSets && element.complete().holds(set, `${set}ID`) : reading.seeks(ofSets.tag);
  return readers.filter((one) => (one === ofSets) === isOfSets);
}
