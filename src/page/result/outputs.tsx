import type { JSX } from 'preact';
import type { ServiceForm } from '../../engine/describe-form.js';
import type { Excerpt, ReportPicture } from '../../report/report.js';
import { Picture } from '../components/picture.js';
import { ResultTable } from './result-table.js';

interface Props {
  readonly service: ServiceForm;
  readonly tables?: readonly Excerpt[];
  readonly pictures?: readonly ReportPicture[];
  /** Makes a button of each row's name. */
  readonly onChoose?: (id: string) => void;
}

/** Tables and pictures, side by side where they fit. */
export function Outputs({ service, tables = [], pictures = [], onChoose }: Props): JSX.Element {
  return (
    <div class="outputs">
      {tables.map((table) => (
        <ResultTable table={table} service={service} onChoose={onChoose} />
      ))}
      {pictures.map((picture) => (
        <Picture picture={picture} />
      ))}
    </div>
  );
}
