import { useEffect, useRef, useState } from 'preact/hooks';
import { quote } from '../../model/errors.js';
import { info, type Message, warning } from '../../model/message.js';
import type { ServiceDescription } from '../../engine/describe.js';
import type { Upload } from '../../engine/request/upload.js';
import { counted, listed } from '../../model/words.js';
import { messagesOf, Refusal, upload } from '../api/client.js';
import { holdsData, suits } from './fields.js';
import { layoutOf } from './layouts.js';
import { exampleOf, keyOf, NO_PROBLEM, type Problem, TABLE_KEY, withParts } from './problem.js';
import { featuredFirst } from '../start/search.js';
import { labelOf } from '../words.js';
import { whyNotServed } from '../../engine/legacy/unserved.js';

/** The last spreadsheet, if there is more than one way to read it. */
export interface Choice {
  readonly file: Blob;
  readonly port?: string;
  readonly blocks: NonNullable<Upload['blocks']>;
  readonly select?: string;
  /** The options that its messages offer, such as `skip=8`. */
  readonly offers: readonly string[];
  readonly isRefused: boolean;
}

interface State {
  /** Without one, the first screen shows. */
  readonly service?: ServiceDescription;
  readonly problem: Problem;
  /** Whether the problem is the user's own work, which nothing replaces unasked. */
  readonly isOwn: boolean;
  /** What the last change that was not typed did, and what it replaced. */
  readonly notice: readonly Message[];
  readonly before?: Pick<State, 'problem' | 'isOwn'>;
  readonly choice?: Choice;
}

/** The chosen service and the problem, and all that changes them. */
export interface Store extends State {
  readonly isReading: boolean;
  /** Where a sheet goes when no service is chosen. */
  readonly usual: ServiceDescription;
  /** With `loss`, the words for what the edit removed, it can be undone. */
  edit(problem: Problem, loss?: string): void;
  loadExample(): void;
  clear(): void;
  /** Reads files as a problem, or as one input of the service. It tells whether that worked. */
  open(files: readonly Blob[], port?: string): Promise<boolean>;
  /** Reads another part of the last spreadsheet. */
  choose(select: string): void;
  undo(): void;
}

export const linkTo = ({ name }: ServiceDescription): string => `#${encodeURIComponent(name)}`;

function atAddress(state: State, services: readonly ServiceDescription[]): State {
  const service = services.find((one) => linkTo(one) === location.hash);
  if (service && service === state.service) return state;
  const name = location.hash.slice(1);
  const notice = name && !service ? [warning(whyNotServed(name) ?? `There is no service ${quote(name)} here.`)] : [];
  const needsExample = service && !state.isOwn && (state.problem === NO_PROBLEM || !suits(state.problem, service));
  if (!needsExample) return { ...state, service, notice, before: undefined };
  const hint = info('This is an example. Edit it, or paste or drop your own data in its place.');
  return { service, problem: exampleOf(service), isOwn: false, notice: [hint] };
}

/** A converter takes a file as it is, and a service with one input and no table takes a sheet as that input. */
async function portFor(file: Blob, { inputs }: ServiceDescription): Promise<string | undefined> {
  if (/^\s*<!doctype html/i.test(await file.slice(0, 100).text())) return undefined;
  const [only, ...others] = inputs.filter(({ required }) => required);
  if (!only || others.length > 0 || only.tag === 'performanceTable') return undefined;
  const namesItsParts = /^\s*[<{]/.test(await file.slice(0, 100).text());
  return layoutOf(only.tag) && namesItsParts ? undefined : only.name;
}

async function readAll(files: readonly Blob[], query?: Readonly<Record<string, string>>): Promise<Upload> {
  const uploads: Upload[] = [];
  for (const file of files) {
    const name = file instanceof File ? file.name : 'The pasted text';
    const refuse = (error: unknown): never => {
      throw new Refusal([{ level: 'error', text: `${name} cannot be read: ${messagesOf(error)[0].text}` }]);
    };
    uploads.push(await upload(file, query).catch(refuse));
  }
  const parts = uploads.flatMap((one) => one.parts);
  const twice = parts.find(
    ({ port, tag }, k) => !/^(alternatives|criteria)$/.test(tag) && parts.findIndex((one) => one.port === port) < k,
  );
  if (twice) throw new Error(`Two of these files hold ${twice.port}. Open each at its own input.`);
  return {
    parts,
    messages: uploads.flatMap((one) => one.messages),
    service: uploads[0].service,
    blocks: uploads[0].blocks,
  };
}

/** How the server's messages offer a part of a file, and one with options. */
const POINTER = /FILE#/g;
const OFFER = /FILE#((?:[^#;]*?,)??(?:(?:no-header|no-ids|(?:skip|keep|weights)=\w+)(?:,(?! ))?)+)/g;

function withChoice(state: State, files: readonly Blob[], choice: Omit<Choice, 'file' | 'offers'>): State {
  const offers = [
    ...new Set(state.notice.flatMap(({ text }) => Array.from(text.matchAll(OFFER), ([, offer]) => offer))),
  ];
  const isOpen =
    files.length === 1 && (choice.blocks.length > (choice.isRefused ? 0 : 1) || offers.length > 0 || !!choice.select);
  const notice = state.notice.map((one) => ({ ...one, text: one.text.replace(POINTER, '') }));
  return { ...state, notice, choice: isOpen ? { ...choice, file: files[0], offers: offers.slice(0, 6) } : undefined };
}

function withUpload(state: State, { parts, messages, service: reportOn }: Upload, service?: ServiceDescription): State {
  const hasTable = parts.some(({ port, tag }) => keyOf(port, tag, service) === TABLE_KEY);
  const problem = withParts(
    // Nothing of the last problem may change a report's result.
    reportOn ? NO_PROBLEM : hasTable ? { ...NO_PROBLEM, parameters: state.problem.parameters } : state.problem,
    parts,
    service,
  );
  const { rows, columns } = problem.sheet;
  const what =
    hasTable && holdsData([problem.sheet])
      ? `${counted(rows.length, 'alternative')} on ${counted(columns.length, 'criterion', 'criteria')}`
      : listed(parts.map(({ port }) => labelOf(port).toLowerCase()));
  const before = state.problem === NO_PROBLEM ? undefined : { problem: state.problem, isOwn: state.isOwn };
  return { ...state, problem, isOwn: true, notice: [info(`Read ${what}.`), ...messages], before };
}

export function useStore(services: readonly ServiceDescription[]): Store {
  const [state, setState] = useState(() => atAddress({ problem: NO_PROBLEM, isOwn: false, notice: [] }, services));
  const [isReading, setReading] = useState(false);
  const latestRead = useRef(0);
  const [usual] = featuredFirst(services);

  useEffect(() => {
    const follow = (): void => setState((now) => atAddress(now, services));
    addEventListener('hashchange', follow);
    follow();
    return () => removeEventListener('hashchange', follow);
  }, [services]);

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
      const input = service && port !== undefined ? { service: service.name, port } : undefined;
      const read = await readAll(files, { ...input, ...(select && { select }) });
      if (turn !== latestRead.current) return false;
      const reported = services.find(({ name }) => name === read.service);
      const choice = { port: chosenPort, select, blocks: read.blocks ?? [], isRefused: false };
      setState((now) =>
        withChoice(
          {
            ...withUpload(now, read, reported ?? (input && service)),
            service: reported ?? now.service ?? usual,
          },
          files,
          choice,
        ),
      );
      if (reported || !service) location.hash = linkTo(reported ?? usual);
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
    choose: (select) => void (state.choice && open([state.choice.file], state.choice.port, select)),
    // The notice stays while the user types, so that the table does not move under their hands.
    edit: (problem, loss) =>
      loss ? replace(problem, true, loss) : setState((now) => ({ ...now, problem, isOwn: true, before: undefined })),
    loadExample: () => replace(exampleOf(state.service ?? usual), false, 'Loaded the example.'),
    clear: () => replace({ ...NO_PROBLEM }, true, 'Cleared the problem.'),
    undo: () => setState((now) => ({ ...now, ...now.before, notice: [info('Undone.')], before: undefined })),
  };
}
