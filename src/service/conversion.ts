import { fullVersion, VERSIONS } from '../formats/xmcda/versions.js';
import type { XmcdaDocument } from '../model/fragment.js';
import { type Message, warning } from '../model/message.js';
import { Parameter } from '../model/parameter.js';
import { labelOf, numberOf } from '../model/value.js';
import type { Parcel } from './port.js';
import { atPort } from './refusal.js';

/** A parameter that names an XMCDA family or version, and gives the version in full. */
export function versionParameter(description: string): Parameter<string> {
  const choices = ['2', '3', '4', ...VERSIONS];
  return new Parameter(description, { type: 'choice', choices, expected: `one of ${choices.join(', ')}` }, (entry) =>
    fullVersion(labelOf(entry)?.trim() ?? String(numberOf(entry))),
  );
}

/** What came on the port `document`, in another version, with a warning for each detail that is left out. */
export async function convertDocument(
  { fragments, skipped = [] }: Parcel,
  version: string,
): Promise<{ readonly document: XmcdaDocument; readonly messages: readonly Message[] }> {
  const { writeXmcda } = await import('../formats/xmcda/write.js');
  const document = { version, fragments };
  const leftOut = [...skipped];
  // The door writes the document later, but only writing shows what the version has no place for.
  atPort('document', () => writeXmcda(document, { onSkip: (what) => leftOut.push(what) }));
  return { document, messages: leftOut.map((what) => warning(`Left out: ${what}.`)) };
}
