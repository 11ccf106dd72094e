import type { JSX } from 'preact';
import type { ServiceDescription } from '../../engine/describe.js';
import { FileButton } from '../file-button.js';
import { NoticeBar } from '../notice-bar.js';
import { type Desk, linkTo } from '../use-desk.js';
import { useFocus } from '../use-focus.js';
import { Catalogue } from './catalogue.js';
import { PasteBox } from './paste-box.js';

export function Home({ services, desk }: { services: readonly ServiceDescription[]; desk: Desk }): JSX.Element {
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
          <PasteBox onText={desk.open}>
            <FileButton label="Open a file" onFiles={desk.open} />
            <a href={linkTo(desk.usual)}>{desk.isOwn ? 'Back to your problem' : 'Try an example'}</a>
          </PasteBox>
          <NoticeBar desk={desk} />
        </div>
      </section>
      <Catalogue services={services} />
    </>
  );
}
