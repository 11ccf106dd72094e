import { InvalidInputError, quote } from '../../model/errors.js';
import { type Contents, fragment, type Fragment, type Tag, type XmcdaDocument } from '../../model/fragment.js';
import type { Element } from './read/element.js';
import { parseXml } from './read/parse.js';
import { readFunctions, readHierarchy, readOwnValues, readScales, readThresholds } from './read/criteria.js';
import { loneValueReader, readAlternativesSets, readMembers } from './read/members.js';
import { readMessages, readParameters } from './read/program.js';
import { readAssignments, readCategoryBounds, readProfileLimits, readRanks } from './read/sorting.js';
import { readPerformanceTable, readRelation, readValues } from './read/tables.js';
import { Reading, type ReadOptions } from './read/context.js';
import { familyOf, versionOfNamespace } from './versions.js';
import { type Plural, SINGULAR } from './vocabulary.js';

export type { ReadOptions };

/** How a child of the root gives the fragments of one tag. */
interface Reader {
  readonly tag: Tag;
  readonly read: (element: Element, reading: Reading) => Fragment[];
}

function reader<T extends Tag>(tag: T, read: (element: Element, reading: Reading) => Contents[T]): Reader {
  return { tag, read: (element, reading) => [fragment(tag, read(element, reading), reading.naming(element))] };
}

/** For what XMCDA 2 keeps inside its criteria and categories: a fragment only where there is some. */
function inner(tag: Tag, read: (element: Element, reading: Reading) => Fragment): Reader {
  return {
    tag,
    read: (element, reading) => [read(element, reading)].filter(({ content }) => 'size' in content && content.size > 0),
  };
}

function loneValues(plural: 'alternatives' | 'criteria'): Reader {
  const tag = `${SINGULAR[plural]}Value` as const;
  function read(element: Element, reading: Reading): Fragment[] {
    const items = element.name === tag ? [element] : element.all(`${plural}SetValue`, `${plural}SetValues`);
    const readLoneValue = loneValueReader(plural, reading);
    return reading.list(items, readLoneValue).map((value) => fragment(tag, value, reading.naming(element)));
  }
  return { tag, read };
}

type Readers = [element: string, ...readers: Reader[]][];

const PLURALS = Object.keys(SINGULAR) as Plural[];
const parameters = reader('programParameters', readParameters);
const assignments = reader('alternativesAssignments', readAssignments);
const messages: Reader = { tag: 'programExecutionResult', read: (result, reading) => [readMessages(result, reading)] };

function relation(plural: Plural, details: { asRows?: true } = {}): Reader {
  const tag = `${plural}Matrix` as const;
  return {
    tag,
    read: (element, reading) => [
      fragment(tag, readRelation(element, SINGULAR[plural], reading), { ...reading.naming(element), ...details }),
    ],
  };
}

const COMMON: Readers = [
  ...PLURALS.flatMap((plural): Readers => [
    [plural, reader(plural, (list, reading) => readMembers(list, plural, reading))],
    [`${plural}Values`, reader(`${plural}Values`, (list, reading) => readValues(list, SINGULAR[plural], reading))],
  ]),
  ['performanceTable', reader('performanceTable', readPerformanceTable)],
  [
    'alternativesSets',
    reader('alternativesSets', (list, reading) => readAlternativesSets(list.all('alternativesSet'), reading)),
  ],
];

const IN_2: Readers = [
  ...COMMON,
  ...PLURALS.flatMap((plural): Readers => [
    [`${plural}Comparisons`, relation(plural)],
    [`${plural}Matrix`, relation(plural, { asRows: true })],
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
  [
    'alternativesSet',
    {
      tag: 'alternativesSets',
      read: (set, reading) => [fragment('alternativesSets', readAlternativesSets([set], reading))],
    },
  ],
  ['alternativeValue', loneValues('alternatives')],
  ['criterionValue', loneValues('criteria')],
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
  ...PLURALS.map((plural): Readers[number] => [`${plural}Matrix`, relation(plural)]),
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

const STREAMED = /^(performanceTable|(alternatives|criteria|categories)(Values|Matrix|Comparisons))$/;

export function isXmcdaRoot(element: Element): boolean {
  return element.name === 'XMCDA' || element.name === 'xmcda';
}

export function versionOf(root: Element): { version: string; namespace: string } {
  if (!isXmcdaRoot(root)) throw new InvalidInputError(`This is not an XMCDA document: its root is <${root.name}>.`);
  const prefix = root.qualifiedName.slice(0, -root.name.length - 1);
  const namespace = root.attributes[prefix ? `xmlns:${prefix}` : 'xmlns'];
  if (!namespace) throw new InvalidInputError('The root has no namespace to say which version of XMCDA this is.');
  const version = versionOfNamespace(namespace);
  if (!version) throw new InvalidInputError(`${quote(namespace)} is not the namespace of a known XMCDA version.`);
  return { version, namespace };
}

/** Reads XMCDA 2, 3 or 4, without validating it. `children` names the kinds of data element under its root. */
export function readXmcda(text: string, options: ReadOptions = {}): XmcdaDocument & { children: readonly string[] } {
  const root = parseXml(text, options.maxDepth);
  const { version, namespace } = versionOf(root);
  const isVersion2 = familyOf(version) === 2;
  const reading = new Reading(root, options);

  // Long tags are read as they come. The others wait for the end, since they may name a set or a scale further on.
  const parts: (() => Fragment[])[] = [];
  for (const element of root.begun()) {
    const readers = (isVersion2 ? IN_2 : FROM_3)
      .flatMap(([name, ...offered]) => (name === element.name ? offered : []))
      .filter(({ tag }) => reading.wants(tag));
    element.used = readers.length > 0;
    const read = (): Fragment[] => readers.flatMap((one) => one.read(element, reading));
    if (STREAMED.test(element.name)) {
      const fragments = read();
      if (!element.used) element.discard();
      parts.push(() => fragments);
    } else parts.push(read);
  }
  const fragments = parts.flatMap((read) => read());
  reading.reportUnused(root);

  const children = new Set(root.children.map(({ name }) => name));
  for (const prose of ['projectReference', 'description']) children.delete(prose);
  for (const tag of ['criteriaScales', 'criteriaThresholds'] as const) {
    const isServed = isVersion2 && children.has('criteria') && options.tags?.includes(tag);
    if (isServed && !fragments.some((one) => one.tag === tag)) fragments.push(fragment(tag, new Map<string, never>()));
  }
  return { version, namespace, fragments, children: [...children] };
}

/** The text of the root's `other` element, in which old clients wrap what is not XMCDA. */
export function readOther(text: string): string {
  const root = parseXml(text).complete();
  const others = root.all('other');
  if (!isXmcdaRoot(root) || others.length !== 1 || others[0].children.length > 0) {
    throw new InvalidInputError('Expected plain text, or an XMCDA root with the text in one <other> element.');
  }
  return others[0].text;
}
