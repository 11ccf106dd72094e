import { type Command, Option } from 'commander';
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Dialect, encodeXmcda } from '../engine/answer/encode.js';
import type { LazyCatalogue } from '../engine/lazy-catalogue.js';
import type { Solution } from '../engine/compute.js';
import { type Encoder, execute, type Outcome, type Request } from '../engine/execute.js';
import type { Service } from '../engine/service.js';
import { EXIT, tell } from './exit.js';
import { writeOutput } from './files.js';
import { checkDestination, type Format, formats } from './formats.js';
import { addReadOptions, checkedReadOptions, editionsOption, type ReadFlags } from './options.js';
import { type PlotFlags, plotter } from './plot.js';
import { withProgressBar } from './progress.js';
import { type RequestFlags, requestOf } from './request.js';

export interface RunFlags extends RequestFlags, ReadFlags, PlotFlags {
  readonly format: Format;
  readonly outputDir?: string;
}

/** What goes to standard output, and what goes to the output folder by port. */
interface Printed {
  readonly text?: string | Uint8Array;
  readonly plot?: string | Uint8Array;
  readonly documents?: Readonly<Record<string, string>>;
}

async function print(
  solution: Solution,
  dialect: Dialect,
  { outputs: asked = [] }: Request,
  { format, outputDir }: RunFlags,
  service?: Service,
): Promise<Printed> {
  if (outputDir !== undefined) return { documents: await encodeXmcda(service ?? {}, solution, dialect) };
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
): void {
  const inputs = Object.values(request.files ?? {}).map((path) => resolve(path));
  for (const [port, document] of Object.entries(documents)) writeOutput(join(folder, `${port}.xml`), document);
  for (const path of outputs.filter((port) => !(port in documents)).map((port) => resolve(folder, `${port}.xml`))) {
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
  if (answer.text) process.stdout.write(answer.text);
  if (answer.documents)
    writeFolder(flags.outputDir ?? '.', answer.documents, Object.keys(service?.outputs ?? {}), request);
  tell(messages.filter(({ text }) => !isOnScreen(text, answer)));
  if (answer.plot && flags.plot) writeOutput(flags.plot, answer.plot);
  if (status !== 'done') process.exitCode = EXIT.refused;
}

export async function runRequest(service: Service, request: Request, flags: RunFlags): Promise<void> {
  const options = await checkedReadOptions(flags);
  const plot = plotter(service, flags);
  const encode: Encoder<Printed> = async (solution, context) => ({
    ...(await print(solution, context.dialect, request, flags, service)),
    plot: await plot(solution, context),
  });
  const outcome = await withProgressBar((onProgress) => execute(service, request, encode, { ...options, onProgress }));
  finish(outcome, request, flags, service);
}

export async function runHere(service: Service, flags: RunFlags): Promise<void> {
  await runRequest(service, await requestOf(flags, service, flags), flags);
}

async function runThere(url: string, name: string, service: Service | undefined, flags: RunFlags): Promise<void> {
  const { executeRemotely } = await import('./remote.js');
  const request = await requestOf(flags, service, flags);
  const outcome = await executeRemotely({ url, name, service }, request, (solution, dialect) =>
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
      'an input in XMCDA, JSON, CSV or xlsx; - is standard input; a file alone is the whole problem',
      collect,
    )
    .option('--param <name=value>', 'a parameter', collect)
    .option('--outputs <names>', 'the outputs to return, separated by commas')
    .option('--explain', 'also return the intermediate tables')
    .addOption(new Option('--format <format>', 'what to print').choices(Object.keys(formats)).default('table'))
    .option('-i, --input-dir <dir>', 'read <port>.xml from this folder, as diviz calls a program')
    .addOption(new Option('-o, --output-dir <dir>', 'write <port>.xml into this folder').conflicts('format'))
    .option('--plot <file>', 'also draw the result into a .svg or .png file')
    .option('--picture <name>', 'which picture to draw; xmcda describe lists those of a service')
    .option('--example', 'start from its example')
    .addOption(editionsOption());
  return addReadOptions(command).hook('preAction', () => checkDestination(command.opts<RunFlags>().format));
}

export function addRun(program: Command, catalogue: LazyCatalogue): void {
  const command = program.command('run').description('run a service on files').argument('<service>');
  addRunOptions(command)
    .addOption(
      new Option('--server <url>', 'run it on that server, over SOAP; XMCDA_TOKEN holds its token').conflicts('plot'),
    )
    .action(async (name: string, flags: RunFlags & { readonly server?: string }) =>
      flags.server === undefined
        ? runHere(await catalogue.get(name), flags)
        : runThere(flags.server, name, await catalogue.find(name), flags),
    );
}
