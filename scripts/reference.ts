import { legacyNotes, referenceTables } from '../src/cli/describe.js';
import type { ServiceDescription } from '../src/engine/describe.js';
import { type Purpose, purposes } from '../src/engine/service.js';
import { unserved } from '../src/engine/legacy/unserved.js';

const NOTATION = `In the formulas, \`x\` is a performance, \`r\` its normalised value, \`w\` the weight of its criterion, \`n\` the number of
alternatives and \`m\` that of criteria. A service with \`normalizeWeights\` first drops the criteria of weight 0, and by default
divides the weights by their sum. JMcDM is the Julia library of that name.

Names and years say where a method comes from. The formulas were checked against other programs and standard statements of
each method, not against those papers.`;

const NOTICE = '<!-- Generated from services/ by `npm run generate`. -->';

const TITLES: Record<Purpose, string> = {
  rank: 'Rank',
  choose: 'Choose',
  sort: 'Sort into categories',
  weigh: 'Weigh criteria',
  learn: 'Learn from examples',
  analyse: 'Analyse',
  convert: 'Convert',
};

function table([header, ...rows]: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

function pageOf({ purpose, legacy }: ServiceDescription): string {
  return legacy ? `legacy-${legacy.provider.toLowerCase()}` : purpose;
}

function link(service: ServiceDescription): string {
  return `[${service.name}](${pageOf(service)}.md#${service.name.toLowerCase()})`;
}

function entry(service: ServiceDescription, all: readonly ServiceDescription[]): string {
  const { name, summary, description, legacy } = service;
  const successor = all.find((one) => one.name === legacy?.successor);
  return [
    `## ${name}`,
    `${summary} [WSDL](../../wsdl/${name}.wsdl)`,
    description,
    ...(legacy ? legacyNotes(legacy, (other) => (successor ? link(successor) : other)) : []),
    ...referenceTables(service).map(
      ([title, [header, ...rows]]) =>
        `${title}:\n\n${table([header, ...rows.map(([first, ...rest]) => [`\`${first}\``, ...rest])])}`,
    ),
  ].join('\n\n');
}

interface Group {
  readonly page: string;
  readonly title: string;
  readonly members: readonly ServiceDescription[];
}

/** The list of all Decision Deck names, which would crowd the index. */
function legacyIndex(providers: readonly Group[]): string[] {
  const notes = ({ legacy }: ServiceDescription): string =>
    [legacy?.inferred && 'inferred', legacy?.differences && 'differs'].filter(Boolean).join(', ');
  const row = (one: ServiceDescription): string[] => [link(one), one.summary, one.legacy?.successor ?? '', notes(one)];
  return [
    '# Decision Deck names',
    `[Migrating](../migrating.md) has the rules that they share. A service is marked *inferred* where it rests, wholly or in
part, on a description with no answer of the original to compare. One that *differs* mends a fault of the original.`,
    ...providers.map(
      ({ title, members }) =>
        `## ${title}\n\n${table([['service', 'what it does', 'in one call', 'notes'], ...members.map(row)])}`,
    ),
    '## Not served',
    table([
      ['name', 'why', 'nearest service'],
      ...Array.from(unserved, ([name, { reason, nearest = '' }]) => [name, reason, nearest]),
    ]),
  ];
}

/** The service reference, by file name: an index, a page for each purpose, and one for each provider of legacy names. */
export function referencePages(services: readonly ServiceDescription[]): Map<string, string> {
  const groupsOf = (titles: readonly (readonly [page: string, title: string])[]): Group[] =>
    titles
      .map(([page, title]) => ({ page, title, members: services.filter((one) => pageOf(one) === page) }))
      .filter(({ members }) => members.length > 0);
  const groups = groupsOf(purposes.map((purpose) => [purpose, TITLES[purpose]]));
  const providers = groupsOf([
    ...new Map(services.flatMap((one) => (one.legacy ? [[pageOf(one), one.legacy.provider] as const] : []))),
  ]);
  const index = [
    '# Services',
    '`xmcda describe NAME` prints an entry, and `xmcda run NAME --example` runs its example. Every service also returns `messages`.',
    NOTATION,
    ...groups.map(
      ({ title, members }) =>
        `## ${title}\n\n${table([['service', 'what it does'], ...members.map((one) => [link(one), one.summary])])}`,
    ),
    '## Decision Deck names',
    `They have [a list of their own](legacy.md), and a page for each provider: ${providers.map(({ page, title }) => `[${title}](${page}.md)`).join(', ')}.`,
  ];
  const pages = [...groups, ...providers].map(
    ({ page, title, members }) => [page, [`# ${title}`, ...members.map((one) => entry(one, services))]] as const,
  );
  return new Map(
    [['README', index] as const, ['legacy', legacyIndex(providers)] as const, ...pages].map(([page, parts]) => [
      `${page}.md`,
      `${[NOTICE, ...parts].join('\n\n')}\n`,
    ]),
  );
}
