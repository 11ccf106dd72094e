import { readFileSync } from 'node:fs';
import type { XmlElement } from 'libxml2-wasm';
import { packagePath } from '../../package-path.js';
import { familyOf, isAtLeast, type Family } from '../versions.js';
import { parse } from './libxml2.js';

const PREFIXES = { xs: 'http://www.w3.org/2001/XMLSchema', v: 'urn:xmcda-suite:versions' };

/** A definition replaces one of the same name in an earlier file. See xsd/README.md. */
const FILES: Record<Family, readonly string[]> = {
  2: ['xmcda-2.xsd', 'changes/2.xsd'],
  3: ['xmcda-3.xsd', 'changes/3.xsd'],
  4: ['xmcda-3.xsd', 'changes/3.xsd', 'changes/4.xsd'],
};

function holdsFor(mark: string, value: string, namespace: string, version: string): boolean {
  if (mark === 'year') return namespace.includes(`/${value}/`);
  return isAtLeast(version, value) === (mark === 'since');
}

/** The definitions of a file and of its includes, by kind and name, without what is marked for other versions. */
function definitionsIn(file: string, namespace: string, version: string): [string, string][] {
  const document = parse(readFileSync(packagePath('xsd', file), 'utf8'));
  try {
    // Innermost first, since removing an element frees all that it holds.
    for (const element of (document.find('//*[@v:*]', PREFIXES) as XmlElement[]).reverse()) {
      const marks = element.attrs.filter(({ namespaceUri }) => namespaceUri === PREFIXES.v);
      if (marks.every(({ name, value }) => holdsFor(name, value, namespace, version))) {
        for (const mark of marks) mark.remove();
      } else element.remove();
    }
    return (document.find('/xs:schema/*', PREFIXES) as XmlElement[]).flatMap((element): [string, string][] => {
      const included = element.attr('schemaLocation')?.value;
      if (included) return definitionsIn(included, namespace, version);
      return [[`${element.name} ${element.attr('name')?.value}`, element.toString()]];
    });
  } finally {
    document.dispose();
  }
}

/** Our schema for one namespace, as a single text. */
export function ownSchema(namespace: string, version: string): string {
  const family = familyOf(version);
  const definitions = new Map(FILES[family].flatMap((file) => definitionsIn(file, namespace, version)));
  const form = family === 4 ? 'qualified' : 'unqualified';
  return [
    `<xs:schema xmlns:xs="${PREFIXES.xs}" xmlns="${namespace}" targetNamespace="${namespace}" elementFormDefault="${form}">`,
    ...[...definitions.values()].map((definition) => `  ${definition.replace(/\n\s*\n/g, '\n').trim()}`),
    '</xs:schema>\n',
  ].join('\n');
}
