// The command's side of a saved diviz workflow: where its files are found, and where its results go.
import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { outputNames } from '../engine/execute.js';
import type { LazyCatalogue } from '../engine/lazy-catalogue.js';
import { refuseWorkflow, suggest, type Workflow } from '../engine/workflow/definition.js';
import { programDocuments } from '../engine/workflow/diviz/folders.js';
import { type DivizFile, importDiviz } from '../engine/workflow/diviz/import.js';
import { fileLabel, openDiviz } from '../engine/workflow/diviz/open.js';
import { loadWorkflow } from '../engine/workflow/service.js';
import { type DivizWorkflow, readDiviz } from '../formats/diviz/read.js';
import { quote } from '../model/errors.js';
import type { Limits } from '../model/limits.js';
import { tell, UsageError } from './exit.js';
import { listFolder, readInput, readInputPart } from './input/files.js';
import { type RunFlags, runRequest } from './run.js';

/** A name comes from the workflow, so it counts only as one that the folder lists. */
function fileIn(folder: string | undefined, name: string | undefined): string | undefined {
  if (folder === undefined || name === undefined || !listFolder(folder).includes(name)) return undefined;
  const path = join(folder, name);
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? path : undefined;
}

/** The workflow in a `.dvz` file, with the files that were found as its example. */
export async function convertDiviz(
  path: string,
  bytes: Uint8Array,
  catalogue: LazyCatalogue,
  limits: Limits,
): Promise<Workflow> {
  const { workflow, messages } = await openDiviz(bytes, catalogue, limits, async (name) => {
    const found = fileIn(dirname(path), name);
    return found === undefined ? undefined : readInput(found, limits);
  });
  await loadWorkflow(workflow, catalogue);
  tell(messages.map((one) => ({ ...one, text: `${path}: ${one.text}` })));
  return workflow;
}

/** By input, the paths of `--in NAME=FILE`. */
function givenPaths(files: readonly DivizFile[], assignments: readonly string[]): Map<string, string> {
  const paths = new Map<string, string>();
  for (const assignment of assignments) {
    const [, name = assignment, path] = /^([^=]*)=(.*)$/s.exec(assignment) ?? [];
    const file =
      files.find((one) => one.name?.replace(/\.xml$/i, '') === name) ?? files.find((one) => one.input === name);
    const known = files.map(({ input }) => input);
    if (!file || !path)
      throw new UsageError(`--in ${quote(name)}: expected NAME=FILE.${suggest(name, known, 'inputs')}`);
    if (paths.has(file.input)) throw new UsageError(`${name} is given twice.`);
    paths.set(file.input, path);
  }
  return paths;
}

async function findFiles(
  path: string,
  { archived }: DivizWorkflow,
  wanted: readonly DivizFile[],
  flags: RunFlags,
): Promise<{ readonly inputs: Record<string, unknown>; readonly files: Record<string, string> }> {
  const given = givenPaths(wanted, flags.in ?? []);
  const [inputs, files] = [new Map<string, unknown>(), new Map<string, string>()];
  for (const { input, name } of wanted) {
    const found =
      given.get(input) ?? fileIn(flags.inputDir, name) ?? fileIn(archived ? undefined : dirname(path), name);
    const content = found === undefined ? archived?.get(name ?? '') : await readInputPart(found, flags);
    if (content) inputs.set(input, content);
    files.set(input, found ?? `${path}/${name}`);
  }
  const missing = wanted.filter(({ input }) => !inputs.has(input));
  if (missing.length > 0) {
    const remedy = `Give their folder with -i, or each as in --in ${missing[0].input}=FILE.`;
    refuseWorkflow(`these files are missing: ${missing.map(fileLabel).join(', ')}. ${remedy}`);
  }
  return { inputs: Object.fromEntries(inputs), files: Object.fromEntries(files) };
}

export async function runDiviz(
  path: string,
  bytes: Uint8Array,
  flags: RunFlags,
  catalogue: LazyCatalogue,
): Promise<void> {
  if (flags.param)
    throw new UsageError('A diviz workflow holds its own parameters. To change one, convert it --to json.');
  const saved = readDiviz(bytes, flags);
  const asked = outputNames(flags.outputs).filter((name) => name !== 'messages');
  const isWhole = asked.length === 0 && (flags.outputDir !== undefined || flags.explain);
  const { workflow, files, messages } = await importDiviz(saved, catalogue, isWhole ? 'all' : asked);
  const service = await loadWorkflow(workflow, catalogue);
  const request = await findFiles(path, saved, files, flags);
  tell(messages);
  const names = [
    'messages',
    ...Object.keys(workflow.steps).map((step) => `${step}/messages`),
    ...Object.values(workflow.outputs).map((link) => link.replace('.', '/')),
  ];
  await runRequest(service, request, { ...flags, layout: { names, documentsOf: programDocuments } }, catalogue);
}
