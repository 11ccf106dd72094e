// What the converter services need of the formats, which a declaration may not import.
import type { TableFile } from '../formats/text.js';
import { fullVersion, VERSIONS } from '../formats/xmcda/versions.js';
import type { XmcdaDocument } from '../model/fragment.js';
import { type Message, warning } from '../model/message.js';
import { Parameter } from '../model/parameter.js';
import { labelOf, numberOf } from '../model/value.js';
import type { Payload } from './port.js';
import { atPort, blame } from './refusal.js';

/** A parameter that names an XMCDA family or version, and gives the version in full. */
export function versionParameter(description: string): Parameter<string> {
  const choices = ['2', '3', '4', ...VERSIONS];
  return new Parameter(description, { type: 'choice', choices, expected: `one of ${choices.join(', ')}` }, (entry) =>
    fullVersion(labelOf(entry)?.trim() ?? String(numberOf(entry))),
  );
}

/** What came on the port `document`, in another version, with a warning for each detail that is left out. */
export async function convertDocument(
  { fragments, skipped = [] }: Payload,
  version: string,
): Promise<{ readonly document: XmcdaDocument; readonly messages: readonly Message[] }> {
  const { writeXmcda } = await import('../formats/xmcda/write.js');
  const document = { version, fragments };
  const leftOut = [...skipped];
  // The document is encoded later, but only writing shows what the version has no place for.
  atPort('document', () => writeXmcda(document, { onSkip: (what) => leftOut.push(what) }));
  return { document, messages: leftOut.map((what) => warning(`Left out: ${what}.`)) };
}

type Readers = typeof import('../formats/table/legacy/layouts.js') &
  typeof import('../formats/table/legacy/records.js') &
  typeof import('../formats/table/read.js');

/** Lets a converter read the file on its `text` port with the table readers, which load on first use. */
export async function readTableOn<T>(
  port: string,
  sent: TableFile,
  read: (readers: Readers, source: TableFile) => Promise<T>,
): Promise<T> {
  const [legacy, records, current] = await Promise.all([
    import('../formats/table/legacy/layouts.js'),
    import('../formats/table/legacy/records.js'),
    import('../formats/table/read.js'),
  ]);
  try {
    return await read({ ...legacy, ...records, ...current }, await withoutRoot(sent));
  } catch (error) {
    return blame(port, error);
  }
}

/** Old clients send the text inside the `other` element of an XMCDA root. */
async function withoutRoot(sent: TableFile): Promise<TableFile> {
  if (typeof sent !== 'string' || !/^\s*<([?!]|([^\s:>]+:)?XMCDA)/.test(sent)) return sent;
  const { readOther } = await import('../formats/xmcda/read.js');
  return readOther(sent);
}
