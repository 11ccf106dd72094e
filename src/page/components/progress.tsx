import type { JSX } from 'preact';
import type { Job } from '../api/use-job.js';

/** `onCancel` moves the focus, since the button goes with the job. */
export function Progress({ job, of, onCancel }: { job: Job; of: string; onCancel: () => void }): JSX.Element | null {
  if (!job.state) return null;
  const { status, progress } = job.state;
  const cancel = (): void => {
    job.cancel();
    onCancel();
  };
  return (
    <div class="progress">
      {progress === undefined ? (
        <progress key="unknown" aria-label={of} />
      ) : (
        <progress aria-label={of} value={progress} />
      )}
      <span>
        {progress === undefined ? (status === 'waiting' ? 'Starting…' : 'Working…') : `${Math.floor(progress * 100)}%`}
      </span>
      <button type="button" onClick={cancel} aria-label={`Cancel ${of}`}>
        Cancel
      </button>
    </div>
  );
}
