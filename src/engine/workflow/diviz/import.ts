// A diviz workflow as one of ours.
import type { DivizProgram, DivizWorkflow } from '../../../formats/diviz/read.js';
import { quote } from '../../../model/errors.js';
import { type Message, warning } from '../../../model/message.js';
import { didYouMean } from '../../../model/suggest.js';
import type { LazyCatalogue } from '../../lazy-catalogue.js';
import { companionsOf } from '../../legacy/companions.js';
import { whyNotServed } from '../../legacy/unserved.js';
import { inputsOf } from '../../service.js';
import { checkStepCount, refuseWorkflow, suggest, type Workflow, type WorkflowStep } from '../definition.js';
import { nameGiver } from '../names.js';
import { type Call, callOf, type Findings, isLocal, labelOf, outputPort, serviceName } from './program.js';

export interface DivizFile {
  /** The workflow's input. */
  readonly input: string;
  /** The last part of its path. It has none if an earlier file of another path has taken that name. */
  readonly name?: string;
}

export interface Imported {
  readonly workflow: Workflow;
  /** Those that feed a port. */
  readonly files: readonly DivizFile[];
  readonly messages: readonly Message[];
}

/** The names of the outputs to have. By default they are those that no program reads. */
export type OutputChoice = readonly string[] | 'all';

interface Node extends Findings {
  readonly program: DivizProgram;
  readonly step: string;
  /** It has none if it is not served. */
  call?: Call;
}

interface Link {
  readonly from: Node;
  readonly id: string;
}

const COMMAND = 'the local program';

function linkOf(text: string, nodes: ReadonlyMap<string, Node>): Link | undefined {
  const at = text.lastIndexOf('.');
  const from = nodes.get(text.slice(0, at));
  return at > 0 && from ? { from, id: text.slice(at + 1) } : undefined;
}

/** What a program reads. For one that is not served, that is whatever is linked to it. */
function linksInto(node: Node, nodes: ReadonlyMap<string, Node>): Link[] {
  const texts = node.call
    ? [...node.call.feeds.values()].flatMap((feed) => ('link' in feed ? feed.link : []))
    : Array.from(node.program.parameters.values(), ({ text }) => text);
  return texts.flatMap((text) => linkOf(text, nodes) ?? []).filter(({ from }) => from !== node);
}

/** A line for each service that is not served, with the programs that use it. */
function unservedIn(nodes: readonly Node[], known: readonly string[]): string[] {
  const users = new Map<string, string[]>();
  for (const { program } of nodes.filter(({ call }) => !call)) {
    const name = isLocal(program) ? COMMAND : serviceName(program);
    users.set(name, [...(users.get(name) ?? []), quote(program.id)]);
  }
  return Array.from(users, ([name, ids]) => {
    if (name === COMMAND) return `For ${ids.join(', ')}: generic_program is a local command, which is never run.`;
    return `For ${ids.join(', ')}: ${whyNotServed(name) ?? `${name} is not served.${didYouMean(name, known)}`}`;
  });
}

/** Names the files that feed a port, in the order of their first use. */
class Files {
  readonly byPath = new Map<string, DivizFile>();
  private readonly give = nameGiver('input');

  constructor(
    private readonly paths: DivizWorkflow['paths'],
    private readonly steps: ReadonlySet<string>,
  ) {}

  inputOf(id: string, isText: boolean): string | undefined {
    const path = this.paths.get(id);
    if (path === undefined) return undefined;
    const key = path || `\0${id}`;
    if (!this.byPath.has(key)) {
      const last = path.replace(/^.*[/\\]/s, '');
      const stem = last.replace(/\.xml$/i, '');
      // Elsewhere a dot would read as a link.
      const keepsDots = isText && !this.steps.has(stem.split('.')[0]);
      const isTaken = [...this.byPath.values()].some(({ name }) => name === last);
      this.byPath.set(key, { input: this.give(stem || 'input', keepsDots), name: isTaken || !last ? undefined : last });
    }
    return this.byPath.get(key)?.input;
  }
}

function stepOf(node: Node, call: Call, nodes: ReadonlyMap<string, Node>, files: Files): WorkflowStep {
  const { service, feeds } = call;
  const fault = (port: string, text: string): unknown =>
    node.faults.push(`${labelOf(node.program)}, port ${port}: ${text}`);
  const given = new Map<string, unknown>();
  for (const [port, feed] of feeds) {
    if ('literal' in feed) given.set(port, feed.literal);
    else if ('file' in feed) {
      const input = files.inputOf(feed.file, inputsOf(service).get(port)?.tag === 'text');
      if (input === undefined) fault(port, `there is no input ${quote(feed.file)}.`);
      given.set(port, input);
    } else {
      const link = linkOf(feed.link, nodes);
      if (!link) fault(port, `${quote(feed.link)} is the output of no program.`);
      if (!link?.from.call) continue;
      const output = outputPort(link.from.call, link.id);
      if (output === undefined)
        fault(port, `${labelOf(link.from.program)} does not serve the output ${quote(link.id)}.`);
      given.set(port, `${link.from.step}.${output}`);
      // In XMCDA 2, what now has outputs of its own came within that one.
      const { outputs } = link.from.call.service;
      for (const companion of companionsOf(service).filter((one) => one.main === port && !feeds.has(one.port)))
        if (outputs[companion.tag]?.tag === companion.tag)
          given.set(companion.port, `${link.from.step}.${companion.tag}`);
    }
  }
  return { service: service.name, in: Object.fromEntries(given) };
}

/** Every output by its name, `<program id>_<port>`, and then the messages of each program. */
function outputsOf(nodes: readonly Node[]): Map<string, { readonly node: Node; readonly link: string }> {
  const give = nameGiver('output');
  const all = nodes.flatMap((node) => Object.keys(node.call?.service.outputs ?? {}).map((port) => ({ node, port })));
  all.push(...nodes.filter(({ call }) => call).map((node) => ({ node, port: 'messages' })));
  return new Map(all.map(({ node, port }) => [give(`${node.step}_${port}`), { node, link: `${node.step}.${port}` }]));
}

async function nodesOf(programs: readonly DivizProgram[], catalogue: LazyCatalogue): Promise<Map<string, Node>> {
  const give = nameGiver('step');
  const nodes = new Map<string, Node>();
  for (const program of programs) {
    const node: Node = { program, step: give(program.id), faults: [], messages: [] };
    const service = isLocal(program) ? undefined : await catalogue.find(serviceName(program));
    if (service?.legacy) node.call = callOf(program, service, node);
    nodes.set(program.id, node);
  }
  return nodes;
}

/** One refusal lists all that stands in the way. Where outputs are named, only the programs that they need count. */
export async function importDiviz(
  saved: DivizWorkflow,
  catalogue: LazyCatalogue,
  choice: OutputChoice = [],
): Promise<Imported> {
  if (saved.programs.length === 0) refuseWorkflow('it has no program.');
  checkStepCount(saved.programs.length);
  const nodes = await nodesOf(saved.programs, catalogue);
  const all = [...nodes.values()];
  const outputs = outputsOf(all);

  const asked = choice === 'all' ? [] : choice;
  const ownerOf = (name: string): Node =>
    outputs.get(name)?.node ??
    all.find(({ call, step }) => !call && name.startsWith(`${step}_`)) ??
    refuseWorkflow(`it has no output ${quote(name)}.${suggest(name, [...outputs.keys()], 'outputs')}`);
  const needed = new Set(asked.length > 0 ? asked.map(ownerOf) : all);
  for (const node of needed) for (const { from } of linksInto(node, nodes)) needed.add(from);
  const [kept, dropped] = [true, false].map((isNeeded) => all.filter((node) => needed.has(node) === isNeeded));

  const files = new Files(saved.paths, new Set(all.map(({ step }) => step)));
  const steps = kept.flatMap((node) =>
    node.call ? [[node.step, stepOf(node, node.call, nodes, files)] as const] : [],
  );
  const faults = [...unservedIn(kept, catalogue.names), ...kept.flatMap((node) => node.faults)];
  if (faults.length > 0)
    refuseWorkflow(`it cannot run as it is. ${faults.map((one) => one.replace(/^the/, 'The')).join(' ')}`);

  const read = new Set(steps.flatMap(([, step]) => Object.values(step.in ?? {})));
  const chosen = [...outputs].filter(([name, { link }]) =>
    asked.length > 0 ? asked.includes(name) : !link.endsWith('.messages') && (choice === 'all' || !read.has(link)),
  );
  const workflow: Workflow = {
    version: 1,
    ...(saved.name && { summary: saved.name }),
    legacyEditions: 'current',
    steps: Object.fromEntries(steps),
    outputs: Object.fromEntries(chosen.map(([name, { link }]) => [name, link])),
  };
  const skipped = unservedIn(dropped, catalogue.names).map((line) => warning(`${line} These outputs do not need it.`));
  return {
    workflow,
    files: [...files.byPath.values()],
    messages: [...skipped, ...kept.flatMap((node) => node.messages)],
  };
}
