import { join, parse } from 'node:path';
import type { Command } from 'commander';
import { parseJson } from '../formats/json/parse.js';
import { decodeText } from '../formats/text.js';
import { InvalidInputError } from '../model/errors.js';
import type { Limits } from '../model/limits.js';
import type { LazyCatalogue } from '../engine/lazy-catalogue.js';
import type { Service } from '../engine/service.js';
import { publishedService, loadWorkflow } from '../engine/workflow/service.js';
import { listFolder, readInput } from './input/files.js';
import { addRunOptions, type RunFlags, runHere } from './run.js';

export const isDivizFile = (path: string): boolean => /\.dvz$/i.test(path);

/** Puts the file's name before a refusal. */
async function within<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InvalidInputError ? new InvalidInputError(`${path}: ${error.message}`) : error;
  }
}

/** The definition in a JSON file, or the one that a diviz file stands for. */
export async function workflowIn(path: string, catalogue: LazyCatalogue, limits: Limits): Promise<unknown> {
  const bytes = await readInput(path, limits);
  return within(path, async () =>
    isDivizFile(path)
      ? (await import('./diviz-workflow.js')).convertDiviz(path, bytes, catalogue, limits)
      : parseJson(decodeText(bytes), limits),
  );
}

/** The catalogue, and a service for each workflow in the folder. */
export async function withWorkflows(catalogue: LazyCatalogue, folder: string, limits: Limits): Promise<LazyCatalogue> {
  const published: Service[] = [];
  for (const file of listFolder(folder).filter((name) => /^[^.].*\.(json|dvz)$/i.test(name))) {
    const path = join(folder, file);
    const workflow = await workflowIn(path, catalogue, limits);
    published.push(await within(path, () => publishedService(workflow, catalogue, parse(file).name, published)));
  }
  return catalogue.with(published);
}

async function runWorkflow(path: string, flags: RunFlags, catalogue: LazyCatalogue): Promise<void> {
  if (isDivizFile(path)) {
    const [{ runDiviz }, bytes] = await Promise.all([import('./diviz-workflow.js'), readInput(path, flags)]);
    return within(path, () => runDiviz(path, bytes, flags, catalogue));
  }
  const workflow = await workflowIn(path, catalogue, flags);
  return runHere(await within(path, () => loadWorkflow(workflow, catalogue)), flags, catalogue);
}

export function addWorkflow(program: Command, catalogue: LazyCatalogue): void {
  const command = program
    .command('workflow')
    .description('run a workflow: a JSON file, or a .dvz file of diviz')
    .argument('<file>');
  addRunOptions(command).action((path: string, flags: RunFlags) => runWorkflow(path, flags, catalogue));
}
