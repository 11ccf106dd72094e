import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ServiceForm } from '../../engine/describe-form.js';
import { type Problem, withParts } from '../problem/problem.js';
import { linkTo, type Store } from '../problem/store.js';
import { useFocus } from '../components/use-focus.js';
import { Analysis } from './analysis.js';
import { Downloads } from './downloads.js';
import { Fold } from '../components/fold.js';
import { Messages } from '../components/messages.js';
import { Outputs } from './outputs.js';
import { forGroup, weightsIn } from './next-steps.js';
import { analysisOf, comparisonQuestions, questionsAbout, robustnessQuestions } from './questions.js';
import { mainTableOf, type Run } from './run.js';
import { hasSliders, WeightSliders } from './weight-sliders.js';
import type { LiveRun } from '../workspace/use-live-run.js';
import { ReportButton } from './report-button.js';

/** What answers the question, and what stands beneath the buttons. */
function layOut(
  { service, report }: Run,
  onChoose?: (id: string) => void,
): readonly [lead: JSX.Element, rest: JSX.Element] {
  const { tables, pictures, steps, messages } = report;
  const main = mainTableOf(report);
  return [
    <>
      <Messages messages={messages} />
      <Outputs
        service={service}
        tables={tables.filter((table) => table === main)}
        pictures={pictures.slice(0, 1)}
        onChoose={onChoose}
      />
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

interface Props {
  readonly services: readonly ServiceForm[];
  readonly run: Run;
  readonly store: Store;
  readonly live: LiveRun;
  readonly onRerun: (event: Event) => void;
}

export function Result({ services, run, store, live, onRerun }: Props): JSX.Element {
  const { report } = run;
  // What was asked of one result is not asked again of each that follows a dragged weight.
  const [opened, setOpened] = useState<{ readonly run: Run; readonly titles: readonly string[] }>();
  const [chosen, setChosen] = useState<{ readonly run: Run; readonly id: string }>();
  const asked = opened?.run === run ? opened.titles : [];
  const [adopted, setAdopted] = useState<Problem>();
  const isStale = ![run.problem, adopted, live.followed].includes(store.problem);
  // Someone who has typed on since the start is left where they are.
  const heading = useFocus<HTMLHeadingElement>('start', !isStale);

  // These stay the same elements, so that typing in the form does not lay them out again.
  const [lead, rest] = useMemo(() => {
    const first = mainTableOf(report)?.rows.at(0);
    const answers = first && questionsAbout(services, run, String(first[0])).length > 0;
    return layOut(run, answers ? (id) => setChosen({ run, id }) : undefined);
  }, [run]);
  const about = useMemo(
    () =>
      chosen?.run === run && (
        <Analysis key={chosen} title={`About ${chosen.id}`} questions={questionsAbout(services, run, chosen.id)} />
      ),
    [chosen, run],
  );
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
    else setOpened({ run, titles: [...asked, title] });
  };

  const isWeighted = useMemo(() => hasSliders(run), [run]);
  const [group] = isWeighted ? analysisOf(services, 'groupRanking', run) : [];
  const askGroup = (): void => {
    store.edit(forGroup(run, group));
    location.hash = linkTo(group);
  };

  const weights = weightsIn(run);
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
        {report.finding && (
          <p class="headline" aria-live="polite">
            {report.finding}
          </p>
        )}
        {isWeighted && <WeightSliders run={run} problem={store.problem} live={live} />}
        {lead}
        <div class="buttons next">
          {analyses.map(({ button, title }, k) => (
            <button type="button" class={k === 0 ? 'primary' : undefined} disabled={isStale} onClick={() => ask(title)}>
              {button}
            </button>
          ))}
          {group && (
            <button type="button" disabled={isStale} onClick={askGroup}>
              Decide as a group
            </button>
          )}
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
      {about}
      {asked.map((title) => analyses.find((one) => one.title === title)?.panel)}
    </div>
  );
}
