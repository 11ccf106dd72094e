// A saved diviz workflow: XML, alone or in an archive with its input files.
import { SaxesParser } from 'saxes';
import { InvalidInputError, quote } from '../../model/errors.js';
import type { Limits } from '../../model/limits.js';
import { bytesOf, unpack } from '../archive.js';
import { decodeText } from '../text.js';
import { guardXml } from '../xml/guard.js';

/** A port, a field of a form or another setting. */
export interface DivizParameter {
  readonly text: string;
  /** The id of the file that feeds it. */
  readonly file?: string;
}

export interface DivizProgram {
  readonly id: string;
  /** Its provider, name and version, joined by three underscores. */
  readonly idref: string;
  readonly parameters: ReadonlyMap<string, DivizParameter>;
}

export interface DivizWorkflow {
  readonly name: string;
  /** By id, the path of each file on its author's machine. */
  readonly paths: ReadonlyMap<string, string>;
  readonly programs: readonly DivizProgram[];
  /** The files beside it by name, if it came in an archive. */
  readonly archived?: ReadonlyMap<string, Uint8Array>;
}

interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: Element[];
  readonly line: number;
  text: string;
}

const GRAPH = /^((?:[^/]*\/)?)zipped_workflow\.dvz$/;
/** Without an internal subset it declares nothing, and what it names is not fetched. */
const DOCTYPE = /<!DOCTYPE\s+workflow\b[^[>]{0,1000}>/;

function parse(xml: string, limits: Limits): Element {
  const text = xml.trimStart().replace(DOCTYPE, (found) => found.replace(/[^\n]/g, ''));
  guardXml(text, limits);
  const parser = new SaxesParser();
  const open: Element[] = [{ name: '', attributes: {}, children: [], line: 0, text: '' }];
  const append = (piece: string): unknown => (open[0].text += piece);
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [], line: parser.line, text: '' };
    open[0].children.push(element);
    open.unshift(element);
  });
  parser.on('closetag', () => open.shift());
  parser.on('text', append);
  parser.on('cdata', append);
  parser.on('error', ({ message }) => {
    throw new InvalidInputError(`this is not a diviz workflow: its XML is malformed at ${message}`);
  });
  parser.write(text).close();
  return open[0].children[0];
}

function below(element: Element, ...path: readonly string[]): Element[] {
  const step = (found: Element[], name: string): Element[] =>
    found.flatMap(({ children }) => children.filter((child) => child.name === name));
  return path.reduce(step, [element]);
}

function attribute({ name, attributes, line }: Element, key: string): string {
  if (attributes[key]) return attributes[key];
  throw new InvalidInputError(`line ${line}: the ${name} has no ${key}.`);
}

function byKey<T>(elements: readonly Element[], key: string, read: (element: Element) => T): Map<string, T> {
  const found = new Map<string, T>();
  for (const element of elements) {
    const id = attribute(element, key);
    if (found.has(id))
      throw new InvalidInputError(`line ${element.line}: the ${element.name} ${quote(id)} is repeated.`);
    found.set(id, read(element));
  }
  return found;
}

function parameterOf(element: Element): DivizParameter {
  const [data] = below(element, 'data');
  return { text: data?.text.trim() ?? '', file: data?.attributes.input_id };
}

function graphIn(bytes: Uint8Array, limits: Limits): DivizWorkflow {
  const root = parse(decodeText(bytes), limits);
  if (root.name !== 'workflow')
    throw new InvalidInputError(`this is not a diviz workflow: its root is ${quote(root.name)}, not "workflow".`);
  const textIn = (element: Element, name: string): string => below(element, name)[0]?.text.trim() ?? '';
  const programs = byKey(below(root, 'programs', 'program'), 'id', (program) => ({
    id: program.attributes.id,
    idref: attribute(program, 'idref'),
    parameters: byKey(below(program, 'parameter'), 'idref', parameterOf),
  }));
  return {
    name: textIn(root, 'name'),
    paths: byKey(below(root, 'inputs', 'input'), 'id', (input) => textIn(input, 'infile')),
    programs: [...programs.values()],
  };
}

export function readDiviz(bytes: Uint8Array, limits: Limits): DivizWorkflow {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) return graphIn(bytes, limits);
  let parts;
  try {
    parts = unpack(bytes, limits.maxBytes, { kind: 'archive', wanted: /^([^/]*\/)?[^/]+$/ });
  } catch (error) {
    throw error instanceof InvalidInputError ? error : new InvalidInputError('the archive is damaged.');
  }
  const graphs = [...parts].filter(([path]) => GRAPH.test(path));
  if (graphs.length !== 1)
    throw new InvalidInputError(`the archive holds ${graphs.length} files named zipped_workflow.dvz; expected one.`);
  const [[path, chunks]] = graphs;
  const folder = path.replace(GRAPH, '$1');
  const beside = [...parts].filter(([name]) => name.startsWith(folder));
  const archived = new Map(beside.map(([name, content]) => [name.slice(folder.length), bytesOf(content)]));
  return { ...graphIn(bytesOf(chunks), limits), archived };
}
