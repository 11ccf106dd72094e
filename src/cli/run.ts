import { type Command, Option } from 'commander';
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DEFAULT_DIALECT, type Dialect, encodeXmcda } from '../engine/answer/encode.js';
import type { LazyCatalogue } from '../engine/lazy-catalogue.js';
import type { Solution } from '../engine/compute.js';
import { type Encoder, execute, type Outcome, type Request } from '../engine/execute.js';
import { fileNameOf } from '../engine/port.js';
import type { Service } from '../engine/service.js';
import { type Message, warning } from '../model/message.js';
import type { CriteriaFlags } from './input/criteria-flags.js';
import { EXIT, printResult, tell } from './exit.js';
import { writeOutput } from './input/files.js';
import { checkDestination, type Format, formats } from './output/formats.js';
import { addReadOptions, checkedReadOptions, editionsOption, type ReadFlags, readOptionsOf } from './input/options.js';
import { type PlotFlags, plotter } from './output/plot.js';
import { withProgressBar } from './output/progress.js';
import { type RequestFlags, requestOf, splitOffWeighting } from './input/request.js';
import { type ReportFlags, reporter } from './output/report.js';

export interface RunFlags extends RequestFlags, ReadFlags, PlotFlags, ReportFlags {
  readonly format: Format;
  readonly outputDir?: string;
  /** For an output folder that does not simply hold `<port>.xml`: the names that it may hold, and the documents. */
  readonly layout?: {
    readonly names: readonly string[];
    readonly documentsOf: (solution: Solution, dialect: Dialect) => Promise<Record<string, string>>;
  };
}

/** What goes to standard output, and what goes to the output folder by port. */
interface Printed {
  readonly text?: string | Uint8Array;
  readonly plot?: string | Uint8Array;
  readonly report?: string;
  readonly documents?: Readonly<Record<string, string>>;
}

async function print(
  solution: Solution,
  dialect: Dialect,
  { outputs: asked = [] }: Request,
  { format, outputDir, layout }: RunFlags,
  service?: Service,
): Promise<Printed> {
  if (outputDir !== undefined)
    return {
      documents: await (layout?.documentsOf(solution, dialect) ?? encodeXmcda(service ?? {}, solution, dialect)),
    };
  for (const [port, { source }] of format === 'json' ? [] : solution.outputs) {
    if (typeof source !== 'string') continue;
    if (solution.outputs.size === 1) return { text: source };
    tell([warning(`${port} is a file, and is not shown; use -o, or --format json.`)]);
  }
  return solution.outputs.size > 0 || format === 'json'
    ? { text: await formats[format](solution, { dialect, service, asked }) }
    : {};
}

/** What an earlier run left in the folder must not pass for this one's result. */
function writeFolder(
  folder: string,
  documents: Readonly<Record<string, string>>,
  outputs: readonly string[],
  request: Request,
  service?: Service,
): void {
  const inputs = Object.values(request.files ?? {}).map((path) => resolve(path));
  const fileOf = (port: string): string => fileNameOf(port, service?.outputs[port]);
  for (const [port, document] of Object.entries(documents))
    writeOutput(join(folder, fileOf(port)), fileOf(port).endsWith('.png') ? Buffer.from(document, 'base64') : document);
  for (const path of outputs.filter((port) => !(port in documents)).map((port) => resolve(folder, fileOf(port)))) {
    if (!inputs.includes(path)) rmSync(path, { force: true });
  }
}

/** A message that the finding has just said on the terminal is not said again. */
function isOnScreen(message: string, { text }: Printed): boolean {
  return (
    process.stdout.isTTY &&
    process.stderr.isTTY &&
    typeof text === 'string' &&
    text.replaceAll('\n', ' ').includes(message)
  );
}

function finish(
  { status, answer, messages }: Outcome<Printed>,
  request: Request,
  flags: RunFlags,
  service?: Service,
): void {
  if (answer.text) printResult(answer.text);
  if (answer.documents)
    writeFolder(
      flags.outputDir ?? '.',
      answer.documents,
      flags.layout?.names ?? Object.keys(service?.outputs ?? {}),
      request,
      service,
    );
  tell(messages.filter(({ text }) => !isOnScreen(text, answer)));
  if (answer.plot && flags.plot) writeOutput(flags.plot, answer.plot);
  if (answer.report && flags.report) writeOutput(flags.report, answer.report);
  if (status !== 'done') process.exitCode = EXIT.refused;
}

export async function runRequest(
  service: Service,
  request: Request,
  flags: RunFlags,
  catalogue: LazyCatalogue,
): Promise<void> {
  const options = await checkedReadOptions(flags);
  const plot = plotter(service, flags);
  const outcome = await withProgressBar((onProgress) => {
    const report = reporter(flags, { ...options, onProgress, catalogue });
    const encode: Encoder<Printed> = async (solution, context) => ({
      ...(await print(solution, context.dialect, request, flags, service)),
      plot: await plot(solution, context),
      report: await report(solution, context),
    });
    return execute(service, request, encode, { ...options, onProgress });
  });
  finish(outcome, request, flags, service);
}

export async function runHere(service: Service, flags: RunFlags, catalogue: LazyCatalogue): Promise<void> {
  await runRequest(service, await requestOf(flags, service, flags), flags, catalogue);
}

type ServiceFlags = RunFlags & CriteriaFlags & { readonly server?: string };

/** The request, with the ports that `--weights` and `--directions` give. A weighting service runs here, even with `--server`. */
async function completeRequest(
  service: Service | undefined,
  flags: ServiceFlags,
  catalogue: LazyCatalogue,
): Promise<Request | Message[]> {
  if (flags.weights === undefined && flags.directions === undefined) return requestOf(flags, service, flags);
  const { weightingService, withCriteriaFlags } = await import('./input/criteria-flags.js');
  const options = await checkedReadOptions(flags);
  const weigher = await weightingService(flags.weights, catalogue);
  const [rest, own] = weigher ? await splitOffWeighting(flags, weigher, service, flags) : [flags];
  const weighting = weigher && own && { service: weigher, request: own };
  return withCriteriaFlags(await requestOf(rest, service, flags), flags, { service, weighting, options });
}

async function runService(name: string, flags: ServiceFlags, catalogue: LazyCatalogue): Promise<void> {
  const { server: url } = flags;
  const service = await (url === undefined ? catalogue.get(name) : catalogue.find(name));
  const request = await completeRequest(service, flags, catalogue);
  if (Array.isArray(request)) {
    const answer = await print(
      { outputs: new Map(), messages: request },
      DEFAULT_DIALECT,
      { inputs: {} },
      flags,
      service,
    );
    return finish({ status: 'refused', answer, messages: request }, { inputs: {} }, flags, service);
  }
  if (url === undefined) return runRequest(service as Service, request, flags, catalogue);
  const { executeRemotely } = await import('./remote.js');
  const outcome = await executeRemotely({ url, name, service }, request, readOptionsOf(flags), (solution, dialect) =>
    print(solution, dialect, request, flags, service),
  );
  finish(outcome, request, flags, service);
}

const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

/** The flags that say what goes in and what comes out. */
export function addRunOptions(command: Command): Command {
  command
    .option(
      '--in <port=file>',
      'an input in XMCDA, JSON, CSV or a workbook; - is standard input; a file alone is the whole problem',
      collect,
    )
    .option('--param <name=value>', 'a parameter; xmcda describe lists those of a service', collect)
    .option('--outputs <names>', 'the outputs to return, separated by commas')
    .option('--explain', 'also return the intermediate tables')
    .addOption(new Option('--format <format>', 'what to print').choices(Object.keys(formats)).default('table'))
    .option('-i, --input-dir <dir>', 'read <port>.xml from this folder, as diviz calls a program')
    .addOption(new Option('-o, --output-dir <dir>', 'write <port>.xml into this folder').conflicts('format'))
    .option('--plot <file>', 'also draw the result into a .svg or .png file')
    .option('--picture <name>', 'which picture to draw; xmcda describe lists those of a service')
    .option('--report <file>', 'also write an .html report: the result, why, how robust, and how it was computed')
    .option('--example', "start from the service's example")
    .addOption(editionsOption());
  return addReadOptions(command).hook('preAction', () => checkDestination(command.opts<RunFlags>().format));
}

export function addRun(program: Command, catalogue: LazyCatalogue): void {
  const command = program
    .command('run')
    .description('solve a problem with one service')
    .argument('<service>', 'its name, as xmcda list gives it')
    .argument('[file]', 'the whole problem, or the only input')
    .option(
      '--weights <list>',
      '2,1,1 in the order of the columns; price=2,size=1; equal; or a service such as criticWeights',
    )
    .option('--directions <list>', 'min,max or -,+ in the order of the columns; or price=min,size=max');
  addRunOptions(command)
    .addOption(
      new Option('--server <url>', 'run it on that server, over SOAP; XMCDA_TOKEN holds its token').conflicts([
        'plot',
        'report',
      ]),
    )
    .action((name: string, file: string | undefined, flags: ServiceFlags) =>
      runService(name, { ...flags, file }, catalogue),
    );
}
