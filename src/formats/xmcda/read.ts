import { InvalidInputError, quote } from '../../model/errors.js';
import { fragment, type Fragment, type XmcdaDocument } from '../../model/fragment.js';
import type { Element } from './read/element.js';
import { parseXml } from './read/parse.js';
import { readersOf } from './read/readers.js';
import { gatherLooseValues } from './read/loose-values.js';
import { Reading, type ReadOptions } from './read/context.js';
import { familyOf, versionOfNamespace } from './versions.js';

export type { ReadOptions };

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
  const namesSets = isVersion2 && /<(alternatives|criteria|categories)Set/.test(text);

  // Long tags are read as they come. The others wait for the end, since they may name a set or a scale further on.
  const parts: (() => Fragment[])[] = [];
  for (const element of root.begun()) {
    const readers = readersOf(element, isVersion2, namesSets, reading);
    element.used = readers.length > 0;
    const read = (): Fragment[] => readers.flatMap((one) => one.read(element, reading));
    if (STREAMED.test(element.name) && !readers.some(({ tag }) => tag.includes('Sets'))) {
      const fragments = read();
      if (!element.used) element.discard();
      parts.push(() => fragments);
    } else parts.push(read);
  }
  const fragments = gatherLooseValues(
    parts.flatMap((read) => read()),
    reading,
  );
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
