import { referenceTables } from '../src/cli/describe.js';
import type { ServiceDescription } from '../src/engine/describe.js';
import { type Purpose, purposes } from '../src/engine/service.js';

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
  return legacy ? 'legacy' : purpose;
}

function link(service: ServiceDescription): string {
  return `[${service.name}](${pageOf(service)}.md#${service.name.toLowerCase()})`;
}

function entry(service: ServiceDescription, all: readonly ServiceDescription[]): string {
  const { name, summary, description, legacy } = service;
  const successor = all.find((one) => one.name === legacy?.successor);
  const pointer = successor ? ` For the same job in one call, use ${link(successor)}.` : '';
  return [
    `## ${name}`,
    `${summary} [WSDL](../../wsdl/${name}.wsdl)`,
    description,
    ...(legacy ? [`It answers in XMCDA ${legacy.version}.${pointer}`] : []),
    ...referenceTables(service).map(
      ([title, [header, ...rows]]) =>
        `${title}:\n\n${table([header, ...rows.map(([first, ...rest]) => [`\`${first}\``, ...rest])])}`,
    ),
  ].join('\n\n');
}

/** The service reference: an index and a page for each purpose, by file name. */
export function referencePages(services: readonly ServiceDescription[]): Map<string, string> {
  const groups = [...purposes.map((purpose) => [purpose, TITLES[purpose]]), ['legacy', 'Decision Deck names']]
    .map(([page, title]) => ({ page, title, members: services.filter((one) => pageOf(one) === page) }))
    .filter(({ members }) => members.length > 0);
  const index = [
    '# Services',
    '`xmcda describe NAME` prints an entry, and `xmcda run NAME --example` runs its example. Every service also returns `messages`.',
    NOTATION,
    ...groups.map(
      ({ title, members }) =>
        `## ${title}\n\n${table([['service', 'what it does'], ...members.map((one) => [link(one), one.summary])])}`,
    ),
  ];
  const pages = groups.map(
    ({ page, title, members }) => [page, [`# ${title}`, ...members.map((one) => entry(one, services))]] as const,
  );
  return new Map(
    [['README', index] as const, ...pages].map(([page, parts]) => [
      `${page}.md`,
      `${[NOTICE, ...parts].join('\n\n')}\n`,
    ]),
  );
}
