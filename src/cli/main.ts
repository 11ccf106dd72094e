import { Command, CommanderError } from 'commander';
import { catalogue } from '../../services/lazy.js';
import { InvalidInputError } from '../model/errors.js';
import { UnknownServiceError } from '../engine/catalogue.js';
import { packageVersion } from '../formats/package-path.js';
import { addConvert } from './convert.js';
import { addDescribe } from './describe.js';
import { EXIT, tell, UsageError } from './exit.js';
import { addList } from './list.js';
import { addRun } from './run.js';
import { addServe } from './serve.js';
import { addValidate } from './validate.js';
import { addWorker } from './worker.js';
import { addWorkflow } from './workflow.js';

const program = new Command('xmcda')
  .description('Multi-criteria decision methods, as a command and as XMCDA web services.')
  .version(packageVersion())
  .addHelpText(
    'after',
    `
To start:
  xmcda list rank
  xmcda run topsis --example
  xmcda run topsis table.csv --weights 2,1,1 --directions min,max,max --report result.html`,
  )
  .exitOverride();

addServe(program);
addWorker(program);
addRun(program, catalogue);
addWorkflow(program, catalogue);
addList(program, catalogue);
addDescribe(program, catalogue);
addValidate(program);
addConvert(program, catalogue);

// A reader such as `head` may stop listening.
// A message that cannot be told changes neither the result nor the exit status.
process.stderr.on('error', () => undefined);
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : EXIT.refused));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.wrongCall;
  } else {
    const isWrongCall = error instanceof UsageError || error instanceof UnknownServiceError;
    const place = error instanceof InvalidInputError && error.place.port !== undefined ? `${error.place.port}: ` : '';
    tell([{ level: 'error', text: place + (error instanceof Error ? error.message : String(error)) }]);
    process.exitCode = isWrongCall ? EXIT.wrongCall : EXIT.refused;
  }
}
