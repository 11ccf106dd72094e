import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { addressOf, type ServerInfo } from './api/client.js';
import { Home } from './start/home.js';
import type { State } from './problem/state.js';
import { useStore } from './problem/store.js';
import { titleOf } from './words.js';
import { Workspace } from './workspace/workspace.js';
import { useDropAndPaste } from './problem/use-drop-and-paste.js';

export function App({ server, first }: { server: ServerInfo; first: State }): JSX.Element {
  const store = useStore(server.services, first);
  const { service } = store;
  const isDragging = useDropAndPaste((files, target) =>
    store.open(files, target instanceof Element ? target.closest<HTMLElement>('[data-port]')?.dataset.port : undefined),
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
          <Workspace server={server} service={service} store={store} />
        ) : (
          <Home server={server} store={store} />
        )}
      </main>
    </>
  );
}
