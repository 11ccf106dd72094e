import { isJsonObject } from '../../formats/json/parse.js';
import type { Result, Task } from '../../jobs/task.js';
import { PROBLEM_PORT } from '../../engine/service.js';
import type { ServerContext } from '../context.js';
import { jsonHandler, type JsonRequest } from './handler.js';

/** So few numbers take an `instant` service about as long as it takes to hand them to a worker. */
const TINY_BYTES = 1024;

const NOT_PLAIN = new Error('The request may hold documents.');

/** A string on a port is a document, whose reader must be loaded and may unpack far more than was sent. */
const solvePlain = jsonHandler(async (inputs, catalogue, name) => {
  const isPlain = (sent: unknown): boolean => isJsonObject(sent) || Array.isArray(sent);
  if (PROBLEM_PORT in inputs || !Object.values(inputs).every(isPlain)) throw NOT_PLAIN;
  return { service: await catalogue.get(name), inputs };
});

/**
 * Solves a tiny request of plain JSON on the thread that serves HTTP. It gives nothing for any other, nor after a fault
 * of ours: those go to a worker, which knows how to report them.
 */
export async function solveInPlace(task: Task<JsonRequest>, context: ServerContext): Promise<Result | undefined> {
  const { catalogue, limits, observer } = context;
  const { service, body, details } = task;
  const isTiny = body.length <= TINY_BYTES && details.format === 'json' && /^(utf-8)?$/i.test(details.charset ?? '');
  if (!isTiny || !(await catalogue.find(service))?.instant) return undefined;
  const started = performance.now();
  try {
    const result = await solvePlain(task, { catalogue, options: { limits } });
    const ranMs = performance.now() - started;
    observer.ended({ spec: task, status: result.status, bytes: body.length, waitedMs: 0, ranMs });
    return result;
  } catch {
    return undefined;
  }
}
