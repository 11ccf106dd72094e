import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { messagesOf } from '../api/client.js';
import { Progress } from '../components/progress.js';
import { useFocus } from '../components/use-focus.js';
import { type Ending, useJob } from '../api/use-job.js';
import { Downloads } from './downloads.js';
import { Fold } from '../components/fold.js';
import { Messages } from '../components/messages.js';
import { Outputs } from './outputs.js';
import { Picture } from '../components/picture.js';
import type { Question } from './questions.js';

function Answer({ question }: { question: Question }): JSX.Element {
  const job = useJob();
  const [ending, setEnding] = useState<Ending>();
  const heading = useRef<HTMLHeadingElement>(null);
  const answer = useMemo(
    () => (ending?.status === 'done' ? (question.shown?.(ending.report) ?? ending.report) : undefined),
    [ending],
  );

  async function ask(): Promise<void> {
    setEnding(undefined);
    try {
      setEnding(await job.start(question.service, question.inputs()));
    } catch (error) {
      setEnding({ status: 'refused', messages: messagesOf(error) });
    }
  }
  useEffect(() => void ask(), []);
  const askAgain = (): void => {
    heading.current?.focus();
    void ask();
  };

  return (
    <section class="answer" aria-label={question.title}>
      <div>
        <h3 tabIndex={-1} ref={heading}>
          {question.title}
        </h3>
        <Progress
          job={job}
          of={question.service.featured?.title.toLowerCase() ?? question.service.name}
          onCancel={() => heading.current?.focus()}
        />
        <p class="finding" role="status">
          {answer?.finding ?? (ending?.status === 'cancelled' && 'Cancelled.')}
        </p>
        {ending?.status === 'refused' && <Messages messages={ending.messages} />}
        {ending && !answer && (
          <button type="button" onClick={askAgain}>
            Try again
          </button>
        )}
        {answer && <Messages messages={answer.messages} most={question.messagesShown} />}
      </div>
      {answer?.pictures[0] && <Picture picture={answer.pictures[0]} />}
      {answer && (
        <Fold summary="The numbers">
          <Outputs service={question.service} tables={answer.tables} />
          <Downloads files={answer.files} />
        </Fold>
      )}
    </section>
  );
}

/** Asks its questions as soon as it appears. */
export function Analysis({ title, questions }: { title: string; questions: readonly Question[] }): JSX.Element {
  const heading = useFocus<HTMLHeadingElement>('start');
  return (
    <section class="panel" aria-label={title}>
      <h2 tabIndex={-1} ref={heading}>
        {title}
      </h2>
      {questions.map((question) => (
        <Answer question={question} />
      ))}
    </section>
  );
}
