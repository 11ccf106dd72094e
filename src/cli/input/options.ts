import { type Command, InvalidArgumentError, Option } from 'commander';
import { defaultLimits, type Limits } from '../../model/limits.js';
import type { ReadOptions } from '../../engine/request/source.js';
import { UsageError } from '../exit.js';
import { legacyEditions } from '../../engine/legacy/traits.js';

/** A flag that can also be set as a variable: `--max-bytes` is `XMCDA_MAX_BYTES`. */
export function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`XMCDA_${option.name().replaceAll('-', '_').toUpperCase()}`);
}

export function count(text: string): number {
  if (/^\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a whole number above 0.');
}

const UNITS = ['', 'k', 'm', 'g', 't'];

/** A number of bytes, such as `1048576`, `512K` or `64MiB`. */
export function bytes(text: string): number {
  const [, digits, unit] = /^(\d+(?:\.\d+)?) ?([kmgt]?)(?:i?b)?$/i.exec(text) ?? [];
  const size = Math.floor(Number(digits) * 1024 ** UNITS.indexOf(unit?.toLowerCase()));
  if (size > 0) return size;
  throw new InvalidArgumentError('Expected a size above 0, such as 1048576, 512K or 64MiB.');
}

/** The flags of every command that reads documents. */
export function addReadOptions(command: Command): Command {
  const { maxBytes, maxDepth, maxAlternatives, maxEntries } = defaultLimits;
  const options = [
    setting('--validator <name>', 'what checks XMCDA against its schema; xerces needs a JDK')
      .choices(['libxml2', 'xerces'])
      .default('libxml2'),
    setting('--schemas <dir>', "validate against a copy of the consortium's XSD files, in place of ours"),
    setting('--max-bytes <size>', 'largest request or file, and unpacked workbook')
      .argParser(bytes)
      .default(maxBytes, '64MiB'),
    setting('--max-depth <n>', 'deepest nesting of XML or JSON').argParser(count).default(maxDepth),
    setting('--max-alternatives <n>', 'most alternatives for a method whose memory grows as n²')
      .argParser(count)
      .default(maxAlternatives),
    setting('--max-entries <n>', 'most entries in one output').argParser(count).default(maxEntries),
  ];
  for (const option of options) command.addOption(option.helpGroup('Validation and limits:'));
  return command;
}

/** The flag of every command that runs services. */
export function editionsOption(): Option {
  const about = 'current makes every Decision Deck name answer XMCDA 3 in 3, and 4 in 4';
  return setting('--legacy-editions <editions>', about).choices(legacyEditions).default('released');
}

export type ReadFlags = Limits & Pick<ReadOptions, 'validator' | 'schemas' | 'legacyEditions'>;

export function readOptionsOf({
  validator,
  schemas,
  legacyEditions,
  maxBytes,
  maxDepth,
  maxAlternatives,
  maxEntries,
}: ReadFlags): ReadOptions {
  return { validator, schemas, legacyEditions, limits: { maxBytes, maxDepth, maxAlternatives, maxEntries } };
}

/** The same, after making sure that the validator can run. */
export async function checkedReadOptions(flags: ReadFlags): Promise<ReadOptions> {
  const options = readOptionsOf(flags);
  if (options.validator !== 'xerces' && options.schemas === undefined) return options;
  const { checkValidation } = await import('../../formats/xmcda/validate.js');
  await checkValidation(options).catch((error: Error) => {
    throw new UsageError(error.message);
  });
  return options;
}
