import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ServiceEntry } from '../../engine/describe-form.js';
import type { Purpose } from '../../engine/service.js';
import type { Message } from '../../model/message.js';
import { loadLegacyEntries, messagesOf, type ServerInfo } from '../api/client.js';
import { Messages } from '../components/messages.js';
import { linkTo } from '../problem/store.js';
import { PURPOSES, titleOf } from '../words.js';
import { counted } from '../../model/words.js';
import { search } from './search.js';

function Cards({ services }: { services: readonly ServiceEntry[] }): JSX.Element {
  return (
    <ul class="cards">
      {services.map((service) => (
        <li key={service.name}>
          <a href={linkTo(service)}>
            <b>{titleOf(service)}</b> <span>{service.summary}</span>
          </a>
        </li>
      ))}
    </ul>
  );
}

const SHOWN_AT_FIRST = 6;

/** They are fetched once they are wanted. */
function useLegacyEntries(areWanted: boolean): { entries?: readonly ServiceEntry[]; faults?: readonly Message[] } {
  const [state, setState] = useState<ReturnType<typeof useLegacyEntries>>({});
  useEffect(() => {
    if (!areWanted || state.entries) return;
    loadLegacyEntries().then(
      (entries) => setState({ entries }),
      (error: unknown) => setState({ faults: messagesOf(error) }),
    );
  }, [areWanted]);
  return state;
}

export function Catalogue({ server: { services, legacyCount } }: { server: ServerInfo }): JSX.Element {
  const [purpose, setPurpose] = useState<Purpose>('rank');
  const [query, setQuery] = useState('');
  const isSearch = /\S/.test(query);
  const [showsLegacy, setShowsLegacy] = useState(false);
  const { entries, faults = [] } = useLegacyEntries(isSearch || showsLegacy);
  const current = search(services, query).filter((service) => isSearch || service.purpose === purpose);
  const legacy = search(entries ?? [], query);
  const shown = isSearch || current.length <= 2 * SHOWN_AT_FIRST ? current : current.slice(0, SHOWN_AT_FIRST);
  const rest = current.slice(shown.length);
  const pick = (one: Purpose): void => {
    setPurpose(one);
    setQuery('');
  };

  return (
    <section aria-labelledby="catalogue">
      <div class="heading">
        <h2 id="catalogue">Or pick what you want to do</h2>
        <input
          type="search"
          aria-label="Search the methods"
          placeholder={`Search ${counted(services.length + legacyCount, 'service')}`}
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
      </div>
      <div class="tabs" role="group" aria-label="What you want to do">
        {(Object.keys(PURPOSES) as Purpose[]).map((one) => (
          <button type="button" aria-pressed={!isSearch && one === purpose} onClick={() => pick(one)}>
            {PURPOSES[one][0]}
          </button>
        ))}
      </div>
      <p class="muted" role="status">
        {isSearch ? `${counted(current.length + legacy.length, 'service')} found.` : `${PURPOSES[purpose][1]}.`}
      </p>
      <Cards services={shown} />
      {rest.length > 0 && (
        <details key={purpose}>
          <summary>{counted(rest.length, 'more method')}</summary>
          <Cards services={rest} />
        </details>
      )}
      {(!entries || legacy.length > 0) && (
        <details
          open={showsLegacy || current.length === 0}
          onToggle={(event) => setShowsLegacy(event.currentTarget.open)}
        >
          <summary>{counted(entries ? legacy.length : legacyCount, 'legacy Decision Deck name')}</summary>
          {!entries && faults.length === 0 && <p class="muted">Loading…</p>}
          <Messages messages={faults} />
          {(showsLegacy || current.length === 0) && <Cards services={legacy} />}
        </details>
      )}
    </section>
  );
}
