import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { info, type Message, warning } from '../../model/message.js';
import type { ServiceForm } from '../../engine/describe-form.js';
import { loadService, messagesOf, upload } from '../api/client.js';
import { useLatest } from '../components/use-latest.js';
import { featuredFirst } from '../start/search.js';
import { holdsAnything, suits } from './fields.js';
import { exampleOf, NO_PROBLEM, type Problem } from './problem.js';
import type { State } from './state.js';
import { loadWork, saveWork, type Work } from './storage.js';
import { portFor, readAll, takerOf, withChoice, withUpload, withWorkflow } from './uploads.js';

/** The chosen service and the problem, and all that changes them. */
export interface Store extends State {
  readonly isReading: boolean;
  /** Where a sheet goes when no service is chosen. */
  readonly usual: ServiceForm;
  /** With `loss`, the words for what the edit removed, it can be undone. */
  edit(problem: Problem, loss?: string): void;
  loadExample(): void;
  clear(): void;
  /** Reads files as a problem, or as one input of the service. It tells whether that worked. */
  open(files: readonly Blob[], port?: string): Promise<boolean>;
  /** Reads another part of the last spreadsheet. */
  choose(select: string): void;
  undo(): void;
  tell(notice: readonly Message[]): void;
}

export const linkTo = ({ name }: { readonly name: string }): string => `#${encodeURIComponent(name)}`;

type Destination = Pick<State, 'service' | 'notice'>;

/** A service that is not among those `known` is asked of the server. */
async function destinationOf(hash: string, known: readonly (ServiceForm | undefined)[]): Promise<Destination> {
  try {
    const name = decodeURIComponent(hash.slice(1));
    const service = name ? (known.find((one) => one?.name === name) ?? (await loadService(name))) : undefined;
    return { service, notice: [] };
  } catch (error) {
    return { notice: messagesOf(error).map(({ text }) => warning(text)) };
  }
}

function arrivedAt(state: State, { service, notice }: Destination): State {
  if (service && service.name === state.service?.name) return state;
  const needsExample = service && !state.isOwn && (state.problem === NO_PROBLEM || !suits(state.problem, service));
  if (!needsExample) return { ...state, service, notice, before: undefined };
  const hint = info('This is an example. Edit it, or paste or drop your own data in its place.');
  return { workflow: state.workflow, service, problem: exampleOf(service), isOwn: false, notice: [hint] };
}

/** The work of the last visit, at the service that the address names. */
export async function firstState(services: readonly ServiceForm[]): Promise<State> {
  const work = await loadWork();
  const isOwn = work !== undefined && holdsAnything(work.problem);
  const state = arrivedAt(
    { workflow: work?.workflow, problem: isOwn ? work.problem : NO_PROBLEM, isOwn, notice: [] },
    await destinationOf(location.hash, [...services, work?.workflow]),
  );
  return isOwn && state.service ? { ...state, notice: [info('This is your problem as you left it.')] } : state;
}

export function useStore(services: readonly ServiceForm[], first: State): Store {
  const [state, setState] = useState(first);
  const [isReading, setReading] = useState(false);
  const latestRead = useRef(0);
  const [usual] = featuredFirst(services);
  const tell = (notice: readonly Message[]): void => setState((now) => ({ ...now, notice, before: undefined }));

  useLayoutEffect(() => {
    const follow = async (): Promise<void> => {
      const { hash } = location;
      const destination = await destinationOf(hash, [...services, state.workflow, state.service]);
      if (hash === location.hash) setState((now) => arrivedAt(now, destination));
    };
    const listening = new AbortController();
    addEventListener('hashchange', () => void follow(), { signal: listening.signal });
    return () => listening.abort();
  }, [services, state.workflow, state.service]);

  const canSave = useRef(true);
  const save = useLatest((work: Work) =>
    saveWork(work).catch(() => {
      const text = 'This browser does not keep your work, so a reload would lose it. Save the problem as a file.';
      if (canSave.current) setState((now) => ({ ...now, notice: [...now.notice, warning(text)] }));
      canSave.current = false;
    }),
  );
  useLayoutEffect(() => {
    if (state.isOwn) save({ problem: state.problem, workflow: state.workflow });
  }, [state.problem, state.workflow]);

  const replace = (problem: Problem, isOwn: boolean, what: string): void =>
    setState((now) => ({
      ...now,
      problem,
      isOwn,
      notice: [info(what)],
      choice: undefined,
      before: { problem: now.problem, isOwn: now.isOwn },
    }));

  async function open(files: readonly Blob[], chosenPort?: string, select?: string): Promise<boolean> {
    const { service } = state;
    const turn = ++latestRead.current;
    setReading(true);
    try {
      const port = chosenPort ?? (service && (await portFor(files[0], service)));
      const read = await readAll(files, { service, port, select });
      const reported = read.service
        ? (await destinationOf(linkTo({ name: read.service }), services)).service
        : undefined;
      if (turn !== latestRead.current) return false;
      const { workflow } = read;
      const taker = workflow ?? reported ?? service ?? takerOf(read, featuredFirst(services));
      const choice = { port: chosenPort, select, blocks: read.blocks ?? [], isRefused: false };
      setState((now) => {
        if (workflow) return withWorkflow(now, read, workflow, files[0]);
        const filled = withUpload(now, read, reported ?? (port === undefined ? undefined : service));
        return withChoice({ ...filled, service: reported ?? now.service ?? taker }, files, choice);
      });
      if (taker !== service) location.hash = linkTo(taker);
      return true;
    } catch (error) {
      const found = files.length === 1 ? await upload(files[0], { blocks: '' }).catch(() => undefined) : undefined;
      const choice = { port: chosenPort, select, blocks: found?.blocks ?? [], isRefused: true };
      setState((now) => withChoice({ ...now, notice: messagesOf(error), before: undefined }, files, choice));
      return false;
    } finally {
      if (turn === latestRead.current) setReading(false);
    }
  }

  return {
    ...state,
    isReading,
    usual,
    open,
    tell,
    choose: (select) => void (state.choice && open([state.choice.file], state.choice.port, select)),
    // The notice stays while the user types, so that the table does not move under their hands.
    edit: (problem, loss) =>
      loss ? replace(problem, true, loss) : setState((now) => ({ ...now, problem, isOwn: true, before: undefined })),
    loadExample: () => replace(exampleOf(state.service ?? usual), false, 'Loaded the example.'),
    clear: () => replace({ ...NO_PROBLEM }, true, 'Cleared the problem.'),
    undo: () => setState((now) => ({ ...now, ...now.before, notice: [info('Undone.')], before: undefined })),
  };
}
