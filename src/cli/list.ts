import { type Command, Option } from 'commander';
import type { Catalogue } from '../engine/catalogue.js';
import { purposes } from '../engine/service.js';
import { alignColumns } from './columns.js';

export function addList(program: Command, catalogue: Catalogue): void {
  program
    .command('list')
    .description('list the services')
    .argument('[words...]', `only those whose name, purpose (${purposes.join(', ')}) or summary holds these words`)
    .addOption(new Option('--format <format>', 'what to print').choices(['table', 'json']).default('table'))
    .action((words: readonly string[], { format }: { readonly format: string }) => {
      const found = purposes
        .flatMap((purpose) => catalogue.services.filter((service) => service.purpose === purpose))
        .toSorted((a, b) => Number(a.legacy !== undefined) - Number(b.legacy !== undefined))
        .map(({ name, purpose, summary }) => ({ name, purpose, summary }))
        .filter((entry) =>
          words.every((word) => Object.values(entry).join(' ').toLowerCase().includes(word.toLowerCase())),
        );
      console.log(format === 'json' ? JSON.stringify(found) : alignColumns(found.map(Object.values)).join('\n'));
    });
}
