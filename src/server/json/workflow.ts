// A workflow that comes with its inputs in the body of a request.
import { isJsonObject } from '../../formats/json/parse.js';
import { refuse } from '../../model/errors.js';
import type { LazyCatalogue } from '../../engine/lazy-catalogue.js';
import type { Declaration } from '../../engine/service.js';
import { objectWith } from '../../engine/workflow/definition.js';
import { loadWorkflow } from '../../engine/workflow/service.js';
import { jsonHandler } from './handler.js';

/** A larger body is not read on the thread that serves HTTP. */
const SMALL_BODY = 32 * 1024;

/** For the scheduler. A refusal is left to the job, which words it. */
export async function costOfBody(body: Uint8Array, catalogue: LazyCatalogue): Promise<Declaration['cost']> {
  if (body.length > SMALL_BODY) return 'open';
  try {
    return (await loadWorkflow(JSON.parse(Buffer.from(body).toString()).workflow, catalogue)).cost;
  } catch {
    return undefined;
  }
}

export const solveWorkflow = jsonHandler(async (json, catalogue) => {
  const { workflow, inputs = {} } = objectWith(['workflow', 'inputs'], json, 'the body');
  const service = await loadWorkflow(workflow, catalogue);
  if (!isJsonObject(inputs)) refuse('inputs', 'expected an object with a field for each input.');
  return { service, inputs };
});
