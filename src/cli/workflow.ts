import { join, parse } from 'node:path';
import type { Command } from 'commander';
import { parseJson } from '../formats/json/parse.js';
import { decodeText } from '../formats/text.js';
import { InvalidInputError } from '../model/errors.js';
import type { Limits } from '../model/limits.js';
import type { LazyCatalogue } from '../engine/lazy-catalogue.js';
import type { Service } from '../engine/service.js';
import { publishedService, loadWorkflow } from '../engine/workflow/service.js';
import { listFolder, readInput } from './files.js';
import { addRunOptions, type RunFlags, runHere } from './run.js';

async function serviceIn(
  path: string,
  limits: Limits,
  serviceOf: (json: unknown) => Promise<Service>,
): Promise<Service> {
  const bytes = await readInput(path, limits);
  try {
    return await serviceOf(parseJson(decodeText(bytes), limits));
  } catch (error) {
    throw error instanceof InvalidInputError ? new InvalidInputError(`${path}: ${error.message}`) : error;
  }
}

/** The catalogue, and a service for each `.json` file in the folder. */
export async function withWorkflows(catalogue: LazyCatalogue, folder: string, limits: Limits): Promise<LazyCatalogue> {
  const published: Service[] = [];
  for (const file of listFolder(folder).filter((name) => /^[^.].*\.json$/i.test(name))) {
    const publish = (json: unknown): Promise<Service> => publishedService(json, catalogue, parse(file).name, published);
    published.push(await serviceIn(join(folder, file), limits, publish));
  }
  return catalogue.with(published);
}

export function addWorkflow(program: Command, catalogue: LazyCatalogue): void {
  const command = program
    .command('workflow')
    .description('run the workflow in a JSON file on files')
    .argument('<file>');
  addRunOptions(command).action(async (path: string, flags: RunFlags) =>
    runHere(await serviceIn(path, flags, (json) => loadWorkflow(json, catalogue)), flags, catalogue),
  );
}
