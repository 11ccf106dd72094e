import { type Command, Option } from 'commander';
import type { LazyCatalogue } from '../engine/lazy-catalogue.js';
import { describeService, type ServiceDescription } from '../engine/describe.js';
import { alignColumns } from './output/columns.js';
import type { Service } from '../engine/service.js';

/** The ports and parameters of a service as titled tables, for the terminal and the reference alike. */
export function referenceTables({
  inputs,
  takesProblem,
  parameters,
  parametersPort,
  outputs,
  pictures,
}: ServiceDescription): [title: string, rows: string[][]][] {
  const problem = [
    'problem',
    'any',
    'optional',
    'A whole problem, in one document or sheet. It fills the inputs that are not given.',
  ];
  const outputRows = (step: boolean): string[][] =>
    outputs.filter((one) => one.step === step).map(({ name, tag, description }) => [name, tag, description]);
  const tables: [string, string[], string[][]][] = [
    [
      'Inputs',
      ['port', 'tag', 'needed', 'content'],
      [
        ...inputs.map(({ name, tag, required, description, aliases }) => [
          name,
          tag,
          required ? 'required' : 'optional',
          aliases ? `${description} Also taken as ${aliases.join(', ')}.` : description,
        ]),
        ...(takesProblem ? [problem] : []),
      ],
    ],
    [
      `Parameters, on the port ${parametersPort}`,
      ['name', 'values', 'default', 'meaning'],
      parameters.map((one) => [
        one.name,
        one.expected,
        one.required ? 'required' : String(one.default ?? '') || 'none',
        one.description,
      ]),
    ],
    ['Outputs, besides messages', ['port', 'tag', 'content'], outputRows(false)],
    ['Steps, returned when asked for', ['port', 'tag', 'content'], outputRows(true)],
    ['Pictures', ['name', 'content'], pictures.map(({ name, title }) => [name, title])],
  ];
  return tables.filter(([, , rows]) => rows.length > 0).map(([title, header, rows]) => [title, [header, ...rows]]);
}

/** What there is to know of a Decision Deck name beside its ports, a paragraph each. */
export function legacyNotes(
  legacy: NonNullable<ServiceDescription['legacy']>,
  link = (name: string): string => name,
): string[] {
  const { version, laterVersions, released, successor, inferred, differences } = legacy;
  const flag = released ? ' (see `--legacy-editions`)' : '';
  const later =
    laterVersions.length > 0 ? `, or in ${laterVersions.join(' or ')} to a request of that family${flag}` : '';
  const pointer = successor ? ` ${link(successor)} does the same job in one call.` : '';
  const notes = [`This is a Decision Deck service; it answers in XMCDA ${version}${later}.${pointer}`];
  if (inferred) {
    const what = inferred === true ? 'It follows a description alone.' : inferred;
    notes.push(`Inferred, with no answer of the original to compare: ${what}`);
  }
  if (differences) notes.push(`Where it differs from the original: ${differences}`);
  return notes;
}

function plainText(service: ServiceDescription): string {
  const { name, summary, description, legacy } = service;
  return [
    `${name}: ${summary}`,
    description,
    ...(legacy ? legacyNotes(legacy) : []),
    ...referenceTables(service).map(([title, [, ...rows]]) => [`${title}:`, ...alignColumns(rows)].join('\n  ')),
    `Try it: xmcda run ${name} --example`,
  ].join('\n\n');
}

const formats = {
  text: plainText,
  json: (service) => JSON.stringify(service, null, 2),
  example: ({ example }) => JSON.stringify(example),
  diviz: async (service, { legacy }) => (await import('./output/diviz.js')).divizDescription(service, legacy?.diviz[0]),
} satisfies Record<string, (description: ServiceDescription, service: Service) => string | Promise<string>>;

export function addDescribe(program: Command, catalogue: LazyCatalogue): void {
  program
    .command('describe')
    .description("show a service's ports, parameters and formula")
    .argument('<service>')
    .addOption(new Option('--format <format>', 'what to print').choices(Object.keys(formats)).default('text'))
    .action(async (name: string, { format }: { readonly format: keyof typeof formats }) => {
      const service = await catalogue.get(name);
      console.log(await formats[format](describeService(service), service));
    });
}
