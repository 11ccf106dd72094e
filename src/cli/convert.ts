import type { Command } from 'commander';
import { fullVersion } from '../formats/xmcda/versions.js';
import { quote, refuse } from '../model/errors.js';
import type { Fragment, Tag } from '../model/fragment.js';
import { warning } from '../model/message.js';
import { didYouMean } from '../model/suggest.js';
import type { Catalogue } from '../service/catalogue.js';
import { xmcdaOf } from '../service/encode.js';
import { blame } from '../service/refusal.js';
import { inputsOf } from '../service/service.js';
import { portsOf, type Source, sourceOf, SourceReader } from '../service/source.js';
import { byPort } from '../service/whole-problem.js';
import { tell, UsageError } from './exit.js';
import { readInput } from './files.js';
import { addReadOptions, checkedReadOptions, type ReadFlags } from './options.js';
import { runRequest } from './run.js';

type Parts = Map<string, readonly Fragment[]>;

/** The tag of each port name in the catalogue, and of each tag's own name: a JSON file says no more than that. */
function tagsByName({ services }: Catalogue): Map<string, Tag> {
  const current = services.filter(({ legacy }) => !legacy).toReversed();
  const ports = [
    ...current.flatMap(({ outputs }) => Object.entries(outputs)),
    ...current.flatMap((one) => [...inputsOf(one)]),
  ];
  const tags = ports.flatMap(([name, { tag }]) => (tag === 'text' || tag === 'document' ? [] : [[name, tag] as const]));
  return new Map([...tags, ...tags.map(([, tag]) => [tag, tag] as const)]);
}

async function partsOf(source: Source, reader: SourceReader, catalogue: Catalogue): Promise<Parts> {
  const ports = portsOf(source);
  if (source.format === 'xmcda')
    return byPort(
      await reader.xmcda(source.text, undefined, { onSkip: (what) => tell([warning(`${what} is left out.`)]) }),
    );
  if (!ports) return byPort(await reader.problem(source, []));
  const { readJson } = await import('../formats/json/read.js');
  const tags = tagsByName(catalogue);
  const parts: Parts = new Map();
  for (const [port, json] of Object.entries(ports).filter(([name]) => name !== 'messages')) {
    const tag =
      tags.get(port) ??
      refuse(port, `${quote(port)} is not the name of a port or a tag.${didYouMean(port, tags.keys())}`);
    parts.set(port, readJson(json, tag));
  }
  return parts;
}

async function write(parts: Parts, to: string): Promise<string> {
  const version = fullVersion(to);
  if (version) {
    // Where the tag does not tell the port, its id does.
    const fragments = [...parts].flatMap(([port, part]) =>
      part.map((one) => ({ ...one, id: port === one.tag ? undefined : (one.id ?? port) })),
    );
    return xmcdaOf({ fragments }, { version });
  }
  if (to === 'csv') return (await import('../formats/table/write.js')).writeProblemCsv(parts);
  const { writeJson } = await import('../formats/json/write.js');
  const forms: [string, unknown][] = [];
  for (const [port, fragments] of parts)
    forms.push([port, writeJson(fragments) ?? (await xmcdaOf({ fragments }, { version: '2.2.3' }))]);
  return `${JSON.stringify(Object.fromEntries(forms))}\n`;
}

async function convert(file: string, flags: ReadFlags & { readonly to: string }, catalogue: Catalogue): Promise<void> {
  const { to } = flags;
  if (!fullVersion(to) && to !== 'json' && to !== 'csv')
    throw new UsageError(`--to is ${quote(to)}; expected 2, 3, 4, a full XMCDA version, json or csv.`);
  const options = await checkedReadOptions(flags);
  const content = await readInput(file, options.limits);
  try {
    const source = sourceOf(content, options.limits);
    if (source.format === 'xmcda' && fullVersion(to)) {
      const request = { inputs: { document: source.text, parameters: { version: to } }, files: { document: file } };
      return await runRequest(catalogue.get('convertXMCDA'), request, { ...flags, format: 'xmcda' });
    }
    process.stdout.write(await write(await partsOf(source, new SourceReader(options), catalogue), to));
  } catch (error) {
    blame(file, error);
  }
}

export function addConvert(program: Command, catalogue: Catalogue): void {
  const command = program
    .command('convert')
    .description('write an XMCDA document, a sheet or a JSON problem in another form')
    .argument('<file>')
    .requiredOption('--to <form>', '2, 3, 4 or a full XMCDA version; json; csv');
  addReadOptions(command).action((file: string, flags: ReadFlags & { readonly to: string }) =>
    convert(file, flags, catalogue),
  );
}
