import type { JSX } from 'preact';
import type { ServiceForm } from '../../engine/describe-form.js';
import { messagesOf, problemFile } from '../api/client.js';
import { wholeOf } from '../problem/request.js';
import type { Store } from '../problem/store.js';
import { saveBlob } from '../result/downloads.js';

interface Props {
  readonly services: readonly ServiceForm[];
  readonly service: ServiceForm;
  readonly store: Store;
}

/** Saves the problem, finished or not, as a file that the page and the command read. */
export function SaveButtons({ services, service, store }: Props): JSX.Element {
  async function save(format: 'xlsx' | 'xmcda', name: string): Promise<void> {
    try {
      const inputs = wholeOf(store.problem, service, services);
      if (Object.keys(inputs).length === 0) throw new Error('the problem is empty.');
      const { file, messages } = await problemFile(inputs, format);
      saveBlob(file, name);
      if (messages.length > 0) store.tell(messages);
    } catch (error) {
      store.tell(messagesOf(error).map((one) => ({ ...one, text: `Not saved: ${one.text}` })));
    }
  }
  return (
    <>
      <button type="button" onClick={() => save('xlsx', 'problem.xlsx')}>
        Save as xlsx
      </button>
      <button type="button" onClick={() => save('xmcda', 'problem.xml')}>
        Save as XMCDA
      </button>
    </>
  );
}
