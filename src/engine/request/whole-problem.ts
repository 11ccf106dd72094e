import { refuse } from '../../model/errors.js';
import { fragment, type Fragment, fragmentsOf, type Tag } from '../../model/fragment.js';
import { type Message, warning } from '../../model/message.js';
import type { Input, Payload, PortTag } from '../port.js';
import { inputsOf, PROBLEM_PORT, type Service } from '../service.js';
import { isCommonPort, ports } from '../vocabulary.js';

/** The concepts by which other programs mark what we call by these port names. */
const SYNONYMS = new Map([
  ['importance', 'weights'],
  ['weight', 'weights'],
  ['real', 'performanceTable'],
  ['fictive', 'profilesPerformanceTable'],
]);

/** Whether a port takes data that is not marked for it: it is a common one, or bears no more than a name of its tag. */
export function takesUnmarked(port: string): boolean {
  return isCommonPort(port) || /^(parameters|alternativesComparisons)$/.test(port);
}

type TagsByPort = ReadonlyMap<string, { readonly tag: PortTag }>;

/** Names that mark a fragment as meant for one port, even where the service at hand has no such port. */
const RESERVED: TagsByPort = new Map<string, { readonly tag: PortTag }>([
  ...Object.entries(ports),
  ...['scores', 'ranks'].map((port) => [port, { tag: 'alternativesValues' }] as const),
  ...['targets', 'factorTypes', 'preferenceFunctions', 'requirements', 'fillRules'].map(
    (port) => [port, { tag: 'criteriaValues' }] as const,
  ),
]);

/** Whether a problem may hold something of this name for another service than the one at hand. */
export function isProblemPart(name: string): boolean {
  return RESERVED.has(name);
}

/** Whether an output of this name is what the port asks for, as `ranks` is for `referenceRanks`. */
export function isNamedFor(name: string | undefined, port: string): boolean {
  return name === port || name === port.replace(/^.*(?=[A-Z])/, '').toLowerCase();
}

function markedPort({ tag, id, concept, name }: Fragment, known: TagsByPort): string | undefined {
  for (const mark of [id, concept, name]) {
    const word = mark?.toLowerCase() ?? '';
    const port = [...known.keys()].find((one) => one.toLowerCase() === word) ?? SYNONYMS.get(word);
    if (port && known.get(port)?.tag === tag) return port;
  }
  return undefined;
}

/** A problem lists and evaluates its profiles beside its alternatives; `categoriesProfiles` tells them apart. */
function separateProfiles(fragments: readonly Fragment[], limits = fragments): readonly Fragment[] {
  const profiles = new Set(
    fragmentsOf(limits, 'categoriesProfiles').flatMap(({ content }) => content.map((one) => one.profile)),
  );
  if (profiles.size === 0) return fragments;
  return fragments.flatMap((one): Fragment | Fragment[] => {
    if (one.tag === 'alternatives') return { ...one, content: one.content.filter(({ id }) => !profiles.has(id)) };
    if (one.tag !== 'performanceTable' || one.id === 'vetoProfiles' || one.concept === 'vetoProfiles') return one;
    const { alternatives: rows, criteria } = one.content;
    const [theirs, others] = [true, false].map((isProfile) => rows.filter((id) => profiles.has(id) === isProfile));
    const table = fragment('performanceTable', one.content.select(theirs, criteria), {
      id: 'profilesPerformanceTable',
    });
    if (theirs.length === 0) return one;
    return others.length === 0 ? table : [table, { ...one, content: one.content.select(others, criteria) }];
  });
}

/** A problem's fragments, each under the name of the port that it is marked for, or else of its tag. */
export function byPort({ fragments, version }: Payload, further: TagsByPort = new Map()): Map<string, Fragment[]> {
  const known = new Map([...further, ...RESERVED]);
  const parts = new Map<string, Fragment[]>();
  for (const one of separateProfiles(fragments)) {
    const port =
      (version ? markedPort(one, known) : (one.concept ?? one.id)) ??
      (one.tag === 'programParameters' ? 'parameters' : one.tag);
    parts.set(port, [...(parts.get(port) ?? []), one]);
  }
  return parts;
}

/** Of a document that came on one port, the fragments that are for it: it may be a whole problem, or several outputs. */
export function partFor(service: Service, port: string, document: Payload): Fragment[] {
  const inputs = inputsOf(service);
  const { tag } = inputs.get(port) as Input;
  const known = new Map([...RESERVED, ...inputs]);
  const all = separateProfiles(document.fragments).filter((one) => one.tag === tag);
  const marked = all.filter((one) => isNamedFor(markedPort(one, known), port));
  if (marked.length > 0) return marked;
  const unmarked = all.filter((one) => markedPort(one, known) === undefined);
  return unmarked.length > 0 && takesUnmarked(port) ? unmarked : all;
}

/** A problem's parameters, by port. Unmarked ones are the service's own, unless others are marked as those. */
export function parametersIn(service: Service, { fragments, version }: Payload): Map<string, Fragment[]> {
  const inputs = inputsOf(service);
  const all = fragmentsOf(fragments, 'programParameters');
  const marks = all.map((one) => (version ? markedPort(one, inputs) : one.id));
  const parts = new Map<string, Fragment[]>();
  for (const [port, { traits }] of inputs) {
    const mark = port === 'parameters' && !marks.includes(port) ? undefined : port;
    const part = all.filter((_, k) => marks[k] === mark);
    if (traits.role === 'parameters' && part.length > 0) parts.set(port, part);
  }
  return parts;
}

/** The ports that a document has a say about, beside its tables. */
export function otherParts(document: Payload): string[] {
  const matters = ({ tag, content }: Fragment): boolean =>
    tag === 'alternatives' || tag === 'criteria'
      ? content.some(({ active }) => active === false)
      : !(content instanceof Map && content.size === 0);
  const fragments = document.fragments.filter((one) => one.tag !== 'performanceTable');
  return [...byPort({ ...document, fragments })].flatMap(([port, part]) => (part.some(matters) ? port : []));
}

/** The tags to read from a whole problem. */
export function problemTags(service: Service): Tag[] {
  const tags = [...inputsOf(service).values()].map(({ tag }) => tag as Tag);
  // In XMCDA 2, values on sets would otherwise be taken for faulty weights.
  return [...new Set<Tag>([...tags, 'categoriesProfiles', 'criteriaSetsValues'])];
}

/**
 * Gives each port that is not in `payloads` its part of a whole problem. A fragment goes to the port that its id, concept
 * or name marks. An unmarked one goes to the only port that may expect it: a common or a required one with its tag.
 */
export function fillFromProblem(service: Service, problem: Payload, payloads: Map<string, Payload>): Message[] {
  const inputs = inputsOf(service);
  const known = new Map([...RESERVED, ...inputs]);
  const fragments = separateProfiles(problem.fragments, (payloads.get('categoriesProfiles') ?? problem).fragments);
  const marks = fragments.map((one) => (problem.version ? markedPort(one, known) : (one.concept ?? one.id)));
  const mayExpect = ([port, { traits }]: [string, Input]): boolean =>
    !marks.includes(port) && (takesUnmarked(port) || (traits.required && !payloads.has(port)));

  const parts = new Map<string, Fragment[]>();
  const messages: Message[] = [];
  fragments.forEach((one, k) => {
    const fitting = [...inputs].filter(([, { tag }]) => tag === one.tag);
    const mark = marks[k];
    const takers = (mark === undefined ? fitting.filter(mayExpect) : fitting.filter(([port]) => port === mark)).map(
      ([port]) => port,
    );
    const open = takers.filter((port) => !payloads.has(port));
    // What a given port would have taken goes to another only if that one cannot do without it.
    const isNeeded = open.length === 1 && inputs.get(open[0])?.traits.required;
    if (takers.length > 1 && open.length > 0 && !isNeeded) {
      refuse(
        PROBLEM_PORT,
        `its ${one.tag} could be ${takers.join(' or ')}. Send these on their own ports, or give each tag its port's name as id.`,
      );
    }
    if (open.length === 1) parts.set(open[0], [...(parts.get(open[0]) ?? []), one]);
    else if (
      takers.length === 0 &&
      (fitting.length > 0 || !problem.version) &&
      !/^(alternatives|criteria)$/.test(one.tag)
    ) {
      messages.push(
        warning(
          `${mark ?? one.id ?? one.tag} in problem is ignored: ${service.name} has no use for it under that name.`,
        ),
      );
    }
  });
  for (const [port, part] of parts)
    payloads.set(port, { fragments: part, version: problem.version, fromProblem: true });
  return messages;
}
