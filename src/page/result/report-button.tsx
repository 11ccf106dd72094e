import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Message } from '../../model/message.js';
import { htmlReport, messagesOf } from '../api/client.js';
import { Messages } from '../components/messages.js';
import { requestOf } from '../problem/request.js';
import { saveBlob } from './downloads.js';
import type { Run } from './run.js';

/** Saves the report on the result that is shown. A second press cancels it. */
export function ReportButton({ run: { service, problem } }: { run: Run }): JSX.Element {
  const job = useRef<AbortController>(undefined);
  const [isBusy, setBusy] = useState(false);
  const [faults, setFaults] = useState<readonly Message[]>([]);
  useEffect(() => () => job.current?.abort(), []);

  async function save(): Promise<void> {
    const { signal } = (job.current = new AbortController());
    setBusy(true);
    setFaults([]);
    try {
      saveBlob(await htmlReport(service, requestOf(problem, service), signal), `${service.name}-report.html`);
    } catch (error) {
      if (!signal.aborted) setFaults(messagesOf(error));
    } finally {
      setBusy(false);
    }
  }

  return (
    <>
      <button type="button" aria-live="polite" onClick={() => (isBusy ? job.current?.abort() : save())}>
        {isBusy ? 'Writing the report… Cancel' : 'Download report'}
      </button>
      <Messages messages={faults} />
    </>
  );
}
