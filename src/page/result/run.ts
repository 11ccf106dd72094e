import type { ServiceDescription } from '../../engine/describe.js';
import type { Report } from '../../report/report.js';
import type { Problem } from '../problem/problem.js';

/** A report, and what it was computed from. */
export interface Run {
  readonly service: ServiceDescription;
  readonly problem: Problem;
  readonly report: Report;
}
