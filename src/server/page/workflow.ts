import { isJsonObject } from '../../formats/json/parse.js';
import type { Limits } from '../../model/limits.js';
import { describeForm } from '../../engine/describe-form.js';
import type { LazyCatalogue } from '../../engine/lazy-catalogue.js';
import { portsOf, sourceOf } from '../../engine/request/source.js';
import type { Upload } from '../../engine/request/upload.js';
import { loadWorkflow } from '../../engine/workflow/service.js';

/** The page opens a file by its content: a `.dvz` is XML of its own, or an archive that holds such a file. */
function isDiviz(body: Uint8Array): boolean {
  const bytes = Buffer.from(body.buffer, body.byteOffset, body.length);
  const start = bytes.toString('utf8', 0, 2000);
  return start.startsWith('PK')
    ? bytes.includes('zipped_workflow.dvz')
    : /^\s*(<[?!][^>]*>\s*)*<workflow\b/.test(start);
}

/** Nothing, unless the file is a workflow. */
export async function uploadWorkflow(
  body: Uint8Array,
  catalogue: LazyCatalogue,
  limits: Limits,
): Promise<Upload | undefined> {
  const opened = async (json: unknown, messages: Upload['messages'] = []): Promise<Upload> => ({
    parts: [],
    messages,
    workflow: describeForm(await loadWorkflow(json, catalogue)),
  });
  if (isDiviz(body)) {
    const { openDiviz } = await import('../../engine/workflow/diviz/open.js');
    const { workflow, messages } = await openDiviz(body, catalogue, limits);
    return opened(workflow, messages);
  }
  // A large sheet is not decoded twice. `steps` alone may be a port of a problem.
  const json = /^\s*\{/.test(Buffer.from(body.subarray(0, 100)).toString()) && portsOf(sourceOf(body, limits));
  return json && isJsonObject(json.steps) && Object.values(json.steps).some(isJsonObject) ? opened(json) : undefined;
}
