import type { Handler } from '../jobs/task.js';
import { solveJson } from './json/handler.js';
import { solveWorkflow } from './json/workflow.js';
import { solveMcdss } from './mcdss/handler.js';
import { servePage } from './page/handler.js';
import { openEnvelope, solveDocuments } from './soap/handlers.js';

/** What the workers can do, by a task's `kind`. Stored tickets name these, so none may be renamed. */
export const handlers = {
  json: solveJson,
  workflow: solveWorkflow,
  soap: solveDocuments,
  envelope: openEnvelope,
  mcdss: solveMcdss,
  upload: servePage,
} satisfies Record<string, Handler>;
