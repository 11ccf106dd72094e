import type { Command } from 'commander';
import { fullVersion } from '../formats/xmcda/versions.js';
import { InvalidInputError, quote } from '../model/errors.js';
import { warning } from '../model/message.js';
import { jsonOf } from '../engine/answer/encode.js';
import { problemAsWorkbook, problemAsXmcda } from '../engine/answer/problem-file.js';
import type { LazyCatalogue } from '../engine/lazy-catalogue.js';
import { blame, withFileName } from '../engine/refusal.js';
import { type Parts, partsOf } from '../engine/request/parts.js';
import { SourceReader } from '../engine/request/reader.js';
import { dialectOf, type Source, sourceOf } from '../engine/request/source.js';
import { printResult, tell, UsageError } from './exit.js';
import { readInputPart } from './input/files.js';
import { addReadOptions, checkedReadOptions, type ReadFlags } from './input/options.js';
import { runRequest } from './run.js';
import { isDivizFile, workflowIn } from './workflow.js';
import { checkDestination } from './output/formats.js';

async function write(parts: Parts, to: string, source: Source): Promise<string | Uint8Array> {
  const version = fullVersion(to);
  if (version) return problemAsXmcda(parts, version);
  if (to === 'csv') return (await import('../formats/table/writing/write.js')).writeProblemCsv(parts);
  if (to === 'xlsx') {
    const { bytes, messages } = await problemAsWorkbook(parts);
    tell(messages);
    return bytes;
  }
  const dialect = dialectOf(source) ?? { version: '2.2.3' };
  const forms: [string, unknown][] = [];
  for (const [port, fragments] of parts) forms.push([port, await jsonOf({ fragments }, dialect)]);
  return `${JSON.stringify(Object.fromEntries(forms))}\n`;
}

async function convert(
  file: string,
  flags: ReadFlags & { readonly to: string },
  catalogue: LazyCatalogue,
): Promise<void> {
  const { to } = flags;
  if (!fullVersion(to) && !['json', 'csv', 'xlsx'].includes(to))
    throw new UsageError(`--to is ${quote(to)}; expected 2, 3, 4, a full XMCDA version, json, csv or xlsx.`);
  if (isDivizFile(file)) {
    if (to !== 'json') throw new UsageError(`--to is ${quote(to)}; a diviz workflow converts only to json.`);
    return console.log(JSON.stringify(await workflowIn(file, catalogue, flags), null, 2));
  }
  checkDestination(to);
  const options = await checkedReadOptions(flags);
  const content = await readInputPart(file, options.limits);
  try {
    const source = sourceOf(content, options.limits);
    if (source.format === 'xmcda' && fullVersion(to)) {
      const request = { inputs: { document: source.text, parameters: { version: to } }, files: { document: file } };
      return await runRequest(await catalogue.get('convertXMCDA'), request, { ...flags, format: 'xmcda' }, catalogue);
    }
    const onSkip = (what: string): void => tell([warning(`${what} is left out.`)]);
    const reader = new SourceReader(options);
    printResult(await write(await partsOf(source, reader, await catalogue.whole(), onSkip), to, source));
    tell(reader.warnings().map((one) => ({ ...one, text: withFileName(one.text, file) })));
  } catch (error) {
    if (error instanceof InvalidInputError) error.message = withFileName(error.message, file);
    blame(file, error);
  }
}

export function addConvert(program: Command, catalogue: LazyCatalogue): void {
  const command = program
    .command('convert')
    .description('write an XMCDA document, a sheet, a JSON problem or a diviz workflow in another form')
    .argument('<file>')
    .requiredOption('--to <form>', '2, 3, 4 or a full XMCDA version; json; csv; xlsx');
  addReadOptions(command).action((file: string, flags: ReadFlags & { readonly to: string }) =>
    convert(file, flags, catalogue),
  );
}
