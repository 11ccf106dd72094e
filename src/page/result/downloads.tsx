import type { JSX } from 'preact';
import type { ReportFile } from '../../report/report.js';

export function saveBlob(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function save({ name, format, text }: ReportFile): void {
  // Without the mark, Excel reads a CSV file in the local code page.
  saveBlob(
    format === 'CSV' ? new Blob(['\ufeff', text], { type: 'text/csv' }) : new Blob([text], { type: 'application/xml' }),
    name,
  );
}

export function Downloads({ files }: { files: readonly ReportFile[] }): JSX.Element {
  const isAlone = ({ format }: ReportFile): boolean => files.filter((file) => file.format === format).length === 1;
  return (
    <div class="buttons small">
      {files.map((file) => (
        <button type="button" onClick={() => save(file)}>
          Download {isAlone(file) ? file.format : file.name}
        </button>
      ))}
    </div>
  );
}
