// A `.dvz` file as a workflow that carries its inputs.
import { readDiviz } from '../../../formats/diviz/read.js';
import { decodeText } from '../../../formats/text.js';
import type { Limits } from '../../../model/limits.js';
import { type Message, warning } from '../../../model/message.js';
import type { LazyCatalogue } from '../../lazy-catalogue.js';
import type { Workflow } from '../definition.js';
import { type DivizFile, importDiviz } from './import.js';

export const fileLabel = ({ name, input }: DivizFile): string => name ?? `the file for ${input}`;

/** Its `example` holds the files that were found: in the archive, or else by `beside`, which gets a bare name. */
export async function openDiviz(
  bytes: Uint8Array,
  catalogue: LazyCatalogue,
  limits: Limits,
  beside?: (name: string) => Promise<Uint8Array | undefined>,
): Promise<{ readonly workflow: Workflow; readonly messages: readonly Message[] }> {
  const saved = readDiviz(bytes, limits);
  const { workflow, files, messages } = await importDiviz(saved, catalogue);
  const example = new Map<string, string>();
  for (const { input, name } of files) {
    const content = name && (saved.archived ? saved.archived.get(name) : await beside?.(name));
    if (content) example.set(input, decodeText(content));
  }
  const missing = files.filter(({ input }) => !example.has(input)).map(fileLabel);
  return {
    workflow: { ...workflow, example: Object.fromEntries(example) },
    messages: [
      ...messages,
      ...(missing.length > 0 ? [warning(`These files were not found: ${missing.join(', ')}.`)] : []),
    ],
  };
}
