import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ServiceDescription } from '../../engine/describe.js';
import type { Purpose } from '../../engine/service.js';
import { linkTo } from '../problem/store.js';
import { PURPOSES, titleOf } from '../words.js';
import { counted } from '../../model/words.js';
import { search } from './search.js';

interface Props {
  readonly services: readonly ServiceDescription[];
}

function Cards({ services }: Props): JSX.Element {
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

export function Catalogue({ services }: Props): JSX.Element {
  const [purpose, setPurpose] = useState<Purpose>('rank');
  const [query, setQuery] = useState('');
  const isSearch = /\S/.test(query);
  const found = search(services, query).filter((service) => isSearch || service.purpose === purpose);
  const [current, legacy] = [found.filter((one) => !one.legacy), found.filter((one) => one.legacy)];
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
          placeholder={`Search ${counted(services.length, 'service')}`}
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
        {isSearch ? `${counted(found.length, 'service')} found.` : `${PURPOSES[purpose][1]}.`}
      </p>
      <Cards services={shown} />
      {rest.length > 0 && (
        <details key={purpose}>
          <summary>{counted(rest.length, 'more method')}</summary>
          <Cards services={rest} />
        </details>
      )}
      {legacy.length > 0 && (
        <details open={current.length === 0}>
          <summary>{counted(legacy.length, 'legacy Decision Deck name')}</summary>
          <Cards services={legacy} />
        </details>
      )}
    </section>
  );
}
