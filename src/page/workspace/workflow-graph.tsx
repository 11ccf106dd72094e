import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ServiceForm } from '../../engine/describe-form.js';
import { drawWorkflow, messagesOf } from '../api/client.js';
import { Messages } from '../components/messages.js';
import { Picture } from '../components/picture.js';

export function WorkflowGraph({ service }: { service: ServiceForm }): JSX.Element {
  const [drawn, setDrawn] = useState<{ readonly service: ServiceForm; readonly view: JSX.Element }>();
  useEffect(() => {
    void drawWorkflow(service)
      .then(
        (svg) => <Picture picture={{ name: 'workflow', title: 'The steps of the workflow', svg }} />,
        (error: unknown) => <Messages messages={messagesOf(error)} />,
      )
      .then((view) => setDrawn({ service, view }));
  }, [service]);
  return (
    <section class="panel workflow" aria-label="Workflow">
      {drawn?.service === service ? drawn.view : <p class="muted">Drawing the workflow…</p>}
    </section>
  );
}
