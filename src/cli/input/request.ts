import { join, parse } from 'node:path';
import { quote } from '../../model/errors.js';
import type { Limits } from '../../model/limits.js';
import { warning } from '../../model/message.js';
import { didYouMean } from '../../model/suggest.js';
import { EXPLAIN, outputChoices } from '../../engine/compute.js';
import { outputNames, type Request } from '../../engine/execute.js';
import { inputsOf, parametersPortOf, PROBLEM_PORT, type Service, takesProblem } from '../../engine/service.js';
import { isCommonPort } from '../../engine/vocabulary.js';
import { tell, UsageError } from '../exit.js';
import { isReportFile, listFolder, readInputPart } from './files.js';

export interface RequestFlags {
  /** The whole problem, or the only input. */
  readonly file?: string;
  readonly in?: readonly string[];
  readonly param?: readonly string[];
  readonly inputDir?: string;
  readonly example?: boolean;
  readonly outputs?: string;
  readonly explain?: boolean;
}

/** Each name under which the service takes an input, with the port that it stands for. */
function portsByName(service: Service): Map<string, string> {
  const names = [...inputsOf(service)].flatMap(([port, { traits }]) =>
    [port, ...(traits.aliases ?? [])].map((name) => [name, port] as const),
  );
  return new Map(takesProblem(service) ? [...names, [PROBLEM_PORT, PROBLEM_PORT]] : names);
}

function unknown(kind: string, name: string, service: Service, known: readonly string[]): never {
  const all = known.length > 0 ? ` Its ${kind}s are ${known.join(', ')}.` : '';
  throw new UsageError(`${service.name} has no ${kind} ${quote(name)}.${didYouMean(name, known)}${all}`);
}

function split(assignment: string): [name: string | undefined, value: string] {
  // The options after a file's `#` have their own `=`.
  const at = /^[^=]*#/.test(assignment) ? -1 : assignment.indexOf('=');
  return [at < 0 ? undefined : assignment.slice(0, at), assignment.slice(at + 1)];
}

function addFile(files: Map<string, string>, port: string, path: string): void {
  if (files.has(port)) throw new UsageError(`${port} is given twice: ${files.get(port)} and ${path}.`);
  files.set(port, path);
}

/** diviz names each file after its port. */
function filesIn(folder: string, service: Service): Map<string, string> {
  const ports = portsByName(service);
  const files = new Map<string, string>();
  for (const file of listFolder(folder).filter((name) => /\.(xml|json|csv|tsv|txt|xlsx?|ods)$/i.test(name))) {
    const { name } = parse(file);
    const port = ports.get(file) ?? ports.get(name);
    if (port !== undefined) addFile(files, port, join(folder, file));
    // It may hold scales or thresholds under a name of its own.
    else if (service.legacy && /\.xml$/i.test(file)) addFile(files, name, join(folder, file));
    else tell([warning(`${file} is ignored: ${service.name} has no such input.${didYouMean(name, ports.keys())}`)]);
  }
  return files;
}

/** A file without a port is the whole problem, or else the only input. */
function filesOf({ file, in: assignments = [] }: RequestFlags, service: Service | undefined): Map<string, string> {
  const ports = service && portsByName(service);
  const required = Object.entries(service?.inputs ?? {}).filter(([, { traits }]) => traits.required);
  const sole = service && !takesProblem(service) && required.length === 1 ? required[0][0] : PROBLEM_PORT;
  const files = new Map<string, string>();
  for (const [given, path] of [
    ...(file === undefined ? [] : [[undefined, file] as const]),
    ...assignments.map(split),
  ]) {
    const name = given ?? (isReportFile(path) ? PROBLEM_PORT : sole);
    const isReport = name === PROBLEM_PORT && isReportFile(path);
    // A legacy service looks for scales under any name, and warns of what it passes over.
    const mayBeUndeclared = isReport || isCommonPort(name) || (service?.legacy && given !== undefined);
    if (service && ports && !ports.has(name) && !mayBeUndeclared)
      unknown('input', name, service, [...new Set(ports.values())]);
    addFile(files, ports?.get(name) ?? name, path);
  }
  return files;
}

/** Where `--param name=…` goes. `port.name` reaches any port of parameters, and some legacy ports hold just one. */
function placeOf(name: string, service: Service | undefined): [port: string, id: string] {
  if (!service) return ['parameters', name];
  const port = parametersPortOf(service);
  if (port !== undefined && Object.hasOwn(service.parameters, name)) return [port, name];
  const others = Object.keys(service.inputs).filter((one) => service.inputs[one].tag === 'programParameters');
  const [head, tail = head] = name.split('.', 2);
  if (others.includes(head)) return [head, tail];
  return unknown('parameter', name, service, [
    ...Object.keys(service.parameters),
    ...others.map((one) => (service.legacy ? one : `${one}.NAME`)),
  ]);
}

function parametersOf(assignments: readonly string[], service: Service | undefined): Map<string, Map<string, string>> {
  const byPort = new Map<string, Map<string, string>>();
  for (const [name, value] of assignments.map(split)) {
    if (name === undefined) throw new UsageError(`--param ${value}: expected name=value.`);
    const [port, id] = placeOf(name, service);
    const values = byPort.get(port) ?? new Map<string, string>();
    if (values.has(id)) throw new UsageError(`--param ${name} is given twice.`);
    byPort.set(port, values.set(id, value));
  }
  return byPort;
}

/** The request that the flags describe. `service` is unknown when only another server has it. */
export async function requestOf(flags: RequestFlags, service: Service | undefined, limits: Limits): Promise<Request> {
  if (!service && (flags.example || flags.inputDir))
    throw new UsageError('Only that server knows this service: name its inputs with --in.');
  const files = new Map([
    ...(service && flags.inputDir ? filesIn(flags.inputDir, service) : []),
    ...filesOf(flags, service),
  ]);
  const isSelfContained = service && Object.values(service.inputs).every(({ tag }) => tag === 'programParameters');
  if (files.size === 0 && !flags.example && !flags.inputDir && !isSelfContained)
    throw new UsageError('There is no input. Give a FILE, --in port=FILE, -i DIR or --example.');
  const inputs = new Map<string, unknown>(flags.example ? Object.entries(service?.example ?? {}) : []);
  for (const [port, values] of parametersOf(flags.param ?? [], service)) {
    if (files.has(port)) throw new UsageError(`${port} is given both by --param and by ${files.get(port)}.`);
    const example = inputs.get(port);
    inputs.set(port, { ...(typeof example === 'object' && example), ...Object.fromEntries(values) });
  }
  for (const [port, path] of files) inputs.set(port, await readInputPart(path, limits));

  const outputs = [...outputNames(flags.outputs), ...(flags.explain ? [EXPLAIN] : [])];
  const known = service ? outputChoices(service) : outputs;
  const stray = outputs.find((name) => !known.includes(name));
  if (service && stray !== undefined) unknown('output', stray, service, known);
  return { inputs: Object.fromEntries(inputs), files: Object.fromEntries(files), outputs, via: 'command' };
}

/** Takes out of the flags what is for the service that `--weights` names: its own ports, and `--param weights.name=…`. */
export async function splitOffWeighting<Flags extends RequestFlags>(
  flags: Flags,
  weighting: Service,
  service: Service | undefined,
  limits: Limits,
): Promise<[rest: Flags, request: Request]> {
  const isOwn = ([port]: [string?, string?]): boolean =>
    port !== undefined && port in weighting.inputs && !(service ? inputsOf(service).has(port) : isCommonPort(port));
  const isParameter = (assignment: string): boolean => assignment.startsWith('weights.');
  const { in: assignments = [], param = [] } = flags;
  const files = filesOf({ in: assignments.filter((one) => isOwn(split(one))) }, weighting);
  const given = param.filter(isParameter).map((one) => one.slice('weights.'.length));
  const inputs: Record<string, unknown> = {};
  for (const [port, values] of parametersOf(given, weighting)) inputs[port] = Object.fromEntries(values);
  for (const [port, path] of files) inputs[port] = await readInputPart(path, limits);
  const rest = { in: assignments.filter((one) => !isOwn(split(one))), param: param.filter((one) => !isParameter(one)) };
  return [
    { ...flags, ...rest },
    { inputs, files: Object.fromEntries(files) },
  ];
}
