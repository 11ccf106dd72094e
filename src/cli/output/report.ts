import { isRefusal } from '../../engine/compute.js';
import type { Encoder } from '../../engine/execute.js';
import type { AnalysisOptions } from '../../report/analyses.js';
import { UsageError } from '../exit.js';
import { isReportFile } from '../input/files.js';

export interface ReportFlags {
  readonly report?: string;
}

/** Gives the content of the file that `--report` names. A wrong call is refused here, before any work is done. */
export function reporter({ report }: ReportFlags, options: AnalysisOptions): Encoder<string | undefined> {
  if (report === undefined) return () => undefined;
  if (!isReportFile(report))
    throw new UsageError(`--report ${report}: expected an .html file. A browser prints that to PDF.`);
  return async (solution, context) =>
    isRefusal(solution)
      ? undefined
      : (await import('../../report/html/document.js')).asHtml(options)(solution, context);
}
