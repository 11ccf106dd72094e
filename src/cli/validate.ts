import type { Command } from 'commander';
import { decodeText } from '../formats/text.js';
import { InvalidInputError } from '../model/errors.js';
import { dialectOf } from '../engine/request/source.js';
import { EXIT, forTerminal, tell } from './exit.js';
import { readInput } from './input/files.js';
import { addReadOptions, checkedReadOptions, type ReadFlags } from './input/options.js';

async function validate(files: readonly string[], flags: ReadFlags): Promise<void> {
  const options = await checkedReadOptions(flags);
  const { validateXmcda } = await import('../formats/xmcda/validate.js');
  for (const file of files) {
    try {
      const text = decodeText(await readInput(file, options.limits));
      await validateXmcda(text, options);
      console.log(`${forTerminal(file)}: valid XMCDA ${dialectOf({ format: 'xmcda', text })?.version ?? ''}`);
    } catch (error) {
      if (!(error instanceof InvalidInputError)) throw error;
      tell([{ level: 'error', text: `${file}: ${error.message}` }]);
      process.exitCode = EXIT.refused;
    }
  }
}

export function addValidate(program: Command): void {
  const command = program.command('validate').description('check XMCDA documents against their schema');
  addReadOptions(command).argument('<file...>').action(validate);
}
