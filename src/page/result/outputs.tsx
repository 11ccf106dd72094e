import type { JSX } from 'preact';
import type { ServiceDescription } from '../../engine/describe.js';
import type { Excerpt, ReportPicture } from '../../report/report.js';
import { Picture } from './picture.js';
import { ResultTable } from './result-table.js';

interface Props {
  readonly service: ServiceDescription;
  readonly tables?: readonly Excerpt[];
  readonly pictures?: readonly ReportPicture[];
}

/** Tables and pictures, side by side where they fit. */
export function Outputs({ service, tables = [], pictures = [] }: Props): JSX.Element {
  return (
    <div class="outputs">
      {tables.map((table) => (
        <ResultTable table={table} service={service} />
      ))}
      {pictures.map((picture) => (
        <Picture picture={picture} />
      ))}
    </div>
  );
}
