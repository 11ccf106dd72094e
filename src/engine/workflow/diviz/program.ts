// What a program of a diviz workflow is in our terms: a service, and what it gets on each port.
import type { DivizProgram } from '../../../formats/diviz/read.js';
import { quote } from '../../../model/errors.js';
import { type Message, warning } from '../../../model/message.js';
import type { DivizEdition } from '../../legacy/diviz.js';
import { inputsOf, type Service } from '../../service.js';
import { fieldIds, literalOf } from './forms.js';

/** A file's id, `<program id>.<output id>`, or what a form holds. */
export type Feed = { readonly file: string } | { readonly link: string } | { readonly literal: object };

export interface Call {
  readonly service: Service;
  readonly edition: DivizEdition;
  /** By declared port. */
  readonly feeds: ReadonlyMap<string, Feed>;
}

/** Gathers all that is wrong, so that one refusal can list it. */
export interface Findings {
  readonly faults: string[];
  readonly messages: Message[];
}

/** Names that diviz itself read as newer ones. */
const RENAMED = new Map([
  ['ACUTAR-DecisionDeck', 'ACUTA-UTAR'],
  ['jsmaa-DecisionDeck', 'smaa2-jsmaa'],
  ['csvToXMCDA-performanceTable-J-MCDA', 'csvToXMCDA-performanceTable-PyXMCDA'],
  ['advancedCutRelations-ITTB', 'cutRelation-ITTB'],
]);

/** These are for diviz's own caller. */
const CALLER_SETTINGS = ['TIMEOUT', 'VERBOSE'];

const NO_EDITION: DivizEdition = { versions: [], inputs: {}, outputs: {}, unserved: [], forms: {}, fileByDefault: [] };

export const isLocal = ({ idref }: DivizProgram): boolean => /^(local___|prg_generic)/.test(idref);

export function serviceName({ idref }: DivizProgram): string {
  const [provider, name] = idref.split('___');
  const published = name === undefined ? idref : `${name}-${provider}`;
  const plain = (_: string, first: string): string => first.toLowerCase();
  return RENAMED.get(published) ?? published.replace(/^advanced([A-Z])(?=.*-ITTB$)/, plain);
}

const versionOf = ({ idref }: DivizProgram): string => idref.split('___')[2] ?? '';

export const labelOf = (program: DivizProgram): string =>
  `the program ${quote(program.id)} (${serviceName(program)} ${versionOf(program)})`;

/** A workflow lists even the ports that are not linked, which tells two editions of one version apart. */
function editionOf(program: DivizProgram, { legacy }: Service, { messages }: Findings): DivizEdition {
  const all = legacy?.diviz ?? [];
  const listed = all.filter(({ versions }) => versions.includes(versionOf(program)));
  if (listed.length === 0)
    messages.push(warning(`This version of ${labelOf(program)} is not known; its ports are taken as in the others.`));
  const candidates = listed.length > 0 ? listed : all;
  const idsOf = ({ inputs, outputs }: DivizEdition): string[] => Object.keys({ ...inputs, ...outputs });
  const fitting = candidates
    .filter((one) => [...idsOf(one), ...Object.keys(one.forms)].every((id) => program.parameters.has(id)))
    .sort((a, b) => idsOf(b).length - idsOf(a).length);
  return fitting[0] ?? candidates[0] ?? NO_EDITION;
}

const nameOf = (ports: Readonly<Record<string, string>>, id: string): string =>
  Object.hasOwn(ports, id) ? ports[id] : id;

function inputPort(service: Service, edition: DivizEdition, id: string): string | undefined {
  const name = nameOf(edition.inputs, id);
  const found = [...inputsOf(service)].find(([port, { traits }]) => port === name || traits.aliases?.includes(name));
  return edition.unserved.includes(id) ? undefined : found?.[0];
}

export function outputPort({ service, edition }: Omit<Call, 'feeds'>, id: string): string | undefined {
  const name = nameOf(edition.outputs, id);
  if (name === 'messages' || name === service.legacy?.messagesAlias) return 'messages';
  return Object.hasOwn(service.outputs, name) && !edition.unserved.includes(id) ? name : undefined;
}

export function callOf(program: DivizProgram, service: Service, findings: Findings): Call {
  const edition = editionOf(program, service, findings);
  const { parameters } = program;
  const stored = (id: string): string | undefined => parameters.get(id)?.text;
  const fault = (text: string): unknown => findings.faults.push(`${labelOf(program)} ${text}`);
  const settings = service.legacy?.divizSettings;
  const { unsent = [], forms = {} } = settings?.read(stored) ?? {};

  const isOutput = (id: string): boolean => stored(id) === `${program.id}.${id}`;
  const isInput = (id: string): boolean =>
    !isOutput(id) && (edition.unserved.includes(id) || inputPort(service, edition, id) !== undefined);
  const formIds = Object.keys(edition.forms);
  const ids = [...new Set([...parameters.keys(), ...formIds, ...Object.keys(forms)])].filter(isInput);
  const known = new Set([
    ...CALLER_SETTINGS,
    ...edition.unserved,
    ...ids.flatMap((id) => [id, `${id}-dep`, `${id}-use-file-dep`]),
    ...formIds.flatMap((id) => Object.entries(edition.forms[id]).flatMap(([n, field]) => fieldIds(id, n, field))),
  ]);
  for (const id of parameters.keys()) {
    if (!known.has(id) && !settings?.ids.test(id) && outputPort({ service, edition }, id) === undefined)
      fault(`has the unknown port or field ${quote(id)}.`);
  }

  const feedOf = (id: string, port = id): Feed | undefined => {
    if (stored(`${id}-dep`) === '0' || unsent.includes(port)) return undefined;
    const { text, file } = parameters.get(id) ?? {};
    const link = text ? { link: text } : undefined;
    const linked = file === undefined ? link : { file };
    const useFile = stored(`${id}-use-file-dep`) ?? (linked || edition.fileByDefault.includes(id) ? '1' : '0');
    if (useFile !== '0') return linked;
    if (Object.hasOwn(forms, port)) return { literal: forms[port] };
    if (!formIds.includes(id)) return linked;
    const ignore = (name: string): unknown =>
      findings.messages.push(warning(`${name} is ignored in ${labelOf(program)}: ours has no such parameter.`));
    return { literal: literalOf(edition.forms[id], { id, port, service, stored, fault, ignore }) };
  };
  const feeds = new Map<string, Feed>();
  for (const id of ids) {
    const port = inputPort(service, edition, id);
    const feed = feedOf(id, port);
    if (feed && port !== undefined) feeds.set(port, feed);
    else if (feed) fault(`uses the port ${quote(id)}, which is not served.`);
  }
  return { service, edition, feeds };
}
