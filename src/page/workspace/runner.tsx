import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ServiceForm } from '../../engine/describe-form.js';
import type { Inputs, ServerInfo } from '../api/client.js';
import { CallButtons } from '../editor/call-buttons.js';
import { FaultNote } from '../editor/fault-note.js';
import { ProblemForm } from '../editor/problem-form.js';
import type { Problem } from '../problem/problem.js';
import { Fault, faultOf, requestOf } from '../problem/request.js';
import { Progress } from '../components/progress.js';
import { Result } from '../result/result.js';
import type { Run } from '../result/run.js';
import type { Store } from '../problem/store.js';
import { useLiveRun } from './use-live-run.js';
import { useJob } from '../api/use-job.js';

/** One service at work: its form, its job and its result. */
export function Runner({
  server,
  service,
  store,
}: {
  server: ServerInfo;
  service: ServiceForm;
  store: Store;
}): JSX.Element {
  const { problem } = store;
  const job = useJob();
  const [run, setRun] = useState<Run & { readonly serial: number }>();
  const [refusal, setRefusal] = useState<{ readonly fault: Fault; readonly problem: Problem }>();
  const [isCancelled, setCancelled] = useState(false);
  const live = useLiveRun(service, store, (next) => setRun((last) => ({ ...next, serial: last?.serial ?? 0 })));
  const form = useRef<HTMLFormElement>(null);
  const runButton = useRef<HTMLButtonElement>(null);
  const latest = useRef(problem);
  latest.current = problem;
  // A fault goes with the first edit, since its cell may then be another.
  const fault = refusal?.problem === problem ? refusal.fault : undefined;

  useLayoutEffect(() => {
    if (!refusal) return;
    const find = (selector: string): HTMLElement | null | undefined =>
      form.current?.querySelector<HTMLElement>(selector);
    const target = find('[aria-invalid=true]') ?? find('#fault');
    target?.focus({ preventScroll: true });
    target?.scrollIntoView({ block: 'center', inline: 'center' });
  }, [refusal]);

  function checkedRequest(): Inputs | undefined {
    try {
      return requestOf(problem, service);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      setRefusal({ fault: error, problem });
      return undefined;
    }
  }

  async function start(event: Event): Promise<void> {
    event.preventDefault();
    const inputs = checkedRequest();
    if (!inputs) return;
    setRefusal(undefined);
    setCancelled(false);
    live.cancel();
    const ending = await job.start(service, inputs);
    if (ending.status === 'done')
      setRun((last) => ({ service, problem, report: ending.report, serial: (last?.serial ?? 0) + 1 }));
    if (ending.status !== 'refused') return;
    const [message] = ending.messages;
    const late = new Fault(`Before your last changes, the problem was refused: ${message.text}`);
    setRefusal({
      fault: latest.current === problem ? faultOf(message, problem, service) : late,
      problem: latest.current,
    });
  }

  const onCancel = (): void => {
    setCancelled(true);
    runButton.current?.focus();
  };

  return (
    <>
      <form
        class="panel"
        aria-label="Problem"
        noValidate
        ref={form}
        onSubmit={start}
        onKeyDown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && start(event)}
      >
        <ProblemForm
          services={server.services}
          service={service}
          store={store}
          fault={fault}
          onSkip={() => runButton.current?.focus()}
        />
        {fault && !fault.at.field && !fault.at.parameter && <FaultNote fault={fault} />}
        <div class="run">
          <button type="submit" class="primary" aria-keyshortcuts="Control+Enter" title="Ctrl+Enter" ref={runButton}>
            Run
          </button>
          <Progress job={job} of="the job" onCancel={onCancel} />
          <span role="status" class={isCancelled ? 'muted' : 'unseen'}>
            {job.state ? 'Running.' : isCancelled && 'Cancelled.'}
          </span>
          <CallButtons service={service} needsToken={server.needsToken} problem={problem} request={checkedRequest} />
        </div>
      </form>
      {run && (
        <Result key={run.serial} services={server.services} run={run} store={store} live={live} onRerun={start} />
      )}
    </>
  );
}
