// --weights and --directions, which make a whole problem of a bare table.
import { jsonOf, DEFAULT_DIALECT } from '../../engine/answer/encode.js';
import type { Payloads } from '../../engine/compute.js';
import { asJson, execute, readRequest, type Request } from '../../engine/execute.js';
import type { LazyCatalogue } from '../../engine/lazy-catalogue.js';
import type { ReadOptions } from '../../engine/request/source.js';
import { inputsOf, PROBLEM_PORT, type Service } from '../../engine/service.js';
import type { JsonForms } from '../../formats/json/forms.js';
import { writeJson } from '../../formats/json/write.js';
import { directionNamed } from '../../formats/table/cells/words.js';
import { quote, quoteAll } from '../../model/errors.js';
import { activeIds, fragmentsOf } from '../../model/fragment.js';
import { canonicalId } from '../../model/ids.js';
import { info, type Message } from '../../model/message.js';
import { idsIn } from '../../model/relation.js';
import { didYouMean } from '../../model/suggest.js';
import { tell, UsageError } from '../exit.js';

export interface CriteriaFlags {
  readonly weights?: string;
  readonly directions?: string;
}

/** What the request holds before the flags add to it. */
interface Problem {
  readonly payloads: Payloads;
  /** Those that take part. */
  readonly criteria: readonly string[];
  /** All the columns, those of plain text and the inactive ones too. */
  readonly columns: readonly string[];
}

function problemIn(payloads: Payloads = new Map()): Problem | undefined {
  const fragments = [payloads.get('performanceTable'), ...payloads.values()].flatMap((one) => one?.fragments ?? []);
  const [table] = fragmentsOf(fragments, 'performanceTable');
  const [matrix] = fragmentsOf(fragments, 'criteriaMatrix');
  const [list] = fragmentsOf(fragments, 'criteria');
  const [scales] = fragmentsOf(fragments, 'criteriaScales');
  const columns = table?.content.criteria ?? (matrix ? [...idsIn(matrix.content)] : []);
  if (columns.length === 0) return undefined;
  const isText = (j: number): boolean =>
    table?.content.alternatives.every((_, i) => typeof (table.content.entryAt(i, j) ?? '') === 'string') ?? false;
  const active = list && new Set(activeIds(list.content));
  const criteria = columns.filter((id, j) => (active?.has(id) ?? true) && (scales?.content.has(id) || !isText(j)));
  return { payloads, columns, criteria: criteria.length > 0 ? criteria : columns };
}

/** `1,2` by position, or `price=1,size=2` by name, where a name may hold a comma. */
function byCriterion(flag: string, text: string, problem: Problem | undefined): Map<string, string> {
  if (!text.includes('=')) {
    if (!problem)
      throw new UsageError(`${flag}: no table is at hand to list the criteria, so name each: price=…,size=….`);
    const values = text.split(',').map((value) => value.trim());
    const ids = [problem.criteria, problem.columns].find(({ length }) => length === values.length);
    if (ids) return new Map(ids.map((id, j) => [id, values[j]]));
    const { criteria } = problem;
    throw new UsageError(
      `${flag} has ${values.length} values; expected ${criteria.length}, for ${quoteAll(criteria)}.`,
    );
  }
  const values = new Map<string, string>();
  for (const item of text.split(/(?<==[^=,]*),/)) {
    const at = item.lastIndexOf('=');
    if (at < 0) throw new UsageError(`${flag}: ${quote(item)} has no name; give a name to every value, or to none.`);
    const id = canonicalId(item.slice(0, at));
    if (values.has(id)) throw new UsageError(`${flag}: ${quote(id)} is given twice.`);
    if (problem && !problem.columns.includes(id)) {
      const hint = didYouMean(id, problem.columns);
      throw new UsageError(`${flag}: ${quote(id)} is not a criterion.${hint} They are ${quoteAll(problem.columns)}.`);
    }
    values.set(id, item.slice(at + 1).trim());
  }
  return values;
}

/** The directions, with the bounds, the labels and the other directions that the file gives. */
function scalesOf(text: string, problem: Problem | undefined): unknown {
  const held = fragmentsOf(problem?.payloads.get('criteriaScales')?.fragments ?? [], 'criteriaScales');
  const json = held.length === 0 ? {} : (writeJson(held) as JsonForms['criteriaScales'] | undefined);
  if (!json) throw new UsageError("--directions cannot change the file's scales; give the directions there.");
  const scales = new Map(Object.entries(json));
  for (const [id, word] of byCriterion('--directions', text, problem)) {
    const direction = /^[-−]$/.test(word) ? 'min' : word === '+' ? 'max' : directionNamed(word);
    if (!direction) throw new UsageError(`--directions: ${quote(id)} has ${quote(word)}; expected min, max, - or +.`);
    const scale = scales.get(id);
    scales.set(id, typeof scale === 'object' ? { ...scale, direction } : direction);
  }
  return Object.fromEntries(scales);
}

/** A decimal or a fraction. Anything else is a word, for the method to take or refuse. */
function weightIn(text: string): number | string {
  const [, top, bottom = '1'] = /^([-+.\de]+)(?:\/([.\d]+))?$/i.exec(text) ?? [];
  const weight = Number(top) / Number(bottom);
  return Number.isFinite(weight) ? weight : text;
}

/** The service that `--weights` names, unless it is a list or `equal`. */
export async function weightingService(
  name: string | undefined,
  catalogue: LazyCatalogue,
): Promise<Service | undefined> {
  if (name === undefined || name === 'equal' || !/^[a-z][^,=]*$/i.test(name)) return undefined;
  const givesWeights = ({ outputs, legacy }: Service): boolean => !legacy && outputs.weights?.tag === 'criteriaValues';
  const service = await catalogue.find(name);
  if (service && givesWeights(service)) return service;
  const names = (await catalogue.whole()).services
    .filter((one) => one.purpose === 'weigh' && givesWeights(one))
    .map((one) => one.name);
  const hint = didYouMean(name, ['equal', ...names]);
  throw new UsageError(
    `--weights: ${quote(name)} gives no weights.${hint} Give a list, equal, or one of ${names.join(', ')}.`,
  );
}

/** A weighting service, with the inputs and the parameters that are for it alone. */
export interface Weighting {
  readonly service: Service;
  readonly request: Request;
}

/** The weighting service sees the table as the method does. It reads the file itself only for what the method has not. */
async function weigh(
  { service, request: own }: Weighting,
  request: Request,
  problem: Problem | undefined,
  options: ReadOptions,
): Promise<{ readonly weights?: JsonForms['criteriaValues']; readonly messages: Message[] }> {
  const inputs: Record<string, unknown> = {};
  for (const port of Object.keys(service.inputs).filter((name) => name !== 'weights')) {
    const fragments = problem?.payloads.get(port)?.fragments;
    inputs[port] = fragments ? await jsonOf({ fragments }, DEFAULT_DIALECT) : request.inputs[port];
  }
  const takingPart = problem?.criteria.length === problem?.columns.length ? undefined : problem?.criteria;
  if ('criteria' in service.inputs) inputs.criteria ??= takingPart;
  Object.assign(inputs, own.inputs);
  if (Object.entries(service.inputs).some(([port, { traits }]) => traits.required && inputs[port] === undefined))
    inputs[PROBLEM_PORT] = request.inputs[PROBLEM_PORT];
  const files = { ...request.files, ...own.files };
  const { answer, messages } = await execute(
    service,
    { inputs, outputs: ['weights'], files, via: 'command' },
    asJson,
    options,
  );
  return {
    weights: answer.weights as JsonForms['criteriaValues'] | undefined,
    messages: messages.map((one) => ({ ...one, text: `${service.name}: ${one.text}` })),
  };
}

function portFor(role: string, flag: string, service: Service | undefined, { files = {} }: Request): string {
  const ports = [...(service ? inputsOf(service) : [])];
  const port = ports.find(([name]) => name === role) ?? ports.find(([, { traits }]) => traits.role === role);
  if (!port && service?.legacy) throw new UsageError(`${flag}: ${service.name} has no input for that.`);
  const name = port?.[0] ?? role;
  if (Object.hasOwn(files, name)) throw new UsageError(`${name} is given both by ${flag} and by ${files[name]}.`);
  return name;
}

/** The request with the ports that the flags give, or the messages of a refusal on the way. */
export async function withCriteriaFlags(
  request: Request,
  { weights, directions }: CriteriaFlags,
  { service, weighting, options }: { service?: Service; weighting?: Weighting; options: ReadOptions },
): Promise<Request | Message[]> {
  const inputs = { ...request.inputs };
  const payloads = service && (await readRequest(service, request, options));
  // Running it tells the user what is wrong with the files.
  if (service && !payloads) return request;
  let problem = problemIn(payloads);

  if (directions !== undefined) {
    inputs[portFor('criteriaScales', '--directions', service, request)] = scalesOf(directions, problem);
    if (service && weighting) problem = problemIn(await readRequest(service, { inputs }, options));
  }
  if (weights === undefined) return { ...request, inputs };
  const port = portFor('weights', '--weights', service, request);
  if (weighting) {
    const answer = await weigh(weighting, { ...request, inputs }, problem, options);
    if (answer.weights === undefined) return answer.messages;
    const shown = Object.entries(answer.weights).map(
      ([id, one]) => `${id} ${typeof one === 'number' ? Number(one.toPrecision(4)) : JSON.stringify(one)}`,
    );
    tell([...answer.messages, info(`Weights by ${weighting.service.name}: ${shown.join(', ')}.`)]);
    inputs[port] = answer.weights;
  } else if (weights === 'equal' && problem) {
    const { criteria } = problem;
    inputs[port] = Object.fromEntries(criteria.map((id) => [id, 1 / criteria.length]));
  } else {
    const values = byCriterion('--weights', weights, problem);
    inputs[port] = Object.fromEntries(Array.from(values, ([id, text]) => [id, weightIn(text)]));
  }
  return { ...request, inputs };
}
