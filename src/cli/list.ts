import { type Command, Option } from 'commander';
import type { LazyCatalogue } from '../engine/lazy-catalogue.js';
import { type Purpose, purposes, type Service } from '../engine/service.js';
import { alignColumns } from './output/columns.js';
import { wrapped } from './output/wrap.js';

const HEADINGS: Readonly<Record<Purpose, string>> = {
  rank: 'Rank alternatives',
  choose: 'Choose the best',
  sort: 'Sort into categories',
  weigh: 'Weigh criteria',
  learn: 'Learn a model from examples',
  analyse: 'Analyse a result',
  convert: 'Prepare and convert data',
};

const entryOf = ({ name, purpose, summary }: Service): object => ({ name, purpose, summary });

/** For a terminal. The legacy names are too many to describe, unless the user has searched for them. */
function grouped(services: readonly Service[], isSearch: boolean, width: number): string {
  const described = (group: readonly Service[]): string[] => {
    const widest = Math.max(...group.map(({ name }) => name.length));
    return group.map(({ name, summary }) =>
      widest > width / 3
        ? `  ${name}\n${wrapped('      ', summary, width)}`
        : wrapped(`  ${name.padEnd(widest)}  `, summary, width),
    );
  };
  const legacy = services.filter((one) => one.legacy);
  const names = legacy.map(({ name }) => name).join(', ');
  const groups = purposes.map((purpose) => [
    HEADINGS[purpose],
    ...described(services.filter((one) => !one.legacy && one.purpose === purpose)),
  ]);
  groups.push(["Decision Deck's old names", ...(isSearch ? described(legacy) : [wrapped('  ', names, width)])]);
  return groups
    .filter((lines) => lines.length > 1)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

export function addList(program: Command, catalogue: LazyCatalogue): void {
  program
    .command('list')
    .description('list the services')
    .argument('[words...]', `only those whose name, purpose (${purposes.join(', ')}) or summary holds these words`)
    .addOption(new Option('--format <format>', 'what to print').choices(['table', 'json']).default('table'))
    .action(async (words: readonly string[], { format }: { readonly format: string }) => {
      const { services } = await catalogue.whole();
      const textOf = (service: Service): string => Object.values(entryOf(service)).join(' ').toLowerCase();
      const found = purposes
        .flatMap((purpose) => services.filter((service) => service.purpose === purpose))
        .toSorted((a, b) => Number(a.legacy !== undefined) - Number(b.legacy !== undefined))
        .filter((service) => words.every((word) => textOf(service).includes(word.toLowerCase())));
      if (format === 'json') console.log(JSON.stringify(found.map(entryOf)));
      else if (process.stdout.isTTY) console.log(grouped(found, words.length > 0, process.stdout.columns || 80));
      else console.log(alignColumns(found.map(entryOf).map(Object.values)).join('\n'));
    });
}
