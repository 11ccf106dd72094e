import type { JSX } from 'preact';
import type { ServerInfo } from '../api/client.js';
import { FileButton } from '../components/file-button.js';
import { NoticeBar } from '../components/notice-bar.js';
import { type Store, linkTo } from '../problem/store.js';
import { useFocus } from '../components/use-focus.js';
import { Catalogue } from './catalogue.js';
import { Guide } from './guide.js';
import { PasteBox } from './paste-box.js';

export function Home({ server, store }: { server: ServerInfo; store: Store }): JSX.Element {
  const heading = useFocus<HTMLHeadingElement>();
  return (
    <>
      <section class="hero">
        <div>
          <h1 tabIndex={-1} ref={heading}>
            Compare your options, and see how far to trust the answer.
          </h1>
          <ol class="outline">
            <li>Bring a table of alternatives and criteria.</li>
            <li>Say what is better, and what counts most.</li>
            <li>Get a ranking, and test how robust it is.</li>
          </ol>
        </div>
        <div class="panel">
          <PasteBox onText={store.open}>
            <FileButton label="Open a file" onFiles={store.open} />
            <a href={linkTo(store.usual)}>{store.isOwn ? 'Back to your problem' : 'Try an example'}</a>
            {store.workflow && <a href={linkTo(store.workflow)}>Back to your workflow</a>}
          </PasteBox>
          <NoticeBar store={store} />
        </div>
      </section>
      <Guide services={server.services} />
      <Catalogue server={server} />
    </>
  );
}
