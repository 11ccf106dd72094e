// A problem as one file that reads back.
import { type Message, warning } from '../../model/message.js';
import type { Parts } from '../request/parts.js';
import { xmcdaOf } from './encode.js';

export function problemAsXmcda(parts: Parts, version: string): Promise<string> {
  // Where the tag does not tell the port, its id does.
  const fragments = [...parts].flatMap(([port, part]) =>
    part.map((one) => ({ ...one, id: (one.id ?? port) === one.tag ? undefined : (one.id ?? port) })),
  );
  return xmcdaOf({ fragments }, { version });
}

export async function problemAsWorkbook(
  parts: Parts,
): Promise<{ readonly bytes: Uint8Array; readonly messages: readonly Message[] }> {
  const { takesTable } = await import('../../formats/table/reading/port.js');
  const { writeProblemWorkbook } = await import('../../formats/table/writing/write.js');
  const unreadable = [...parts].filter(([, part]) => part.some(({ tag }) => !takesTable(tag)));
  return {
    bytes: await writeProblemWorkbook(parts),
    messages: unreadable.map(([port]) =>
      warning(`${port} is written, but cannot be read from a table; keep it in JSON or XMCDA.`),
    ),
  };
}
