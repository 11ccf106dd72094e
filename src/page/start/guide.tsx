import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ServiceEntry } from '../../engine/describe-form.js';
import { linkTo } from '../problem/store.js';
import { titleOf } from '../words.js';
import { type GuideQuestion, METHOD_GUIDE } from './method-guide.js';

/** Leads someone who knows no method's name to one that fits. */
export function Guide({ services }: { services: readonly ServiceEntry[] }): JSX.Element {
  const [path, setPath] = useState<readonly (readonly [GuideQuestion, answer: string])[]>();
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => path && heading.current?.focus(), [path]);
  const answered = path ?? [];
  const last = answered.at(-1);
  const step = last ? last[0].answers[last[1]] : METHOD_GUIDE;
  const method = 'method' in step ? services.find(({ name }) => name === step.method) : undefined;

  return (
    <section class="panel guide" aria-label="Which method?">
      <h2>Which method?</h2>
      <ol>
        {answered.map(([{ question }, answer], k) => (
          <li class="small">
            <span class="muted">{question}</span> {answer}.{' '}
            <button
              type="button"
              class="link"
              aria-label={`Change: ${answer}`}
              onClick={() => setPath(answered.slice(0, k))}
            >
              Change
            </button>
          </li>
        ))}
      </ol>
      <h3 tabIndex={-1} ref={heading}>
        {'question' in step ? step.question : method && `${titleOf(method)} fits.`}
      </h3>
      {'reason' in step && <p>{step.reason}</p>}
      <div class="buttons">
        {'question' in step &&
          Object.keys(step.answers).map((answer) => (
            <button type="button" key={answer} onClick={() => setPath([...answered, [step, answer]])}>
              {answer}
            </button>
          ))}
        {method && (
          <button type="button" class="primary" onClick={() => (location.hash = linkTo(method))}>
            Use {titleOf(method)}
          </button>
        )}
      </div>
    </section>
  );
}
