import type { ServiceForm } from '../../engine/describe-form.js';
import type { Excerpt, Report } from '../../report/report.js';
import type { Problem } from '../problem/problem.js';

/** A report, and what it was computed from. */
export interface Run {
  readonly service: ServiceForm;
  readonly problem: Problem;
  readonly report: Report;
}

export function mainTableOf({ tables }: Report): Excerpt | undefined {
  return tables.find(({ ports }) => ports.includes('ranks')) ?? tables.at(0);
}
