import type { Handler } from '../../jobs/task.js';
import { asJson, execute } from '../../engine/execute.js';
import { readJsonObject } from '../json/handler.js';
import { alternativeId, byCriterion, type Method, methods } from './methods.js';
import { detailsOf, type Submission } from './problem.js';
import { readJsonSubmission } from './read-json.js';

export interface McdssRequest {
  /** For an upload: the body is the two files, and the criteria details start here. */
  readonly detailsAt?: number;
  readonly charset?: string;
}

function portsFor(submission: Submission, method: Method): Record<string, unknown> {
  const details = detailsOf(submission, method.needs);
  const weights = byCriterion(details.weights);
  const rows = Object.fromEntries(submission.matrix.rows.map((row, i) => [alternativeId(i), row]));
  return {
    performanceTable: { columns: Object.keys(weights), rows },
    criteriaScales: byCriterion(details.directions),
    weights,
    ...method.inputs?.(details),
  };
}

export const solveMcdss: Handler<McdssRequest> = async ({ service, details, body }, { catalogue, options }) => {
  const { detailsAt, charset } = details;
  const method = methods.find((one) => one.service === service) as Method;
  const submission =
    detailsAt === undefined
      ? readJsonSubmission(readJsonObject(body, charset, options.limits))
      : await import('./read-files.js').then(({ readUploads }) =>
          readUploads(body.subarray(0, detailsAt), body.subarray(detailsAt), options.limits),
        );
  const request = { inputs: portsFor(submission, method), outputs: method.outputs };
  const { status, answer, messages } = await execute(await catalogue.get(service), request, asJson, options);
  if (status !== 'done') return { status, error: messages[0].text };
  return { status, body: Buffer.from(JSON.stringify(method.reply(answer, submission.matrix.names))) };
};
