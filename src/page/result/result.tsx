import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ServiceDescription } from '../../engine/describe.js';
import type { Report } from '../../report/report.js';
import { type Problem, withParts } from '../problem/problem.js';
import type { Store } from '../problem/store.js';
import { useFocus } from '../components/use-focus.js';
import { Analysis } from './analysis.js';
import { Downloads } from './downloads.js';
import { Fold } from '../components/fold.js';
import { Messages } from '../components/messages.js';
import { Outputs } from './outputs.js';
import { comparisonQuestions, robustnessQuestions } from './questions.js';
import type { Run } from './run.js';
import { ReportButton } from './report-button.js';

/** What answers the question, and what stands beneath the buttons. */
function layOut({ service, report }: Run): readonly [lead: JSX.Element, rest: JSX.Element] {
  const { finding, tables, pictures, steps, messages } = report;
  const main = tables.find(({ ports }) => ports.includes('ranks')) ?? tables[0];
  return [
    <>
      {finding && <p class="headline">{finding}</p>}
      <Messages messages={messages} />
      <Outputs service={service} tables={tables.filter((table) => table === main)} pictures={pictures.slice(0, 1)} />
    </>,
    <>
      <Outputs service={service} tables={tables.filter((table) => table !== main)} />
      {pictures.slice(1).map((picture) => (
        <Fold summary={`Picture: ${picture.title}`}>
          <Outputs service={service} pictures={[picture]} />
        </Fold>
      ))}
      {steps.length > 0 && (
        <Fold summary="The steps">
          <Outputs service={service} tables={steps} />
        </Fold>
      )}
    </>,
  ];
}

/** Nothing, unless the report holds them all. */
function weightsIn({ tables }: Report): Record<string, unknown> | undefined {
  const table = tables.find(({ ports }) => ports.includes('weights'));
  if (!table || table.rowCount > table.rows.length) return undefined;
  return Object.fromEntries(table.rows.map((row) => [row[0], row[table.header.indexOf('weights', 1)]]));
}

interface Props {
  readonly services: readonly ServiceDescription[];
  readonly run: Run;
  readonly store: Store;
  readonly onRerun: (event: Event) => void;
}

export function Result({ services, run, store, onRerun }: Props): JSX.Element {
  const { service, report } = run;
  const [asked, setAsked] = useState<readonly string[]>([]);
  const [adopted, setAdopted] = useState<Problem>();
  const isStale = store.problem !== run.problem && store.problem !== adopted;
  // Someone who has typed on since the start is left where they are.
  const heading = useFocus<HTMLHeadingElement>('start', !isStale);

  // These stay the same elements, so that typing in the form does not lay them out again.
  const [lead, rest] = useMemo(() => layOut(run), [run]);
  const analyses = useMemo(() => {
    const all = [
      { button: 'How robust is it?', title: 'Robustness', questions: robustnessQuestions(services, run) },
      { button: 'Compare methods', title: 'Comparison', questions: comparisonQuestions(services, run) },
    ];
    return all
      .filter(({ questions }) => questions.length > 0)
      .map(({ button, title, questions }) => ({
        button,
        title,
        panel: <Analysis key={title} title={title} questions={questions} />,
      }));
  }, [run]);
  const ask = (title: string): void => {
    if (asked.includes(title)) document.querySelector<HTMLElement>(`[aria-label=${title}] h2`)?.focus();
    else setAsked([...asked, title]);
  };

  const weights = service.purpose === 'weigh' ? weightsIn(report) : undefined;
  const adoptWeights = (): void => {
    const part = { port: 'weights', tag: 'criteriaValues', form: weights } as const;
    const problem = withParts(store.problem, [part]);
    setAdopted(problem);
    store.edit(problem, 'Put these weights in the problem.');
  };

  return (
    <div class={isStale ? 'results stale' : 'results'}>
      <div class="staleness" role="status">
        {isStale && (
          <p class="message warning">
            Out of date: the problem has changed since this result.{' '}
            <button type="button" class="link" onClick={onRerun}>
              Run again
            </button>
          </p>
        )}
      </div>
      <section class="panel" aria-label="Result">
        <div class="heading">
          <h2 tabIndex={-1} ref={heading}>
            Result
          </h2>
          <Downloads files={report.files} />
        </div>
        {lead}
        <div class="buttons next">
          {analyses.map(({ button, title }, k) => (
            <button type="button" class={k === 0 ? 'primary' : undefined} disabled={isStale} onClick={() => ask(title)}>
              {button}
            </button>
          ))}
          <ReportButton run={run} />
          {weights && (
            <button type="button" disabled={isStale} onClick={adoptWeights}>
              Use these weights
            </button>
          )}
          {store.problem === adopted && (
            <span class="muted" role="status">
              Done. Switch to a method that takes weights.
            </span>
          )}
        </div>
        {rest}
      </section>
      {asked.map((title) => analyses.find((one) => one.title === title)?.panel)}
    </div>
  );
}
