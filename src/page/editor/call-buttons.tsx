import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ServiceForm } from '../../engine/describe-form.js';
import { type Inputs, isOpenedWorkflow } from '../api/client.js';
import { jsonCall, soapCall } from '../api/shell-commands.js';
import type { Problem } from '../problem/problem.js';

interface Props {
  readonly service: ServiceForm;
  readonly needsToken: boolean;
  readonly problem: Problem;
  /** Gives nothing if the form has a fault, which it then shows. */
  readonly request: () => Inputs | undefined;
}

export function CallButtons({ service, needsToken, problem, request }: Props): JSX.Element {
  const [call, setCall] = useState<{ text: string; isCopied: boolean; problem: Problem }>();
  const shown = call?.problem === problem ? call : undefined;

  async function copy(write: typeof jsonCall): Promise<void> {
    const inputs = request();
    if (!inputs) return;
    const text = write(service, inputs, needsToken);
    try {
      await navigator.clipboard.writeText(text);
      setCall({ text, isCopied: true, problem });
    } catch {
      // Over plain HTTP on another host, a browser offers no clipboard.
      setCall({ text, isCopied: false, problem });
    }
  }

  return (
    <>
      <span class="calls">
        <button type="button" class="link" onClick={() => copy(jsonCall)}>
          Copy as curl
        </button>
        {!isOpenedWorkflow(service) && (
          <button type="button" class="link" onClick={() => copy(soapCall)}>
            Copy as SOAP
          </button>
        )}
      </span>
      <div class="call">
        <p class="muted" role="status">
          {shown && (shown.isCopied ? 'Copied. Paste it into a shell.' : 'Copy this into a shell.')}
          {shown && needsToken && ' Set XMCDA_TOKEN there first.'}
        </p>
        {shown && (
          <textarea
            aria-label="The call"
            readOnly
            rows={7}
            wrap="off"
            value={shown.text}
            onFocus={(event) => event.currentTarget.select()}
          />
        )}
      </div>
    </>
  );
}
