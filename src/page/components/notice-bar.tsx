import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { BlockChooser } from './block-chooser.js';
import { Messages } from './messages.js';
import type { Store } from '../problem/store.js';

/** Says what has just happened to the problem, or why a file was refused. */
export function NoticeBar({
  store: { notice, before, isReading, undo, choice, choose },
}: {
  store: Store;
}): JSX.Element {
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (notice[0]?.level === 'error') bar.current?.focus();
  }, [notice]);
  const undoAndStay = (): void => {
    undo();
    bar.current?.focus();
  };
  return (
    <>
      <div class="notice" role="status" tabIndex={-1} ref={bar}>
        <Messages messages={isReading ? [{ level: 'info', text: 'Reading…' }] : notice} />
        {before && !isReading && (
          <button type="button" class="link" onClick={undoAndStay}>
            Undo
          </button>
        )}
      </div>
      {choice && <BlockChooser choice={choice} onChoose={choose} />}
    </>
  );
}
