// The format of a workflow file. Users keep these, so whatever is accepted here must stay accepted.
import { isJsonObject } from '../../formats/json/parse.js';
import { quote, refuse } from '../../model/errors.js';
import { didYouMean } from '../../model/suggest.js';
import { type LegacyEditions, legacyEditions } from '../legacy/traits.js';

export interface WorkflowStep {
  readonly service: string;
  /** By port: the name of an input, `<step>.<port>`, or a literal in the port's JSON form. */
  readonly in?: Readonly<Record<string, unknown>>;
}

export interface Workflow {
  /** Of the format; 1 by default. */
  readonly version?: number;
  readonly summary?: string;
  readonly description?: string;
  /** How its legacy steps take XMCDA 3 and 4, whatever the option of that name says. */
  readonly legacyEditions?: LegacyEditions;
  readonly steps: Readonly<Record<string, WorkflowStep>>;
  /** By name, `<step>.<port>`. */
  readonly outputs: Readonly<Record<string, string>>;
  /** Values for the inputs. */
  readonly example?: Readonly<Record<string, unknown>>;
}

/** What a workflow is called while it is not published, and the port on which its faults are reported. */
export const WORKFLOW = 'workflow';

const VERSION = 1;
const MOST_STEPS = 1000;

export function refuseWorkflow(message: string): never {
  return refuse(WORKFLOW, message);
}

/** The end of a message on an unknown name. */
export function suggest(name: string, known: readonly string[], kind: string): string {
  return didYouMean(name, known) + (known.length > 0 ? ` The ${kind} are ${known.slice(0, 40).join(', ')}.` : '');
}

function unexpected(json: unknown, what: string, expected: string): never {
  const found = json === undefined ? 'missing' : JSON.stringify(json).replace(/^(.{60}).+/u, '$1…');
  return refuseWorkflow(`${what} is ${found}; expected ${expected}.`);
}

/** An object that has no other keys than these. */
export function objectWith(keys: readonly string[], json: unknown, what: string): Readonly<Record<string, unknown>> {
  if (!isJsonObject(json)) unexpected(json, what, `an object with ${keys.join(', ')}`);
  const stray = Object.keys(json).find((key) => !keys.includes(key));
  if (stray !== undefined)
    refuseWorkflow(`${what} has the unknown key ${quote(stray)}.${suggest(stray, keys, 'keys')}`);
  return json;
}

function entriesOf(json: unknown, what: string, expected: string): [string, unknown][] {
  const entries = isJsonObject(json) ? Object.entries(json) : [];
  return entries.length > 0 ? entries : unexpected(json, what, `an object with one or more ${expected}, by name`);
}

function checkVersion(version: unknown = VERSION): void {
  if (Number.isInteger(version) && Number(version) > VERSION)
    refuseWorkflow(`its format has version ${version}, and this release reads up to ${VERSION}. Upgrade xmcda-suite.`);
  if (version !== VERSION) unexpected(version, '"version"', `the number ${VERSION}`);
}

export function checkStepCount(count: number): void {
  if (count > MOST_STEPS) refuseWorkflow(`it has ${count} steps; expected at most ${MOST_STEPS}.`);
}

function checkStep(name: string, json: unknown): void {
  const what = `step ${quote(name)}`;
  // A link is cut at its first dot, since a port may hold one.
  if (!/^[^.]+$/.test(name)) refuseWorkflow(`${what} has an unfit name; expected one that holds no dot.`);
  const step = objectWith(['service', 'in'], json, what);
  if (typeof step.service !== 'string') unexpected(step.service, `"service" in ${what}`, 'the name of a service');
  if (step.in !== undefined && !isJsonObject(step.in))
    unexpected(step.in, `"in" of ${what}`, 'an object with a field for each port');
}

/** Checks the form alone: `graphOf` checks the sense. */
export function readWorkflow(json: unknown): Workflow {
  // First, as a later version may have other keys.
  if (isJsonObject(json)) checkVersion(json.version);
  const keys = ['version', 'summary', 'description', 'legacyEditions', 'steps', 'outputs', 'example'];
  const workflow = objectWith(keys, json, 'the definition');
  for (const key of ['summary', 'description'])
    if (workflow[key] !== undefined && typeof workflow[key] !== 'string')
      unexpected(workflow[key], quote(key), 'a text');
  if (![undefined, ...legacyEditions].some((one) => one === workflow.legacyEditions))
    unexpected(workflow.legacyEditions, '"legacyEditions"', legacyEditions.join(' or '));
  if (workflow.example !== undefined && !isJsonObject(workflow.example))
    unexpected(workflow.example, '"example"', 'an object with a field for each input');

  const steps = entriesOf(workflow.steps, '"steps"', 'steps');
  checkStepCount(steps.length);
  for (const [name, step] of steps) checkStep(name, step);
  for (const [name, link] of entriesOf(workflow.outputs, '"outputs"', 'links'))
    if (typeof link !== 'string' || !link.includes('.')) unexpected(link, `output ${quote(name)}`, '"<step>.<port>"');
  return workflow as unknown as Workflow;
}
