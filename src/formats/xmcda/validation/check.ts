import type { XmlDocument } from 'libxml2-wasm';
import { InvalidInputError, quote } from '../../../model/errors.js';
import { declareUtf8 } from '../../xml/prolog.js';
import { familyOf, fullVersion, namespaceOf, versionOfNamespace } from '../versions.js';
import { parse, violationsOf } from './libxml2.js';
import { versionsIn } from './operator-schemas.js';
import type { Validation } from './options.js';
import { schemaFor } from './schemas.js';
import { explain } from './wording.js';
import { xercesComplaints } from './xerces.js';

const MOST_COMPLAINTS = 3;

function versionOf({ root: { name, namespaceUri, line } }: XmlDocument): string {
  const refuse = (cause: string): never => {
    throw new InvalidInputError(`Line ${line}: ${cause}.`);
  };
  if (name.toLowerCase() !== 'xmcda') refuse(`the root is ${quote(name)}; expected <XMCDA>, or <xmcda> in XMCDA 4`);
  const version = versionOfNamespace(namespaceUri);
  if (version === undefined) {
    const meant = fullVersion(/XMCDA-([\d.]+)/i.exec(namespaceUri)?.[1] ?? '') ?? (name === 'xmcda' ? '4' : '3');
    const found = namespaceUri ? `the unknown namespace ${quote(namespaceUri)}` : 'no namespace';
    return refuse(`<${name}> is in ${found}; expected one of XMCDA's, such as "${namespaceOf(meant)}"`);
  }
  const expected = familyOf(version) === 4 ? 'xmcda' : 'XMCDA';
  return name === expected ? version : refuse(`the root is <${name}>; expected <${expected}> in XMCDA ${version}`);
}

export async function checkDocument(given: string, { validator, schemas }: Validation): Promise<void> {
  if (!/\S/.test(given)) throw new InvalidInputError('The document is empty; expected XMCDA.');
  // Some services bind xsi to this misspelling, which would make a forbidden attribute of xsi:schemaLocation.
  const text = declareUtf8(given).replaceAll('/2001/XMLSchema-Instance', '/2001/XMLSchema-instance');
  const document = parse(text);
  try {
    const version = versionOf(document);
    const schema = schemaFor(document.root.namespaceUri, version, schemas);
    let complaints = violationsOf(document, text, schema, MOST_COMPLAINTS + 1).map((violation) =>
      explain(violation, familyOf(version)),
    );
    if (validator === 'xerces') {
      // The verdict is Xerces's. Where libxml2 shares it, its complaints are kept, so both give the same message.
      const ofXerces = await xercesComplaints(text, schema.text);
      if (ofXerces.length === 0 || complaints.length === 0) complaints = ofXerces;
    }
    if (complaints.length === 0) return;
    const shown = [...new Set(complaints.slice(0, MOST_COMPLAINTS))].join(' ');
    const more = complaints.length > MOST_COMPLAINTS ? ' More faults follow.' : '';
    throw new InvalidInputError(`Not valid XMCDA ${version}. ${shown}${more}`);
  } finally {
    document.dispose();
  }
}

export function checkSchemaFolder(folder: string): void {
  const versions = versionsIn(folder);
  if (versions.length === 0) throw new Error('The folder given as --schemas holds no file named XMCDA-<version>.xsd.');
  for (const version of versions) schemaFor(namespaceOf(version), version, folder);
}
