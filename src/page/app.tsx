import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { addressOf, type Site } from './api.js';
import { Home } from './start/home.js';
import { useDesk } from './use-desk.js';
import { titleOf } from './words.js';
import { Workspace } from './workspace.js';

/** Takes a sheet that is dropped anywhere, or pasted anywhere but in a field that can hold it. */
function useIntake(open: (files: readonly Blob[], target: EventTarget | null) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onDragOver = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(true);
    };
    const onDrop = (event: DragEvent): void => {
      setDragging(false);
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      open([...event.dataTransfer.files], event.target);
    };
    const onPaste = (event: ClipboardEvent): void => {
      // A spreadsheet also offers a picture of the copied cells, so the text comes first.
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const files = /[\r\n]/.test(text.trim())
        ? [new Blob([text])]
        : text
          ? []
          : [...(event.clipboardData?.files ?? [])];
      if (files.length === 0 || event.target instanceof HTMLTextAreaElement) return;
      event.preventDefault();
      open(files, event.target);
    };
    addEventListener('dragover', onDragOver, options);
    addEventListener('dragleave', (event) => event.relatedTarget ?? setDragging(false), options);
    addEventListener('drop', onDrop, options);
    addEventListener('paste', onPaste, options);
    return () => listening.abort();
  }, [open]);
  return isDragging;
}

export function App({ site }: { site: Site }): JSX.Element {
  const desk = useDesk(site.services);
  const { service } = desk;
  const isDragging = useIntake((files, target) =>
    desk.open(files, target instanceof Element ? target.closest<HTMLElement>('[data-port]')?.dataset.port : undefined),
  );
  useEffect(() => {
    document.title = service ? `${titleOf(service)} · xmcda-suite` : 'xmcda-suite';
  }, [service]);

  return (
    <>
      <header class="masthead">
        <a class="brand" href="#">
          <img src="page/icon.svg" alt="" width="24" height="24" /> xmcda-suite
        </a>
        <nav aria-label="Site">
          {service && <a href="#">All methods</a>}
          <a href={addressOf('openapi.json')}>OpenAPI</a>
        </nav>
      </header>
      <main class={isDragging ? 'dragging' : undefined}>
        {service ? (
          <Workspace site={site} service={service} desk={desk} />
        ) : (
          <Home services={site.services} desk={desk} />
        )}
      </main>
    </>
  );
}
