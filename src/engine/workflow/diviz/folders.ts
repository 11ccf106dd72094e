// The results of a run as diviz keeps them: a folder for each program, with a document for each output.
import { familyOf } from '../../../formats/xmcda/versions.js';
import { type Dialect, encodeXmcda } from '../../answer/encode.js';
import type { Solution } from '../../compute.js';
import { laterVersionsOf } from '../../legacy/traits.js';
import { RUN } from '../presentation.js';
import type { Run } from '../run.js';

/** By `<program id>/<port>`, each in the version in which its service answers. A refusal has only its `messages`. */
export async function programDocuments(solution: Solution, dialect: Dialect): Promise<Record<string, string>> {
  const run = (solution.solved?.result as { readonly [RUN]?: Run } | undefined)?.[RUN];
  if (!run) return encodeXmcda({}, solution, dialect);
  const documents: Record<string, string> = {};
  for (const [{ name, service }, own] of run.solutions) {
    const { legacy } = service;
    const version = legacy && (laterVersionsOf(legacy).get(familyOf(dialect.version)) ?? legacy.version);
    for (const [port, document] of Object.entries(await encodeXmcda(service, own, version ? { version } : dialect)))
      documents[`${name}/${port}`] = document;
  }
  return documents;
}
